package vesperfx.surface.internal;

import com.jme3.material.TechniqueDef;
import org.jspecify.annotations.Nullable;

/** The stock fragment shaders that the surface buffer understands, each with the one that stands in for it. */
enum StockShading {
    PHONG("Light/SPLighting.frag", "Phong.frag", "PhongListed.frag"),
    PBR("Light/PBRLighting.frag", "Pbr.frag", "PbrListed.frag"),
    UNSHADED("Misc/Unshaded.frag", "Unshaded.frag"),
    PHONG_TERRAIN("Terrain/SPTerrainLighting.frag", "PhongTerrain.frag"),
    PBR_TERRAIN("Terrain/AdvancedPBRTerrain.frag", "PbrTerrain.frag"),
    UNLIT_TERRAIN("Terrain/Terrain.frag", "Unshaded.frag"),
    HEIGHT_TERRAIN("Terrain/HeightBasedTerrain.frag", "Unshaded.frag");

    private final String stock;
    final String standIn;

    /** The one that draws the colour, with the light lists. Terrains are seldom transparent, and have none. */
    final @Nullable String listed;

    StockShading(String stock, String standIn) {
        this(stock, standIn, null);
    }

    StockShading(String stock, String standIn, @Nullable String listed) {
        this.listed = listed == null ? null : "VesperFX/Shaders/surface/" + listed;
        this.stock = "Common/MatDefs/" + stock;
        this.standIn = "VesperFX/Shaders/surface/" + standIn;
    }

    static @Nullable StockShading of(TechniqueDef technique) {
        for (StockShading shading : values()) {
            if (shading.stock.equals(technique.getFragmentShaderName())) {
                return shading;
            }
        }
        return null;
    }
}
