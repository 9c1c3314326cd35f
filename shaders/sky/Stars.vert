#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/sky/Afar.glsllib"
#import "VesperFX/Shaders/sky/Clouds.glsllib"

uniform vec3 g_CameraPosition;
uniform vec2 g_Resolution;
uniform mat3 m_Turn;
// Towards the moon, so long that its product with a star behind the moon passes 1; and the stars' brightness.
uniform vec4 m_Starlight;

in vec3 inNormal;
in vec3 inTexCoord;

out vec2 corner;
flat out vec3 light;

void main() {
    int index = gl_VertexID % 3;
    corner = index == 2 ? vec2(0.0, 2.0) : vec2(index == 0 ? -1.7321 : 1.7321, -1.0);
    vec3 direction = m_Turn * inNormal;
    // A star is never under a pixel and a half, or it would twinkle as the camera turns. It dims to make up for that.
    float wanted = g_Resolution.y / 500.0 * (1.0 + 0.3 * sqrt(inTexCoord.g));
    float pixels = max(wanted, 1.5);
    float seen = smoothstep(0.02, 0.25, direction.y) * step(dot(direction, m_Starlight.xyz), 1.0) * wanted / pixels;
    light = inTexCoord * (m_Starlight.w * seen * vfxThroughClouds(g_CameraPosition, direction));
    gl_Position = vfxAfar(direction);
    gl_Position.xy += corner * (2.0 * pixels * gl_Position.w) / g_Resolution;
    gl_Position = light.g > 1e-3 ? gl_Position : vec4(2.0, 2.0, 0.0, 1.0);
}
