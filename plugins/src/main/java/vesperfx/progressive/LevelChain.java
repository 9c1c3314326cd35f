package vesperfx.progressive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import vesperfx.core.internal.Work;

/** The levels of one {@link Surface}, each made from the last. The first need not be the model's finest. */
final class LevelChain {
    final Surface surface;
    final List<Level> levels = new ArrayList<>();

    private final Grid grid;
    private final int firstLevel;
    private final Work work;
    private final Simplifier simplifier;
    private final ErrorMeter meter;
    private final float triangles;

    /** The points that are locked stay where they are. */
    LevelChain(Surface surface, BitSet locked, Grid grid, int firstLevel, Work work) {
        this.surface = surface;
        this.grid = grid;
        this.firstLevel = firstLevel;
        this.work = work;
        triangles = (float) surface.triangleCount;
        levels.add(new Level(surface, 0));
        Rings rings = new Rings(surface);
        Appearance appearance = new Appearance(surface);
        simplifier = new Simplifier(surface, rings, appearance, locked, work);
        meter = new ErrorMeter(surface, rings, appearance);
    }

    /** Goes down by quarters to the coarsest level, and returns all. */
    List<Level> complete() {
        while (surface.triangleCount > Hierarchy.COARSEST * 5 / 4 && nextLevel() < Hierarchy.MOST_LEVELS) {
            int before = surface.triangleCount;
            reduce(Math.max(Hierarchy.COARSEST, before / 4), Float.POSITIVE_INFINITY);
            if (surface.triangleCount == before && grid.longestEdge(nextLevel()) == Float.POSITIVE_INFINITY) {
                break;
            }
            endLevel();
        }
        return levels;
    }

    /** Simplifies towards the next level, to a number of triangles, by collapses up to a squared error. */
    void reduce(int target, float dearest) {
        simplifier.reduceTo(
                target,
                dearest,
                grid.longestEdge(nextLevel()),
                () -> work.reach(0.85f - 0.7f * (float) surface.triangleCount / triangles));
    }

    /** Takes the surface as it is now for the next level. */
    void endLevel() {
        Level last = levels.get(levels.size() - 1);
        Arrays.setAll(last.parentWedges, i -> Simplifier.last(simplifier.wedgeTo, last.wedges[i]));
        Arrays.setAll(last.parentPoints, i -> Simplifier.last(simplifier.pointTo, last.points[i]));
        levels.add(new Level(surface, meter.measure(simplifier, last.error, work)));
    }

    /** The greatest squared error of any collapse so far. */
    float dearest() {
        return simplifier.dearest();
    }

    private int nextLevel() {
        return firstLevel + levels.size();
    }
}
