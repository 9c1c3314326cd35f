#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Rects.glsllib"

// Its centre in world space, relative to the eye, and its radius.
flat out vec4 ball;
// That centre within its cloud, in the cloud's least extent; and that extent.
flat out vec4 home;
// Its albedo and its thickness.
flat out vec4 body;
// Its cloud's extents, in the least; and a number that sets that cloud apart.
flat out vec4 cloud;
// The quaternion from world space to the cloud's.
flat out vec4 turn;

void main() {
    int record = vfxRectRecord(6);
    ball = vfxFetch(m_Rects, record + 1);
    home = vfxFetch(m_Rects, record + 2);
    body = vfxFetch(m_Rects, record + 3);
    cloud = vfxFetch(m_Rects, record + 4);
    turn = vfxFetch(m_Rects, record + 5);
    vfxPlaceRect(vfxFetch(m_Rects, record), 0.0);
}
