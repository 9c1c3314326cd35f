// A pass over the screen that needs the exposure, which is read here and not for every pixel.

#import "Common/ShaderLib/GLSLCompat.glsllib"

uniform highp sampler2D m_Adapted;
uniform vec4 m_Factors;

in vec3 inPosition;

out vec2 screenUv;
flat out float exposure;

void main() {
    float stops = m_Factors.x;
    #ifdef ADAPTED
        stops += texelFetch(m_Adapted, ivec2(0), 0).r;
    #endif
    exposure = exp2(stops);
    screenUv = inPosition.xy;
    gl_Position = vec4(screenUv * 2.0 - 1.0, 0.0, 1.0);
}
