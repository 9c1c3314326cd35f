package vesperfx.camera;

import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image.Format;
import java.util.Arrays;
import java.util.function.Consumer;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;

/** Spreads what is too bright for the screen, through a pyramid of ever smaller pictures that keeps its energy. */
final class Glow implements GpuResource {
    /** The largest level has about this many lines, so that the glow is the same share of any picture. */
    private static final float LINES = 180;

    private static final int LEVELS = 5;

    /** Of each level, the share that comes from the smaller ones. */
    private static final float SCATTER = 0.65f;

    private final Target[] down = new Target[LEVELS];
    private final Target[] up = new Target[LEVELS - 1];
    private final Passes passes = new Passes();
    private final Vector2f extent = new Vector2f();

    Glow() {
        Arrays.setAll(down, i -> new Target(null, Format.RGBA16F).smooth());
        Arrays.setAll(up, i -> new Target(null, Format.RGBA16F).smooth());
    }

    /** Gives a material the halo. {@code inputs} gives a pass the picture and its exposure. */
    void draw(View view, Consumer<Material> inputs, Material effect) {
        int shrink = Math.max(1, Math.round(view.height() / LINES));
        Material pass = passes.get(view, "Excess");
        inputs.accept(pass);
        pass.setInt("Shrink", shrink);
        FrameBuffer largest = down[0].borrowed(view, shrink);
        view.draw(pass, largest);
        pass = passes.get(view, "GlowDown");
        for (int i = 1; i < LEVELS; i++) {
            pass.setTexture("Source", down[i - 1].color(0));
            view.draw(pass, down[i].borrowed(view, shrink << i));
        }
        pass = passes.get(view, "GlowUp");
        Parameters.setFloat(pass, "Scatter", SCATTER);
        for (int i = LEVELS - 2; i >= 0; i--) {
            pass.setTexture("Source", down[i].color(0));
            pass.setTexture("Smaller", (i == LEVELS - 2 ? down : up)[i + 1].color(0));
            view.draw(pass, up[i].borrowed(view, shrink << i));
        }
        effect.setTexture("Halo", up[0].color(0));
        effect.setVector2("HaloExtent", Passes.extentOf(view, largest, shrink, extent));
    }

    @Override
    public void release() {
        Arrays.stream(down).forEach(Target::release);
        Arrays.stream(up).forEach(Target::release);
        passes.release();
    }
}
