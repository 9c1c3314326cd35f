// Halves a level, with the weights 1, 3, 3, 1 along each axis.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/camera/Corners.glsllib"

uniform sampler2D m_Source;

in vec2 screenUv;

void main() {
    gl_FragColor = meanOfCorners(m_Source, screenUv, 0.75);
}
