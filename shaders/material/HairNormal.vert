// For the stock SSAO.

#import "VesperFX/Shaders/material/HairVertex.glsllib"

out vec3 normal;

void main() {
    vfxHairVertex();
    normal = mat3(g_ViewMatrix) * wNormal;
}
