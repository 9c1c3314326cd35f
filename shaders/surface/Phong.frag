// Stands in for SPLighting.frag.
#import "VesperFX/Shaders/surface/PhongSurface.glsllib"

void main() {
    vec3 texel;
    float alpha;
    vec3 tangent;
    VfxSurface surface = vfxReadStockPhong(texel, alpha, tangent);
    #if defined(VFX_VERTEX_LIGHTING) || defined(VFX_USE_REFLECTION) || defined(COLORRAMP)
        surface.model = VFX_FORWARD;
    #endif
    #ifdef USE_FOG
        surface.transmittance = vfxFogTransmittance(fog_distance);
    #endif
    #ifdef VFX_BLENDED
        surface.transmittance *= alpha;
    #endif
    vfxWriteSurface(surface);
    #if defined(NORMALMAP) && defined(VFX_SKEWED)
        vfxWriteFrame(tangent, vNormal, false);
    #endif
}
