package vesperfx.progressive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The whole mesh at one level of detail. Its vertices name the wedges and points of the {@link Surface}. */
final class Level {
    final int[] corners;
    final int[] cubes;
    final int[] wedges;
    final int[] points;

    /** What each vertex becomes in the next level; itself, in the last. */
    final int[] parentWedges;

    final int[] parentPoints;
    final float error;

    Level(Surface surface, float error) {
        this.error = error;
        corners = new int[3 * surface.triangleCount];
        cubes = Arrays.copyOf(surface.cubes, surface.triangleCount);
        int[] numbers = new int[surface.wedgeCount];
        int[] found = new int[Math.min(corners.length, numbers.length)];
        int count = 0;
        for (int i = 0; i < corners.length; i++) {
            int wedge = surface.corners[i];
            if (numbers[wedge] == 0) {
                found[count++] = wedge;
                numbers[wedge] = count;
            }
            corners[i] = numbers[wedge] - 1;
        }
        wedges = Arrays.copyOf(found, count);
        points = Arrays.stream(wedges).map(wedge -> surface.pointOf[wedge]).toArray();
        parentWedges = wedges.clone();
        parentPoints = points.clone();
    }

    /** Simplifies a surface to a quarter of its triangles, over and over, and returns each state from the first. */
    static List<Level> chainOf(Surface surface, Grid grid, Work work) {
        List<Level> levels = new ArrayList<>();
        levels.add(new Level(surface, 0));
        Rings rings = new Rings(surface);
        Appearance appearance = new Appearance(surface);
        Simplifier simplifier = new Simplifier(surface, rings, appearance, work);
        ErrorMeter meter = new ErrorMeter(surface, rings, appearance);
        float all = (float) surface.triangleCount;
        while (surface.triangleCount > Hierarchy.COARSEST * 5 / 4 && levels.size() < Hierarchy.MOST_LEVELS) {
            Level last = levels.get(levels.size() - 1);
            float longestEdge = grid.longestEdge(levels.size());
            simplifier.reduceTo(
                    Math.max(Hierarchy.COARSEST, surface.triangleCount / 4),
                    longestEdge,
                    () -> work.reach(0.85f - 0.7f * (float) surface.triangleCount / all));
            if (surface.triangleCount == last.cubes.length && longestEdge == Float.POSITIVE_INFINITY) {
                break;
            }
            Arrays.setAll(last.parentWedges, i -> Simplifier.last(simplifier.wedgeTo, last.wedges[i]));
            Arrays.setAll(last.parentPoints, i -> Simplifier.last(simplifier.pointTo, last.points[i]));
            levels.add(new Level(surface, meter.measure(simplifier, last.error, work)));
        }
        return levels;
    }
}
