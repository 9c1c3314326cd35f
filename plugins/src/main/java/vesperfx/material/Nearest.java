package vesperfx.material;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.Arrays;
import java.util.List;

/** Finds the nearest of some roots within a reach, by a hashed grid. */
final class Nearest {
    final float reach;
    private final List<Scalp.Root> roots;
    private final int[] firsts;
    private final int[] next;

    Nearest(List<Scalp.Root> roots, float reach) {
        this.roots = roots;
        this.reach = reach;
        firsts = new int[4 * FastMath.nearestPowerOfTwo(roots.size() + 1)];
        next = new int[roots.size()];
        Arrays.fill(firsts, -1);
        for (int i = 0; i < roots.size(); i++) {
            int bucket = bucketOf(roots.get(i).point, 0, 0, 0);
            next[i] = firsts[bucket];
            firsts[bucket] = i;
        }
    }

    /** Returns its index, or -1. */
    int find(Vector3f point) {
        int best = -1;
        float least = reach * reach;
        for (int corner = 0; corner < 8; corner++) {
            int bucket = bucketOf(point, (corner & 1) - 0.5f, (corner >> 1 & 1) - 0.5f, (corner >> 2) - 0.5f);
            for (int i = firsts[bucket]; i >= 0; i = next[i]) {
                float squared = roots.get(i).point.distanceSquared(point);
                if (squared < least) {
                    least = squared;
                    best = i;
                }
            }
        }
        return best;
    }

    /** A cell is twice the reach, so eight hold all that is within it. */
    private int bucketOf(Vector3f point, float x, float y, float z) {
        int hash = cell(point.x, x) * 73_856_093 ^ cell(point.y, y) * 19_349_663 ^ cell(point.z, z) * 83_492_791;
        return (hash ^ hash >>> 15) & (firsts.length - 1);
    }

    private int cell(float place, float offset) {
        return (int) Math.floor(place / (2.0 * reach) + offset);
    }
}
