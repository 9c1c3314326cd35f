package vesperfx.surface.internal;

import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.material.RenderState;
import com.jme3.material.TechniqueDef;
import com.jme3.material.TechniqueDef.LightMode;
import com.jme3.renderer.RenderManager;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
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

    private final RenderManager renderManager;
    private final Map<MaterialDef, Optional<StandInDefinition>> definitions = new WeakHashMap<>();
    private final Map<Material, StandIn> standIns = new WeakHashMap<>();
    private final Set<MaterialDef> reported = Collections.newSetFromMap(new WeakHashMap<>());
    private final RenderState state = new RenderState();

    Materials(RenderManager renderManager) {
        this.renderManager = renderManager;
    }

    boolean understands(Material material) {
        return hasTechnique(material) || standInFor(material) != null;
    }

    /** The stand-in for a stock material; null for any other, and for one that brings the technique. */
    @Nullable
    StandIn standInFor(Material material) {
        StandIn standIn = standIns.get(material);
        if (standIn != null || hasTechnique(material)) {
            return standIn;
        }
        Optional<StandInDefinition> definition = definitions.get(material.getMaterialDef());
        if (definition == null) {
            definition = StandInDefinition.of(
                    material.getMaterialDef(), renderManager.getRenderer().getCaps());
            definitions.put(material.getMaterialDef(), definition);
        }
        if (definition.isPresent()) {
            standIn = new StandIn(definition.get());
            standIns.put(material, standIn);
        }
        return standIn;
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
    private TechniqueDef techniqueOf(Material material) {
        if (material.getActiveTechnique() == null) {
            material.selectTechnique(TechniqueDef.DEFAULT_TECHNIQUE_NAME, renderManager);
        }
        return material.getActiveTechnique().getDef();
    }

    private static boolean hasTechnique(Material material) {
        return material.getMaterialDef().getTechniqueDefs(TECHNIQUE) != null;
    }
}
