// Stands in for PBRLighting.frag.
#import "VesperFX/Shaders/surface/SurfaceOutput.glsllib"
#import "VesperFX/Shaders/surface/StockPbrSurface.glsllib"
#import "VesperFX/Shaders/surface/StockPbr.glsllib"

void main() {
    PBRSurface stock = vfxReadStockPbr();
    vfxWriteSurface(vfxFinishStockPbr(stock, 0));
}
