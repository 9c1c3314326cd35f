#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Common/ShaderLib/Instancing.glsllib"

in vec3 inPosition;
in vec3 inNormal;
out vec3 worldNormal;

void main() {
    worldNormal = TransformWorldNormal(inNormal);
    gl_Position = TransformWorldViewProjection(vec4(inPosition, 1.0));
}
