package vesperfx.surface.internal;

import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.material.RenderState;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.material.TechniqueDef;
import com.jme3.material.TechniqueDef.LightMode;
import com.jme3.math.ColorRGBA;
import com.jme3.renderer.RenderManager;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** What the surface buffer has learnt about an application's materials. It keeps none of them alive. */
final class Materials {
    /** The technique by which any material joins the surface buffer. */
    static final String TECHNIQUE = "VesperSurface";

    private static final Logger LOGGER = Logger.getLogger(Materials.class.getName());

    /** Games put smaller thresholds on glass and smoke, only to save fill. */
    private static final float LEAST_THRESHOLD = 0.25f;

    private static final String[] TINTS = {"BaseColor", "Diffuse", "Color"};

    private final RenderManager renderManager;
    private final StandIns standIns;
    private final StandIns listedStandIns;
    private final Set<MaterialDef> reported = Collections.newSetFromMap(new WeakHashMap<>());
    private final RenderState state = new RenderState();

    Materials(RenderManager renderManager) {
        this.renderManager = renderManager;
        this.standIns = new StandIns(renderManager, false);
        this.listedStandIns = new StandIns(renderManager, true);
    }

    boolean understands(Material material) {
        return hasTechnique(material) || standInFor(material) != null;
    }

    /** The stand-in for a stock material; null for any other, and for one that brings the technique. */
    @Nullable
    StandIn standInFor(Material material) {
        return standIns.of(material);
    }

    /** Likewise, the one that draws its colour with the light lists. */
    @Nullable
    StandIn listedStandInFor(Material material) {
        return listedStandIns.of(material);
    }

    /** The state with which the colour pass draws a material. The object is reused by the next call. */
    RenderState stateOf(Material material) {
        RenderState forced = renderManager.getForcedRenderState();
        if (forced != null) {
            return state.copyFrom(forced);
        }
        RenderState base = techniqueOf(material).getRenderState();
        state.copyFrom(RenderState.DEFAULT);
        return (base == null ? RenderState.DEFAULT : base).copyMergedTo(material.getAdditionalRenderState(), state);
    }

    /** Whether a material is solid wherever it does not discard. */
    boolean isCutOut(Material material) {
        RenderState own = stateOf(material);
        if (!own.isDepthWrite() || !own.isDepthTest() || !understands(material)) {
            return false;
        }
        if (own.getBlendMode() == BlendMode.Off) {
            return own.isColorWrite();
        }
        Object threshold = material.getParamValue("AlphaDiscardThreshold");
        return own.getBlendMode() == BlendMode.Alpha
                && threshold instanceof Float
                && (Float) threshold >= LEAST_THRESHOLD
                && !isTintedClear(material);
    }

    LightMode lightModeOf(Material material) {
        return techniqueOf(material).getLightMode();
    }

    /** Names a definition in the log, once. */
    void reportUnknown(Material material, boolean lit) {
        MaterialDef definition = material.getMaterialDef();
        if (reported.add(definition)) {
            LOGGER.log(
                    lit ? Level.WARNING : Level.INFO,
                    "Material definition " + definition.getName() + " (" + definition.getAssetName() + ") has no "
                            + TECHNIQUE + " technique: VesperFX takes its normal from depth and treats it as "
                            + (lit ? "matte grey" : "unlit"));
        }
    }

    /** Makes the choice that the colour pass would make a moment later. */
    TechniqueDef techniqueOf(Material material) {
        if (material.getActiveTechnique() == null) {
            material.selectTechnique(TechniqueDef.DEFAULT_TECHNIQUE_NAME, renderManager);
        }
        return material.getActiveTechnique().getDef();
    }

    static boolean isTintedClear(Material material) {
        for (String name : TINTS) {
            Object tint = material.getParamValue(name);
            if (tint instanceof ColorRGBA && ((ColorRGBA) tint).a < 1) {
                return true;
            }
        }
        return false;
    }

    static boolean hasTechnique(Material material) {
        return material.getMaterialDef().getTechniqueDefs(TECHNIQUE) != null;
    }
}
