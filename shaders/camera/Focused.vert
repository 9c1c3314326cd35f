// A pass over the screen that needs the focus, which is read here and not for every pixel.

#import "Common/ShaderLib/GLSLCompat.glsllib"

uniform highp sampler2D m_Focus;
uniform vec4 m_Lens;

in vec3 inPosition;

out vec2 screenUv;
flat out vec2 blurByNearness;

void main() {
    float nearness = texelFetch(m_Focus, ivec2(0), 0).r;
    // A parallel camera gets the blur of the perspective one that has the same scale in the plane of focus.
    blurByNearness = m_Lens.x * vec2(nearness, -1.0) / (m_Lens.w > 0.0 ? nearness : 1.0);
    screenUv = inPosition.xy;
    gl_Position = vec4(screenUv * 2.0 - 1.0, 0.0, 1.0);
}
