#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Rects.glsllib"
#import "VesperFX/Shaders/core/View.glsllib"

// Rows that take (u, v, 1 - depth, 1) to the box's space, which runs from -1 to 1, but for the division.
flat out vec4 boxX;
flat out vec4 boxY;
flat out vec4 boxZ;
// The picture's axes in world space, each with the box's half depth over its half size on that axis.
flat out vec4 pictureX;
flat out vec4 pictureY;
flat out vec4 first;
flat out vec4 second;
flat out vec2 third;

void main() {
    int record = vfxRectRecord(7);
    vec4 x = vfxFetch(m_Rects, record + 1);
    vec4 y = vfxFetch(m_Rects, record + 2);
    vec4 z = vfxFetch(m_Rects, record + 3);
    boxX = x * m_ViewFromScreen;
    boxY = y * m_ViewFromScreen;
    boxZ = z * m_ViewFromScreen;
    pictureX = vec4(normalize(x.xyz) * m_ViewFromWorld, length(x.xyz) / length(z.xyz));
    pictureY = vec4(normalize(y.xyz) * m_ViewFromWorld, length(y.xyz) / length(z.xyz));
    first = vfxFetch(m_Rects, record + 4);
    second = vfxFetch(m_Rects, record + 5);
    vec4 last = vfxFetch(m_Rects, record + 6);
    third = last.xy;
    // A mirrored box would otherwise have its faces turned over.
    pictureX.w *= sign(dot(cross(x.xyz, y.xyz), z.xyz));
    vfxPlaceRect(vfxFetch(m_Rects, record), last.w);
}
