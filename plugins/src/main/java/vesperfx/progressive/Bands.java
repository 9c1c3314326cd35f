package vesperfx.progressive;

/**
 * The distances, in the model's own units, over which the vertices of each level morph into their parents.
 *
 * <p>A cluster is drawn in place of its children once all of its box is past the end of their band, so they have all
 * arrived. Its own band starts at least a box's diagonal later, so none of its vertices has set out. Both the switch
 * and the border between two levels are then exact.
 */
final class Bands {
    /** A band starts at this share of its end where there is room, and at no more than the next. */
    private static final float USUAL_START = 0.7f;

    private static final float LATEST_START = 0.85f;

    final float[] starts = new float[Hierarchy.MOST_LEVELS];
    final float[] ends = new float[Hierarchy.MOST_LEVELS];

    /**
     * Works out the bands.
     *
     * @param distancePerError how far away a unit of error looks as large as is allowed
     * @param uniform whether every vertex counts as at the same distance, as for a parallel camera
     */
    void set(Hierarchy hierarchy, float distancePerError, boolean uniform) {
        int top = hierarchy.levelCount() - 1;
        for (int level = 0; level < top; level++) {
            float earliest = earliest(hierarchy, level, uniform);
            ends[level] = Math.max(hierarchy.errors[level + 1] * distancePerError, earliest / LATEST_START);
            start(level, earliest);
        }
        starts[top] = Float.MAX_VALUE;
        ends[top] = Float.POSITIVE_INFINITY;
    }

    /**
     * Ends each band no later than a limit, and the finer ones as much sooner as keeps them exact. A level whose band
     * ends at 0 or before is not drawn. A limit that changes smoothly makes no pop.
     */
    void narrow(Hierarchy hierarchy, float[] limits, boolean uniform) {
        int top = hierarchy.levelCount() - 1;
        float latest = Float.POSITIVE_INFINITY;
        for (int level = top - 1; level >= 0; level--) {
            float end = Math.min(limits[level], latest);
            latest = end < ends[level]
                    ? LATEST_START * end - (uniform ? 0 : hierarchy.diameters[level])
                    : Float.POSITIVE_INFINITY;
            ends[level] = Math.min(ends[level], end);
        }
        for (int level = 0; level < top; level++) {
            start(level, earliest(hierarchy, level, uniform));
        }
    }

    /** Whether a cluster of a level may be drawn, when its nearest point is at a distance. */
    boolean allow(int level, float distance) {
        return level == 0 || distance >= ends[level - 1];
    }

    private float earliest(Hierarchy hierarchy, int level, boolean uniform) {
        return level == 0 ? 0 : ends[level - 1] + (uniform ? 0 : hierarchy.diameters[level]);
    }

    private void start(int level, float earliest) {
        starts[level] = Math.min(Math.max(earliest, USUAL_START * ends[level]), LATEST_START * ends[level]);
    }
}
