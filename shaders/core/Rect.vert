#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Rects.glsllib"

void main() {
    vfxPlaceRect(vfxFetch(m_Rects, vfxRectRecord(1)), 0.0);
}
