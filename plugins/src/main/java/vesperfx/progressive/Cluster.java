package vesperfx.progressive;

import java.util.ArrayList;
import java.util.List;
import vesperfx.core.internal.Boxes;

/** What one cube holds of one level. Its children hold the same piece of surface, one level finer. */
final class Cluster {
    final int level;

    /** Around its vertices, their parents, and all of its descendants. */
    final float[] box = Boxes.empty();

    final List<Cluster> children = new ArrayList<>();
    final List<Chunk> chunks = new ArrayList<>();

    /** Its place among the hierarchy's clusters. */
    int number;

    Cluster(int level) {
        this.level = level;
    }
}
