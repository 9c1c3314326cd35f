package vesperfx.progressive;

/**
 * Weighs and makes the collapse of one point onto a neighbour. Each thread has its own.
 *
 * <p>Nothing is locked. A wedge that shares a triangle with the neighbour merges into the wedge there; any other just
 * moves, and its quadric says what that costs. So seams, flat shading and non-manifold edges need no cases of their
 * own, and set no floor under the coarse levels.
 */
final class Collapse {
    /** A point with more neighbours or wedges than this is left for the others to collapse onto. */
    private static final int MOST = 96;

    /** The cosine of the most that a triangle may turn. One that turns more costs as much as the whole move. */
    private static final float LEAST_COSINE = 0.2f;

    /** An edge's middle is half as far from a new triangle's plane as the point is, and costs are squares. */
    private static final float MIDDLE_SHARE = 0.25f;

    /** The result of {@link #weigh}: the neighbour, or -1; and the squared error. */
    int target;

    float cost;

    private final Surface surface;
    private final Rings rings;
    private final Metric metric;
    private final float longestEdge;
    private final int[] neighbours = new int[MOST];
    private final int[] neighbourWedges = new int[MOST];
    private final float[] costs = new float[MOST];
    private final int[] wedges = new int[MOST];
    private final float[] move = new float[3];
    private final float[] before = new float[3];
    private final float[] after = new float[3];
    private int neighbourCount;
    private int wedgeCount;

    Collapse(Surface surface, Rings rings, Metric metric, float longestEdge) {
        this.surface = surface;
        this.rings = rings;
        this.metric = metric;
        this.longestEdge = longestEdge;
    }

    /** Finds a point's cheapest collapse. */
    void weigh(int point) {
        target = -1;
        cost = Float.POSITIVE_INFINITY;
        if (!gather(point)) {
            return;
        }
        for (int i = 0; i < neighbourCount; i++) {
            costs[i] = quadricCost(point, i);
        }
        // The full check costs far more, so it goes through them from the cheapest, while one can still win.
        while (true) {
            int cheapest = 0;
            for (int i = 1; i < neighbourCount; i++) {
                cheapest = costs[i] < costs[cheapest] ? i : cheapest;
            }
            if (!(costs[cheapest] < cost)) {
                return;
            }
            float full = fullCost(point, neighbours[cheapest], costs[cheapest]);
            if (full < cost) {
                cost = full;
                target = neighbours[cheapest];
            }
            costs[cheapest] = Float.POSITIVE_INFINITY;
        }
    }

    /** Moves a point's wedges and quadrics onto a neighbour. The triangles follow later. */
    void make(int point, int to, int[] wedgeTo) {
        gather(point);
        aim(point, to);
        metric.shape.move(point, move, metric.values, to);
        for (int i = 0; i < wedgeCount; i++) {
            int wedge = wedges[i];
            wedgeTo[wedge] = counterpart(point, wedge, to);
            surface.pointOf[wedge] = to;
            if (metric.channels > 0) {
                metric.looks.move(wedge, move, metric.values, wedgeTo[wedge]);
            }
        }
    }

    private boolean gather(int point) {
        neighbourCount = 0;
        wedgeCount = 0;
        for (int i = rings.start[point]; i < rings.end[point]; i++) {
            if (neighbourCount > MOST - 2 || wedgeCount == MOST) {
                return false;
            }
            int corner = rings.corners[i];
            meet(Surface.next(corner));
            meet(Surface.previous(corner));
            if (!holds(wedges, wedgeCount, surface.corners[corner])) {
                wedges[wedgeCount++] = surface.corners[corner];
            }
        }
        return true;
    }

    private void meet(int corner) {
        if (!holds(neighbours, neighbourCount, surface.cornerPoints[corner])) {
            neighbourWedges[neighbourCount] = surface.corners[corner];
            neighbours[neighbourCount++] = surface.cornerPoints[corner];
        }
    }

