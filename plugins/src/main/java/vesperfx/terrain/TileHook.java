package vesperfx.terrain;

import com.jme3.asset.AssetManager;
import com.jme3.material.MaterialDef;
import com.jme3.shader.VarType;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vesperfx.core.internal.DerivedDefinition;
import vesperfx.surface.internal.VertexHook;

/** Has any material draw a terrain's tiles, and a stock one take each pixel's normal from the slopes. */
final class TileHook {
    private static final Pattern NORMAL = Pattern.compile("\\b(?:varying|in)\\s+vec3\\s+(vNormal|wNormal|normal)\\s*;");

    /** With normal maps, TerrainLighting's multi-pass shader gets these in each vertex's own frame. */
    private static final Pattern WAY = Pattern.compile("\\bvarying\\s+(vec[34])\\s+(vViewDir|vLightDir)\\s*;");

    private static final Map<String, VarType> PARAMETERS = new HashMap<>();

    static {
        Stream.of("Heights", "Slopes", "Water").forEach(name -> PARAMETERS.put("Terrain" + name, VarType.Texture2D));
        Stream.of("ToWorld", "ToView").forEach(name -> PARAMETERS.put("Terrain" + name, VarType.Matrix3));
        PARAMETERS.put("TerrainSize", VarType.Vector3);
        PARAMETERS.put("TerrainTiles", VarType.Vector4Array);
        PARAMETERS.put("TerrainFlood", VarType.Float);
        PARAMETERS.put("TerrainFlooded", VarType.Boolean);
    }

    private TileHook() {}

    static MaterialDef applyTo(MaterialDef look) {
        MaterialDef plain = DerivedDefinition.sourceOf(look);
        return new VertexHook(
                        "VesperFX/Shaders/terrain/Tile.vert",
                        "",
                        PARAMETERS,
                        stock -> edit(stock, plain.getAssetManager()))
                .applyTo(plain);
    }

    private static String edit(String stock, AssetManager assets) {
        boolean lit = Stream.of("g_LightData", "vLightDir", "vfxWriteSurface").anyMatch(stock::contains);
        boolean ownFrames = stock.contains("vnLightDir");
        String edited = NORMAL.matcher(stock).replaceAll(replacing("vec3", "$1"));
        return (ownFrames ? WAY.matcher(edited).replaceAll(replacing("$1", "$2")) : edited)
                + "\n#define VFX_TO_V " + (lit ? "m_TerrainToView" : "mat3(1.0)")
                + "\n#define VFX_TO_W " + (stock.contains("wVertex") ? "mat3(1.0)" : "m_TerrainToWorld")
                + "\n" + assets.loadAsset("VesperFX/Shaders/terrain/Tile.frag");
    }

    /** Follows a varying's declaration with a variable that takes its name. */
    private static String replacing(String type, String name) {
        return String.join(
                "\n",
                "$0",
                "#define VFX_HAS_" + name,
                type + " vfxGiven_" + name + "() { return " + name + "; }",
                type + " vfx_" + name + ";",
                "#define " + name + " vfx_" + name + "\n");
    }
}
