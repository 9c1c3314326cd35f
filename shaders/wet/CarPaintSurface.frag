// The paint under the coat, for the surface buffer.

#import "VesperFX/Shaders/surface/SurfaceOutput.glsllib"

#define ENABLE_PBRLightingUtils_getWorldTangent 1
#define ENABLE_PBRLightingUtils_readPBRSurface 1
#define ENABLE_PBRLightingUtils_computeDirectLightContribution 1
#import "Common/ShaderLib/module/pbrlighting/PBRLightingUtils.glsllib"
#import "VesperFX/Shaders/surface/StockPbr.glsllib"
#import "VesperFX/Shaders/wet/ClearCoat.glsllib"

uniform vec3 g_CameraPosition;

void main() {
    PBRSurface paint = PBRLightingUtils_createPBRSurface(normalize(g_CameraPosition - wPosition));
    PBRLightingUtils_readPBRSurface(paint);
    VfxSurface surface = vfxFromStockPbr(paint, 0);
    surface.transmittance *= 1.0 - vfxCoatShare(normalize(wNormal), paint.viewDir);
    vfxWriteSurface(surface);
}
