// Stands in for AdvancedPBRTerrain.frag, which PBRTerrain.j3md uses too.
#import "VesperFX/Shaders/surface/SurfaceOutput.glsllib"

#define ENABLE_PBRLightingUtils_getWorldPosition 1
#define ENABLE_PBRLightingUtils_getLocalPosition 1
#define ENABLE_PBRLightingUtils_getWorldNormal 1
#define ENABLE_PBRLightingUtils_getTexCoord 1
#define ENABLE_PBRLightingUtils_computeDirectLightContribution 1
#define ENABLE_PBRTerrainUtils_readPBRTerrainLayers 1
#import "Common/ShaderLib/module/pbrlighting/PBRLightingUtils.glsllib"
#import "Common/MatDefs/Terrain/Modular/PBRTerrainUtils.glsllib"
#ifdef AFFLICTIONTEXTURE
    #import "Common/MatDefs/Terrain/Modular/AfflictionLib.glsllib"
#endif
#import "VesperFX/Shaders/surface/StockPbr.glsllib"

// The engine has a reader for each kind of map, projection and storage. These pick one by name.
#ifdef USE_TEXTURE_ARRAYS
    #define READ(planar, planarArray, map, scale, array) planarArray(map, scale, array, layer)
#else
    #define READ(planar, planarArray, map, scale, array) planar(map, scale, layer)
#endif
#define ALBEDO(map, scale) READ(PBRTerrainUtils_readAlbedoTexture, PBRTerrainUtils_readAlbedoTexArray, map, scale, m_AlbedoTextureArray)
#define NORMAL(map, scale) READ(PBRTerrainUtils_readNormalTexture, PBRTerrainUtils_readNormalTexArray, map, scale, m_NormalParallaxTextureArray)
#define FINISH(map, scale) READ(PBRTerrainUtils_readMetallicRoughnessAoEiTexture, PBRTerrainUtils_readMetallicRoughnessAoEiTexArray, map, scale, m_MetallicRoughnessAoEiTextureArray)
#define ALBEDO_3(map, scale) READ(PBRTerrainUtils_readTriPlanarAlbedoTexture, PBRTerrainUtils_readTriPlanarAlbedoTexArray, map, scale, m_AlbedoTextureArray)
#define NORMAL_3(map, scale) READ(PBRTerrainUtils_readTriPlanarNormalTexture, PBRTerrainUtils_readTriPlanarNormalTexArray, map, scale, m_NormalParallaxTextureArray)
#define FINISH_3(map, scale) READ(PBRTerrainUtils_readTriPlanarMetallicRoughnessAoEiTexture, PBRTerrainUtils_readTriPlanarMetallicRoughnessAoEiTexArray, map, scale, m_MetallicRoughnessAoEiTextureArray)

void main() {
    PBRSurface stock = PBRLightingUtils_createPBRSurface(vec3(0.0, 0.0, 1.0));
    TriPlanarUtils_calculateBlending(stock.geometryNormal);
    PBRTerrainUtils_readAlphaMaps();
    #ifdef AFFLICTIONTEXTURE
        AfflictionLib_readAfflictionVector();
    #endif
    #if defined(USE_FIRST_LAYER_AS_TRANSPARENCY) && defined(ALBEDOMAP_0)
        if (PBRTerrainUtils_getAlphaBlendFromChannel(0) > 0.01) {
            discard;
        }
    #endif

    PBRTerrainTextureLayer layer;
    #for i=0..12 (#ifdef ALBEDOMAP_$i $0 #endif)
        layer = PBRTerrainUtils_createAdvancedPBRTerrainLayer($i, stock.geometryNormal);
        layer.roughness = m_Roughness_$i;
        layer.metallic = m_Metallic_$i;
        #if defined(TRI_PLANAR_MAPPING) || defined(TRI_PLANAR_MAPPING_$i)
            ALBEDO_3(m_AlbedoMap_$i, m_AlbedoMap_$i_scale);
            #ifdef NORMALMAP_$i
                NORMAL_3(m_NormalMap_$i, m_AlbedoMap_$i_scale);
            #endif
            #ifdef METALLICROUGHNESSMAP_$i
                FINISH_3(m_MetallicRoughnessMap_$i, m_AlbedoMap_$i_scale);
            #endif
        #else
            ALBEDO(m_AlbedoMap_$i, m_AlbedoMap_$i_scale);
            #ifdef NORMALMAP_$i
                NORMAL(m_NormalMap_$i, m_AlbedoMap_$i_scale);
            #endif
            #ifdef METALLICROUGHNESSMAP_$i
                FINISH(m_MetallicRoughnessMap_$i, m_AlbedoMap_$i_scale);
            #endif
        #endif
        #ifdef AFFLICTIONTEXTURE
            layer.albedo.rgb = alterLiveliness(layer.albedo.rgb, livelinessValue, m_AfflictionMode_$i);
        #endif
        PBRTerrainUtils_blendPBRTerrainLayer(stock, layer);
    #endfor

    #ifdef AFFLICTIONTEXTURE
        AfflictionLib_blendSplatLayers(stock);
    #endif
    vfxWriteSurface(vfxFinishStockPbr(stock, VFX_EDGE_ON));
}
