package vesperfx.camera;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import vesperfx.core.internal.light.Luminance;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.Range;

/**
 * Builds a {@link ColorTable} from the steps of an image editor, in the order in which they are called. Colours are
 * the numbers that such an editor shows, from 0 to 1.
 */
public final class GradeBuilder {
    private static final Range UNIT = Range.between(0, 1);
    private static final Range FACTOR = Range.between(0, 8);
    private static final Range SHIFT = Range.between(-1, 1);

    private final List<Consumer<float[]>> steps = new ArrayList<>();

    /** The channel that a curve bends. */
    public enum Channel {
        RED,
        GREEN,
        BLUE
    }

    /** The brightnesses that a balance shifts. The three overlap, and together weigh 1 everywhere. */
    public enum Tones {
        SHADOWS,
        MIDTONES,
        HIGHLIGHTS
    }

    /** Makes a builder with no steps. */
    public GradeBuilder() {}

    /** Bends all channels through 2 to 16 points, each an input and an output from 0 to 1. The inputs must rise. */
    public GradeBuilder curve(float... points) {
        for (Channel channel : Channel.values()) {
            curve(channel, points);
        }
        return this;
    }

    /** The same for one channel. */
    public GradeBuilder curve(Channel channel, float... points) {
        int c = indexOf(channel);
        MonotoneSpline spline = new MonotoneSpline("curve", points, UNIT, UNIT);
        return then(rgb -> rgb[c] = spline.at(rgb[c]));
    }

    /** Adds so much red, green and blue (each -1 to 1; 0.05 is plain to see) to some of the tones. */
    public GradeBuilder balance(Tones tones, float red, float green, float blue) {
        Checks.given("tones", tones);
        float[] shift = {SHIFT.check("red", red), SHIFT.check("green", green), SHIFT.check("blue", blue)};
        return then(rgb -> {
            float light = luma(rgb);
            float dark = 1 - light;
            float weight = tones == Tones.SHADOWS ? dark * dark : light * (tones == Tones.MIDTONES ? 2 * dark : light);
            for (int c = 0; c < 3; c++) {
                rgb[c] += weight * shift[c];
            }
        });
    }

    /** Multiplies by a colour (channels 0 to 8). */
    public GradeBuilder tint(ColorRGBA color) {
        float[] factors = Checks.given("tint", color).getColorArray();
        for (int c = 0; c < 3; c++) {
            FACTOR.check("tint", factors[c]);
        }
        return then(rgb -> {
            for (int c = 0; c < 3; c++) {
                rgb[c] *= factors[c];
            }
        });
    }

    /** Scales each colour's distance from the grey of its brightness (0 to 8). */
    public GradeBuilder saturation(float factor) {
        FACTOR.check("saturation", factor);
        return then(rgb -> spread(rgb, luma(rgb), factor));
    }

    /** Scales each channel's distance from 0.5 (0 to 8). */
    public GradeBuilder contrast(float factor) {
        FACTOR.check("contrast", factor);
        return then(rgb -> spread(rgb, 0.5f, factor));
    }

    /** Passes the colours through another table. */
    public GradeBuilder table(ColorTable table) {
        Checks.given("table", table);
        return then(table::apply);
    }

    /** Returns the steps so far as a table, with 32 samples a side. Each step's result is kept within 0 to 1. */
    public ColorTable build() {
        return new ColorTable("", null, Lookup.cubeOf(ColorTable.SIZE, rgb -> {
            for (Consumer<float[]> step : steps) {
                step.accept(rgb);
                for (int c = 0; c < 3; c++) {
                    rgb[c] = FastMath.saturate(rgb[c]);
                }
            }
        }));
    }

    private GradeBuilder then(Consumer<float[]> step) {
        steps.add(step);
        return this;
    }

    private static int indexOf(Channel channel) {
        return Arrays.asList(Channel.values()).indexOf(Checks.given("channel", channel));
    }

    private static float luma(float[] rgb) {
        return Luminance.of(rgb[0], rgb[1], rgb[2]);
    }

    private static void spread(float[] rgb, float middle, float factor) {
        for (int c = 0; c < 3; c++) {
            rgb[c] = middle + factor * (rgb[c] - middle);
        }
    }
}
