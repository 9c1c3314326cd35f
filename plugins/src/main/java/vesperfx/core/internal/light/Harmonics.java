package vesperfx.core.internal.light;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.Arrays;

/** A colour in every direction, as nine spherical harmonics in the bare polynomials that the engine's probes use. */
public final class Harmonics {
    public static final int COUNT = 9;

    /** The squares of the basis's constants, times 4 pi. */
    private static final float[] NORMS = {1, 3, 3, 3, 15, 15, 1.25f, 15, 3.75f};

    /** What a matte surface makes of each. */
    private static final float[] DIFFUSION = {1, 2 / 3f, 2 / 3f, 2 / 3f, 0.25f, 0.25f, 0.25f, 0.25f, 0.25f};

    /** Red, green and blue for each polynomial. */
    public final float[] coefficients = new float[3 * COUNT];

    private final float[] basis = new float[COUNT];

    public void clear() {
        Arrays.fill(coefficients, 0);
    }

    /** Adds the light from a solid angle about a direction. */
    public void add(Vector3f direction, float area, float r, float g, float b) {
        evaluate(direction);
        for (int i = 0; i < COUNT; i++) {
            float weight = basis[i] * NORMS[i] * area / (4 * FastMath.PI);
            coefficients[3 * i] += weight * r;
            coefficients[3 * i + 1] += weight * g;
            coefficients[3 * i + 2] += weight * b;
        }
    }

    /** Adds one colour from all that is below the horizon. */
    public void addLowerHalf(Vector3f color) {
        for (int channel = 0; channel < 3; channel++) {
            coefficients[channel] += color.get(channel) / 2;
            coefficients[3 + channel] -= 0.75f * color.get(channel);
        }
    }

    /** Adds another's light, and clears that. Sums of sums lose less to rounding. */
    public void take(Harmonics part) {
        for (int i = 0; i < coefficients.length; i++) {
            coefficients[i] += part.coefficients[i];
        }
        part.clear();
    }

    /** Turns radiance into what a white matte surface shows, by its normal. */
    public void diffuse() {
        for (int i = 0; i < coefficients.length; i++) {
            coefficients[i] *= DIFFUSION[i / 3];
        }
    }

    /** The other way. */
    public void undiffuse() {
        for (int i = 0; i < coefficients.length; i++) {
            coefficients[i] /= DIFFUSION[i / 3];
        }
    }

    /** Takes a probe's. */
    public void set(Vector3f[] colors) {
        for (int i = 0; i < coefficients.length; i++) {
            coefficients[i] = colors[i / 3].get(i % 3);
        }
    }

    /** The colour in a direction, and no less than a share of the mean. */
    public Vector3f at(Vector3f direction, float least, Vector3f store) {
        evaluate(direction);
        for (int channel = 0; channel < 3; channel++) {
            float sum = 0;
            for (int i = 0; i < COUNT; i++) {
                sum += basis[i] * coefficients[3 * i + channel];
            }
            store.set(channel, Math.max(sum, least * coefficients[channel]));
        }
        return store;
    }

    private void evaluate(Vector3f d) {
        basis[0] = 1;
        basis[1] = d.y;
        basis[2] = d.z;
        basis[3] = d.x;
        basis[4] = d.y * d.x;
        basis[5] = d.y * d.z;
        basis[6] = 3 * d.z * d.z - 1;
        basis[7] = d.z * d.x;
        basis[8] = d.x * d.x - d.y * d.y;
    }
}
