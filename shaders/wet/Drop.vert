// A quad around one of the drops of Droplets, from its head to the end of its tail.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Rects.glsllib"

// The pane's size and a texel's, in drop sizes.
uniform vec3 m_Size;

// From the drop's middle.
out vec2 offset;
// The way to the tail, its length, and the radius.
flat out vec4 shape;
flat out vec3 lumps;

void main() {
    int record = vfxRectRecord(2);
    vec3 drop = vfxFetch(m_Rects, record).xyz;
    vec2 tail = vfxFetch(m_Rects, record + 1).xy;
    float stretch = length(tail);
    vec2 way = stretch > 1e-4 ? tail / stretch : vec2(0.0, 1.0);
    float margin = 1.2 * drop.z + m_Size.z;
    offset = way * mix(-margin, stretch + margin, inPosition.y) + vec2(way.y, -way.x) * mix(-margin, margin, inPosition.x);
    shape = vec4(way, stretch, drop.z);
    // The glass, not the drop, decides where an outline catches.
    lumps = sin(drop.xyx * vec3(1.7, 1.3, 0.9) + drop.yxy * vec3(0.8, 2.1, -1.1)) * min(0.3 * drop.z, 0.09);
    gl_Position = vec4(vfxIsSurplusRect() ? vec2(2.0) : (drop.xy + offset) / m_Size.xy * 2.0 - 1.0, 0.0, 1.0);
}
