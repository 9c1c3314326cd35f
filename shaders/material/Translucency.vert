#import "VesperFX/Shaders/material/StockVertex.glsllib"
#import "VesperFX/Shaders/material/Translucency.glsllib"

uniform mat3 m_Frame;
uniform vec3 m_Center;

out vec3 bodyPoint;

void main() {
    vfxStockVertex();
    bodyPoint = m_Frame * (wPosition - m_Center) / m_Lens.z;
    #ifdef MEASURES
        vec3 place = vfxOnMap(bodyPoint);
        gl_Position = vec4(place.xy, place.z - 2e-3, place.z);
    #endif
}
