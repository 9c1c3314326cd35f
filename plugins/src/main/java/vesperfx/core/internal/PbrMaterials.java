package vesperfx.core.internal;

import com.jme3.asset.AssetManager;
import com.jme3.material.MatParam;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.setting.Checks;

/**
 * Carries a stock material over to a definition that has the parameters of {@code PBRLighting} or of {@code Lighting}.
 */
public final class PbrMaterials {
    /** Each parameter of {@code Lighting} that has another name there, followed by that. */
    private static final String[] RENAMED = {
        "DiffuseMap", "BaseColorMap", "GlowMap", "EmissiveMap", "GlowColor", "Emissive"
    };

    /** These mean something else to {@code Lighting}. */
    private static final List<String> UNLIKE = Arrays.asList("Specular", "SpecularMap", "LightMap");

    private PbrMaterials() {}

    /** Whether it has the parameters of {@code PBRLighting} or of {@code Lighting}. */
    public static boolean isConvertible(@Nullable Material material) {
        return material != null
                && (declares(material, "Metallic")
                        ? declares(material, "BaseColor")
                        : declares(material, "UseMaterialColors"));
    }

    /** Returns a new material with the original's values, maps, render state and name. */
    public static Material convert(AssetManager assets, Material original, String definition) {
        if (!isConvertible(Checks.given("Original", original))) {
            throw new IllegalArgumentException("Original must be a PBRLighting or a Lighting material, but was "
                    + original.getMaterialDef().getName());
        }
        Material made = new Material(Checks.given("AssetManager", assets), definition);
        boolean phong = !declares(original, "Metallic");
        boolean alike = phong != declares(made, "Metallic");
        for (MatParam parameter : original.getParams()) {
            if (alike || !UNLIKE.contains(parameter.getName())) {
                copy(parameter, parameter.getName(), made);
            }
        }
        for (int i = 0; i < RENAMED.length && !alike; i += 2) {
            copy(original.getParam(RENAMED[phong ? i : i + 1]), RENAMED[phong ? i + 1 : i], made);
        }
        if (!alike && phong) {
            toPbr(original, made);
        } else if (!alike) {
            toPhong(original, made);
        }
        made.getAdditionalRenderState().set(original.getAdditionalRenderState());
        made.setTransparent(original.isTransparent());
        made.setName(original.getName());
        return made;
    }

    private static void toPbr(Material phong, Material made) {
        if (Boolean.TRUE.equals(phong.getParamValue("UseMaterialColors"))) {
            copy(phong.getParam("Diffuse"), "BaseColor", made);
        }
        Float shininess = phong.getParamValue("Shininess");
        made.setFloat("Metallic", 0);
        made.setFloat("EmissiveIntensity", 1);
        // The lobes are alike where roughness to the fourth is 2 / (shininess + 2).
        made.setFloat("Roughness", (float) Math.pow(2 / (2 + (shininess == null ? 0 : Math.max(shininess, 0))), 0.25));
    }

    /** It becomes a dielectric. A map of roughness is taken to be about half of its factor. */
    private static void toPhong(Material pbr, Material made) {
        Float factor = pbr.getParamValue("Roughness");
        boolean mapped = pbr.getParam("MetallicRoughnessMap") != null || pbr.getParam("RoughnessMap") != null;
        double roughness = Math.max((factor == null ? 1 : factor) * (mapped ? 0.6 : 1), 0.2);
        made.setBoolean("UseMaterialColors", true);
        copy(pbr.getParam("BaseColor"), "Diffuse", made);
        copy(pbr.getParam("BaseColor"), "Ambient", made);
        made.setColor("Specular", new ColorRGBA(0.12f, 0.12f, 0.12f, 1));
        made.setFloat("Shininess", (float) Math.max(2 / Math.pow(roughness, 4) - 2, 2));
    }

    private static void copy(@Nullable MatParam parameter, String name, Material to) {
        MatParam declared = to.getMaterialDef().getMaterialParam(name);
        if (parameter != null
                && parameter.getValue() != null
                && declared != null
                && declared.getVarType() == parameter.getVarType()) {
            Object value = parameter.getValue();
            to.setParam(name, parameter.getVarType(), value instanceof ColorRGBA ? ((ColorRGBA) value).clone() : value);
        }
    }

    private static boolean declares(Material material, String parameter) {
        return material.getMaterialDef().getMaterialParam(parameter) != null;
    }
}
