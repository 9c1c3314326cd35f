package vesperfx.core.internal;

import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;

/** OpenGL's layout of a cube map. */
public final class CubeFaces {
    /** For each face: the direction of its middle, and those in which s and t grow. */
    private static final int[][] AXES = {
        {1, 0, 0, 0, 0, -1, 0, -1, 0},
        {-1, 0, 0, 0, 0, 1, 0, -1, 0},
        {0, 1, 0, 1, 0, 0, 0, 0, 1},
        {0, -1, 0, 1, 0, 0, 0, 0, -1},
        {0, 0, 1, 1, 0, 0, 0, -1, 0},
        {0, 0, -1, -1, 0, 0, 0, -1, 0}
    };

    private CubeFaces() {}

    public static Vector3f direction(int face, float s, float t) {
        Vector3f direction = new Vector3f();
        for (int axis = 0; axis < 3; axis++) {
            direction.set(
                    axis, AXES[face][axis] + (2 * s - 1) * AXES[face][3 + axis] + (2 * t - 1) * AXES[face][6 + axis]);
        }
        return direction.normalizeLocal();
    }

    /** Returns the face in a direction, and stores the place on it. */
    public static int locate(Vector3f direction, Vector2f store) {
        int face = 0;
        for (int other = 1; other < 6; other++) {
            face = along(other, 0, direction) > along(face, 0, direction) ? other : face;
        }
        float depth = 2 * along(face, 0, direction);
        store.set(0.5f + along(face, 3, direction) / depth, 0.5f + along(face, 6, direction) / depth);
        return face;
    }

    private static float along(int face, int at, Vector3f direction) {
        return AXES[face][at] * direction.x + AXES[face][at + 1] * direction.y + AXES[face][at + 2] * direction.z;
    }
}
