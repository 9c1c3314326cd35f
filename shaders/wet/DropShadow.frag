// Changes one light's share of the picture by the drops that it has passed. Points are relative to the eye.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Lamp.glsllib"
#import "VesperFX/Shaders/surface/SurfaceInput.glsllib"
#import "VesperFX/Shaders/wet/Drops.glsllib"

uniform sampler2D m_Backdrop;
uniform sampler2D m_Drops;
uniform mat4 m_PaneFromEye;
uniform vec2 m_Repeats;
uniform vec4 m_LampPlace;
uniform vec4 m_LampCone;
uniform vec3 m_LampColor;
uniform float m_ShadowStrength;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    float depth = vfxDepthOf(pixel);
    vec3 point = vfxPixelPosition(pixel, min(depth, 0.9999999)) * m_ViewFromWorld;
    vec3 here = (m_PaneFromEye * vec4(point, 1.0)).xyz;
    vec3 lamp = (m_PaneFromEye * vec4(m_LampPlace.xyz, 1.0)).xyz;
    bool behind = here.z * lamp.z < 0.0;
    vec2 uv = here.xy + (lamp.xy - here.xy) * (behind ? here.z / (here.z - lamp.z) : 0.0);
    // No light is a point, so the shadows are a little blurred.
    VfxDrop drop = vfxDecodeDrop(texture(m_Drops, uv * m_Repeats, 0.5));
    // A heavy drop gathers into its middle some of what it takes from its rim.
    float change = m_ShadowStrength * drop.cover * (2.6 * smoothstep(0.25, 0.45, drop.height) - 1.0);

    VfxSurface surface = vfxReadSurface(pixel);
    vec4 toLight;
    vec3 light = m_LampColor * vfxLampShare(m_LampPlace, m_LampCone, point, toLight);
    light *= surface.diffuse * (surface.transmittance * max(dot(surface.worldNormal, toLight.xyz), 0.0));
    vec3 share = clamp(light / max(texelFetch(m_Backdrop, pixel, 0).rgb, 1e-6), 0.0, 1.0);
    if (depth >= 1.0 || !behind || uv != clamp(uv, 0.0, 1.0) || drop.cover == 0.0) {
        discard;
    }
    // The blend doubles it.
    gl_FragColor = vec4(0.5 + 0.5 * change * share, 0.5);
}
