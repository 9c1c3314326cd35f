#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/camera/Marks.glsllib"

in vec2 screenUv;

void main() {
    gl_FragColor = vec4(blurredMarks(screenUv, vec2(1.0, 0.0)), 0.0, 0.0);
}
