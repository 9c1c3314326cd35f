package vesperfx.wet;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.FrameClock;

/** {@link Droplets} that run by the environment's clock, and that are there from the first frame. */
final class WetPane {
    /** A new pane gets the drops of several seconds in these steps. */
    private static final int SETTLING_STEPS = 150;

    private static final float SETTLING_RAIN = 3;

    private final Steps clock = new Steps();
    private @Nullable Droplets droplets;
    private int version;
    private long frame = -1;
    private boolean hasRun;
    private float settledFor;
    private int columns;
    private int rows;
    private boolean wraps;
    private int seed;

    /** Gives it its size, in drop sizes. Another size starts it anew. */
    void shape(int newColumns, int newRows, boolean newWraps, int newSeed) {
        if (columns != newColumns || rows != newRows || wraps != newWraps) {
            columns = newColumns;
            rows = newRows;
            wraps = newWraps;
            seed = newSeed;
            droplets = null;
        }
    }

    /** Brings it up to date. Returns false if it was, in this frame, by another viewport. */
    boolean advance(FrameClock time, float rain, float gravityX, float gravityY) {
        if (frame == time.frame() && droplets != null) {
            return false;
        }
        frame = time.frame();
        if (droplets == null || (!hasRun && settledFor != rain)) {
            droplets = new Droplets(columns, rows, wraps, seed);
            settledFor = rain;
            run(SETTLING_STEPS, SETTLING_RAIN * rain, gravityX, gravityY);
        }
        int steps = clock.take(time.step());
        hasRun |= steps > 0;
        run(steps, rain, gravityX, gravityY);
        return true;
    }

    Droplets droplets() {
        return requireNonNull(droplets);
    }

    /** Changes whenever the drops do. */
    int version() {
        return version;
    }

    void changed() {
        version++;
    }

    private void run(int steps, float rain, float gravityX, float gravityY) {
        droplets().setGravity(gravityX, gravityY);
        for (int i = 0; i < steps; i++) {
            droplets().step(rain, true);
            version++;
        }
    }
}
