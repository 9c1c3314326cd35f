// Four shells of streaks around the eye. On a Mercator map about the direction of fall, a drop at distance z moves
// straight down at speed / z, wherever it is. So each layer is a grid on that map: a column has one distance, and each
// of its cells at most one streak. Sizes are angles, and a vec4 holds one value for each layer.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Fog.glsllib"
#import "VesperFX/Shaders/core/Scene.glsllib"
#import "VesperFX/Shaders/core/Sight.glsllib"
#import "VesperFX/Shaders/surface/Veil.glsllib"
#import "VesperFX/Shaders/weather/Haze.glsllib"

uniform highp sampler2D m_SurfaceDepth;
uniform highp sampler2D m_CoverDepth;
uniform sampler2D m_Coarse;
// The scale and the offset that keep a look-up inside a tile.
uniform vec4 m_CoarseTile;
uniform vec4 m_Color;
uniform vec4 m_DropLight;
// The haze's colour, and the gloom.
uniform vec4 m_HazeLight;
uniform vec3 m_FlashLight;
// Where the layers begin, the drops in a cubic unit, the angle of the thinnest streak, and the reach of the cover.
uniform vec4 m_Depths;
// Half a drop's width, the area of its streak over pi, half a near streak's length, and the phase of the flutter.
uniform vec4 m_Streak;
// The number of times that the fewest columns double at the equator, and the number of cells that have passed.
uniform vec4 m_Doublings;
uniform vec4 m_Scroll;

in vec2 screenUv;
in vec3 fallRay;
in vec4 coverRay;
in vec2 farTerms;
#ifdef PARALLEL
in vec3 coverStart;
#else
flat in vec3 coverStart;
#endif

const vec4 OCTAVES = vec4(1.0, 2.0, 4.0, 8.0);
// Shells.java has the same two. Columns halve in number towards the poles, at other latitudes in each layer.
const vec4 FEWEST_COLUMNS = vec4(4.0, 6.0, 5.0, 7.0);
const vec4 CELLS = vec4(0.7, 1.0, 1.5, 2.2);
// A far streak stands for many drops, which would average out; the haze stands for the rest.
const vec4 MOST_OPACITY = vec4(0.6, 0.2, 0.09, 0.05);

// The rest of vfxHash would cost more than the streaks do, and these keys are already well spread.
uvec4 scramble(uvec4 key) {
    key *= 0x9E3779B1u;
    return (key ^ key >> 15) * 0x2C1B3C6Du;
}

vec4 share(uvec4 hash) {
    return vec4(ivec4(hash >> 8)) * (1.0 / 16777216.0);
}

// Longitude in turns, Mercator latitude, the sine of the angle from the axis, and that sine's logarithm. Both angles
// are cubics: a few percent in a column's width or a streak's speed does not show.
vec4 onTheMap(float inverseLength) {
    #ifdef PARALLEL
        return vec4(fract(fallRay.x), fallRay.yz, log2(fallRay.z));
    #else
        float sine = max(length(fallRay.xy) * inverseLength, 1e-4);
        float logSine = log2(sine);
        float up = abs(fallRay.z) * inverseLength;
        float latitude = up * (1.0 + up * (0.1289 * up - 0.4358)) - 0.6931472 * logSine;
        float u = abs(fallRay.y) / (abs(fallRay.x) + abs(fallRay.y) + 1e-9);
        u = u * (0.16 + u * (0.27 - 0.18 * u));
        u = fallRay.x < 0.0 ? 0.5 - u : u;
        return vec4(fallRay.y < 0.0 ? 1.0 - u : u, fallRay.z < 0.0 ? -latitude : latitude, sine, logSine);
    #endif
}

