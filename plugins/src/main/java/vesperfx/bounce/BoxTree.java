package vesperfx.bounce;

import vesperfx.core.internal.Growth;

/**
 * A tree of boxes, for rays. A node is split only when a ray first enters it, so building costs nothing at the start,
 * and never anything where no ray goes.
 */
final class BoxTree {
    private static final int LEAF = 4;

    /** Deeper than this, halves are taken by count, so that no tree is deeper than twice it. */
    private static final int DEEP = 32;

    private final int[] stack = new int[2 * DEEP + 2];

    /** For each item, and for each node: least x, y and z, then greatest. */
    private float[] boxes = new float[0];

    private float[] bounds = new float[0];

    /**
     * For each node: its first place in the order, its end, its first child or 0, and 4 times its depth plus its axis.
     */
    private int[] nodes = new int[0];

    private int[] order = new int[0];
    private int nodeCount;

    /** What the tree holds. */
    interface Items {
        /** Shortens the probe if it meets the item. */
        void meet(int item, Probe probe);
    }

    /** Starts anew. The boxes stay the tree's, and one with a NaN is left out. */
    void reset(float[] itemBoxes, int count) {
        boxes = itemBoxes;
        order = Growth.atLeast(order, count);
        int kept = 0;
        for (int i = 0; i < count; i++) {
            float sum = 0;
            for (int k = 0; k < 6; k++) {
                sum += boxes[6 * i + k];
            }
            if (Float.isFinite(sum)) {
                order[kept++] = i;
            }
        }
        nodeCount = 0;
        addNode(0, kept, 0);
    }

    /** The least or, from 3, the greatest coordinate of all the boxes. */
    float bound(int index) {
        return bounds[index];
    }

    void trace(Probe probe, Items items) {
        int size = 1;
        stack[0] = 0;
        while (size > 0) {
            int node = stack[--size];
            int from = nodes[4 * node];
            int to = nodes[4 * node + 1];
            if (from == to || !probe.enters(bounds, 6 * node)) {
                continue;
            }
            if (to - from <= LEAF) {
                for (int i = from; i < to; i++) {
                    items.meet(order[i], probe);
                }
                continue;
            }
            if (nodes[4 * node + 2] == 0) {
                split(node, from, to);
                probe.sorted += to - from;
            }
            int nearer = probe.direction.get(nodes[4 * node + 3] & 3) < 0 ? 1 : 0;
            stack[size++] = nodes[4 * node + 2] + 1 - nearer;
            stack[size++] = nodes[4 * node + 2] + nearer;
        }
    }

    private void split(int node, int from, int to) {
        int axis = 0;
        float widest = -1;
        float middle = 0;
        for (int each = 0; each < 3; each++) {
            float least = Float.POSITIVE_INFINITY;
            float most = Float.NEGATIVE_INFINITY;
            for (int i = from; i < to; i++) {
                float center = doubledCenter(i, each);
                least = center < least ? center : least;
                most = center > most ? center : most;
            }
            if (most - least > widest) {
                widest = most - least;
                middle = (least + most) / 2;
                axis = each;
            }
        }
        int border = from;
        for (int i = from; i < to; i++) {
            if (doubledCenter(i, axis) < middle) {
                int item = order[i];
                order[i] = order[border];
                order[border++] = item;
            }
        }
        int depth = nodes[4 * node + 3] >> 2;
        border = border == from || border == to || depth >= DEEP ? (from + to) >>> 1 : border;
        nodes[4 * node + 2] = nodeCount;
        nodes[4 * node + 3] |= axis;
        addNode(from, border, depth + 1);
        addNode(border, to, depth + 1);
    }

    private float doubledCenter(int place, int axis) {
        return boxes[6 * order[place] + axis] + boxes[6 * order[place] + 3 + axis];
    }

    private void addNode(int from, int to, int depth) {
        int node = nodeCount++;
        nodes = Growth.atLeast(nodes, 4 * nodeCount);
        bounds = Growth.atLeast(bounds, 6 * nodeCount);
        nodes[4 * node] = from;
        nodes[4 * node + 1] = to;
        nodes[4 * node + 2] = 0;
        nodes[4 * node + 3] = 4 * depth;
        for (int axis = 0; axis < 3; axis++) {
            float least = Float.POSITIVE_INFINITY;
            float most = Float.NEGATIVE_INFINITY;
            for (int i = from; i < to; i++) {
                int at = 6 * order[i] + axis;
                least = boxes[at] < least ? boxes[at] : least;
                most = boxes[at + 3] > most ? boxes[at + 3] : most;
            }
            bounds[6 * node + axis] = least;
            bounds[6 * node + 3 + axis] = most;
        }
    }
}
