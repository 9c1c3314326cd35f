package vesperfx.core.internal;

import java.util.Arrays;

/** Boxes as six floats: the least corner, then the greatest. */
public final class Boxes {
    private Boxes() {}

    public static float[] empty() {
        return clear(new float[6]);
    }

    public static float[] clear(float[] box) {
        Arrays.fill(box, 0, 3, Float.POSITIVE_INFINITY);
        Arrays.fill(box, 3, 6, Float.NEGATIVE_INFINITY);
        return box;
    }

    public static void add(float[] box, float[] points, int at) {
        for (int axis = 0; axis < 3; axis++) {
            box[axis] = Math.min(box[axis], points[at + axis]);
            box[axis + 3] = Math.max(box[axis + 3], points[at + axis]);
        }
    }

    public static void merge(float[] box, float[] other) {
        if (other[0] <= other[3]) {
            add(box, other, 0);
            add(box, other, 3);
        }
    }

    public static float longestSide(float[] box) {
        return Math.max(box[3] - box[0], Math.max(box[4] - box[1], box[5] - box[2]));
    }

    public static float diagonal(float[] box) {
        float x = box[3] - box[0];
        float y = box[4] - box[1];
        float z = box[5] - box[2];
        return (float) Math.sqrt(x * x + y * y + z * z);
    }

    public static float distance(float[] box, float x, float y, float z) {
        float dx = Math.max(0, Math.max(box[0] - x, x - box[3]));
        float dy = Math.max(0, Math.max(box[1] - y, y - box[4]));
        float dz = Math.max(0, Math.max(box[2] - z, z - box[5]));
        return (float) Math.sqrt(dx * dx + dy * dy + dz * dz);
    }
}
