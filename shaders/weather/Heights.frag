// Packs an overhead map into bytes, the one format that every GPU can read back: 23 bits of depth, and visibility.

#import "Common/ShaderLib/GLSLCompat.glsllib"

uniform highp sampler2D m_CoverDepth;
uniform sampler2D m_CoverVisibility;

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    int depth = int(texelFetch(m_CoverDepth, texel, 0).r * 8388607.0 + 0.25);
    gl_FragColor = vec4(vec3(ivec3(depth, depth >> 8, depth >> 16) & 255) / 255.0, texelFetch(m_CoverVisibility, texel, 0).r);
}
