#import "VesperFX/Shaders/material/StockVertex.glsllib"

void main() {
    vfxStockVertex();
}
