// The facade and its glass. What is behind that is light of its own.

#import "VesperFX/Shaders/surface/SurfaceOutput.glsllib"
#import "VesperFX/Shaders/surface/StockPbrSurface.glsllib"
#import "VesperFX/Shaders/surface/StockPbr.glsllib"

uniform mat4 g_ProjectionMatrix;

#import "VesperFX/Shaders/material/Facade.glsllib"

void main() {
    PBRSurface stock = vfxReadStockPbr();
    float glass = vfxGlassShare();
    vfxGlaze(stock, glass);
    VfxSurface surface = vfxFinishStockPbr(stock, glass > 0.3 ? VFX_GLOWS : 0);
    surface.diffuse *= 1.0 - glass;
    surface.specular = mix(surface.specular, vec3(m_Reflectance), glass);
    vfxWriteSurface(surface);
}
