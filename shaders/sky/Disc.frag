// The sun or the moon, and the glow close around it.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/sky/Clouds.glsllib"

uniform vec3 g_CameraPosition;
uniform vec4 m_Place;
uniform vec3 m_Light;
uniform vec3 m_ToSun;

in vec3 way;
in vec2 corner;
flat in vec3 right;

const float REACH = 6.0;

void main() {
    vec3 direction = normalize(way);
    float radius = length(corner);
    float disc = clamp((1.0 - radius) / max(fwidth(radius), 1e-6) + 0.5, 0.0, 1.0);
    float glow = max(1.0 - radius / REACH, 0.0);
    glow *= glow * glow / (1.0 + radius * radius);
    #ifdef MOON
        float bulge = sqrt(max(1.0 - radius * radius, 0.0));
        vec3 normal = right * corner.x + cross(right, m_Place.xyz) * corner.y - m_Place.xyz * bulge;
        // Dust looks as bright at the edge as in the middle. The seas are the clouds' own pattern.
        float seas = smoothstep(0.25, 0.7, textureLod(m_Wisps, corner * (0.16 / (0.8 + 0.4 * bulge)) + 0.37, 1.0).r);
        float shown = disc * (0.008 + smoothstep(-0.03, 0.25, dot(normal, m_ToSun))) * (0.5 + 0.55 * seas)
            + glow * (1.0 - disc) * 0.1 * (1.0 - dot(m_Place.xyz, m_ToSun));
    #else
        float shown = disc + 0.4 * glow;
    #endif
    vec3 color = m_Light * (shown * smoothstep(-0.002, 0.002, direction.y) * vfxThroughClouds(g_CameraPosition, direction));
    #ifndef SRGB
    color = color * inversesqrt(color + 0.2);
    #endif
    gl_FragColor = vec4(color, 0.0);
}
