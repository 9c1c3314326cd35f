#import "VesperFX/Shaders/surface/SurfaceOutput.glsllib"
#import "VesperFX/Shaders/surface/StockPbrSurface.glsllib"
#import "VesperFX/Shaders/surface/StockPbr.glsllib"

void main() {
    vfxWriteSurface(vfxFinishStockPbr(vfxReadStockPbr(), 0));
}
