// Adds what each surface reflects of the light in a coarse picture.
#import "Common/ShaderLib/GLSLCompat.glsllib"
#define VFX_BY_NORMALS
#import "VesperFX/Shaders/surface/Enlarge.glsllib"
#import "VesperFX/Shaders/surface/SurfaceSamples.glsllib"

uniform float m_Strength;

in vec2 screenUv;

vec4 vfxShade(ivec2 pixel, float depth) {
    VfxSurface surface = vfxReadSurface(pixel);
    vec3 light = vfxEnlarged(pixel, -vfxViewPosition(screenUv, depth).z, m_ViewFromWorld * surface.worldNormal);
    // Light from all around gives a PBR surface's highlight colour back too, which is all that a metal has.
    vec3 albedo = surface.diffuse + (surface.model == VFX_PBR ? surface.specular : vec3(0.0));
    vec3 added = light * albedo * (surface.transmittance * m_Strength);
    return vec4(depth < 1.0 ? min(added, VFX_HALF_MAX) : vec3(0.0), 0.0);
}

void main() {
    gl_FragColor = vfxShadeSamples(vfxSurfacePixel(screenUv));
}
