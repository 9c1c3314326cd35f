#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Scene.glsllib"

in vec2 screenUv;

void main() {
    gl_FragColor = vfxSceneColor(screenUv);
}
