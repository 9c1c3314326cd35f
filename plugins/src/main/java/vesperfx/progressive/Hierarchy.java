package vesperfx.progressive;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** Every level of a model, as a tree of clusters. It never changes, and clones share it. Level 0 is the finest. */
final class Hierarchy {
    /** The triangles of the coarsest level. */
    static final int COARSEST = 128;

    static final int MOST_LEVELS = 24;

    final int[] partMasks;
    final float[] errors;

    /** The spacing of each level's grid of positions: a power of two. */
    final float[] steps;

    /** The root first, then each level in turn; none if the model has no triangles. */
    final List<Cluster> clusters;

    /** The longest diagonal of a level's clusters. */
    final float[] diameters;

    final int[] triangleCounts;

    /** Of each part, at full detail. */
    final int[] finestTriangles;

    final int[] finestVertices;

    Hierarchy(int[] partMasks, float[] errors, float[] steps, List<Cluster> clusters) {
        this.partMasks = partMasks;
        this.errors = errors;
        this.steps = steps;
        this.clusters = clusters;
        diameters = new float[errors.length];
        triangleCounts = new int[errors.length];
        finestTriangles = new int[partMasks.length];
        finestVertices = new int[partMasks.length];
        for (Cluster cluster : clusters) {
            diameters[cluster.level] = Math.max(diameters[cluster.level], Boxes.diagonal(cluster.box));
            for (Chunk chunk : cluster.chunks) {
                triangleCounts[chunk.level] += chunk.triangleCount;
                finestTriangles[chunk.part] += chunk.level == 0 ? chunk.triangleCount : 0;
                finestVertices[chunk.part] += chunk.level == 0 ? chunk.vertexCount : 0;
            }
        }
    }

    static Hierarchy empty(int[] partMasks) {
        return new Hierarchy(partMasks, new float[] {0}, new float[] {1}, Collections.emptyList());
    }

    int levelCount() {
        return errors.length;
    }

    float parentStep(int level) {
        return steps[Math.min(level + 1, steps.length - 1)];
    }

    /** The box around each part at all its levels. That of a part with no triangles is empty. */
    float[][] partBoxes() {
        float[][] boxes = new float[partMasks.length][];
        Arrays.setAll(boxes, part -> Boxes.empty());
        for (Chunk chunk : chunks()) {
            Boxes.merge(boxes[chunk.part], chunk.box(steps[chunk.level], parentStep(chunk.level)));
        }
        return boxes;
    }

    /** From the coarsest to the finest. */
    List<Chunk> chunks() {
        return clusters.stream().flatMap(cluster -> cluster.chunks.stream()).collect(Collectors.toList());
    }
}
