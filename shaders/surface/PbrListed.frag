// Stands in for PBRLighting.frag in the colour pass, and adds the lamps of the light lists.
#import "VesperFX/Shaders/surface/SurfaceOutput.glsllib"
#import "VesperFX/Shaders/surface/StockPbrLight.glsllib"
#import "VesperFX/Shaders/surface/StockPbr.glsllib"
#import "VesperFX/Shaders/surface/ListedLight.glsllib"

void main() {
    PBRSurface stock = vfxReadStockPbr();
    VfxSurface surface = vfxFromStockPbr(stock, 0);
    gl_FragColor = vec4(vfxLightStockPbr(stock) + vfxListedLight(surface, vfxListedPoint(wPosition)), stock.alpha);
    #ifdef USE_FOG
        gl_FragColor = MaterialFog_calculateFogColor(gl_FragColor);
    #endif
}
