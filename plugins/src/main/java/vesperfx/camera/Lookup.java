package vesperfx.camera;

import java.util.function.Consumer;
import vesperfx.core.internal.setting.Range;

/** Colours sampled evenly over a domain: either a curve for each channel, or a cube in which red runs fastest. */
final class Lookup {
    static final int LONGEST_CURVE = 65_536;
    static final int LARGEST_CUBE = 129;

    final boolean isCube;
    final int size;

    /** Three numbers a sample. */
    final float[] values;

    /** The inputs of the first sample, and then those of the last. */
    final float[] domain;

    /** Keeps the arrays. Throws {@link IllegalArgumentException} if they are no table. */
    Lookup(boolean isCube, int size, float[] values, float[] domain) {
        if (values.length != 3 * samples(isCube, size)) {
            throw new IllegalArgumentException(values.length + " numbers do not fill a table of size " + size);
        }
        for (float value : values) {
            if (!Float.isFinite(value)) {
                throw new IllegalArgumentException("a table's numbers must be finite, but one was " + value);
            }
        }
        for (int c = 0; c < 3; c++) {
            if (domain.length != 6 || !Range.atLeast(1e-20f, 1).contains(domain[c + 3] - domain[c])) {
                throw new IllegalArgumentException("the domain must end above its start in every channel");
            }
        }
        this.isCube = isCube;
        this.size = size;
        this.values = values;
        this.domain = domain;
    }

    /** Counts the samples of a table, or throws {@link IllegalArgumentException} for a size out of range. */
    static int samples(boolean isCube, int size) {
        int most = isCube ? LARGEST_CUBE : LONGEST_CURVE;
        if (size < 2 || size > most) {
            throw new IllegalArgumentException("the size of a " + (isCube ? 3 : 1) + "D table must be between 2 and "
                    + most + ", but was " + size);
        }
        return isCube ? size * size * size : size;
    }

    static float[] unitDomain() {
        return new float[] {0, 0, 0, 1, 1, 1};
    }

    /** Samples, from 0 to 1, a function that changes a colour in place. */
    static Lookup cubeOf(int size, Consumer<float[]> change) {
        float[] values = new float[3 * samples(true, size)];
        float[] rgb = new float[3];
        for (int i = 0; 3 * i < values.length; i++) {
            for (int c = 0, rest = i; c < 3; c++, rest /= size) {
                rgb[c] = rest % size / (size - 1f);
            }
            change.accept(rgb);
            System.arraycopy(rgb, 0, values, 3 * i, 3);
        }
        return new Lookup(true, size, values, unitDomain());
    }

    /** Replaces a colour with its entry. It interpolates linearly, and holds the last value outside the domain. */
    void apply(float[] rgb) {
        float red = place(rgb, 0);
        float green = place(rgb, 1);
        float blue = place(rgb, 2);
        for (int c = 0; c < 3; c++) {
            rgb[c] = isCube ? inCube(c, red, green, blue) : along(c, place(rgb, c));
        }
    }

    private float place(float[] rgb, int c) {
        return (size - 1) * Math.max(0, Math.min(1, (rgb[c] - domain[c]) / (domain[c + 3] - domain[c])));
    }

    private float inCube(int channel, float red, float green, float blue) {
        int g = Math.min((int) green, size - 2);
        int b = Math.min((int) blue, size - 2);
        float sum = 0;
        for (int up = 0; up < 2; up++) {
            for (int back = 0; back < 2; back++) {
                float weight = (1 - Math.abs(green - g - up)) * (1 - Math.abs(blue - b - back));
                sum += weight * along(3 * size * (g + up + size * (b + back)) + channel, red);
            }
        }
        return sum;
    }

    private float along(int first, float place) {
        int i = Math.min((int) place, size - 2);
        return values[first + 3 * i] * (i + 1 - place) + values[first + 3 * i + 3] * (place - i);
    }
}
