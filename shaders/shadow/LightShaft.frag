// Adds the sunlight that the air scatters once: in closed form, less the share that SunMarch has found in shadow.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Fog.glsllib"
#import "VesperFX/Shaders/core/Hash.glsllib"
#import "VesperFX/Shaders/core/Phase.glsllib"
#import "VesperFX/Shaders/core/Sight.glsllib"
#import "VesperFX/Shaders/surface/Enlarge.glsllib"

uniform highp sampler2D m_SurfaceDepth;
uniform vec3 m_Layer;
uniform vec3 m_Sunlight;
uniform vec3 m_ToSun;
uniform float m_ForwardScatter;
uniform float m_Distance;

in vec2 screenUv;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    float depth = texelFetch(m_SurfaceDepth, pixel, 0).r;
    vec3 position = vfxViewPosition(screenUv, depth);
    VfxSight sight = vfxSightAt(screenUv);
    float range = depth < 1.0 ? min(distance(position, sight.start), m_Distance) : m_Distance;
    float phase = vfxPhase(m_ForwardScatter, dot(sight.direction, m_ToSun));
    sight = vfxInWorld(sight);
    float scattered = 1.0 - exp(-vfxFogDepth(m_Layer, sight.start.y, sight.direction.y * range, range));
    float lit = 1.0 - vfxEnlarged(pixel, depth < 1.0 ? -position.z : VFX_NOWHERE, vec3(0.0)).r;
    // A light's colour is its irradiance over pi. The processor's buffer has few bits, which would show as bands.
    gl_FragColor = vec4(m_Sunlight * (0.25 * phase * scattered * max(lit, 0.0) * vfxGrain(pixel)), 0.0);
}
