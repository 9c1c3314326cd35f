package vesperfx.surface.internal;

import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.shader.VarType;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import vesperfx.core.Quality;
import vesperfx.core.internal.Dial;
import vesperfx.core.internal.Dials;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.View;

/** Finds how much of the air along each line of sight lies in the sun's shadow. It is coarse, and the share is red. */
public final class SunMarch implements GpuResource {
    private final CoarseGrid grid;
    private final Vector2f march = new Vector2f();
    private @Nullable Material pass;

    /** Takes what gives a material the depth and the sun's shadows. */
    public SunMarch(Consumer<Material> inputs) {
        grid = new CoarseGrid(inputs);
    }

    /**
     * Draws it, and gives it to a material that has {@code Enlarge.glsllib}.
     *
     * @param layer the air, as {@code vfxFogDepth} takes it
     * @param range where the air ends
     */
    public void draw(View view, Vector3f layer, float range, Quality quality, Material reader) {
        if (pass == null) {
            grid.attach(view, "Shadowed air", false);
            pass = new Material(view.assetManager(), "VesperFX/MatDefs/surface/SunMarch.j3md");
        }
        Quality allowed = Dials.of(view.renderManager()).cap(Dial.LIGHT_QUALITY, quality);
        grid.begin(view, CoarseGrid.spacingAt(allowed), false);
        pass.setVector3("Layer", layer);
        pass.setVector2("March", march.set(allowed == Quality.HIGH ? 16 : 10, range));
        grid.gather(view, pass, false, reader);
    }

    /** Clears what {@link #draw} has set, for a frame without it. */
    public static void withdrawFrom(Material reader) {
        Parameters.set(reader, "Coarse", VarType.Texture2D, null);
        Parameters.set(reader, "Guide", VarType.Texture2D, null);
    }

    @Override
    public void release() {
        grid.release();
        pass = null;
    }
}
