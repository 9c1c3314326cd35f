// One bin of one row of samples.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/camera/Histogram.glsllib"

uniform highp sampler2D m_Source;

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    vec2 bin = vec2(0.0);
    for (int i = 0; i < BINS / 4; i++) {
        vec4 levels = texelFetch(m_Source, ivec2(i, texel.y), 0);
        vec4 within = vec4(equal(ivec4(floor((levels - DARKEST) * BINS_A_STOP)), ivec4(texel.x)));
        bin += vec2(dot(within, vec4(1.0)), dot(within, levels));
    }
    gl_FragColor = vec4(bin, 0.0, 1.0);
}
