#import "Common/ShaderLib/GLSLCompat.glsllib"

uniform mat4 g_WorldViewProjectionMatrix;
uniform mat4 g_WorldMatrix;
uniform vec3 g_CameraPosition;
uniform float m_Quadratic;

in vec3 inPosition;
in vec4 inColor;
in vec4 inTexCoord;
#ifdef POINT_SPRITE
    in float inSize;
#endif

out vec4 tint;
out vec4 cell;
out vec3 worldPosition;

void main() {
    gl_Position = g_WorldViewProjectionMatrix * vec4(inPosition, 1.0);
    worldPosition = (g_WorldMatrix * vec4(inPosition, 1.0)).xyz;
    tint = inColor;
    cell = inTexCoord;
    #ifdef POINT_SPRITE
        // The size that the stock material gives a point.
        float pixels = 4.0 * inSize * m_Quadratic / distance(g_CameraPosition, worldPosition);
        gl_PointSize = max(pixels, 1.0);
        tint.a *= min(pixels, 1.0);
    #endif
}
