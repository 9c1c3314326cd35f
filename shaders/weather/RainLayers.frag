// Four shells of streaks around the eye. On a Mercator map about the direction of fall, a drop at distance z moves
// straight down at speed / z, wherever it is. So each layer is a grid on that map: a column has one distance, and each
// of its cells at most one streak. Sizes are angles. A vec4 holds one value for each layer.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Hash.glsllib"
#import "VesperFX/Shaders/core/Scene.glsllib"
#import "VesperFX/Shaders/surface/SurfaceInput.glsllib"
#import "VesperFX/Shaders/weather/RainCover.glsllib"
#import "VesperFX/Shaders/weather/Sight.glsllib"

uniform sampler2D m_Coarse;
uniform vec4 m_Color;
uniform vec4 m_DropLight;
uniform float m_Density;
uniform float m_DropSize;
uniform float m_NearDistance;
uniform float m_Haze;
// The haze's colour, and the gloom.
uniform vec4 m_HazeLight;
uniform vec3 m_FlashLight;
uniform vec3 m_FlashDirection;
uniform mat3 m_FallFromWorld;
// A cell's length in world units, and the number of cells that have passed.
uniform vec4 m_Cells;
uniform vec4 m_Scroll;
// A streak's length, and its length for a still camera; the angle of a pixel; the phase of the flutter.
uniform vec4 m_Streak;
// For a parallel camera: the direction of fall on the screen, its foreshortening, and how far the camera has panned.
uniform vec4 m_Flat;

in vec2 screenUv;

const float TWO_PI = 6.2831853;
const float SKY_DISTANCE = 300.0;
// Columns double in number at a different latitude in each layer.
const vec4 FEWEST_COLUMNS = vec4(4.0, 6.0, 5.0, 7.0);
// A far streak stands for many drops, which would average out; the haze stands for the rest.
const vec4 MOST_OPACITY = vec4(0.6, 0.2, 0.09, 0.05);

// Longitude in turns, Mercator latitude, and the sine of the angle from the axis.
vec3 onTheMap(vec3 direction) {
    #ifdef PARALLEL
        vec2 place = (screenUv - 0.5) * vec2(textureSize(m_SurfaceDepth, 0)) * m_Streak.z;
        float across = place.y * m_Flat.x - place.x * m_Flat.y + m_Flat.w;
        return vec3(fract(across / (TWO_PI * m_Flat.z)), dot(place, m_Flat.xy) / m_Flat.z, m_Flat.z);
    #else
        vec3 fall = m_FallFromWorld * direction;
        float sine = max(length(fall.xy), 1e-4);
        return vec3(atan(fall.y, fall.x + 1e-9) / TWO_PI + 0.5, sign(fall.z) * log((1.0 + abs(fall.z)) / sine), sine);
    #endif
}

// Returns how much of the pixel one layer covers, and that streak's distance.
vec2 layer(int index, vec3 map, float doublings, float sceneDistance) {
    float near = m_NearDistance * float(1 << index);
    float pixel = m_Streak.z;
    float narrowest = max(2.8 * pixel, 1.6 * m_DropSize / near);
    int level = int(max(doublings - log2(narrowest * FEWEST_COLUMNS[index]), 0.0));
    float columns = FEWEST_COLUMNS[index] * float(1 << level);
    float x = map.x * columns;
    uint columnHash = vfxHash(uint(int(x) << 7 | level << 2 | index));
    vec3 column = vfxRandoms(columnHash);

    float distance = near + near * column.x;
    float nearness = 1.0 / distance;
    float y = map.y * distance / m_Cells[index] + column.y - m_Scroll[index];
    vec3 random = vfxRandoms(vfxHash(columnHash + uint(int(floor(y)) & 1023)));
    vec2 cell = map.z * vec2(TWO_PI / columns, m_Cells[index] * nearness);

    // As for a near drop: half the width and length as they are, and as they are drawn.
    vec2 rest = 0.5 * nearness * vec2(m_DropSize, m_DropSize + m_Streak.y);
    float stretch = 0.7 * m_Streak.x * m_Cells[index] / m_Cells.x;
    vec2 drawn = min(max(rest.x, 0.8 * pixel) + vec2(0.0, stretch * map.z * nearness), 0.5 * cell);
    vec2 inverse = 1.0 / drawn;
    vec2 within = vec2(abs(2.0 * fract(random.x + m_Streak.w) - 1.0), random.y);
    vec2 offset = (vec2(fract(x), fract(y)) * cell - within * (cell - 2.0 * drawn)) * inverse - 1.0;

    // The layers come in as the near drops fade. With under one drop to a cell, some cells are empty.
    float drops = m_Density * cell.x * cell.y * distance * distance * near;
    drops *= index == 0 ? smoothstep(near, near / 0.6, distance) : 1.0;
    float single = rest.x * rest.y * inverse.x * inverse.y;
    float opacity = min(single * max(drops, 1.0), max(MOST_OPACITY[index], 2.0 * single));
    opacity *= random.z < drops && distance < sceneDistance ? 0.4 + 1.2 * fract(random.z * 32.0) : 0.0;
    return vec2(opacity * max(1.0 - dot(offset, offset), 0.0), distance);
}

void main() {
    VfxSight sight = vfxSightAt(screenUv);
    vec3 direction = sight.direction * m_ViewFromWorld;
    float depth = vfxSurfaceDepth(vfxSurfacePixel(screenUv));
    float sceneDistance = depth < 1.0 ? vfxViewPosition(screenUv, depth).z / sight.direction.z : 1e9;

    // Streaks seldom cross, so shelter and light are looked up for the strongest alone.
    vec3 map = onTheMap(direction);
    float doublings = log2(TWO_PI * map.z);
    vec2 strongest = layer(0, map, doublings, sceneDistance);
    vec2 tile = vec2(0.0);
    float cover = strongest.x;
    #define VFX_ADD_LAYER(index) { vec2 next = layer(index, map, doublings, sceneDistance); cover += next.x; if (next.x > strongest.x) { strongest = next; tile = vec2(index & 1, index >> 1); } }
    VFX_ADD_LAYER(1)
    VFX_ADD_LAYER(2)
    VFX_ADD_LAYER(3)
    bool open = vfxRainReaches(sight.start * m_ViewFromWorld + direction * min(strongest.y, vfxCoverReach()));
    cover = open ? min(cover * m_DropLight.a, 1.0) : 0.0;

    vec2 margin = 1.0 / vec2(textureSize(m_Coarse, 0));
    vec4 coarse = textureLod(m_Coarse, 0.5 * (tile + clamp(screenUv, margin, 1.0 - margin)), 0.0);
    vec3 light = (m_DropLight.rgb + 16.0 * coarse.rgb * coarse.rgb) * m_Color.rgb;

    float glare = 0.5 + 0.5 * dot(direction, m_FlashDirection);
    glare *= glare;
    vec3 hazeLight = m_HazeLight.rgb * (1.0 - 0.45 * max(direction.y, 0.0)) + m_FlashLight * (0.5 + 3.0 * glare * glare);
    float haze = max(coarse.a - exp(-m_Haze * min(sceneDistance, SKY_DISTANCE)), 0.0);

    vec4 scene = vfxSceneColor(screenUv);
    float gloom = m_HazeLight.a;
    vec3 color = mix(scene.rgb, dot(scene.rgb, vec3(0.3, 0.55, 0.15)) * vec3(0.9, 1.0, 1.12), 0.6 * gloom) * (1.0 - 0.8 * gloom);
    color = mix(color, hazeLight, haze);
    gl_FragColor = vec4(color * (1.0 - 0.5 * cover) + light * cover, scene.a);
}
