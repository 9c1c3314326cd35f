package vesperfx.core.internal.light;

import java.util.Arrays;

/** Cuts a range of depth into slices that thicken with distance, as pixels widen with it. */
final class DepthSlices {
    static final int MAX = 256;

    /** Each slice is this much thicker than the one before, at the least. */
    private static final double GROWTH = 0.012;

    /** A GPU's logarithm is not exact, so a light also joins a slice that it misses by this share of a thickness. */
    private static final float OVERLAP = 1e-3f;

    private final float[] edges = new float[MAX + 1];
    private float near;
    private float stretch;
    private float perDoubling;
    private int count;

    /** Covers {@code from} to {@code to}, starting with slices of about the given thickness. */
    void fit(float from, float to, float thickness) {
        double range = Math.max((double) to - from, 1e-6);
        near = from;
        stretch = (float) (GROWTH / Math.min(Math.max(thickness, range * 1e-9), range));
        double doublings = log2(1 + range * stretch);
        count = (int) Math.max(1, Math.min(MAX, Math.round(doublings / log2(1 + GROWTH))));
        perDoubling = (float) (count / doublings);
        for (int i = 0; i <= count; i++) {
            edges[i] = (float) (from + (Math.pow(2, i / (double) perDoubling) - 1) / stretch);
        }
    }

    int count() {
        return count;
    }

    /** The three numbers of slice = log2(1 + (depth - near) * stretch) * perDoubling. */
    float near() {
        return near;
    }

    float stretch() {
        return stretch;
    }

    float perDoubling() {
        return perDoubling;
    }

    /** The slice of a depth, or the nearest slice to one out of range. */
    int sliceOf(float depth) {
        int found = Arrays.binarySearch(edges, 1, count, depth);
        return found >= 0 ? found : -found - 2;
    }

    float start(int slice) {
        return Math.max(near, edges[slice] - OVERLAP * (edges[slice + 1] - edges[slice]));
    }

    float end(int slice) {
        return edges[slice + 1] + OVERLAP * (edges[slice + 1] - edges[slice]);
    }

    private static double log2(double value) {
        return Math.log(value) / Math.log(2);
    }
}
