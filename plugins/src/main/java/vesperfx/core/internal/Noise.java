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
        float u = ease(x - (float) column);
        float below = mix(at(column, row, seed), at(column + 1, row, seed), u);
        float above = mix(at(column, row + 1, seed), at(column + 1, row + 1, seed), u);
        return mix(below, above, ease(y - (float) row));
    }

    /** The same along a line, and as exact after days as at the start. */
    public static float smooth(double time, int seed) {
        int whole = (int) (long) Math.floor(time);
        return mix(at(whole, 0, seed), at(whole + 1, 0, seed), ease((float) (time - Math.floor(time))));
    }

    private static float ease(float t) {
        return t * t * (3 - 2 * t);
    }

    private static float mix(float from, float to, float t) {
        return from + (to - from) * t;
    }
}
