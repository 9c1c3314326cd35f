package vesperfx.shadow;

import java.util.Arrays;

/**
 * A sky as a few patches of light. The patch whose light is spread widest is cut in two, again and again, so a sun ends
 * in a small one of its own and the patches' light adds up to the sky's exactly. It knows no engine.
 */
final class SkyPatches {
    /** A patch or a sample: its direction, its light, and for a patch its angular radius. */
    static final int FLOATS = 7;

    static final int LIGHT = 3;
    static final int RADIUS = 6;

    private static final int ROUNDS = 8;

    private final float[] samples;
    private final int[] owners;
    private final double[][] sums;

    private SkyPatches(float[] samples, int most) {
        this.samples = samples;
        this.owners = new int[samples.length / FLOATS];
        this.sums = new double[most][10];
    }

    /** Returns at most so many patches: fewer, if fewer samples have any light. */
    static float[] of(float[] samples, int most) {
        SkyPatches sky = new SkyPatches(samples, most);
        int count = 1;
        sky.sum();
        while (count < most && sky.split(count)) {
            count++;
        }
        for (int round = 0; round < ROUNDS; round++) {
            sky.regroup(count);
        }
        return sky.patches(count);
    }

    /** For each patch: the weight, the weighted directions and their squares, and the light. */
    private void sum() {
        for (double[] sum : sums) {
            Arrays.fill(sum, 0);
        }
        for (int i = 0; i < owners.length; i++) {
            double[] sum = sums[owners[i]];
            int at = FLOATS * i;
            double weight = (double) samples[at + LIGHT] + samples[at + LIGHT + 1] + samples[at + LIGHT + 2];
            sum[0] += weight;
            for (int axis = 0; axis < 3; axis++) {
                sum[1 + axis] += weight * samples[at + axis];
                sum[4 + axis] += weight * samples[at + axis] * samples[at + axis];
                sum[7 + axis] += samples[at + LIGHT + axis];
            }
        }
    }

    private double spread(int patch, int axis) {
        double[] sum = sums[patch];
        return sum[0] > 0 ? Math.max(sum[4 + axis] - sum[1 + axis] * sum[1 + axis] / sum[0], 0) : 0;
    }

    private boolean split(int count) {
        int widest = 0;
        for (int cut = 1; cut < 3 * count; cut++) {
            widest = spread(cut / 3, cut % 3) > spread(widest / 3, widest % 3) ? cut : widest;
        }
        int patch = widest / 3;
        int axis = widest % 3;
        if (!(spread(patch, axis) > 1e-9 * sums[patch][0])) {
            return false;
        }
        double middle = sums[patch][1 + axis] / sums[patch][0];
        for (int i = 0; i < owners.length; i++) {
            owners[i] = owners[i] == patch && samples[FLOATS * i + axis] > middle ? count : owners[i];
        }
        sum();
        return true;
    }

    /** Gives each sample to the nearest patch, which rounds the patches off. */
    private void regroup(int count) {
        for (int i = 0; i < owners.length; i++) {
            double least = Double.POSITIVE_INFINITY;
            for (int patch = 0; patch < count; patch++) {
                double squared = 0;
                for (int axis = 0; axis < 3; axis++) {
                    double away = samples[FLOATS * i + axis] - sums[patch][1 + axis] / sums[patch][0];
                    squared += away * away;
                }
                if (squared < least) {
                    least = squared;
                    owners[i] = patch;
                }
            }
        }
        sum();
    }

    private float[] patches(int count) {
        float[] patches = new float[FLOATS * count];
        int at = 0;
        for (int patch = 0; patch < count; patch++) {
            double[] sum = sums[patch];
            double length = Math.sqrt(sum[1] * sum[1] + sum[2] * sum[2] + sum[3] * sum[3]);
            if (length > 0) {
                for (int axis = 0; axis < 3; axis++) {
                    patches[at + axis] = (float) (sum[1 + axis] / length);
                    patches[at + LIGHT + axis] = (float) sum[7 + axis];
                }
                // An even disc has half the square of its radius for a variance.
                patches[at + RADIUS] =
                        (float) Math.sqrt(2 * (spread(patch, 0) + spread(patch, 1) + spread(patch, 2)) / sum[0]);
                at += FLOATS;
            }
        }
        return Arrays.copyOf(patches, at);
    }
}
