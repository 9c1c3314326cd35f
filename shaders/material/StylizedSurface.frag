#import "VesperFX/Shaders/surface/SurfaceOutput.glsllib"
#import "VesperFX/Shaders/material/Stylized.glsllib"

void main() {
    vec4 ambient;
    vec3 mask;
    VfxSurface surface = vfxReadStylized(ambient, mask);
    #ifdef USE_FOG
        surface.transmittance = vfxFogTransmittance(fogDistance);
    #endif
    vfxWriteSurface(surface);
}
