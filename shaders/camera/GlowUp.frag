// Mixes a level with the blur of all the smaller ones.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/camera/Corners.glsllib"

uniform sampler2D m_Source;
uniform sampler2D m_Smaller;
uniform float m_Scatter;

in vec2 screenUv;

void main() {
    vec4 smaller = meanOfCorners(m_Smaller, 0.5 * gl_FragCoord.xy / vec2(textureSize(m_Smaller, 0)), 0.5);
    gl_FragColor = mix(meanOfCorners(m_Source, screenUv, 0.5), smaller, m_Scatter);
}
