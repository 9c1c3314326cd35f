package vesperfx.progressive;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Rays against what a streamed model has in memory. Two levels do not meet without the morph, so a ray keeps to one
 * level for as long as that is there, and then goes on in the next coarser.
 */
final class HeldRays {
    /** A game that asks for the ground under a few characters meets the same chunks in each frame. */
    private static final int MOST_TREES = 32;

    private final Hierarchy hierarchy;
    private final Predicate<Cluster> holdsChildren;
    private final Map<Chunk, RayTree> trees = new LinkedHashMap<>(2 * MOST_TREES, 0.75f, true);

    HeldRays(Hierarchy hierarchy, Predicate<Cluster> holdsChildren) {
        this.hierarchy = hierarchy;
        this.holdsChildren = holdsChildren;
    }

    /** As {@link RayTree#trace}. */
    void trace(int part, double[] ray, double limit, RayTree.Hits hits) {
        double length = Math.sqrt(ray[3] * ray[3] + ray[4] * ray[4] + ray[5] * ray[5]);
        double done = 0;
        for (int level = 0; done < Double.POSITIVE_INFINITY; level++) {
            List<Chunk> met = new ArrayList<>();
            double gap = gather(hierarchy.clusters.get(0), level, ray, limit, met);
            // The coarser surface may lie that much before the place where the finer one ends.
            double from = done - 2 * hierarchy.errors[level] / length;
            for (Chunk chunk : met) {
                if (chunk.part == part && gap > done) {
                    treeOf(chunk).trace(ray, Math.min(limit, gap), (tree, triangle, along) -> {
                        if (along >= from) {
                            hits.add(tree, triangle, along);
                        }
                    });
                }
            }
            done = gap;
        }
    }

    void forget() {
        trees.clear();
    }

    /** Lists a level's chunks along the ray, and returns where the ray first meets a place that lacks them. */
    private double gather(Cluster cluster, int level, double[] ray, double limit, List<Chunk> met) {
        double entry = RayTree.entry(cluster.box, 0, ray, limit);
        if (entry == Double.POSITIVE_INFINITY || (cluster.level > level && !holdsChildren.test(cluster))) {
            return entry;
        }
        double gap = Double.POSITIVE_INFINITY;
        if (cluster.level == level) {
            met.addAll(cluster.chunks);
        } else {
            for (Cluster child : cluster.children) {
                gap = Math.min(gap, gather(child, level, ray, limit, met));
            }
        }
        return gap;
    }

    private RayTree treeOf(Chunk chunk) {
        RayTree tree = trees.computeIfAbsent(
                chunk,
                key -> new RayTree(
                        FloatBuffer.wrap(chunk.positions(hierarchy.steps[chunk.level])),
                        IntBuffer.wrap(chunk.indices())));
        if (trees.size() > MOST_TREES) {
            trees.remove(trees.keySet().iterator().next());
        }
        return tree;
    }
}
