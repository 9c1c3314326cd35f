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
            float earliest = level == 0 ? 0 : ends[level - 1] + (uniform ? 0 : hierarchy.diameters[level]);
            ends[level] = Math.max(hierarchy.errors[level + 1] * distancePerError, earliest / LATEST_START);
            starts[level] = Math.max(earliest, USUAL_START * ends[level]);
        }
        starts[top] = Float.MAX_VALUE;
        ends[top] = Float.POSITIVE_INFINITY;
    }

    /** Whether a cluster of a level may be drawn, when its nearest point is at a distance. */
    boolean allow(int level, float distance) {
        return level == 0 || distance >= ends[level - 1];
    }
}
