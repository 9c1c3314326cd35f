package vesperfx.progressive;

import java.util.Arrays;

/**
 * Weighted sums of squared errors, as functions of a move: of distance from planes (Garland and Heckbert, 1997), or of
 * attributes from their values across triangles (Hoppe, 1999). Each is relative to its own vertex, so that floats are
 * enough on a mesh of any size.
 *
 * <p>For a move x and a change a of an attribute, an error is g.x + e - a. A quadric holds the sums of g g^T, e g, e^2
 * and the weight, and then the sums of g and e for each attribute.
 */
final class Quadrics {
    private static final int WEIGHT = 10;

    private final int channels;
    private final int stride;
    private final float[] q;

    Quadrics(int count, int channels) {
        this.channels = channels;
        this.stride = WEIGHT + 1 + 4 * channels;
        this.q = new float[count * stride];
    }

    void clear(int index) {
        Arrays.fill(q, index * stride, (index + 1) * stride, 0);
    }

    float weight(int index) {
        return q[index * stride + WEIGHT];
    }

    void addWeight(int index, float weight) {
        q[index * stride + WEIGHT] += weight;
    }

    /** Adds a plane through the vertex, by its unit normal. */
    void addPlane(int index, float weight, float x, float y, float z) {
        int at = index * stride;
        q[at] += weight * x * x;
        q[at + 1] += weight * y * y;
        q[at + 2] += weight * z * z;
        q[at + 3] += weight * x * y;
        q[at + 4] += weight * x * z;
        q[at + 5] += weight * y * z;
    }

    /** Adds how an attribute changes across a triangle. */
    void addGradient(int index, int channel, float weight, float x, float y, float z) {
        addPlane(index, weight, x, y, z);
        int at = index * stride + WEIGHT + 1 + 4 * channel;
        q[at] += weight * x;
        q[at + 1] += weight * y;
        q[at + 2] += weight * z;
    }

    /** The sum after a move, with attributes that go from those of {@code index} to those of {@code to}. */
    float sum(int index, float[] move, float[] values, int to) {
        int at = index * stride;
        float x = move[0];
        float y = move[1];
        float z = move[2];
        float sum = q[at + 9]
                + x * (q[at] * x + 2 * (q[at + 3] * y + q[at + 4] * z + q[at + 6]))
                + y * (q[at + 1] * y + 2 * (q[at + 5] * z + q[at + 7]))
                + z * (q[at + 2] * z + 2 * q[at + 8]);
        for (int channel = 0; channel < channels; channel++) {
            int g = at + WEIGHT + 1 + 4 * channel;
            float change = values[to * channels + channel] - values[index * channels + channel];
            sum += change * (q[at + WEIGHT] * change - 2 * (q[g] * x + q[g + 1] * y + q[g + 2] * z + q[g + 3]));
        }
        return Math.abs(sum);
    }

    /** Makes one relative to the end of a move, and adds it to the one there unless that is itself. */
    void move(int index, float[] move, float[] values, int to) {
        int at = index * stride;
        float x = move[0];
        float y = move[1];
        float z = move[2];
        q[at + 9] = sum(index, move, values, to);
        q[at + 6] += q[at] * x + q[at + 3] * y + q[at + 4] * z;
        q[at + 7] += q[at + 3] * x + q[at + 1] * y + q[at + 5] * z;
        q[at + 8] += q[at + 4] * x + q[at + 5] * y + q[at + 2] * z;
        for (int channel = 0; channel < channels; channel++) {
            int g = at + WEIGHT + 1 + 4 * channel;
            float change = values[to * channels + channel] - values[index * channels + channel];
            q[at + 6] -= q[g] * change;
            q[at + 7] -= q[g + 1] * change;
            q[at + 8] -= q[g + 2] * change;
            q[g + 3] += q[g] * x + q[g + 1] * y + q[g + 2] * z - q[at + WEIGHT] * change;
        }
        for (int i = 0; i < stride && to != index; i++) {
            q[to * stride + i] += q[at + i];
        }
    }
}
