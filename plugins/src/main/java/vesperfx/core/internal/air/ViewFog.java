package vesperfx.core.internal.air;

import com.jme3.material.Material;
import com.jme3.shader.VarType;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.View;
import vesperfx.core.internal.ViewPart;

/** The fog of a viewport in this frame, for all that is drawn in it or after it. */
public final class ViewFog implements ViewPart {
    private @Nullable Consumer<Material> fog;

    private ViewFog() {}

    public static ViewFog of(View view) {
        return view.part(ViewFog.class, unused -> new ViewFog());
    }

    /** Takes what sets the parameters of {@code Fog.glsllib}. */
    public void publish(Consumer<Material> parameters) {
        fog = parameters;
    }

    /** Sets or clears those parameters. The definition maps {@code VesperFog} to {@code VFX_FOG}. */
    public void applyTo(Material material) {
        if (fog != null) {
            fog.accept(material);
        } else {
            Parameters.set(material, "VesperFog", VarType.Vector3, null);
            Parameters.set(material, "VesperFogVolumes", VarType.Texture2D, null);
            Parameters.set(material, "VesperHaze", VarType.Texture2D, null);
        }
    }

    @Override
    public void beforeFilters() {
        release();
    }

    @Override
    public void release() {
        fog = null;
    }
}
