// Follows a stock fragment shader, and hands it the pixel's own normal. TileHook says which of its inputs there are.

#import "VesperFX/Shaders/terrain/Slopes.glsllib"

uniform mat3 m_TerrainToWorld;
uniform mat3 m_TerrainToView;

in vec4 vfxOnTerrain;

#for i=1..12 (#ifdef NORMALMAP_$i $0 #endif)
    #define VFX_BUMPY
#endfor

mat3 vfxFrameOf(vec3 way) {
    vec3 up = normalize(m_TerrainToView * way);
    vec3 along = normalize(m_TerrainToView * vfxTangentOf(way));
    return mat3(along, cross(up, along), up);
}

void main() {
    // Ground is mostly seen at a slant, where the longer side of a pixel alone would blur it.
    vec2 sides = vec2(length(dFdx(vfxOnTerrain.xy)), length(dFdy(vfxOnTerrain.xy)));
    float level = log2(max(min(sides.x, sides.y), 0.3 * max(sides.x, sides.y)) + 1e-6);
    vec3 way = vfxNormalOf(vfxSlopes(vfxOnTerrain.xy, level));
    #ifdef VFX_HAS_vNormal
        vNormal = normalize(VFX_TO_V * way);
    #endif
    #ifdef VFX_HAS_wNormal
        wNormal = normalize(VFX_TO_W * way);
    #endif
    #ifdef VFX_HAS_normal
        normal = normalize(m_TerrainToWorld * way);
    #endif
    #ifdef VFX_HAS_vLightDir
        vLightDir = vfxGiven_vLightDir();
        vViewDir = vfxGiven_vViewDir();
        #if defined(NORMALMAP) || defined(VFX_BUMPY)
            mat3 turn = transpose(vfxFrameOf(way)) * vfxFrameOf(vfxNormalOf(vfxOnTerrain.zw));
            vLightDir.xyz = turn * vLightDir.xyz;
            vViewDir = turn * vViewDir;
        #endif
    #endif
    vfxOriginalMain();
}
