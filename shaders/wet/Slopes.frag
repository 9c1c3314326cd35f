// A membrane's slopes, by Sobel's filter; and beside them those of an uneven ground, which then cost no second read.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/CellNoise.glsllib"

uniform highp sampler2D m_Heights;

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    int wrap = textureSize(m_Heights, 0).x - 1;
    #define H(x, y) texelFetch(m_Heights, (texel + ivec2(x, y)) & wrap, 0).r
    float rising = H(1, 1) - H(-1, -1);
    float falling = H(1, -1) - H(-1, 1);
    vec2 slope = vec2(rising + falling + 2.0 * (H(1, 0) - H(-1, 0)), rising - falling + 2.0 * (H(0, 1) - H(0, -1)));
    vec2 grain = vfxSmoothRandoms(gl_FragCoord.xy / 2.0, wrap >> 1).xy
            + 0.8 * vfxSmoothRandoms(gl_FragCoord.xy / 8.0, wrap >> 3).yz - 0.9;
    gl_FragColor = (vec4(slope * (200.0 / 8.0), grain * 127.0) + 128.0) / 255.0;
}
