package vesperfx.progressive;

import java.util.concurrent.atomic.AtomicInteger;
import vesperfx.core.internal.Work;

/**
 * Measures a level against the original: the greatest distance from an original vertex to the level's surface, with
 * its {@link Appearance} counted in. It looks near the point that the vertex has collapsed onto, so it can only
 * overstate that distance.
 *
 * <p>A wire or a railing vanishes once it is thinner than the error, and its vertices are then far from any surface,
 * though the picture has changed by less than a pixel. So the result is capped by what the collapses cost.
 */
final class ErrorMeter {
    /** How often the search moves on to the triangles around the nearest so far. */
    private static final int STEPS = 8;

    private static final int MOST_AROUND = 512;

    /**
     * Where nothing vanishes, as on a scan or a landscape, the distance is under twice the dearest collapse's error.
     */
    private static final float MOST_OVER_COST = 2;

    private final Surface surface;
    private final Rings rings;
    private final Appearance appearance;
    private final int[] ancestors;

    ErrorMeter(Surface surface, Rings rings, Appearance appearance) {
        this.surface = surface;
        this.rings = rings;
        this.appearance = appearance;
        this.ancestors = surface.firstPointOf.clone();
    }

    float measure(Simplifier simplifier, float atLeast, Work work) {
        float cap = MOST_OVER_COST * MOST_OVER_COST * simplifier.dearest();
        AtomicInteger worst = new AtomicInteger(Float.floatToIntBits(atLeast * atLeast));
        work.inBatches(surface.wedgeCount, (from, to) -> {
            // A search stops once it is under the worst so far. That saves time, and cannot change the result.
            Search search = new Search(Float.intBitsToFloat(worst.get()), simplifier.patchSize());
            for (int wedge = from; wedge < to; wedge++) {
                ancestors[wedge] = Simplifier.last(simplifier.pointTo, ancestors[wedge]);
                if (search.worst < cap) {
                    search.run(wedge);
                }
            }
            worst.accumulateAndGet(Float.floatToIntBits(search.worst), Math::max);
        });
        return (float) Math.sqrt(Math.min(cap, Float.intBitsToFloat(worst.get())));
    }

    private final class Search {
        private final float[] shares = new float[2];
        private final float patchSize;
        private float worst;
        private float best;
        private float nearest;
        private int bestCorner;

        Search(float worst, float patchSize) {
            this.patchSize = patchSize;
            this.worst = worst;
        }

        void run(int wedge) {
            best = Triangles.squaredDistance(surface.points, 3 * surface.firstPointOf[wedge], 3 * ancestors[wedge]);
            nearest = Float.POSITIVE_INFINITY;
            bestCorner = -1;
            lookAround(wedge, ancestors[wedge]);
            for (int step = 0; step < STEPS && bestCorner >= 0 && best > worst; step++) {
                int corner = bestCorner;
                bestCorner = -1;
                for (int i = 0; i < 3; i++) {
                    lookAround(wedge, surface.cornerPoints[corner + i]);
                }
            }
            worst = Math.max(worst, best);
        }

        private void lookAround(int wedge, int point) {
            int[] at = surface.cornerPoints;
            int end = Math.min(rings.end[point], rings.start[point] + MOST_AROUND);
            for (int i = rings.start[point]; i < end && best > worst; i++) {
                int corner = rings.corners[i] / 3 * 3;
                float error = Triangles.nearest(
                        surface.points,
                        3 * surface.firstPointOf[wedge],
                        3 * at[corner],
                        3 * at[corner + 1],
                        3 * at[corner + 2],
                        shares);
                if (error < nearest) {
                    nearest = error;
                    bestCorner = corner;
                }
                if (error < best) {
                    best = Math.min(best, Math.max(error, appearance.difference(wedge, corner, shares, patchSize)));
                }
            }
        }
    }
}
