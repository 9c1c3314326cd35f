// The hook that makes a tile's vertices. Those that its parent lacks rise from the parent's surface to their own height.

#import "VesperFX/Shaders/terrain/Slopes.glsllib"

const int VFX_CELLS = 16;

uniform highp sampler2D m_TerrainHeights;
uniform highp sampler2D m_TerrainWater;

// The height that a unit of the water's depth makes.
uniform float m_TerrainFlood;

// For each tile: its column, row and level, and how far it has risen. Then that for its edges at -x, -z, +x and +z.
uniform vec4 m_TerrainTiles[128];

in vec3 inPosition;

// The place, and the slopes that the vertex was given.
out vec4 vfxOnTerrain;

float vfxHeightAt(ivec2 place) {
    float height = texelFetch(m_TerrainHeights, place, 0).r;
    #ifdef TerrainFlooded
        height += texelFetch(m_TerrainWater, place, 0).r * m_TerrainFlood;
    #endif
    return height;
}

void vfxVertex() {
    vec4 tile = m_TerrainTiles[2 * gl_InstanceID];
    vec4 edges = m_TerrainTiles[2 * gl_InstanceID + 1];
    ivec2 within = ivec2(inPosition.xz);
    float risen = within.x == 0 ? edges.x : within.x == VFX_CELLS ? edges.z : tile.w;
    risen = within.y == 0 ? edges.y : within.y == VFX_CELLS ? edges.w : risen;
    // A filler is needed only beside a coarser tile.
    within &= inPosition.y > 0.0 && risen > 0.0 ? ~1 : ~0;

    int level = int(tile.z);
    ivec2 last = ivec2(m_TerrainSize.xy) - 1;
    ivec2 whole = ivec2(tile.xy) * VFX_CELLS + within;
    ivec2 place = min(whole << level, last);
    ivec2 low = min((whole & ~1) << level, last);
    ivec2 high = min(low + (2 << level), last);
    vec2 share = vec2(place - low) / vec2(max(high - low, 1));
    bool far = share.x + share.y > 1.0;
    share = far ? 1.0 - share.yx : share;
    float corner = vfxHeightAt(far ? high : low);
    float parent = corner + share.x * (vfxHeightAt(ivec2(high.x, low.y)) - corner)
        + share.y * (vfxHeightAt(ivec2(low.x, high.y)) - corner);
    // Two tiles must give a shared vertex the same bits, whichever way each comes by it.
    float own = vfxHeightAt(place);
    float height = risen >= 1.0 || share == vec2(0.0) ? own : mix(parent, own, risen);

    vec2 slopes = vfxSlopes(vec2(place), tile.z + 1.0 - risen);
    vec3 normal = vfxNormalOf(slopes);
    vec2 across = vec2(place) - 0.5 * vec2(last);
    #ifndef TerrainFlooded
        // Mesa culls a triangle of no area before it rounds, so a filler reaches a little way into its own tile.
        vec2 inwards = vec2(equal(within, ivec2(0))) - vec2(equal(within, ivec2(VFX_CELLS)));
        across += inPosition.y > 0.0 && risen == 0.0 ? inwards * exp2(tile.z - 5.0) : vec2(0.0);
    #endif
    vfxPosition = vec4(across.x, height, across.y, 1.0);
    vfxNormal = vec4(normal, 0.0);
    vfxTangent = vec4(vfxTangentOf(normal), 1.0);
    vfxTexCoord = vec4(vec2(place.x, last.y - place.y) / vec2(last), 0.0, 1.0);
    vfxTexCoord2 = vfxTexCoord;
    vfxColor = vec4(1.0);
    vfxOnTerrain = vec4(place, slopes);
}
