#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Rects.glsllib"
#import "VesperFX/Shaders/wet/Wedge.glsllib"

uniform highp sampler2D m_Blockers;

out vec3 onWedge;
flat out vec4 lamp;
flat out vec3 color;
flat out vec4 cone;
flat out vec4 side;
// Across the wedge in world units, its half width there, and the share of its length.
out vec3 place;

void main() {
    int record = vfxRectRecord(4);
    lamp = vfxFetch(m_Rects, record);
    vec4 second = vfxFetch(m_Rects, record + 1);
    color = second.rgb;
    cone = vfxFetch(m_Rects, record + 2);
    float column = float(record) + 2.0;
    side = vec4(vfxFetch(m_Rects, record + 3).xyz, column);

    // Only the stretch that some ground sees is drawn, so a hidden lamp costs no pixels.
    vec2 size = vec2(textureSize(m_Blockers, 0));
    vec2 rows = vec2(1.0, 0.0);
    for (float row = 1.0; row < 64.0; row += 2.0) {
        float seen = textureLod(m_Blockers, vec2(column - 1.0, row) / size, 0.0).r
                + textureLod(m_Blockers, vec2(column + 1.0, row) / size, 0.0).r;
        rows = seen > 0.0 ? vec2(min(rows.x, (row - 1.5) / 64.0), (row + 1.5) / 64.0) : rows;
    }
    float row = clamp(inPosition.y > 0.5 ? rows.x : rows.y, 0.0, 1.0);
    float across = 2.0 * inPosition.x - 1.0;
    float halfWidth = VFX_STREAK_LEAN * row * row * second.w + VFX_LAMP_RADIUS;
    place = vec3(across * halfWidth, halfWidth, row * row);
    vec3 corner = vfxWedgePoint(record, row * row, across);
    vec4 clip = m_ClipFromView * vec4(corner, 1.0);
    // The water's normals are in world space, and it costs less to go there here.
    onWedge = corner * m_ViewFromWorld;
    lamp.xyz *= m_ViewFromWorld;
    cone.xyz *= m_ViewFromWorld;
    side.xyz *= m_ViewFromWorld;
    bool drawn = rows.x < rows.y && !vfxIsSurplusRect();
    gl_Position = drawn ? vec4(clip.xy, 0.0, clip.w) : vec4(2.0, 2.0, 0.0, 1.0);
}
