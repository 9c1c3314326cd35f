// What a bloom of objects spreads.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/surface/StockPbrSurface.glsllib"
#import "VesperFX/Shaders/material/Gooey.glsllib"

void main() {
    PBRSurface stock = vfxReadStockPbr();
    gl_FragColor = vec4(stock.emission + vfxLookIntoGoo(stock).glow, 1.0);
}
