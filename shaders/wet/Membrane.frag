// One leapfrog step of the wave equation. Red is the height, and green the one before.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Hash.glsllib"

uniform highp sampler2D m_Heights;
// The square of the waves' speed, and the damping.
uniform vec2 m_Wave;
// A texel, and 1 if waves die half the lattice away from it.
uniform vec3 m_Window;
// The chance of a drop in a square, and the number of the step.
uniform vec2 m_Rain;
uniform int m_StampCount;
uniform vec4 m_Stamps[16];

// Takes away what level the dents leave by rounding.
const float LEAK = 0.999;

// A dent with a ring around it, of a squared distance in radii. It displaces no water in all.
float dent(float squared) {
    return -(1.0 - 2.0 * squared + 0.5 * squared * squared) * exp(-squared);
}

// Each step lays a new grid over the lattice, and drops fall into the middles of its squares.
float rain(ivec2 texel, int wrap) {
    uint key = vfxHash(uint(m_Rain.y) + 1u);
    ivec2 moved = (texel + ivec2(uvec2(key, key >> 12) & 255u)) & wrap;
    vec3 random = vfxRandoms(vfxHash(key + uint((moved.x >> 4) + 64 * (moved.y >> 4))));
    vec2 offset = (vec2(moved & 15) - 7.5) / (1.9 + 0.7 * random.z);
    return random.x < m_Rain.x ? dent(dot(offset, offset)) * (0.5 + 2.0 * random.y * random.y) : 0.0;
}

vec2 shortestWay(vec2 offset, float size) {
    return offset - size * floor(offset / size + 0.5);
}

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    int wrap = textureSize(m_Heights, 0).x - 1;
    float size = float(wrap + 1);
    #define HEIGHT(x, y) texelFetch(m_Heights, (texel + ivec2(x, y)) & wrap, 0).r
    vec2 own = texelFetch(m_Heights, texel, 0).rg;
    float pull = HEIGHT(1, 0) + HEIGHT(-1, 0) + HEIGHT(0, 1) + HEIGHT(0, -1) - 4.0 * own.x;
    float dents = rain(texel, wrap);
    for (int i = 0; i < m_StampCount; i++) {
        vec2 offset = shortestWay(gl_FragCoord.xy - m_Stamps[i].xy, size) / m_Stamps[i].z;
        dents += m_Stamps[i].w * dent(dot(offset, offset));
    }
    vec2 far = abs(shortestWay(gl_FragCoord.xy - m_Window.xy, size)) * (m_Window.z / size);
    float kept = LEAK * (1.0 - smoothstep(0.42, 0.5, max(far.x, far.y)));
    gl_FragColor = vec4((vec2(own.x + m_Wave.y * (own.x - own.y) + m_Wave.x * pull, own.x) + dents) * kept, 0.0, 1.0);
}
