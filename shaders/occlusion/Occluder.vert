#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Rects.glsllib"

// Occluders.java describes these.
flat out vec4 place;
flat out vec4 firstAxis;
flat out vec4 secondAxis;
flat out vec3 extent;

void main() {
    int record = vfxRectRecord(5);
    place = vfxFetch(m_Rects, record + 1);
    firstAxis = vfxFetch(m_Rects, record + 2);
    secondAxis = vfxFetch(m_Rects, record + 3);
    extent = vfxFetch(m_Rects, record + 4).xyz;
    vfxPlaceRect(vfxFetch(m_Rects, record), 0.0);
}
