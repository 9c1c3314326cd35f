package vesperfx.sky;

import com.jme3.math.Vector3f;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Nishita's sky, seen from the ground: for each ring of the {@link Dome} and some azimuths from the sun, the light that
 * gas and haze scatter, kept apart and without their phase functions.
 */
final class Scattering {
    private static final int AZIMUTHS = 13;
    private static final int SAMPLES = Dome.RINGS * Planet.LAYERS;

    /** For each ring and shell: its columns, and how far the line has gone at its middle. */
    private static final float[] COLUMNS = new float[3 * SAMPLES];

    private static final float[] DISTANCES = new float[SAMPLES];
    private static final float[] COSINES = new float[AZIMUTHS];

    final Air air = new Air();

    /** What the eye gets of a unit of light in each shell: for gas in three channels, and then for haze. */
    private final float[] weights = new float[6 * SAMPLES];

    /** For each ring and azimuth: the light from gas, from haze, and from earlier bounces. */
    private final float[] table = new float[9 * Dome.RINGS * AZIMUTHS];

    private final float[] sun = new float[3];
    private final float[] glow = new float[3];

    static {
        for (int i = 0; i < SAMPLES; i++) {
            double sine = Dome.sineOf(i / Planet.LAYERS);
            int layer = i % Planet.LAYERS;
            Planet.addColumns(
                    Planet.RADIUS, sine, distanceTo(layer, sine), distanceTo(layer + 1, sine), COLUMNS, 3 * i);
            DISTANCES[i] = (float) distanceTo(layer + 0.5, sine);
        }
        for (int i = 0; i < AZIMUTHS; i++) {
            COSINES[i] = (float) Math.cos(Math.PI * i / (AZIMUTHS - 1));
        }
    }

    /** Takes factors on the usual amounts. */
    void mix(float gas, float haze, float ozone) {
        if (!air.mix(gas, haze, ozone)) {
            return;
        }
        for (int line = 0; line < 3 * Dome.RINGS; line++) {
            int channel = line % 3;
            float through = 1;
            for (int i = line / 3 * Planet.LAYERS; i < (line / 3 + 1) * Planet.LAYERS; i++) {
                float depth = air.depth(COLUMNS, 3 * i, channel);
                float kept = (float) Math.exp(-depth);
                float mean = through * (depth < 1e-2f ? 1 - depth / 2 : (1 - kept) / depth);
                weights[6 * i + channel] = mean * air.gasScattering(channel) * COLUMNS[3 * i];
                weights[6 * i + 3 + channel] = mean * air.hazeScattering() * COLUMNS[3 * i + 1];
                through *= kept;
            }
        }
    }

    /**
     * Adds the sky of a light to arrays of the dome's colours.
     *
     * @param bounces a factor on the light that has been scattered before
     * @param haze takes the haze's light without its phase function. If null, that is added to the rest with it
     */
    void addTo(float[] smooth, float @Nullable [] haze, Vector3f toLight, Vector3f color, float bounces) {
        float level = (float) Math.sqrt(toLight.x * toLight.x + toLight.z * toLight.z);
        tabulate(toLight.y, level);
        for (int segment = 0; segment < Dome.SEGMENTS; segment++) {
            float facing = (Dome.DIRECTIONS[3 * segment] * toLight.x + Dome.DIRECTIONS[3 * segment + 2] * toLight.z)
                    / Math.max(level, 1e-9f);
            int column = 0;
            while (column < AZIMUTHS - 2 && COSINES[column + 1] > facing) {
                column++;
            }
            float next = (COSINES[column] - facing) / (COSINES[column] - COSINES[column + 1]);
            for (int ring = 0; ring < Dome.RINGS; ring++) {
                int point = ring * Dome.SEGMENTS + segment;
                float cosine = Dome.dot(point, toLight);
                float gasPhase = Air.gasPhase(cosine);
                float hazePhase = haze == null ? Air.hazePhase(cosine) : 0;
                for (int channel = 0; channel < 3; channel++) {
                    int at = 9 * (ring * AZIMUTHS + column) + channel;
                    float strength = color.get(channel);
                    float ofHaze = strength * between(at + 3, next);
                    smooth[3 * point + channel] +=
                            strength * (gasPhase * between(at, next) + bounces * between(at + 6, next))
                                    + hazePhase * ofHaze;
                    if (haze != null) {
                        haze[3 * point + channel] += ofHaze;
                    }
                }
            }
        }
    }

    private float between(int at, float next) {
        return table[at] + next * (table[at + 9] - table[at]);
    }

    private void tabulate(float lightSine, float lightCosine) {
        Arrays.fill(table, 0);
        for (int i = 0; i < SAMPLES; i++) {
            int ring = i / Planet.LAYERS;
            int layer = i % Planet.LAYERS;
            // The planet curves away under the line, and the light's elevation changes with it.
            float level = lightSine * ((float) Planet.RADIUS + DISTANCES[i] * Dome.sineOf(ring)) / Planet.RADII[layer];
            float swing = lightCosine * DISTANCES[i] * Dome.cosineOf(ring) / Planet.RADII[layer];
            for (int column = 0; column < AZIMUTHS; column++) {
                float sine = Math.min(level + swing * COSINES[column], 1);
                air.sunlightIn(layer, sine, sun);
                Afterglow.in(layer, sine, glow);
                int at = 9 * (ring * AZIMUTHS + column);
                for (int channel = 0; channel < 3; channel++) {
                    float gas = weights[6 * i + channel];
                    float haze = weights[6 * i + 3 + channel];
                    table[at + channel] += gas * sun[channel];
                    table[at + 3 + channel] += haze * sun[channel];
                    table[at + 6 + channel] += (gas + haze) * glow[channel];
                }
            }
        }
    }

    private static double distanceTo(double layer, double sine) {
        return Planet.distanceOut(Planet.RADIUS, sine, Planet.RADIUS + Planet.heightOf(layer));
    }
}
