package vesperfx.progressive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import vesperfx.core.internal.Boxes;

/**
 * Every level of a model, as a tree of clusters. Clones share it, and only the data of a streamed model's chunks ever
 * changes. Level 0 is the finest.
 */
final class Hierarchy {
    /** The triangles of the coarsest level. */
    static final int COARSEST = 128;

    static final int MOST_LEVELS = 24;

    private static final float[] NOWHERE = new float[6];

    final int[] partMasks;
    final PartShape[] shapes;
    final float[] errors;

    /** The spacing of each level's grid of positions: a power of two. */
    final float[] steps;

    /** The root first, then each level in turn; none if the model has no triangles. */
    final List<Cluster> clusters;

    /** From the coarsest to the finest. */
    final List<Chunk> chunks = new ArrayList<>();

    /** The longest diagonal of a level's clusters. */
    final float[] diameters;

    final int[] triangleCounts;

    /** Of each part, at full detail. */
    final int[] finestTriangles;

    final int[] finestVertices;

    Hierarchy(int[] partMasks, PartShape[] shapes, float[] errors, float[] steps, List<Cluster> clusters) {
        this.shapes = shapes;
        this.partMasks = partMasks;
        this.errors = errors;
        this.steps = steps;
        this.clusters = clusters;
        diameters = new float[errors.length];
        triangleCounts = new int[errors.length];
        finestTriangles = new int[partMasks.length];
        finestVertices = new int[partMasks.length];
        for (int i = 0; i < clusters.size(); i++) {
            Cluster cluster = clusters.get(i);
            cluster.number = i;
            diameters[cluster.level] = Math.max(diameters[cluster.level], Boxes.diagonal(cluster.box));
            for (Chunk chunk : cluster.chunks) {
                chunk.number = chunks.size();
                chunks.add(chunk);
                triangleCounts[chunk.level] += chunk.triangleCount;
                finestTriangles[chunk.part] += chunk.level == 0 ? chunk.triangleCount : 0;
                finestVertices[chunk.part] += chunk.level == 0 ? chunk.vertexCount : 0;
            }
        }
    }

    static Hierarchy empty(int[] partMasks) {
        return new Hierarchy(
                partMasks,
                PartShape.arrayOf(partMasks.length),
                new float[] {0},
                new float[] {1},
                Collections.emptyList());
    }

    /** Around all of it. */
    float[] box() {
        return clusters.isEmpty() ? NOWHERE : clusters.get(0).box;
    }

    int levelCount() {
        return errors.length;
    }

    float parentStep(int level) {
        return steps[Math.min(level + 1, steps.length - 1)];
    }
}
