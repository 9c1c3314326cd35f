// One step of water and erosion, in the units and the layout of Basin.java.
//
// Water flows through a pipe between each two cells, as in Stava, Benes and Krivanek's model, but with one signed flow whose
// opening is the water's depth, so that waves have their true speed. All that passes between two cells is worked out
// alike by both, and is at most the giver's share. So both come to the same amount, nothing is lost, and nothing goes
// below zero, in a single pass.

#import "VesperFX/Shaders/core/Outputs.glsllib"

const float GRAVITY = 0.25;
const float DEEPEST = 1.0;
const float DAMPING = 0.001;
const float FROUDE = 0.7;
const float SLIDE = 1.0 / 32.0;
const float CARRYING = 1000.0;
const float HEAVIEST = 2.0;
const float WEAR = 0.15;
const float LEAST_SLOPE = 0.02;
const float FILM = 0.05;

uniform highp sampler2D m_Ground;
uniform highp sampler2D m_Water;

// As in Rates.java.
uniform vec4 m_WaterRates;
uniform vec4 m_Wear;
uniform vec4 m_Slopes;
uniform vec4 m_Springs[32];
uniform int m_SpringCount;

struct Cell {
    vec4 ground;
    vec4 water;
    float bed;
};

// Beyond a border it is the cell at the border.
Cell cellAt(ivec2 place) {
    place = clamp(place, ivec2(0), textureSize(m_Ground, 0) - 1);
    vec4 ground = texelFetch(m_Ground, place, 0);
    return Cell(ground, texelFetch(m_Water, place, 0), ground.w + (ground.x + ground.y + ground.z));
}

// How far the surface falls from a cell to the lower of two others.
float fallFrom(Cell own, Cell one, Cell other) {
    return max(max(own.bed - one.bed + (own.water.x - one.water.x), own.bed - other.bed + (own.water.x - other.water.x)), 0.0);
}

// Aside is that fall across the pipe, from each of its ends.
float flow(Cell from, Cell to, float before, vec2 aside) {
    float stair = from.bed - to.bed;
    float opening = max(from.water.x + min(stair, 0.0), to.water.x - max(stair, 0.0));
    float fall = stair + (from.water.x - to.water.x);
    float pushed = (1.0 - DAMPING) * before + GRAVITY * min(opening, DEEPEST) * fall;
    // The drag goes by the flow that results, or a thin film would swing to and fro.
    float slowed = 2.0 * pushed / (1.0 + sqrt(1.0 + 4.0 * m_WaterRates.z * abs(pushed) / max(opening * opening, 1e-18)));
    // Water that outran its own waves would break up into rollers. The steeper way gets more of that speed.
    float across = slowed > 0.0 ? aside.x : aside.y;
    float most = FROUDE * opening * sqrt(GRAVITY * opening) / (1.0 + across * across / (fall * fall + 1e-3));
    return opening < 1e-9 ? 0.0 : clamp(clamp(slowed, -most, most), -0.25 * to.water.x, 0.25 * from.water.x);
}

float borne(float amount, Cell from, Cell to) {
    vec2 giver = amount > 0.0 ? from.water.xy : to.water.xy;
    return amount / max(giver.x, 1e-20) * giver.y;
}

// The rock, soil and sand that a cell gains from another. Rock arrives as sand.
vec3 slide(Cell own, Cell other, float apart) {
    bool gives = own.bed > other.bed;
    vec3 high = gives ? own.ground.xyz : other.ground.xyz;
    vec3 above = max(high - (gives ? other.ground.xyz : own.ground.xyz), 0.0);
    float stair = abs(own.bed - other.bed);
    float creep = m_Slopes.w * clamp(min(own.water.x, other.water.x) - FILM, 0.0, 1.0) * stair / (apart * apart);
    vec3 moved = SLIDE * max(vec3(stair - above.z - above.y, stair - above.z, stair) - m_Slopes.xyz * apart, 0.0);
    moved.yz = min(moved.yz + creep, 0.125 * high.yz);
    return gives ? -moved : vec3(0.0, moved.y, moved.x + moved.z);
}

