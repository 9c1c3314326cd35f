#import "VesperFX/Shaders/surface/SurfaceOutput.glsllib"
#import "VesperFX/Shaders/surface/StockPbrSurface.glsllib"
#import "VesperFX/Shaders/surface/StockPbr.glsllib"
#import "VesperFX/Shaders/material/Gooey.glsllib"

void main() {
    PBRSurface stock = vfxReadStockPbr();
    VfxGoo goo = vfxLookIntoGoo(stock);
    stock.albedo = mix(stock.albedo, goo.color, goo.share);
    vfxWriteSurface(vfxFinishStockPbr(stock, 0));
}
