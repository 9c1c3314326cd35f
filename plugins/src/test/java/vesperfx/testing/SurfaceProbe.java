package vesperfx.testing;

import com.jme3.material.Material;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.View;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.surface.internal.Input;
import vesperfx.surface.internal.SurfaceFilter;

/** Shows the surface buffer: the distance to the eye, the normal plus one, or the model, finish and red diffuse. */
public final class SurfaceProbe extends SurfaceFilter {
    private final FloatSetting scale = settings.number("Scale", 1, Range.between(0, 1));
    private final Input input;

    public SurfaceProbe() {
        this(Input.DEPTH);
    }

    public SurfaceProbe(Input input) {
        super("SurfaceProbe", Stage.RAIN, "probes/SurfaceProbe.j3md", input);
        this.input = input;
    }

    public float getScale() {
        return scale.get();
    }

    public void setScale(float factor) {
        scale.set(factor);
    }

    @Override
    protected void draw(View view, Material effect) {
        effect.setInt("Shown", input.ordinal());
    }
}
