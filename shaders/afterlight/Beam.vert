#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Rects.glsllib"

uniform highp sampler2D m_SurfaceDepth;
uniform int m_Spacing;

flat out vec4 place;
flat out vec4 color;
flat out vec4 cone;
flat out int slot;

void main() {
    int record = vfxRectRecord(5);
    place = vfxFetch(m_Rects, record + 1);
    color = vfxFetch(m_Rects, record + 2);
    cone = vfxFetch(m_Rects, record + 3);
    slot = int(vfxFetch(m_Rects, record + 4).x);
    // Texel n of the target stands for pixel n * spacing of the screen.
    ivec2 screen = textureSize(m_SurfaceDepth, 0);
    vec4 texels = vfxFetch(m_Rects, record) * vec4(screen, screen) / float(m_Spacing);
    vfxPlaceRect(vec4(floor(texels.xy), ceil(texels.zw) + 1.0) / vec2((screen - 1) / m_Spacing + 1).xyxy, color.a);
}
