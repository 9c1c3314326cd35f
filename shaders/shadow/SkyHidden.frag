// The share of the sky's light on a surface that its maps show to be hidden, for each colour.
//
// Each map stands for a patch of the sky, so a caster's shadow is wider the higher it is. Casters are sorted by height
// into three layers, and each layer is read with a blur of its own. That keeps the shadow of a thin thing, which a search
// for blockers would lose.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Hash.glsllib"
#import "VesperFX/Shaders/surface/GridPoint.glsllib"

uniform highp sampler2D m_SkyAtlas;

// For each patch: its map's first axis and the patch's angular radius; the second axis; its light; and for the near map
// and the far one, the eye's place in the atlas and its depth, and the depth of a world unit.
uniform vec4 m_Records[160];

// The number of patches; the side of a tile; and a texel of the near maps and of the far ones, in world units.
uniform vec4 m_SkyLayout;

// The light from under the horizon, which nothing hides, and the distance at which shadows end.
uniform vec4 m_Below;

// SkyMaps.java has the same number.
const float NEAR_SHARE = 0.3;

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    VfxPoint point = vfxPointOf(texel);
    vec3 fromEye = point.position * m_ViewFromWorld;
    vec3 normal = point.normal * m_ViewFromWorld;
    vec2 chance = (vec2(vfxInterleaved(texel)) + 0.5) / 9.0;
    float outwards = length(fromEye) / m_Below.w;
    bool far = outwards > NEAR_SHARE * (0.75 + 0.25 * chance.y);
    float size = far ? m_SkyLayout.w : m_SkyLayout.z;
    float lowest = 0.005 * m_Below.w;
    vec2 aside = vec2(cos(6.2831853 * chance.y), sin(6.2831853 * chance.y)) * sqrt(chance.x);
    vec3 total = m_Below.rgb * (0.5 - 0.5 * normal.y) + 1e-20;
    vec3 hidden = vec3(0.0);
    int count = point.depth < 1.0 && outwards < 1.0 ? int(m_SkyLayout.x) : 0;
    for (int i = 0; i < 5 * count; i += 5) {
        mat3 axes = mat3(m_Records[i].xyz, m_Records[i + 1].xyz, cross(m_Records[i].xyz, m_Records[i + 1].xyz));
        vec4 origin = far ? m_Records[i + 4] : m_Records[i + 3];
        vec3 tilt = normal * axes;
        vec3 place = fromEye * axes + tilt * (size * (0.3 + 0.8 * length(tilt.xy)));
        vec2 at = origin.xy + place.xy / size;
        vec2 corner = floor(origin.xy / m_SkyLayout.y) * m_SkyLayout.y;
        // By the golden angle, so that no two patches are blurred the same way.
        aside = VFX_GOLDEN_TURN * aside;
        float rise = max(-dot(tilt.xy, aside), 0.0) / max(tilt.z, 0.05);
        vec3 reaches = m_Records[i].w * lowest * vec3(1.0, 5.0, 25.0) + 1.2 * size;
        vec3 depths;
        for (int layer = 0; layer < 3; layer++) {
            vec2 read = clamp(at + aside * (reaches[layer] / size), corner, corner + m_SkyLayout.y - 0.5);
            depths[layer] = texelFetch(m_SkyAtlas, ivec2(read), 0).r;
        }
        vec3 heights = (origin.z - depths) / origin.w - place.z - rise * reaches;
        vec3 blocked = vec3(greaterThan(heights, vec3(0.0))) * vec3(lessThan(depths, vec3(1.0)));
        vec3 layers = clamp(log2(max(heights / lowest, 1.0)) / log2(5.0), 0.0, 2.0);
        float share = min(dot(blocked, max(1.0 - abs(layers - vec3(0.0, 1.0, 2.0)), 0.0)), 1.0);
        vec3 light = m_Records[i + 2].rgb * max(tilt.z, 0.0);
        total += light;
        hidden += light * max(share, blocked.x * blocked.y * blocked.z);
    }
    gl_FragColor = vec4(count > 0 ? hidden / total * clamp(4.0 - 4.0 * outwards, 0.0, 1.0) : vec3(0.0), point.z);
}
