package vesperfx.core.internal;

/** Repeatable noise, the same on every machine. */
public final class Noise {
    private Noise() {}

    /** A number from 0 to 1 that follows from three integers. */
    public static float at(int x, int y, int seed) {
        int hash = x * 0x27D4EB2D ^ y * 0x165667B1 + seed * 0x9E3779B1;
        hash = (hash ^ hash >>> 15) * 0x2C1B3C6D;
        hash = (hash ^ hash >>> 13) * 0x297A2D39;
        return ((hash ^ hash >>> 16) >>> 8) / (float) (1 << 24);
    }

    /** Value noise from 0 to 1, with a mean of a half and features one unit across. */
    public static float smooth(float x, float y, int seed) {
        int column = (int) Math.floor(x);
        int row = (int) Math.floor(y);
        return between(column, row, column + 1, row + 1, x, y, seed);
    }

    /** The same, but it repeats after a number of units. */
    public static float tiled(float x, float y, int period, int seed) {
        int left = Math.floorMod((int) Math.floor(x), period);
        int bottom = Math.floorMod((int) Math.floor(y), period);
        return between(left, bottom, (left + 1) % period, (bottom + 1) % period, x, y, seed);
    }

    /** The same along a line, and as exact after days as at the start. */
    public static float smooth(double time, int seed) {
        int whole = (int) (long) Math.floor(time);
        return mix(at(whole, 0, seed), at(whole + 1, 0, seed), ease((float) (time - Math.floor(time))));
    }

    /** Blends the numbers at a cell's corners, by the fractions of x and y. */
    private static float between(int left, int bottom, int right, int top, float x, float y, int seed) {
        float u = ease(x - (float) Math.floor(x));
        float below = mix(at(left, bottom, seed), at(right, bottom, seed), u);
        float above = mix(at(left, top, seed), at(right, top, seed), u);
        return mix(below, above, ease(y - (float) Math.floor(y)));
    }

    private static float ease(float t) {
        return t * t * (3 - 2 * t);
    }

    private static float mix(float from, float to, float t) {
        return from + (to - from) * t;
    }
}
