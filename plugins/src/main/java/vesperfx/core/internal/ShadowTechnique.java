package vesperfx.core.internal;

import com.jme3.material.Material;
import com.jme3.material.Technique;
import com.jme3.material.TechniqueDef;
import com.jme3.renderer.RenderManager;

/** The technique by which a material draws its shape into a shadow map. */
public final class ShadowTechnique {
    public static final String NAME = "PreShadow";

    private ShadowTechnique() {}

    public static boolean isIn(Material material) {
        return material.getMaterialDef().getTechniqueDefs(NAME) != null;
    }

    /** Whether it is a game's own, and so may move or discard anything at any time. */
    public static boolean isCustom(Material material) {
        String definition = material.getMaterialDef().getAssetName();
        return isIn(material)
                && (definition == null || !(definition.startsWith("Common/") || definition.startsWith("VesperFX/")));
    }

    /** Whether a map of the stock kind cuts holes in it. */
    public static boolean isCutOut(Material material) {
        return material.getParam("AlphaDiscardThreshold") != null
                && (material.getParam("DiffuseMap") != null
                        || material.getParam("BaseColorMap") != null
                        || material.getParam("ColorMap") != null);
    }

    /** Selects it, and returns the name of the one to go back to. Forcing it would bring stock's polygon offset. */
    public static String enter(Material material, RenderManager renderManager) {
        Technique active = material.getActiveTechnique();
        material.selectTechnique(NAME, renderManager);
        return active == null
                ? TechniqueDef.DEFAULT_TECHNIQUE_NAME
                : active.getDef().getName();
    }
}