// The rock, soil and sand that water with a capacity to spare takes. Each layer shields those under it.
vec3 worn(vec3 layers, float spare) {
    float sand = min(WEAR * spare, layers.z);
    float force = WEAR * spare - sand;
    float soil = min(force * m_Wear.y, layers.y);
    bool bare = soil < force * m_Wear.y || layers.y <= 0.0;
    float rock = bare ? max(force - soil / max(m_Wear.y, 1e-20), 0.0) * m_Wear.z : 0.0;
    return spare > 0.0 ? vec3(rock, soil, sand) : vec3(0.0, 0.0, m_Wear.w * spare);
}

void main() {
    ivec2 place = ivec2(gl_FragCoord.xy);
    bvec4 inside = bvec4(greaterThan(place, ivec2(0)), lessThan(place, textureSize(m_Ground, 0) - 1));
    Cell own = cellAt(place);
    Cell west = cellAt(place - ivec2(1, 0));
    Cell north = cellAt(place - ivec2(0, 1));
    Cell east = cellAt(place + ivec2(1, 0));
    Cell south = cellAt(place + ivec2(0, 1));
    Cell northWest = cellAt(place - 1);
    Cell northEast = cellAt(place + ivec2(1, -1));
    Cell southWest = cellAt(place + ivec2(-1, 1));
    Cell southEast = cellAt(place + 1);

    vec3 slid = slide(own, west, 1.0) + slide(own, east, 1.0) + slide(own, north, 1.0) + slide(own, south, 1.0);
    slid += slide(own, northWest, 1.4142135) * float(inside.x && inside.y);
    slid += slide(own, northEast, 1.4142135) * float(inside.z && inside.y);
    slid += slide(own, southWest, 1.4142135) * float(inside.x && inside.w);
    slid += slide(own, southEast, 1.4142135) * float(inside.z && inside.w);
    vec3 layers = own.ground.xyz + slid;

    float spill = m_WaterRates.w * own.water.x * min(0.05 + sqrt(GRAVITY * own.water.x), 0.25);
    vec2 aside = vec2(fallFrom(own, north, south), fallFrom(own, west, east));
    vec2 coming = vec2(
        inside.x ? flow(west, own, west.water.z, vec2(fallFrom(west, northWest, southWest), aside.x)) : -spill,
        inside.y ? flow(north, own, north.water.w, vec2(fallFrom(north, northWest, northEast), aside.y)) : -spill);
    vec2 going = vec2(
        inside.z ? flow(own, east, own.water.z, vec2(aside.x, fallFrom(east, northEast, southEast))) : spill,
        inside.w ? flow(own, south, own.water.w, vec2(aside.y, fallFrom(south, southWest, southEast))) : spill);
    float depth = own.water.x + ((coming.x - going.x) + (coming.y - going.y));
    float load = own.water.y + (borne(coming.x, west, own) - borne(going.x, own, east))
        + (borne(coming.y, north, own) - borne(going.y, own, south));

    vec2 along = 0.5 * (coming + going);
    float passing = length(along);
    float fall = max(dot(along, vec2(west.bed - east.bed, north.bed - south.bed)), 0.0) / max(2.0 * passing, 1e-20);
    float sine = max(fall * inversesqrt(1.0 + fall * fall), LEAST_SLOPE);
    float spare = m_Wear.x * min(CARRYING * passing * sine, HEAVIEST) - load;
    // It digs no pit.
    float lowest = min(min(west.bed, east.bed), min(north.bed, south.bed));
    vec3 taken = worn(layers, min(spare, max(own.bed - lowest, 0.0)));

    float gain = m_WaterRates.x;
    for (int i = 0; i < m_SpringCount; i++) {
        vec2 away = vec2(place) - m_Springs[i].xy;
        float bell = max(1.0 - dot(away, away) * m_Springs[i].z, 0.0);
        gain += m_Springs[i].w * bell * bell;
    }
    outFragData[0] = vec4(layers - taken, own.ground.w);
    outFragData[1] = vec4(max(depth + gain, 0.0) * m_WaterRates.y, load + (taken.x + taken.y + taken.z), going);
}
