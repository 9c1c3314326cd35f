// The stock PBR surface, but its alpha fades only the body: reflections and highlights stay whole.
#import "Common/ShaderLib/GLSLCompat.glsllib"

#import "VesperFX/Shaders/surface/StockPbrLight.glsllib"
#import "VesperFX/Shaders/afterlight/Lights.glsllib"

void main() {
    PBRSurface glass = vfxReadStockPbr();
    PBRLightingUtils_calculatePreLightingValues(glass);
    glass.diffuseColor *= glass.alpha;

    VfxSurface surface = VfxSurface(VFX_PBR, glass.normal, glass.diffuseColor, glass.fZero, glass.roughness, 1.0, 0);
    vec3 color = vfxLightStockPbr(glass) + vfxReflectLights(surface, wPosition);
    // What is reflected does not get through.
    float reflected = 0.04 + 0.96 * pow(1.0 - min(glass.NdotV, 1.0), 5.0);
    gl_FragColor = vec4(color, 1.0 - (1.0 - glass.alpha) * (1.0 - reflected));
}
