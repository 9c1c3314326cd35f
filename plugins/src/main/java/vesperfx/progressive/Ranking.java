package vesperfx.progressive;

import java.util.Arrays;

/** Sorts indices by a number that is not negative, and by the index where those tie. It reuses its memory. */
final class Ranking {
    private long[] keys = new long[64];
    private int size;

    void clear() {
        size = 0;
    }

    void add(float number, int index) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
        }
        keys[size++] = (long) Float.floatToIntBits(number) << 32 | index;
    }

    void sort() {
        Arrays.sort(keys, 0, size);
    }

    int size() {
        return size;
    }

    int get(int rank) {
        return (int) keys[rank];
    }
}
