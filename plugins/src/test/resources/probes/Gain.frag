#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Scene.glsllib"

uniform vec4 m_Gain;

in vec2 screenUv;

void main() {
    gl_FragColor = vfxSceneColor(screenUv) * m_Gain;
}
