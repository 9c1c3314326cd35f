#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Hash.glsllib"
#import "VesperFX/Shaders/weather/Crown.glsllib"
#import "VesperFX/Shaders/weather/RainCover.glsllib"
#import "VesperFX/Shaders/weather/Streak.glsllib"

uniform sampler2D m_CoverVisibility;
uniform float m_Size;
uniform float m_Bounce;
// The square's centre on the map, relative to the eye, and the world's place in the square.
uniform vec4 m_Window;
// The number of splashes; the square's side; the range; the time in lives.
uniform vec4 m_Crowd;

// Finds where rain along one line of the map lands, and the surface's rise in x and z. False if it takes no splash.
bool land(vec2 onMap, out vec3 point, out vec2 slope) {
    vec3 level = vec3(onMap.x, 0.0, onMap.y);
    vec2 uv = vfxCoverUv(m_CoverPlace, m_CoverLean, level);
    vec2 place = uv * vec2(textureSize(m_CoverDepth, 0));
    ivec2 texel = ivec2(place);
    vec2 within = fract(place) - 0.5;
    ivec2 toward = ivec2(within.x < 0.0 ? -1 : 1, within.y < 0.0 ? -1 : 1);
    float height = vfxCoverHeight(m_CoverDepth, m_CoverPlace, texel);
    vec2 rise = vec2(toward) * (vec2(vfxCoverHeight(m_CoverDepth, m_CoverPlace, texel + ivec2(toward.x, 0)),
        vfxCoverHeight(m_CoverDepth, m_CoverPlace, texel + ivec2(0, toward.y))) - height);
    point = level + vec3(m_CoverLean.x, 1.0, m_CoverLean.z) * (height + dot(rise, within));
    // The map leans, so a step on it is not a step on the ground.
    slope = rise / max(m_CoverLean.y + dot(rise, m_CoverLean.xz), 1e-6);
    return dot(slope, slope) < 1.5 && all(lessThan(abs(uv - 0.5), vec2(0.5)))
        && height + m_CoverPlace.y > VFX_COVER_TOP - VFX_COVER_HEIGHT + 0.01
        && texelFetch(m_CoverVisibility, clamp(texel, ivec2(0), textureSize(m_CoverDepth, 0) - 1), 0).r > 0.5;
}

void main() {
    int splash = vfxTriangle() / 6;
    int part = vfxTriangle() - 6 * splash;
    float time = m_Crowd.w + fract(float(splash) * 0.618034);
    float age = fract(time);
    uint hash = vfxHash(uint(splash) << 10 | uint(time) & 1023u);
    vec3 random = vfxRandoms(vfxHash(hash));
    vec2 unit = fract(vec2(hash & 65535u, hash >> 16) / 65536.0 + m_Window.zw) - 0.5;

    vec3 base;
    vec2 slope;
    bool lands = land(m_Window.xy + unit * m_Crowd.y, base, slope);
    float opacity = lands && float(splash) < m_Crowd.x ? vfxRangeFade(base, m_Crowd.z) : 0.0;
    opacity *= min(20.0 * (0.5 - max(abs(unit.x), abs(unit.y))), 1.0);
    float size = m_Size * (0.5 + random.x);
    bool hail = random.y < m_Bounce;

    if (part == 0 && !hail) {
        vfxRing(base, slope, size * vfxRingRadius(age), 0.55 * opacity * (1.0 - age) * (1.0 - age));
    } else {
        vec3 own = vfxRandoms(vfxHash(hash + uint(part) + 1u));
        float turn = random.z + 0.2 * (float(part) + own.x);
        vec2 reach = (0.5 + 0.7 * own.yz) * (hail ? 2.2 : 1.0);
        vec3 now = size * vfxDropletAt(turn, reach, age);
        vec3 trail = now - size * vfxDropletAt(turn, reach, max(age - (hail ? 0.03 : 0.22), 0.0));
        opacity *= hail ? (part == 0 ? 2.0 * min(4.0 - 4.0 * age, 1.0) : 0.0) : 1.5 - 1.5 * age;
        vfxStreak(base + now, trail, length(trail), m_Size * (hail ? 0.25 : 0.085), opacity);
    }
}
