#import "VesperFX/Shaders/surface/SurfaceOutput.glsllib"
#import "VesperFX/Shaders/surface/StockPbrSurface.glsllib"
#import "VesperFX/Shaders/surface/StockPbr.glsllib"
#import "VesperFX/Shaders/material/Eye.glsllib"

void main() {
    PBRSurface stock = vfxReadStockPbr();
    stock.normal = vfxLookIntoEye(stock);
    vfxWriteSurface(vfxFinishStockPbr(stock, 0));
}