    private static boolean holds(int[] values, int count, int value) {
        for (int i = count - 1; i >= 0; i--) {
            if (values[i] == value) {
                return true;
            }
        }
        return false;
    }

    private float aim(int point, int to) {
        for (int axis = 0; axis < 3; axis++) {
            move[axis] = surface.points[3 * to + axis] - surface.points[3 * point + axis];
        }
        return move[0] * move[0] + move[1] * move[1] + move[2] * move[2];
    }

    /** The wedge at a neighbour that shares a triangle with one of the point's; or else that one itself. */
    private int counterpart(int point, int wedge, int to) {
        for (int i = rings.start[point]; i < rings.end[point]; i++) {
            int corner = rings.corners[i];
            if (surface.corners[corner] == wedge) {
                if (surface.cornerPoints[Surface.next(corner)] == to) {
                    return surface.corners[Surface.next(corner)];
                } else if (surface.cornerPoints[Surface.previous(corner)] == to) {
                    return surface.corners[Surface.previous(corner)];
                }
            }
        }
        return wedge;
    }

    private float quadricCost(int point, int neighbour) {
        int to = neighbours[neighbour];
        float squared = aim(point, to);
        float shape =
                metric.shape.sum(point, move, metric.values, to) / (metric.shape.weight(point) + Float.MIN_NORMAL);
        float sum = 0;
        float weight = Float.MIN_NORMAL;
        for (int i = 0; i < wedgeCount && metric.channels > 0; i++) {
            int there = wedgeCount == 1 ? neighbourWedges[neighbour] : counterpart(point, wedges[i], to);
            sum += metric.looks.sum(wedges[i], move, metric.values, there);
            weight += metric.looks.weight(wedges[i]);
        }
        // The last term picks the shortest edge where nothing else matters, which keeps triangles round.
        return shape + (sum < squared * weight ? sum / weight : squared) + 1e-7f * squared;
    }

    /**
     * A quadric gives a mean, which overlooks a thin tip or a ridge that is cut through. So the distances of the point
     * and of its edges' middles from the new triangles are a floor under it.
     */
    private float fullCost(int point, int to, float quadricCost) {
        float[] p = surface.points;
        float distance = aim(point, to);
        float moved = distance;
        float least = quadricCost;
        boolean flips = false;
        for (int i = rings.start[point]; i < rings.end[point]; i++) {
            int b = 3 * surface.cornerPoints[Surface.next(rings.corners[i])];
            int c = 3 * surface.cornerPoints[Surface.previous(rings.corners[i])];
            if (b == 3 * to || c == 3 * to) {
                continue;
            }
            if (Math.max(Triangles.squaredDistance(p, 3 * to, b), Triangles.squaredDistance(p, 3 * to, c))
                    > longestEdge * longestEdge) {
                return Float.POSITIVE_INFINITY;
            }
            float twiceArea = Triangles.cross(p, 3 * to, b, c, after);
            double lengths = (double) Triangles.cross(p, 3 * point, b, c, before) * twiceArea;
            float height =
                    (move[0] * after[0] + move[1] * after[1] + move[2] * after[2]) / (twiceArea + Float.MIN_NORMAL);
            least = Math.max(least, MIDDLE_SHARE * height * height);
            flips |= (double) before[0] * after[0] + (double) before[1] * after[1] + (double) before[2] * after[2]
                    < LEAST_COSINE * lengths;
            if (distance > least) {
                distance = Math.min(distance, Triangles.nearest(p, 3 * point, 3 * to, b, c, before));
            }
        }
        for (int i = rings.start[to]; i < rings.end[to] && i < rings.start[to] + MOST && distance > least; i++) {
            int b = 3 * surface.cornerPoints[Surface.next(rings.corners[i])];
            int c = 3 * surface.cornerPoints[Surface.previous(rings.corners[i])];
            if (b != 3 * point && c != 3 * point) {
                distance = Math.min(distance, Triangles.nearest(p, 3 * point, 3 * to, b, c, before));
            }
        }
        return Math.max(least, distance) + (flips ? moved : 0);
    }
}
