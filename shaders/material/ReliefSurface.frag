#import "VesperFX/Shaders/surface/SurfaceOutput.glsllib"
#import "VesperFX/Shaders/material/ReliefHook.glsllib"
#import "VesperFX/Shaders/surface/StockPbrSurface.glsllib"
#import "VesperFX/Shaders/surface/StockPbr.glsllib"
#import "VesperFX/Shaders/material/ReliefSurface.glsllib"

void main() {
    vfxWriteSurface(vfxFinishStockPbr(vfxReadRelief(), 0));
    #ifdef WRITE_DEPTH
        // It is tested against the colour pass's depth, which another program has rounded.
        gl_FragDepth = vfxReliefDepth(0.995);
    #endif
}
