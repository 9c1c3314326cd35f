// One bin of all the rows.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/camera/Histogram.glsllib"

uniform highp sampler2D m_Source;

void main() {
    vec2 bin = vec2(0.0);
    for (int row = 0; row < BINS; row++) {
        bin += texelFetch(m_Source, ivec2(int(gl_FragCoord.x), row), 0).xy;
    }
    gl_FragColor = vec4(bin, 0.0, 1.0);
}
