package vesperfx.testing;

import com.jme3.math.Vector3f;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the nearest front face along a ray. The tests spend more time here than in any other Java, so it is flat. */
final class BoxHierarchy {
    private static final int LEAF_SIZE = 2;
    private static final float MARGIN = 1e-3f;

    /** For each triangle: a corner, the two edges from it, and their cross product. */
    private final float[] faces;

    private final Cell root;

    /** A triangle's index, the distance to it, and the weights of its second and third corners. */
    static final class Crossing {
        int face = -1;
        float distance = Float.MAX_VALUE;
        float u;
        float v;
    }

    /** It has faces or two halves, of which the first is the lower along the axis. */
    private record Cell(float[] bounds, int[] faces, int axis, Cell first, Cell second) {}

    BoxHierarchy(List<Vector3f[]> triangles) {
        faces = new float[12 * triangles.size()];
        for (int i = 0; i < triangles.size(); i++) {
            Vector3f[] corners = triangles.get(i);
            Vector3f ab = corners[1].subtract(corners[0]);
            Vector3f ac = corners[2].subtract(corners[0]);
            Vector3f[] parts = {corners[0], ab, ac, ab.cross(ac)};
            for (int k = 0; k < 12; k++) {
                faces[12 * i + k] = parts[k / 3].get(k % 3);
            }
        }
        root = split(triangles, IntStream.range(0, triangles.size()).toArray());
    }

    Crossing nearest(Vector3f origin, Vector3f direction) {
        Crossing nearest = new Crossing();
        float[] rates = {1 / direction.x, 1 / direction.y, 1 / direction.z};
        search(root, origin, direction, rates, nearest);
        return nearest;
    }

    private Cell split(List<Vector3f[]> triangles, int[] chosen) {
        Vector3f min = Vector3f.POSITIVE_INFINITY.clone();
        Vector3f max = Vector3f.NEGATIVE_INFINITY.clone();
        for (int face : chosen) {
            for (Vector3f corner : triangles.get(face)) {
                min.minLocal(corner);
                max.maxLocal(corner);
            }
        }
        float[] bounds = {min.x - MARGIN, min.y - MARGIN, min.z - MARGIN, max.x + MARGIN, max.y + MARGIN, max.z + MARGIN
        };
        if (chosen.length <= LEAF_SIZE) {
            return new Cell(bounds, chosen, 0, null, null);
        }
        Vector3f size = max.subtract(min);
        int axis = size.x > Math.max(size.y, size.z) ? 0 : size.y > size.z ? 1 : 2;
        // A floor's few large faces would otherwise swell every cell that they fall in.
        float large = 0.25f * size.lengthSquared();
        long[] keys = new long[chosen.length];
        int small = 0;
        for (int face : chosen) {
            small += squaredSpan(triangles.get(face)) > large ? 0 : 1;
        }
        boolean bySize = small > 0 && small < chosen.length;
        for (int i = 0; i < keys.length; i++) {
            Vector3f[] corners = triangles.get(chosen[i]);
            float low = Math.min(corners[0].get(axis), Math.min(corners[1].get(axis), corners[2].get(axis)));
            float high = Math.max(corners[0].get(axis), Math.max(corners[1].get(axis), corners[2].get(axis)));
            float key = bySize ? squaredSpan(corners) : low + high - 2 * bounds[axis];
            keys[i] = (long) Float.floatToIntBits(key) << 32 | chosen[i];
        }
        Arrays.sort(keys);
        int[] sorted = new int[keys.length];
        for (int i = 0; i < keys.length; i++) {
            sorted[i] = (int) keys[i];
        }
        int half = bySize ? small : sorted.length / 2;
        return new Cell(
                bounds,
                null,
                axis,
                split(triangles, Arrays.copyOf(sorted, half)),
                split(triangles, Arrays.copyOfRange(sorted, half, sorted.length)));
    }

    private static float squaredSpan(Vector3f[] corners) {
        return Math.max(corners[0].distanceSquared(corners[1]), corners[0].distanceSquared(corners[2]));
    }

    private void search(Cell cell, Vector3f from, Vector3f direction, float[] rates, Crossing nearest) {
        float[] bounds = cell.bounds;
        float inX = (bounds[rates[0] < 0 ? 3 : 0] - from.x) * rates[0];
        float inY = (bounds[rates[1] < 0 ? 4 : 1] - from.y) * rates[1];
        float inZ = (bounds[rates[2] < 0 ? 5 : 2] - from.z) * rates[2];
        float outX = (bounds[rates[0] < 0 ? 0 : 3] - from.x) * rates[0];
        float outY = (bounds[rates[1] < 0 ? 1 : 4] - from.y) * rates[1];
        float outZ = (bounds[rates[2] < 0 ? 2 : 5] - from.z) * rates[2];
        float in = inX > inY ? inX : inY;
        in = inZ > in ? inZ : in;
        float out = outX < outY ? outX : outY;
        out = outZ < out ? outZ : out;
        if (in > out || out < 0 || in > nearest.distance) {
            return;
        }
        if (cell.faces != null) {
            for (int face : cell.faces) {
                cross(face, from, direction, nearest);
            }
        } else {
            boolean backwards = rates[cell.axis] < 0;
            search(backwards ? cell.second : cell.first, from, direction, rates, nearest);
            search(backwards ? cell.first : cell.second, from, direction, rates, nearest);
        }
    }

    /** Cramer's rule for from + t way = a + u (b - a) + v (c - a). */
    private void cross(int face, Vector3f from, Vector3f way, Crossing nearest) {
        float[] f = faces;
        int at = 12 * face;
        float facing = -(way.x * f[at + 9] + way.y * f[at + 10] + way.z * f[at + 11]);
        float x = from.x - f[at];
        float y = from.y - f[at + 1];
        float z = from.z - f[at + 2];
        float t = (x * f[at + 9] + y * f[at + 10] + z * f[at + 11]) / facing;
        if (!(facing > 0 && t > 0 && t < nearest.distance)) {
            return;
        }
        float momentX = y * way.z - z * way.y;
        float momentY = z * way.x - x * way.z;
        float momentZ = x * way.y - y * way.x;
        float u = (f[at + 6] * momentX + f[at + 7] * momentY + f[at + 8] * momentZ) / facing;
        float v = -(f[at + 3] * momentX + f[at + 4] * momentY + f[at + 5] * momentZ) / facing;
        if (u >= -1e-6f && v >= -1e-6f && u + v <= 1 + 1e-6f) {
            nearest.face = face;
            nearest.distance = t;
            nearest.u = u;
            nearest.v = v;
        }
    }
}
