package vesperfx.sky;

import com.jme3.math.Vector3f;

/** One mixture of gas, haze and ozone, and the sunlight that reaches each height in it. */
final class Air {
    /** How strongly haze scatters forward. {@code Sky.frag} has the same number. */
    static final float FORWARD = 0.76f;

    // Per kilometre, in red, green and blue.
    private static final float[] GAS = {5.8e-3f, 13.5e-3f, 33.1e-3f};
    private static final float HAZE = 21e-3f;

    /** Its red is that of a screen, near 610 nm. At the gas's 680 nm it takes little, and twilight would be purple. */
    private static final float[] OZONE = {2e-3f, 1.75e-3f, 0.085e-3f};

    /** Haze also absorbs. */
    private static final float HAZE_ALBEDO = 0.9f;

    private final float[] sunlight = new float[3 * Planet.LAYERS * Planet.SUN_ANGLES];
    private final float[] columns = new float[3];
    private float gas = Float.NaN;
    private float haze;
    private float ozone;

    /** Takes factors on the usual amounts, and returns whether they are new. */
    boolean mix(float newGas, float newHaze, float newOzone) {
        if (gas == newGas && haze == newHaze && ozone == newOzone) {
            return false;
        }
        gas = newGas;
        haze = newHaze;
        ozone = newOzone;
        for (int i = 0; i < sunlight.length; i++) {
            sunlight[i] = (float) Math.exp(-depth(Planet.SUN_COLUMNS, i - i % 3, i % 3));
        }
        return true;
    }

    static float gasPhase(float cosine) {
        return (float) (3 / (16 * Math.PI)) * (1 + cosine * cosine);
    }

    /** Cornette and Shanks's. */
    static float hazePhase(float cosine) {
        float squared = FORWARD * FORWARD;
        float lobe = 1 + squared - 2 * FORWARD * cosine;
        return (float) (3 / (8 * Math.PI))
                * (1 - squared)
                * (1 + cosine * cosine)
                / ((2 + squared) * lobe * (float) Math.sqrt(lobe));
    }

    /** The optical depth of three columns, in one channel. */
    float depth(float[] amounts, int at, int channel) {
        return gasScattering(channel) * amounts[at]
                + hazeScattering() / HAZE_ALBEDO * amounts[at + 1]
                + ozone * OZONE[channel] * amounts[at + 2];
    }

    float gasScattering(int channel) {
        return gas * GAS[channel];
    }

    float hazeScattering() {
        return haze * HAZE;
    }

    /** Stores the share of sunlight at the middle of a shell, for the sine of the sun's elevation there. */
    void sunlightIn(int layer, float sine, float[] store) {
        float above = sine - Planet.HORIZONS[layer];
        float place = above > 0 ? (float) Math.sqrt(above / (1 - Planet.HORIZONS[layer])) * (Planet.SUN_ANGLES - 1) : 0;
        int angle = Math.min((int) place, Planet.SUN_ANGLES - 2);
        float next = place - (float) angle;
        float own = above > 0 ? 1 - next : 0;
        int at = 3 * (layer * Planet.SUN_ANGLES + angle);
        store[0] = own * sunlight[at] + next * sunlight[at + 3];
        store[1] = own * sunlight[at + 1] + next * sunlight[at + 4];
        store[2] = own * sunlight[at + 2] + next * sunlight[at + 5];
    }

    /** The same at any height, and as if the planet's edge hid nothing. */
    Vector3f sunlightAt(double height, double sine, Vector3f store) {
        double radius = Planet.RADIUS + height;
        Planet.toSpace(radius, Math.max(sine, Planet.horizonAt(radius)), columns, 0);
        return store.set((float) Math.exp(-depth(columns, 0, 0)), (float) Math.exp(-depth(columns, 0, 1)), (float)
                Math.exp(-depth(columns, 0, 2)));
    }
}
