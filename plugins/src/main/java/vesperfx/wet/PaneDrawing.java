package vesperfx.wet;

import com.jme3.material.MatParamOverride;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.shader.VarType;
import com.jme3.texture.Texture;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.FrameClock;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.View;

/** One rainy pane in one viewport: the texture of its drops, and the parameters by which its material gets them. */
final class PaneDrawing implements GpuResource {
    private static final int TEXELS_PER_DROP = 8;

    final RainyGlassControl control;

    /** Whether it is in view, and not only there for its shadows. */
    boolean seen;

    long lastFrame;
    float distance;

    private final DropPicture picture = new DropPicture();
    private final MatParamOverride drops = new MatParamOverride(VarType.Texture2D, "Drops", null);
    private final MatParamOverride backdrop = new MatParamOverride(VarType.Texture2D, "Backdrop", null);
    private final MatParamOverride mapping = new MatParamOverride(VarType.Matrix4, "DropMapping", null);
    private final MatParamOverride[] overrides = {drops, backdrop, mapping};
    private final Matrix4f packed = new Matrix4f();
    private final Vector2f repeats = new Vector2f();
    private final Vector3f axis = new Vector3f();
    private @Nullable Geometry shown;

    PaneDrawing(RainyGlassControl control) {
        this.control = control;
    }

    /** Runs its drops and its wipers. Returns whether it has any drops. */
    boolean advance(FrameClock clock, float rainfall, List<WiperControl> wipers) {
        PaneFrame frame = control.frame;
        float width = frame.across.length() / control.getDropSize();
        float height = frame.along.length() / control.getDropSize();
        boolean wraps = Math.max(width, height) > Droplets.LARGEST + 0.5f;
        int columns = Math.max(1, Math.min(Math.round(width), Droplets.LARGEST));
        int rows = Math.max(1, Math.min(Math.round(height), Droplets.LARGEST));
        repeats.set(wraps ? width / (float) columns : 1, wraps ? height / (float) rows : 1);
        // Panes side by side get drops of their own.
        control.pane.shape(
                columns, rows, wraps, control.getSpatial().getLocalTranslation().hashCode());
        float gravityX = -frame.across.y / frame.across.length();
        if (control.pane.advance(
                clock, rainfall * control.getOpenness(), gravityX, -frame.along.y / frame.along.length())) {
            for (int i = 0; i < wipers.size(); i++) {
                wipers.get(i).wipe(control, clock.frame());
            }
        }
        return control.pane.droplets().count() > 0;
    }

    Texture drops(View view) {
        return picture.of(control.pane, TEXELS_PER_DROP, view);
    }

    /** How often the texture repeats across the pane. */
    Vector2f repeats() {
        return repeats;
    }

    /**
     * Hands the drops to the pane's next draws. They go among the overrides that it has gathered from its parents,
     * which are not saved, so that panes may share a material and other viewports see plain glass.
     */
    void show(View view, Texture picture, float fade) {
        PaneFrame frame = control.frame;
        for (int column = 0; column < 4; column++) {
            packed.set(0, column, frame.fromModel.get(0, column) * repeats.x);
            packed.set(1, column, frame.fromModel.get(1, column) * repeats.y);
        }
        row(2, frame.across, fade);
        row(3, frame.along, 0);
        drops.setValue(drops(view));
        backdrop.setValue(picture);
        mapping.setValue(packed);
        Geometry geometry = (Geometry) control.getSpatial();
        if (geometry != shown) {
            withdraw();
            shown = geometry;
        }
        for (MatParamOverride override : overrides) {
            override.setEnabled(true);
            if (indexOf(override, geometry) < 0) {
                Parameters.declare(
                        geometry.getMaterial().getMaterialDef(), override.getName(), override.getVarType(), null);
                geometry.getWorldMatParamOverrides().add(override);
            }
        }
    }

    void hide() {
        for (MatParamOverride override : overrides) {
            override.setEnabled(false);
            override.setValue(null);
        }
    }

    @Override
    public void release() {
        withdraw();
        picture.release();
    }

    private void withdraw() {
        for (MatParamOverride override : overrides) {
            if (shown != null && indexOf(override, shown) >= 0) {
                shown.getWorldMatParamOverrides().remove(indexOf(override, shown));
            }
        }
        shown = null;
    }

    /** By identity: those of another viewport are equal while they are hidden. */
    private static int indexOf(MatParamOverride override, Geometry geometry) {
        MatParamOverride[] present = geometry.getWorldMatParamOverrides().getArray();
        int index = present.length - 1;
        while (index >= 0 && present[index] != override) {
            index--;
        }
        return index;
    }

    private void row(int index, Vector3f side, float last) {
        axis.set(side).normalizeLocal();
        for (int column = 0; column < 4; column++) {
            packed.set(index, column, column < 3 ? axis.get(column) : last);
        }
    }
}
