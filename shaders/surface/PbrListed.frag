// Stands in for PBRLighting.frag in the colour pass, and adds the lamps of the light lists.
#import "VesperFX/Shaders/surface/SurfaceOutput.glsllib"
#import "VesperFX/Shaders/surface/StockPbrLight.glsllib"
#import "VesperFX/Shaders/surface/StockPbr.glsllib"
#import "VesperFX/Shaders/surface/ListedLight.glsllib"

void main() {
    PBRSurface stock = vfxReadStockPbr();
    VfxSurface surface = vfxFromStockPbr(stock, 0);
    vec3 color = vfxLightStockPbr(stock) + vfxListedLight(surface, vfxListedPoint(wPosition));
    gl_FragColor = vfxInStockFog(vec4(color, stock.alpha));
}
