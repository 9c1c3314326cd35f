#import "Common/ShaderLib/GLSLCompat.glsllib"

uniform mat4 g_WorldViewProjectionMatrix;
uniform mat3 g_WorldNormalMatrix;

in vec3 inPosition;
in vec3 inNormal;
in vec4 inTexCoord8;

out vec3 normal;
out vec4 cone;

void main() {
    normal = normalize(g_WorldNormalMatrix * inNormal);
    cone = vec4(normalize(g_WorldNormalMatrix * inTexCoord8.xyz), inTexCoord8.w);
    gl_Position = g_WorldViewProjectionMatrix * vec4(inPosition, 1.0);
}
