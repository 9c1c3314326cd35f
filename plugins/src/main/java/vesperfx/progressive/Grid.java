package vesperfx.progressive;

import java.util.Arrays;
import vesperfx.core.internal.Boxes;
import vesperfx.core.internal.Work;

/**
 * The cubes that make triangles into clusters. A level's cubes have twice the side of the last level's, so with a
 * quarter of the triangles its clusters hold about as many. A cube is named by its Morton code.
 */
final class Grid {
    /** For a flat surface that lies along the grid. Smaller clusters follow the camera closer, in more draws. */
    private static final int TRIANGLES_A_CLUSTER = 2048;

    private static final int CELL_BITS = 9;

    /** Triangles are also sorted within a cube, so that neighbours are near each other in memory. */
    private static final int FINE_BITS = 3;

    private static final int INDEX_BITS = 27;

    final float side;
    private final float[] box;

    Grid(float[] box, double area, long triangles) {
        this.box = box;
        float bySurface = (float) Math.sqrt(area / (double) triangles * TRIANGLES_A_CLUSTER);
        // A mesh of slivers has next to no area, and would be cut into far too many pieces.
        float byCount = Boxes.longestSide(box) / (float) Math.sqrt(1 + (double) triangles / 100);
        side = Math.max(
                Math.max(bySurface, byCount),
                Math.max(Boxes.longestSide(box) / ((1 << CELL_BITS) - 1), Float.MIN_NORMAL));
    }

    /** No edge of a level is longer than this, so that no cluster reaches far out of its cube. */
    float longestEdge(int level) {
        float cube = Math.scalb(side, level);
        return cube > Boxes.longestSide(box) ? Float.POSITIVE_INFINITY : cube / 3;
    }

    void splitLongEdges(Soup soup) {
        soup.splitEdgesOver(longestEdge(0), 2 * ProgressiveBuilder.MAX_TRIANGLES);
    }

    /** The finest cube that a point lies in. */
    int cubeAround(float[] points, int at) {
        long code = 0;
        for (int axis = 0; axis < 3; axis++) {
            code |= spread((int) ((points[at + axis] - box[axis]) / side)) << axis;
        }
        return (int) code;
    }

    /** The triangles in order, each as its place and its index. */
    long[] sort(Soup soup, Work work) {
        long[] keys = new long[soup.cornerCount / 3];
        work.inBatches(keys.length, (from, to) -> {
            for (int triangle = from; triangle < to; triangle++) {
                long code = 0;
                for (int axis = 0; axis < 3; axis++) {
                    float sum = 0;
                    for (int corner = 0; corner < 3; corner++) {
                        sum += soup.vertices[soup.corners[3 * triangle + corner] * soup.stride + axis] - box[axis];
                    }
                    code |= spread((int) (sum / 3 / side * (1 << FINE_BITS))) << axis;
                }
                keys[triangle] = code << INDEX_BITS | triangle;
            }
        });
        Arrays.parallelSort(keys);
        return keys;
    }

    static long keyOf(int cube, int triangle) {
        return (long) cube << INDEX_BITS + 3 * FINE_BITS | triangle;
    }

    static int triangleOf(long key) {
        return (int) (key & (1 << INDEX_BITS) - 1);
    }

    static int cubeOf(long key) {
        return (int) (key >> INDEX_BITS + 3 * FINE_BITS);
    }

    /** The cube of a level that holds one of the finest. */
    static int cubeAt(int finest, int level) {
        return finest >> 3 * Math.min(level, CELL_BITS);
    }

    private static long spread(int value) {
        long bits = 0;
        for (int bit = 0; bit < CELL_BITS + FINE_BITS; bit++) {
            bits |= (long) (value >> bit & 1) << 3 * bit;
        }
        return bits;
    }
}
