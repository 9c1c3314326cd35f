package vesperfx.testing;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.texture.Image.Format;
import vesperfx.core.internal.SceneFilter;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;
import vesperfx.core.internal.setting.ColorSetting;

/** A filter in the chain that multiplies the picture twice: in a pass to a target of its own, then in its own pass. */
public final class GainProbe extends SceneFilter {
    private static final String DEFINITION = "probes/Gain.j3md";

    private final ColorSetting gain = settings.color("Gain", Props.grey(0.5f));
    private final Target between = own(new Target(null, Format.RGBA16F));
    private Material first;

    public GainProbe() {
        this(Stage.GRADE);
    }

    public GainProbe(Stage stage) {
        super("Gain at " + stage, stage, DEFINITION);
    }

    public ColorRGBA getGain() {
        return gain.get();
    }

    public void setGain(ColorRGBA color) {
        gain.set(color);
    }

    @Override
    protected void attach(View view) {
        first = new Material(view.assetManager(), DEFINITION);
    }

    @Override
    protected void draw(View view, Material effect) {
        bindInputs(first);
        view.draw(first, between.sized(view.width(), view.height()));
        effect.setTexture("Texture", between.color(0));
        effect.clearParam("NumSamples");
    }
}
