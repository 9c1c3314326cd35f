#import "Common/ShaderLib/GLSLCompat.glsllib"

uniform mat4 g_WorldViewProjectionMatrix;
uniform mat4 g_WorldMatrix;
uniform vec3 g_CameraPosition;

in vec3 inPosition;
in vec2 inTexCoord;

// From 0 to 1 along the terrain's columns and rows.
out vec2 place;
out vec3 fromEye;

void main() {
    place = vec2(inTexCoord.x, 1.0 - inTexCoord.y);
    fromEye = mat3(g_WorldMatrix) * inPosition + (g_WorldMatrix[3].xyz - g_CameraPosition);
    gl_Position = g_WorldViewProjectionMatrix * vec4(inPosition, 1.0);
}
