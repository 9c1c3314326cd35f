#import "VesperFX/Shaders/material/HairVertex.glsllib"

void main() {
    vfxHairVertex();
}
