package vesperfx.terrain;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.Arrays;

/**
 * How far each tile has given way to its four children, for one viewer. A tile is wholly split wherever its error would
 * show, and wherever a child of its own or a neighbour's child beside it has begun to split. So tiles that meet differ
 * by a level at most, and agree on their edge.
 */
final class Splits {
    /** A split begins at this many times the distance at which it is complete. */
    private static final float LEAD = 1.3f;

    private final TileTree tree;
    private final float[][] reaches;
    private final Vector3f scale = new Vector3f();
    private final Vector3f eye = new Vector3f();
    private final float[] box = new float[6];
    private final float[] other = new float[6];
    private float strictness = -1;
    private boolean parallel;
    private int revision;

    Splits(TileTree tree) {
        this.tree = tree;
        reaches = tree.perTile();
    }

    boolean isFor(float wanted, boolean isParallel) {
        return strictness == wanted && parallel == isParallel;
    }

    /**
     * Takes the eye in the tree's space, and that space's scale. The strictness is the distance from which an error of
     * one world unit is just allowed; a parallel view counts as one unit away from everything.
     */
    void look(Vector3f from, Vector3f worldScale, float wanted, boolean isParallel, int treeRevision) {
        eye.set(from);
        if (isFor(wanted, isParallel) && revision == treeRevision && scale.equals(worldScale)) {
            return;
        }
        strictness = wanted;
        parallel = isParallel;
        revision = treeRevision;
        scale.set(worldScale);
        for (float[] level : reaches) {
            Arrays.fill(level, 0);
        }
        for (int level = 1; level <= tree.rootLevel; level++) {
            for (int i = 0; i < reaches[level].length; i++) {
                settle(level, i % tree.across(level), i / tree.across(level));
            }
        }
    }

    /** From 0, where the tile is drawn itself, to 1, where its children have their own heights. */
    float of(int level, int x, int z) {
        if (level > tree.rootLevel || !tree.has(level, x, z)) {
            return 1;
        }
        float reach = reaches[level][tree.index(level, x, z)];
        if (reach == 0) {
            return 0;
        }
        tree.box(level, x, z, box);
        for (int axis = 0; axis < 3; axis++) {
            other[axis] = eye.get(axis);
            other[axis + 3] = eye.get(axis);
        }
        return FastMath.clamp((LEAD - (parallel ? 1 : farthest(other, box)) / reach) / (LEAD - 1), 0, 1);
    }

    private void settle(int level, int x, int z) {
        int tile = tree.index(level, x, z);
        float reach = Math.max(reaches[level][tile], strictness * Math.abs(scale.y) * tree.error(level, x, z));
        reaches[level][tile] = reach;
        tree.box(level, x, z, box);
        for (int i = 0; i < 3 && reach > 0 && level < tree.rootLevel; i++) {
            int upperX = x / 2 + (i == 1 ? x % 2 * 2 - 1 : 0);
            int upperZ = z / 2 + (i == 2 ? z % 2 * 2 - 1 : 0);
            if (tree.has(level + 1, upperX, upperZ)) {
                float gap = parallel ? 0 : farthest(box, tree.box(level + 1, upperX, upperZ, other));
                int upper = tree.index(level + 1, upperX, upperZ);
                // The excess keeps rounding from leaving it a hair short.
                reaches[level + 1][upper] = Math.max(reaches[level + 1][upper], 1.001f * (gap + LEAD * reach));
            }
        }
    }

    /** The greatest distance from a point of one box to another box, in world units. */
    private float farthest(float[] from, float[] to) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            double gap = Math.max(Math.max(to[axis] - from[axis], from[axis + 3] - to[axis + 3]), 0) * scale.get(axis);
            sum += gap * gap;
        }
        return (float) Math.sqrt(sum);
    }
}
