package vesperfx.progressive;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds where a ray meets triangles. The engine's own test ignores triangles under a fixed area, which those of a dense
 * model often are. Triangles in cache order lie near their neighbours, so boxes around runs of them make a tree.
 */
final class RayTree {
    private static final int SHIFT = 3;
    /** Rays through an edge count for both of its triangles, rather than neither. */
    private static final double SLACK = 1e-9;

    private final FloatBuffer positions;
    private final IntBuffer indices;
    /** For each height, from runs of triangles up to one box around all: least and greatest x, y and z. */
    private final List<float[]> boxes = new ArrayList<>();

    /** Is told of each triangle that a ray meets. */
    interface Hits {
        void add(RayTree tree, int triangle, double along);
    }

    RayTree(FloatBuffer positions, IntBuffer indices) {
        this.positions = positions;
        this.indices = indices;
        do {
            float[] level = new float[6 * ((countAt(boxes.size()) + (1 << SHIFT) - 1) >> SHIFT)];
            Arrays.fill(level, Float.NaN);
            for (int i = 0; i < countAt(boxes.size()); i++) {
                for (int value = 0; value < (boxes.isEmpty() ? 9 : 6); value++) {
                    int at = 6 * (i >> SHIFT) + value % 3;
                    float place = boxes.isEmpty()
                            ? coordinate(i, value / 3, value % 3)
                            : boxes.get(boxes.size() - 1)[6 * i + value];
                    level[at] = level[at] < place ? level[at] : place;
                    level[at + 3] = level[at + 3] > place ? level[at + 3] : place;
                }
            }
            boxes.add(level);
        } while (countAt(boxes.size()) > 1);
    }

    /** Takes the ray as origin and direction, of any length, and looks from 0 to {@code limit} times that length. */
    void trace(double[] ray, double limit, Hits hits) {
        if (indices.limit() > 0) {
            trace(boxes.size(), 0, ray, limit, hits);
        }
    }

    /** Height 0 is the triangles themselves. */
    private int countAt(int height) {
        return height == 0 ? indices.limit() / 3 : boxes.get(height - 1).length / 6;
    }

    private void trace(int height, int index, double[] ray, double limit, Hits hits) {
        if (height == 0) {
            double along = meet(index, ray);
            if (along >= 0 && along <= limit) {
                hits.add(this, index, along);
            }
        } else if (entry(boxes.get(height - 1), 6 * index, ray, limit) < Double.POSITIVE_INFINITY) {
            for (int child = index << SHIFT; child < Math.min((index + 1) << SHIFT, countAt(height - 1)); child++) {
                trace(height - 1, child, ray, limit, hits);
            }
        }
    }

    /** Where a ray enters the box that starts at an index, or infinity if it does not. */
    static double entry(float[] level, int at, double[] ray, double limit) {
        double from = 0;
        double to = limit;
        for (int axis = 0; axis < 3; axis++) {
            double low = (Math.nextDown(level[at + axis]) - ray[axis]) / ray[3 + axis];
            double high = (Math.nextUp(level[at + 3 + axis]) - ray[axis]) / ray[3 + axis];
            from = Math.max(from, Math.min(low, high));
            to = Math.min(to, Math.max(low, high));
        }
        return from > to ? Double.POSITIVE_INFINITY : from >= 0 ? from : 0;
    }

    /** The ray's parameter at a triangle, from either side; NaN if it misses. */
    private double meet(int triangle, double[] ray) {
        double determinant = 0;
        double u = 0;
        double v = 0;
        double along = 0;
        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            int k = (i + 2) % 3;
            double normal = edge(triangle, 1, j) * edge(triangle, 2, k) - edge(triangle, 1, k) * edge(triangle, 2, j);
            double moment = (ray[j] - coordinate(triangle, 0, j)) * ray[3 + k]
                    - (ray[k] - coordinate(triangle, 0, k)) * ray[3 + j];
            determinant -= ray[3 + i] * normal;
            u += edge(triangle, 2, i) * moment;
            v -= edge(triangle, 1, i) * moment;
            along += (ray[i] - coordinate(triangle, 0, i)) * normal;
        }
        u /= determinant;
        v /= determinant;
        return u >= -SLACK && v >= -SLACK && u + v <= 1 + SLACK ? along / determinant : Double.NaN;
    }

    private double edge(int triangle, int corner, int axis) {
        return (double) coordinate(triangle, corner, axis) - coordinate(triangle, 0, axis);
    }

    float coordinate(int triangle, int corner, int axis) {
        return positions.get(3 * indices.get(3 * triangle + corner) + axis);
    }
}
