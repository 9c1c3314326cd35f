#import "Common/ShaderLib/GLSLCompat.glsllib"

in vec3 inPosition;

out vec2 screenUv;

void main() {
    screenUv = inPosition.xy;
    gl_Position = vec4(screenUv * 2.0 - 1.0, 0.0, 1.0);
}
