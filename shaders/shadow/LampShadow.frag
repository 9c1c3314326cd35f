// Takes from each surface the share of its light that came from lamps of the colour pass, as far as those are hidden.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/DirectLight.glsllib"
#import "VesperFX/Shaders/surface/Face.glsllib"
#import "VesperFX/Shaders/surface/SurfaceSamples.glsllib"

in vec2 screenUv;

vec4 vfxShade(ivec2 pixel, float depth) {
    vec3 share = vec3(0.0);
    #if defined(LAMPS) && defined(VFX_LAMP_SHADOWS)
        VfxFace face = vfxFaceAt(pixel, depth);
        vec3 normal = m_ViewFromWorld * vfxSurfaceNormal(pixel);
        vfxAimLampsAt(face, normal);
        vec3 total = m_Ambient.rgb + vfxSunlight(face.position, normal, vfxLampFace) + 1e-9;
        ivec2 list = vfxCellList(face.position);
        int count = depth < 1.0 && !vfxShowsOwnLight(pixel) ? vfxLightCount(list) : 0;
        for (int i = 0; i < count; i++) {
            vec4 toLight;
            int slot;
            vec3 light = vfxBareLight(list, i, face.position, 0.0, toLight, slot);
            light = max(light, 0.0) * max(dot(normal, toLight.xyz), 0.0);
            total += light;
            share += light * (1.0 - vfxLampLets(slot, toLight));
        }
        share = count > 0 ? share / total : vec3(0.0);
    #endif
    return vec4(max(1.0 - share, 0.0), 1.0);
}

void main() {
    gl_FragColor = vfxShadeSamples(vfxSurfacePixel(screenUv));
}
