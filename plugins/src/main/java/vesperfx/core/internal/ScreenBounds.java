package vesperfx.core.internal;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.Arrays;

/** Finds the rectangle that a box in view space covers on the screen. */
public final class ScreenBounds {
    /** For each corner of the box: x, y and w in clip space, and how far it is beyond the near plane. */
    private final float[] corners = new float[8 * 4];

    private final Vector3f point = new Vector3f();
    private float nearest;

    /**
     * Writes left, bottom, right and top, from 0 to 1, and returns false if the box is off the screen.
     *
     * @param box its centre, then the three vectors from there to its faces
     */
    public boolean find(ViewCamera camera, Vector3f[] box, float[] store, int at) {
        nearest = 1;
        for (int i = 0; i < 8; i++) {
            point.set(box[0]);
            for (int axis = 0; axis < 3; axis++) {
                point.scaleAdd((i >> axis & 1) == 0 ? -1 : 1, box[axis + 1], point);
            }
            float w = camera.projection().multProj(point, point);
            corners[4 * i] = point.x;
            corners[4 * i + 1] = point.y;
            corners[4 * i + 2] = w;
            corners[4 * i + 3] = point.z + w;
            nearest = Math.min(nearest, point.z + w > 0 ? point.z / w : -1);
        }
        empty(store, at);
        for (int i = 0; i < 8; i++) {
            float inside = corners[4 * i + 3];
            if (inside >= 0) {
                include(i, i, 0, store, at);
                for (int axis = 0; axis < 3; axis++) {
                    int other = i ^ 1 << axis;
                    if (corners[4 * other + 3] < 0) {
                        include(i, other, inside / (inside - corners[4 * other + 3]), store, at);
                    }
                }
            }
        }
        return store[at] < store[at + 2] && store[at + 1] < store[at + 3];
    }

    /** Writes a rectangle that covers nothing. */
    public static void empty(float[] store, int at) {
        Arrays.fill(store, at, at + 2, 1);
        Arrays.fill(store, at + 2, at + 4, 0);
    }

    /** Widens the rectangle at the start of an array until it holds another. */
    public static void widen(float[] area, float[] other, int at) {
        for (int axis = 0; axis < 2; axis++) {
            area[axis] = Math.min(area[axis], other[at + axis]);
            area[2 + axis] = Math.max(area[2 + axis], other[at + 2 + axis]);
        }
    }

    /** The least depth of the last box, in clip space. A depth test against that skips what is hidden. */
    public float nearest() {
        return Math.max(-1, nearest - 1e-6f);
    }

    private void include(int from, int to, float share, float[] store, int at) {
        float w = Math.max(between(from, to, share, 2), Float.MIN_NORMAL);
        for (int axis = 0; axis < 2; axis++) {
            float place = FastMath.saturate(0.5f + 0.5f * between(from, to, share, axis) / w);
            store[at + axis] = Math.min(store[at + axis], place);
            store[at + 2 + axis] = Math.max(store[at + 2 + axis], place);
        }
    }

    private float between(int from, int to, float share, int component) {
        return corners[4 * from + component] * (1 - share) + corners[4 * to + component] * share;
    }
}
