// The paint under the coat, for the surface buffer.

#import "VesperFX/Shaders/surface/SurfaceOutput.glsllib"
#import "VesperFX/Shaders/surface/StockPbrSurface.glsllib"
#import "VesperFX/Shaders/surface/StockPbr.glsllib"
#import "VesperFX/Shaders/wet/ClearCoat.glsllib"

void main() {
    PBRSurface paint = vfxReadStockPbr();
    VfxSurface surface = vfxFinishStockPbr(paint, 0);
    surface.transmittance *= 1.0 - vfxCoatShare(normalize(wNormal), paint.viewDir);
    vfxWriteSurface(surface);
}
