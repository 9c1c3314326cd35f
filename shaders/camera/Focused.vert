// A pass over the screen that needs the focus, which is read here and not for every pixel.

#import "Common/ShaderLib/GLSLCompat.glsllib"

uniform highp sampler2D m_Focus;
uniform vec4 m_Lens;

in vec3 inPosition;

out vec2 screenUv;
flat out vec3 blurByDepth;

void main() {
    float nearness = texelFetch(m_Focus, ivec2(0), 0).r;
    // With a parallel camera, blur grows with the depth itself.
    blurByDepth = m_Lens.x * (m_Lens.w > 0.0 ? vec3(-1.0, 0.0, nearness) : vec3(nearness, -1.0, 0.0));
    screenUv = inPosition.xy;
    gl_Position = vec4(screenUv * 2.0 - 1.0, 0.0, 1.0);
}
