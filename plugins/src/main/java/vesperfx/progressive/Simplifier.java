package vesperfx.progressive;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import vesperfx.core.internal.Work;

/**
 * Simplifies a whole {@link Surface} by half-edge collapses, in passes. Each pass weighs the points on all cores, and
 * then makes the cheapest collapses that do not touch one another. Clusters play no part, so their borders simplify
 * like anything else.
 *
 * <p>A collapse may change the topology: small tunnels close and small parts vanish. It cannot open a closed surface.
 */
final class Simplifier {
    /** Costs are sorted by this many of their leading bits. */
    private static final int SORT_BITS = 13;

    private static final byte FREE = 0;
    private static final byte STAYS = 1;

    /** What each point and each wedge has collapsed onto; itself, if it has not. */
    final int[] pointTo;

    final int[] wedgeTo;

    private final Surface surface;
    private final Rings rings;
    private final Metric metric;
    private final BitSet locked;
    private final Work work;
    private final int[] targets;
    private final float[] costs;

    /** A point that stays in this pass has to be weighed again in the next. */
    private final byte[] states;

    private final int[] queue;
    private final int[] buckets = new int[(1 << SORT_BITS) + 1];

    private float dearest;

    Simplifier(Surface surface, Rings rings, Appearance appearance, BitSet locked, Work work) {
        this.locked = locked;
        this.surface = surface;
        this.rings = rings;
        this.work = work;
        metric = new Metric(surface, rings, appearance, work);
        pointTo = IntStream.range(0, surface.pointCount).toArray();
        wedgeTo = IntStream.range(0, surface.wedgeCount).toArray();
        targets = new int[surface.pointCount];
        costs = new float[surface.pointCount];
        states = new byte[surface.pointCount];
        queue = new int[surface.pointCount];
    }

    /** Goes down to about a number of triangles, or as far as it can for a squared error. It tells of each pass. */
    void reduceTo(int triangles, float mostCost, float longestEdge, Runnable afterPass) {
        if (surface.triangleCount <= triangles) {
            return;
        }
        metric.startLevel(work);
        Arrays.fill(states, STAYS);
        while (surface.triangleCount > triangles + triangles / 50) {
            work.inBatches(rings.liveCount, (from, to) -> {
                Collapse collapse = new Collapse(surface, rings, metric, longestEdge);
                for (int i = from; i < to; i++) {
                    int point = rings.live[i];
                    if (states[point] == STAYS) {
                        states[point] = FREE;
                        collapse.weigh(point);
                        targets[point] = collapse.cost > mostCost || locked.get(point) ? -1 : collapse.target;
                        costs[point] = collapse.cost;
                    }
                }
            });
            int[] chosen = choose(surface.triangleCount - triangles);
            if (chosen.length == 0) {
                return;
            }
            Collapse collapse = new Collapse(surface, rings, metric, longestEdge);
            for (int point : chosen) {
                collapse.make(point, pointTo[point], wedgeTo);
            }
            surface.follow(wedgeTo);
            rings.update();
            afterPass.run();
            if (mostCost < Float.POSITIVE_INFINITY && chosen.length < rings.liveCount / 100) {
                return;
            }
        }
    }

    /** The greatest squared error of any collapse so far. */
    float dearest() {
        return dearest;
    }

    float patchSize() {
        return metric.patchSize;
    }

    /** Follows a chain of collapses to its end. */
    static int last(int[] links, int first) {
        int at = first;
        while (links[at] != at) {
            at = links[at];
        }
        return at;
    }

    /** The points to collapse, in their order in memory. */
    private int[] choose(int surplus) {
        int count = sortByCost();
        // Most of the cheapest are held up by a neighbour. Looking much farther would take dear ones in their place.
        int considered = Math.min(count, Math.min(Math.max(surplus, rings.liveCount / 12), rings.liveCount / 2) + 1);
        int removed = 0;
        for (int i = 0; i < considered && removed < surplus; i++) {
            int point = queue[i];
            if (states[point] != FREE) {
                continue;
            }
            pointTo[point] = targets[point];
            dearest = Math.max(dearest, costs[point]);
            states[point] = STAYS;
            for (int k = rings.start[point]; k < rings.end[point]; k++) {
                int next = surface.cornerPoints[Surface.next(rings.corners[k])];
                int previous = surface.cornerPoints[Surface.previous(rings.corners[k])];
                states[next] = STAYS;
                states[previous] = STAYS;
                removed += next == targets[point] || previous == targets[point] ? 1 : 0;
            }
        }
        return Arrays.stream(rings.live, 0, rings.liveCount)
                .filter(point -> pointTo[point] != point)
                .toArray();
    }

    private int sortByCost() {
        Arrays.fill(buckets, 0);
        for (int i = 0; i < rings.liveCount; i++) {
            buckets[bucketOf(rings.live[i]) + 1] += targets[rings.live[i]] >= 0 ? 1 : 0;
        }
        for (int i = 1; i < buckets.length; i++) {
            buckets[i] += buckets[i - 1];
        }
        for (int i = 0; i < rings.liveCount; i++) {
            if (targets[rings.live[i]] >= 0) {
                queue[buckets[bucketOf(rings.live[i])]++] = rings.live[i];
            }
        }
        return buckets[buckets.length - 1];
    }

    private int bucketOf(int point) {
        return Float.floatToRawIntBits(costs[point]) >>> 31 - SORT_BITS;
    }
}
