package vesperfx.surface.internal;

import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.renderer.RenderManager;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The stand-ins of one kind for an application's stock materials. It keeps no material alive. */
final class StandIns {
    private final Map<MaterialDef, Optional<StandInDefinition>> definitions = new WeakHashMap<>();
    private final Map<Material, StandIn> standIns = new WeakHashMap<>();
    private final Function<MaterialDef, Optional<StandInDefinition>> derive;

    StandIns(RenderManager renderManager, boolean listed) {
        derive = source ->
                StandInDefinition.of(source, renderManager.getRenderer().getCaps(), listed);
    }

    /** Null for a material that is not stock, and for one that brings the surface buffer's technique. */
    @Nullable
    StandIn of(Material material) {
        StandIn standIn = standIns.get(material);
        if (standIn != null || Materials.hasTechnique(material)) {
            return standIn;
        }
        Optional<StandInDefinition> definition = definitions.computeIfAbsent(material.getMaterialDef(), derive);
        if (definition.isPresent()) {
            standIn = new StandIn(definition.get());
            standIns.put(material, standIn);
        }
        return standIn;
    }
}
