// Stands in for PBRLighting.frag.
#import "VesperFX/Shaders/surface/SurfaceOutput.glsllib"

#define ENABLE_PBRLightingUtils_getWorldTangent 1
#define ENABLE_PBRLightingUtils_readPBRSurface 1
#define ENABLE_PBRLightingUtils_computeDirectLightContribution 1
#import "Common/ShaderLib/module/pbrlighting/PBRLightingUtils.glsllib"
#import "VesperFX/Shaders/surface/StockPbr.glsllib"

uniform vec3 g_CameraPosition;

void main() {
    PBRSurface stock = PBRLightingUtils_createPBRSurface(normalize(g_CameraPosition - wPosition));
    PBRLightingUtils_readPBRSurface(stock);
    vfxWriteStockPbr(stock, 0);
}
