package vesperfx.bounce;

import com.jme3.math.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * The virtual lights that one path of light has left. Its number sets all its chances, so in an unchanged scene it
 * always takes the same way, and in a changing one it slides.
 */
final class Path {
    static final int MOST_BOUNCES = 8;

    /** The side of a shadow map; and that of a light on a glowing mesh, whose shadows are direct ones. */
    static final int MAP_SIDE = 8;

    static final int FINE_MAP_SIDE = 16;

    /** A light is its position, its area, its normal, its power, and the shift of its map. */
    static final int FLOATS = 11;

    static final int AREA = 3;
    static final int NORMAL = 4;
    static final int POWER = 7;
    static final int SHIFT = 10;

    /** A light may change at once by this share of its width and of its power. */
    private static final float SLIDE = 0.05f;

    private static final int[] PRIMES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61};

    /** Powers and areas are as if it were its source's only path, and powers as if the source were white. */
    final float[] lights;

    final float[] maps;
    int count;
    int firstSide = MAP_SIDE;

    /** From 0 to 1, as it fades in and out. */
    float weight;

    /** The revision of its source and the scene that it was traced in. */
    long revision;

    /** Where its lights were before they were last traced, and how far they have faded from there, from 0 to 1. */
    @Nullable
    Path former;

    float arrival = 1;

    /** A bit for each light that went too far to be moved at once. */
    int jumped;

    Path(int mostLights, boolean shadows) {
        lights = new float[mostLights * FLOATS];
        maps = new float[shadows ? 4 * (FINE_MAP_SIDE * FINE_MAP_SIDE + (mostLights - 1) * MAP_SIDE * MAP_SIDE) : 0];
    }

    /** Takes the place of its old lights. It is one of so many paths. */
    void renew(Path traced, int paths) {
        jumped = 0;
        for (int light = 0; light < Math.max(count, traced.count); light++) {
            int at = light * FLOATS;
            float squared = 0;
            float alike = 0;
            for (int axis = 0; axis < 3; axis++) {
                squared += FastMath.sqr(lights[at + axis] - traced.lights[at + axis]);
                alike += lights[at + NORMAL + axis] * traced.lights[at + NORMAL + axis];
            }
            boolean slid = light < Math.min(count, traced.count)
                    && alike > 0.9f
                    && squared * (float) paths < SLIDE * SLIDE * lights[at + AREA]
                    && Math.abs(brightnessAt(at) - traced.brightnessAt(at)) < SLIDE * brightnessAt(at);
            jumped |= slid ? 0 : 1 << light;
        }
        if (jumped != 0) {
            former = former == null ? new Path(lights.length / FLOATS, maps.length > 0) : former;
            former.take(this);
            arrival = 0;
        }
        take(traced);
    }

    boolean hasJumped(int light) {
        return (jumped >> light & 1) != 0;
    }

    /** One channel of a light's power, as far as it has faded in and across. */
    float powerOf(int light, int channel) {
        int at = light * FLOATS + POWER + channel;
        float now = light < count ? lights[at] : 0;
        if (former != null && hasJumped(light)) {
            now = now * arrival + (light < former.count ? former.lights[at] * (1 - arrival) : 0);
        }
        return weight * now;
    }

    /** What it takes of its source's allowance. One that is lost takes some too, so that there is an end to them. */
    float cost() {
        return Math.max((float) count, 0.5f);
    }

    int mapSide(int light) {
        return light == 0 ? firstSide : MAP_SIDE;
    }

    /** In texels. */
    int mapStart(int light) {
        return light == 0 ? 0 : firstSide * firstSide + (light - 1) * MAP_SIDE * MAP_SIDE;
    }

    private float brightnessAt(int at) {
        return lights[at + POWER] + lights[at + POWER + 1] + lights[at + POWER + 2];
    }

    void take(Path traced) {
        revision = traced.revision;
        count = traced.count;
        firstSide = traced.firstSide;
        System.arraycopy(traced.lights, 0, lights, 0, count * FLOATS);
        System.arraycopy(traced.maps, 0, maps, 0, Math.min(4 * mapStart(count), maps.length));
    }

    /** One of a path's numbers from 0 to 1. Any first so many paths spread them evenly, in Halton's sequence. */
    static float chance(int path, int dimension) {
        int base = PRIMES[dimension];
        double sum = 0.5 + 0.618034 * dimension;
        double scale = 1.0 / base;
        for (int rest = path; rest > 0; rest /= base) {
            // Shuffled digits keep the large bases from rising in step.
            sum += (double) (rest % base * (base < 5 ? 1 : base * 38 / 100 + 1) % base) * scale;
            scale /= base;
        }
        return (float) (sum % 1) * 0.999999f;
    }
}
