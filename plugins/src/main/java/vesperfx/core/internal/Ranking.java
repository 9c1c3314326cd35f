package vesperfx.core.internal;

import java.util.Arrays;

/** Sorts indices by a number that is not negative, and by the index where those tie. It reuses its memory. */
public final class Ranking {
    private long[] keys = new long[64];
    private int size;

    public void clear() {
        size = 0;
    }

    public void add(float number, int index) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
        }
        keys[size++] = (long) Float.floatToIntBits(number) << 32 | index;
    }

    public void sort() {
        Arrays.sort(keys, 0, size);
    }

    public int size() {
        return size;
    }

    /** The index at a rank. */
    public int get(int rank) {
        return (int) keys[rank];
    }

    /** The number at a rank. */
    public float numberAt(int rank) {
        return Float.intBitsToFloat((int) (keys[rank] >> 32));
    }
}
