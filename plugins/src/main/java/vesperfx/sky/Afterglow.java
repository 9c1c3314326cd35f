package vesperfx.sky;

import java.util.Arrays;

/**
 * The light in the air that has been scattered before, which is all that twilight has. It is taken to come evenly from
 * all around, so that its further bounces are a geometric series. One table, of clear air, serves every mixture.
 */
final class Afterglow {
    private static final int ANGLES = 96;
    private static final int STEPS = 14;
    private static final int ELEVATIONS = 14;
    private static final int AZIMUTHS = 3;

    /** Shells between those that are worked out. */
    private static final int STRIDE = 4;

    private static final float GROUND_ALBEDO = 0.2f;

    /** The table is finest where the sine of the sun's elevation is within about this of 0. */
    private static final float TWILIGHT = 0.35f;

    private static final float[] TABLE = tabulate();

    private Afterglow() {}

    /** Stores the mean radiance in a shell, under a sun of irradiance 1 at an elevation with some sine. */
    static void in(int layer, float sine, float[] store) {
        float place = (0.5f + 0.5f * (1 + TWILIGHT) * sine / (Math.abs(sine) + TWILIGHT)) * (ANGLES - 1);
        int angle = Math.max(0, Math.min((int) place, ANGLES - 2));
        float next = place - (float) angle;
        int at = 3 * (layer * ANGLES + angle);
        store[0] = TABLE[at] + next * (TABLE[at + 3] - TABLE[at]);
        store[1] = TABLE[at + 1] + next * (TABLE[at + 4] - TABLE[at + 1]);
        store[2] = TABLE[at + 2] + next * (TABLE[at + 5] - TABLE[at + 2]);
    }

    private static float[] tabulate() {
        Air air = new Air();
        air.mix(1, 0.3f, 1);
        int row = 3 * ANGLES;
        float[][] rows = new float[Planet.LAYERS / STRIDE + 1][];
        Arrays.setAll(
                rows,
                i -> gather(air, Planet.RADIUS + Planet.heightOf(Math.min(STRIDE * i + 0.5, Planet.LAYERS - 0.5))));
        float[] table = new float[Planet.LAYERS * row];
        for (int i = 0; i < table.length; i++) {
            int layer = i / row;
            float next = (float) (layer % STRIDE) / STRIDE;
            table[i] = (1 - next) * rows[layer / STRIDE][i % row] + next * rows[layer / STRIDE + 1][i % row];
        }
        return table;
    }

    /** One row of the table. */
    private static float[] gather(Air air, double radius) {
        float[] light = new float[3 * ANGLES];
        float[] returned = new float[3];
        for (int i = 0; i < ELEVATIONS; i++) {
            // Most of it comes from near the horizon.
            double place = (2 * i + 1.0) / ELEVATIONS - 1;
            float share = (float) (2 * Math.abs(place) / ELEVATIONS);
            follow(air, radius, place * Math.abs(place), share, light, returned);
        }
        for (int i = 0; i < light.length; i++) {
            light[i] /= 1 - returned[i % 3];
        }
        return light;
    }

    /** Adds what comes along the lines of one elevation, and the share of their light that the air gives back. */
    private static void follow(Air air, double radius, double sine, float share, float[] light, float[] returned) {
        boolean grounded = sine < Planet.horizonAt(radius);
        double length = grounded
                ? -2 * radius * sine - Planet.distanceOut(radius, sine, Planet.RADIUS)
                : Planet.distanceOut(radius, sine, Planet.RADIUS + Planet.heightOf(Planet.LAYERS));
        float[] through = {share, share, share};
        float[] weights = new float[3];
        for (int step = 0; step < STEPS; step++) {
            double from = length * Math.pow((double) step / STEPS, grounded ? 0.7 : 2);
            double to = length * Math.pow((step + 1.0) / STEPS, grounded ? 0.7 : 2);
            float[] columns = new float[3];
            Planet.addColumns(radius, sine, from, to, columns, 0);
            for (int channel = 0; channel < 3; channel++) {
                float depth = Math.max(air.depth(columns, 0, channel), 1e-12f);
                float scattering = air.gasScattering(channel) * columns[0] + air.hazeScattering() * columns[1];
                float scattered = (float) -Math.expm1(-depth) * through[channel] * scattering / depth;
                returned[channel] += scattered;
                weights[channel] = scattered / (4 * (float) Math.PI);
                through[channel] *= (float) Math.exp(-depth);
            }
            addSunlight(air, radius, sine, (from + to) / 2, weights, false, light);
        }
        for (int channel = 0; grounded && channel < 3; channel++) {
            returned[channel] += GROUND_ALBEDO * through[channel];
            through[channel] *= GROUND_ALBEDO / (float) Math.PI;
        }
        if (grounded) {
            addSunlight(air, radius, sine, length, through, true, light);
        }
    }

    private static void addSunlight(
            Air air, double radius, double sine, double distance, float[] weights, boolean ground, float[] light) {
        double there = Planet.radiusAfter(radius, sine, distance);
        int layer = (int) Math.min(
                Planet.LAYERS * Math.cbrt((there - Planet.RADIUS) / Planet.heightOf(Planet.LAYERS)), Planet.LAYERS - 1);
        float[] sun = new float[3];
        for (int turn = 0; turn < AZIMUTHS; turn++) {
            double along = distance * Math.sqrt(1 - sine * sine) * Math.cos(Math.PI * (turn + 0.5) / AZIMUTHS);
            for (int angle = 0; angle < ANGLES; angle++) {
                double place = 2.0 * angle / (ANGLES - 1) - 1;
                double sunSine = TWILIGHT * place / (1 + TWILIGHT - Math.abs(place));
                float sineThere = (float) ((sunSine * (radius + distance * sine)
                                + along * Math.sqrt(Math.max(1 - sunSine * sunSine, 0)))
                        / there);
                air.sunlightIn(Math.max(layer, 0), Math.min(sineThere, 1), sun);
                for (int channel = 0; channel < 3; channel++) {
                    light[3 * angle + channel] += weights[channel] * sun[channel] * (ground ? sineThere : 1) / AZIMUTHS;
                }
            }
        }
    }
}
