package vesperfx.core.internal;

import java.util.Arrays;

/** Arrays that grow by halves and never shrink, so that a frame allocates nothing once they have settled. */
public final class Growth {
    private Growth() {}

    public static float[] atLeast(float[] array, int length) {
        return array.length >= length ? array : Arrays.copyOf(array, length + length / 2);
    }

    public static int[] atLeast(int[] array, int length) {
        return array.length >= length ? array : Arrays.copyOf(array, length + length / 2);
    }
}
