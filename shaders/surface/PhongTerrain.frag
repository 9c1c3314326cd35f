// Stands in for SPTerrainLighting.frag, which has no highlight.
#import "VesperFX/Shaders/surface/SurfaceOutput.glsllib"
#import "Common/ShaderLib/TriPlanarUtils.glsllib"
#import "VesperFX/Shaders/surface/StockPhong.glsllib"

// The first layer's names have no number.
#define m_DiffuseMap_0 m_DiffuseMap
#define m_NormalMap_0 m_NormalMap
#ifdef NORMALMAP
    #define NORMALMAP_0
#endif

#for i=0..12 ($0)
    uniform sampler2D m_DiffuseMap_$i;
    uniform sampler2D m_NormalMap_$i;
    uniform float m_DiffuseMap_$i_scale;
    #ifdef NORMALMAP_$i
        #define BUMPY
    #endif
#endfor
uniform sampler2D m_AlphaMap;
uniform sampler2D m_AlphaMap_1;
uniform sampler2D m_AlphaMap_2;

in vec2 texCoord;
in vec3 vNormal;
#ifdef BUMPY
    in vec3 vTangent;
    in vec3 vBinormal;
#endif
#ifdef TRI_PLANAR_MAPPING
    in vec4 wVertex;
    in vec3 wNormal;
#endif

#if defined(ALPHAMAP_2)
    #define LAYERS 12
#elif defined(ALPHAMAP_1)
    #define LAYERS 8
#else
    #define LAYERS 4
#endif

const vec3 FLAT = vec3(0.5, 0.5, 1.0);

vec4 layerColor(sampler2D map, float scale) {
    #ifdef TRI_PLANAR_MAPPING
        return getTriPlanarBlend(wVertex.xyz, map, scale);
    #else
        return texture(map, texCoord * scale);
    #endif
}

vec3 paint(vec3 below, vec4 color, float weight) {
    #if defined(USE_ALPHA) && !defined(TRI_PLANAR_MAPPING)
        weight *= color.a;
    #endif
    return mix(below, color.rgb, weight);
}

void main() {
    #ifdef TRI_PLANAR_MAPPING
        TriPlanarUtils_calculateBlending(wNormal);
    #endif
    vec4 weights[3] = vec4[3](vec4(0.0), vec4(0.0), vec4(0.0));
    #ifdef ALPHAMAP
        weights[0] = texture(m_AlphaMap, texCoord);
    #endif
    #ifdef ALPHAMAP_1
        weights[1] = texture(m_AlphaMap_1, texCoord);
    #endif
    #ifdef ALPHAMAP_2
        weights[2] = texture(m_AlphaMap_2, texCoord);
    #endif

    vec3 diffuse = vec3(1.0);
    #if defined(DIFFUSEMAP) && defined(ALPHAMAP)
        diffuse = paint(vec3(0.0), layerColor(m_DiffuseMap, m_DiffuseMap_0_scale), weights[0].r);
        #for i=1..12 (#ifdef DIFFUSEMAP_$i $0 #endif)
            diffuse = paint(diffuse, layerColor(m_DiffuseMap_$i, m_DiffuseMap_$i_scale), weights[$i / 4][$i % 4]);
        #endfor
    #elif defined(DIFFUSEMAP)
        diffuse = texture(m_DiffuseMap, texCoord).rgb;
    #endif

    vec3 normal = vNormal;
    #ifdef BUMPY
        // Stock sums the maps before it decodes them, and fills in for missing ones as below.
        vec3 sum = vec3(0.0, 0.0, 1.0);
        #for i=0..12 ($0)
            #if defined(NORMALMAP_$i)
                sum += layerColor(m_NormalMap_$i, m_DiffuseMap_$i_scale).xyz * weights[$i / 4][$i % 4];
            #elif $i < 4 || (defined(TRI_PLANAR_MAPPING) && $i < LAYERS)
                sum += FLAT * weights[0][$i % 4];
            #endif
        #endfor
        normal = mat3(normalize(vTangent), normalize(vBinormal), normalize(vNormal)) * (sum * 2.0 - 1.0);
    #endif

    vfxWriteSurface(vfxPhongSurface(vfxWorldFromView(normal), diffuse, vec3(0.0), 1.0));
    #if defined(BUMPY) && defined(VFX_SKEWED)
        vfxWriteFrame(normalize(vTangent), vNormal, true);
    #endif
}
