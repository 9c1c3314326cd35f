// Takes from each surface the part of its light that a cloud keeps from it.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/SunShadows.glsllib"
#import "VesperFX/Shaders/sky/Clouds.glsllib"
#import "VesperFX/Shaders/surface/Face.glsllib"
#import "VesperFX/Shaders/surface/SurfaceSamples.glsllib"

uniform vec3 m_Eye;

// Towards the light, and the share of it that thick cloud takes.
uniform vec4 m_ToLight;
uniform vec3 m_Sunlight;
uniform vec3 m_Ambient;

in vec2 screenUv;

vec4 vfxShade(ivec2 pixel, float depth) {
    VfxSurface surface = vfxReadBareSurface(pixel);
    vec3 fromEye = vfxViewPosition(screenUv, depth) * m_ViewFromWorld;
    vec3 position = m_Eye + fromEye;
    float clearance = m_CloudShape.x - position.y;
    vec2 uv = vfxCloudUv(position.xz + m_ToLight.xz * (clearance / max(m_ToLight.y, 0.02)));
    float cloud = vfxCloudOpacity(vfxCloudDensity(uv, 0.0)) * smoothstep(0.0, 0.05 * m_CloudShape.x, clearance);
    vec3 sun = max(m_Sunlight - vfxSunWithheld(fromEye, vfxFaceAt(pixel, depth).normal * m_ViewFromWorld), 0.0);
    vec3 direct = sun * max(dot(surface.worldNormal, m_ToLight.xyz), 0.0);
    vec3 taken = direct / max(direct + m_Ambient, 1e-9) * (cloud * m_ToLight.w);
    bool lit = depth < 1.0 && surface.model != VFX_UNLIT && (surface.flags & VFX_GLOWS) == 0;
    return vec4(lit ? 1.0 - taken : vec3(1.0), 1.0);
}

void main() {
    gl_FragColor = vfxShadeSamples(vfxSurfacePixel(screenUv));
}
