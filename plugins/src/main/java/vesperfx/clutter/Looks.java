package vesperfx.clutter;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.shader.VarType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vesperfx.surface.internal.VertexHook;

/** The stock materials that give clutter its look, and the hook that makes them draw instances. */
final class Looks {
    /** Marks a material of ours, which is free to be Phong or PBR as the scene is. Saved files hold this name. */
    private static final String MATTE = "VesperFX matte";

    private static final Map<String, VarType> PARAMETERS = new HashMap<>();

    static {
        Stream.of("Records", "Quads").forEach(name -> PARAMETERS.put("Clutter" + name, VarType.Texture2D));
        Stream.of("Block", "Firsts", "Ends", "Viewer", "Eye", "Wind", "Mesh")
                .forEach(name -> PARAMETERS.put("Clutter" + name, VarType.Vector4));
        PARAMETERS.put("ClutterFade", VarType.Vector2);
    }

    private Looks() {}

    static MaterialDef hooked(MaterialDef look, ClutterFormat format, boolean quads) {
        String defines = "#define CLUTTER_" + format + "\n" + (quads ? "#define CLUTTER_QUADS\n" : "");
        return new VertexHook("VesperFX/Shaders/clutter/Clutter.vert", defines, PARAMETERS).applyTo(look);
    }

    /** A rough surface of its vertices' colours. */
    static Material matte(AssetManager assetManager, boolean pbr) {
        Material look =
                new Material(assetManager, "Common/MatDefs/Light/" + (pbr ? "PBRLighting" : "Lighting") + ".j3md");
        look.setName(MATTE);
        look.setBoolean("UseVertexColor", true);
        if (pbr) {
            look.setFloat("Metallic", 0);
            look.setBoolean("UseSpecularAA", false);
        }
        return look;
    }

    static boolean isMatte(Material material) {
        return MATTE.equals(material.getName());
    }

    static Material quads(ClutterLibrary library, boolean pbr) {
        Material look = matte(library.assetManager, pbr);
        look.setTexture(pbr ? "BaseColorMap" : "DiffuseMap", library.atlas());
        look.setFloat("AlphaDiscardThreshold", 0.5f);
        return look;
    }

    /** A model's material, at rest, with vertex colours on to carry the tint. */
    static Material model(Material original) {
        Material look = original.clone();
        for (String name : Arrays.asList("UseInstancing", "NumberOfBones", "NumberOfMorphTargets")) {
            if (look.getParam(name) != null) {
                look.clearParam(name);
            }
        }
        String colors = vertexColorSwitch(look);
        if (colors != null) {
            look.setBoolean(colors, true);
        }
        return look;
    }

    static boolean usesVertexColors(Material material) {
        String name = vertexColorSwitch(material);
        return name == null || Objects.equals(material.getParamValue(name), true);
    }

    private static @Nullable String vertexColorSwitch(Material material) {
        return Stream.of("UseVertexColor", "VertexColor")
                .filter(name -> material.getMaterialDef().getMaterialParam(name) != null)
                .findFirst()
                .orElse(null);
    }
}
