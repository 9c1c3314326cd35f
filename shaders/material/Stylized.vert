#import "VesperFX/Shaders/material/StockVertex.glsllib"

void main() {
    vfxStockVertex();
    #ifdef VERTEX_COLOR
        Color = inColor;
    #else
        Color = vec4(1.0);
    #endif
}