// How much of the pixel each layer covers, and at what distance.
vec4 streaks(vec4 map, float sceneDistance, out vec4 range) {
    ivec4 doubled = ivec4(1) << ivec4(max(m_Doublings + map.w, 0.0));
    vec4 columns = FEWEST_COLUMNS * vec4(doubled);
    vec4 x = map.x * columns;
    uvec4 column = scramble(uvec4(ivec4(x) + (doubled << 3) + ivec4(0x1000000, 0x2000000, 0x3000000, 0x4000000)));
    vec4 depth = share(column);
    vec4 near = m_Depths.x * OCTAVES;
    range = near + near * depth;
    vec4 nearness = 1.0 / range;

    vec4 y = map.y * range * (1.0 / CELLS) + 61.0 * depth - m_Scroll;
    vec4 row = floor(y);
    vec4 random = share(scramble(column + uvec4(ivec4(row) & 1023)));
    vec4 cellWidth = 6.2831853 * map.z / columns;
    vec4 cellLength = map.z * CELLS * nearness;

    // Half the width and length, as shares of the cell.
    vec4 thick = max(m_Streak.x * nearness, m_Depths.z);
    vec4 width = min(thick / cellWidth, 0.5);
    vec4 len = min(thick / cellLength + m_Streak.z / CELLS.x, 0.5);
    vec4 area = 1.0 / (width * len);
    vec4 across = (fract(x) - width - abs(2.0 * fract(256.0 * random + m_Streak.w) - 1.0) * (1.0 - 2.0 * width)) * len;
    vec4 along = (y - row - len - fract(4096.0 * random) * (1.0 - 2.0 * len)) * width;
    vec4 body = max(1.0 - (across * across + along * along) * area * area, 0.0);

    // With under one drop to a cell, some cells are empty. The first layer comes in as the near drops fade.
    vec4 size = cellWidth * cellLength * range * range;
    vec4 drops = m_Depths.y * near * size;
    drops.x *= smoothstep(0.0, 0.6667, depth.x);
    vec4 single = m_Streak.y * area / size;
    vec4 opacity = min(single * max(drops, 1.0), max(MOST_OPACITY, 2.0 * single)) * (0.4 + 1.2 * fract(16.0 * random));
    return mix(vec4(0.0), body * opacity, lessThan(max(random - drops, range - sceneDistance), vec4(0.0)));
}

float distanceAt(float depth, float inverseLength) {
    vec2 terms = farTerms + m_ViewFromScreen[2].zw * (1.0 - depth);
    return depth < 1.0 ? -terms.x / (terms.y * inverseLength) : 1e9;
}

// What a fog hides must not come back as a difference in the haze.
float hazeUpTo(VfxSight sight, float range, float unsheltered) {
    return max(unsheltered - exp(-m_Haze * vfxSeenRange(sight.start, sight.direction, range)), 0.0);
}

void main() {
    #ifdef PARALLEL
        float inverseLength = 1.0;
    #else
        float inverseLength = inversesqrt(dot(fallRay, fallRay));
    #endif
    ivec2 pixel = ivec2(screenUv * vec2(textureSize(m_SurfaceDepth, 0)));
    float sceneDistance = distanceAt(texelFetch(m_SurfaceDepth, pixel, 0).r, inverseLength);

    // Streaks seldom cross, so shelter and light are looked up for the strongest alone.
    vec4 range;
    vec4 covers = streaks(onTheMap(inverseLength), sceneDistance, range);
    #ifdef VEIL
        vec2 veil = vfxVeilAt(pixel);
        float glassDistance = distanceAt(veil.x, inverseLength);
        covers *= mix(vec4(1.0), veil.yyyy, step(glassDistance, range));
    #endif
    vec3 first = covers.x >= covers.y ? vec3(covers.x, range.x, 0.0) : vec3(covers.y, range.y, 0.25);
    vec3 second = covers.z >= covers.w ? vec3(covers.z, range.z, 0.5) : vec3(covers.w, range.w, 0.75);
    vec3 strongest = first.x >= second.x ? first : second;
    vec3 place = coverStart + coverRay.xyz * (min(strongest.y, m_Depths.w) * inverseLength);
    bool open = place.z <= texelFetch(m_CoverDepth, clamp(ivec2(place.xy), 0, 1023), 0).r;
    float cover = open ? min(dot(covers, m_DropLight.aaaa), 1.0) : 0.0;
    VfxSight sight = vfxInWorld(vfxSightAt(screenUv));
    cover *= vfxFog(sight.start, sight.direction, strongest.y).a;

    vec4 coarse = texture(m_Coarse, screenUv * m_CoarseTile.xy + m_CoarseTile.zw + vec2(0.0, strongest.z));
    vec3 light = (m_DropLight.rgb + 16.0 * coarse.rgb * coarse.rgb) * m_Color.rgb;

    float glare = 0.5 + 0.5 * coverRay.w * inverseLength;
    glare *= glare;
    float zenith = max(-1024.0 * coverRay.z * inverseLength, 0.0);
    vec3 hazeLight = m_HazeLight.rgb * (1.0 - 0.45 * zenith) + m_FlashLight * (0.5 + 3.0 * glare * glare);
    float reach = vfxHazeReach(zenith);
    float haze = hazeUpTo(sight, min(sceneDistance, reach), coarse.a);
    #ifdef VEIL
        haze = mix(hazeUpTo(sight, min(glassDistance, reach), coarse.a), haze, veil.y);
    #endif

    vec4 scene = vfxSceneColor(screenUv);
    float gloom = m_HazeLight.a;
    vec3 color = mix(scene.rgb, dot(scene.rgb, vec3(0.3, 0.55, 0.15)) * vec3(0.9, 1.0, 1.12), 0.6 * gloom) * (1.0 - 0.8 * gloom);
    color = mix(color, hazeLight, haze);
    gl_FragColor = vec4(color * (1.0 - 0.5 * cover) + light * cover, scene.a);
}
