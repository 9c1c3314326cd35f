package vesperfx.camera;

import com.jme3.material.Material;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import java.util.function.Consumer;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;

/** Counts the picture's luminances on the GPU. {@code Histogram.glsllib} describes the bins. */
final class Histogram implements GpuResource {
    /** The number of bins, and of samples along each side of the picture. */
    static final int SIZE = 64;

    private final Target samples = new Target(null, Format.RGBA32F);
    private final Target rows = new Target(null, Format.RGBA32F);
    private final Target bins = new Target(null, Format.RGBA32F);
    private final Passes passes = new Passes();

    /** Returns a row of bins. {@code inputs} gives a material the picture. */
    Texture draw(View view, Consumer<Material> inputs) {
        Material pass = passes.get(view, "Meter");
        inputs.accept(pass);
        view.draw(pass, samples.sized(SIZE / 4, SIZE));
        pass = passes.get(view, "CountRows");
        pass.setTexture("Source", samples.color(0));
        view.draw(pass, rows.sized(SIZE, SIZE));
        pass = passes.get(view, "SumRows");
        pass.setTexture("Source", rows.color(0));
        view.draw(pass, bins.sized(SIZE, 1));
        return bins.color(0);
    }

    @Override
    public void release() {
        samples.release();
        rows.release();
        bins.release();
        passes.release();
    }
}
