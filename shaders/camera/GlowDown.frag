// Halves a level, with the weights 1, 3, 3, 1 along each axis.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/camera/Corners.glsllib"

uniform sampler2D m_Source;

void main() {
    gl_FragColor = meanOfCorners(m_Source, 2.0 * gl_FragCoord.xy / vec2(textureSize(m_Source, 0)), 0.75);
}
