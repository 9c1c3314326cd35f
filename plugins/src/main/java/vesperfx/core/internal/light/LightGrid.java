package vesperfx.core.internal.light;

import java.util.Arrays;
import vesperfx.core.internal.Growth;

/**
 * Lists, for each cell of the view, the lights that may reach it.
 *
 * <p>The view is cut into depth slices, and each slice has a grid of its own, fitted around its lights, with cells a
 * fraction of their size. Near lights so get a few large cells and far ones many small cells, and the work grows with
 * the number of lights, not with the screen. Past a budget of entries, the whole grid gets coarser.
 */
final class LightGrid {
    /** For each slice: origin u, v; cells per unit u, v; columns, rows, first cell, and one unused. */
    static final int SLICE_FLOATS = 8;

    private static final float CELLS_ACROSS_A_LIGHT = 10;
    private static final float SLICES_IN_A_RADIUS = 5;
    private static final int MAX_CELLS_ACROSS = 160;
    private static final int CELLS_PER_FOOTPRINT = 120;
    private static final int LEAST_BUDGET = 1 << 19;
    private static final int BUDGET_PER_LIGHT = 8;

    private static final float COARSER = 1.5f;
    /** A build starts as coarse as the last one ended, and tries a finer grid once in so many. */
    private static final int RETRY = 8;

    private final DepthSlices slices = new DepthSlices();
    private final Footprints footprints = new Footprints();
    private final float[] headers = new float[DepthSlices.MAX * SLICE_FLOATS];

    /** For each slice: least u, v; greatest u, v; summed widths and heights; footprints. */
    private final float[] totals = new float[DepthSlices.MAX * SLICE_FLOATS];

    /** Runs of cells in a row: first cell, last cell, light. */
    private int[] runs = new int[0];

    private int[] cursors = new int[0];
    private float[] lists = new float[0];
    private float coarseness = 1;
    private int builds;
    private int cellCount;
    private int listsLength;

    /** Builds the lists for spheres of four floats each: x, y, depth and radius. */
    void build(float[] spheres, int count, ViewFrustum frustum) {
        float near = frustum.far;
        float far = frustum.near;
        double logSum = 0;
        for (int i = 0; i < count; i++) {
            near = Math.min(near, spheres[4 * i + 2] - spheres[4 * i + 3]);
            far = Math.max(far, spheres[4 * i + 2] + spheres[4 * i + 3]);
            // A float's bits are nearly its logarithm.
            logSum += Float.floatToRawIntBits(Math.max(spheres[4 * i + 3], Float.MIN_NORMAL));
        }
        float typicalRadius = count == 0 ? 1 : Float.intBitsToFloat((int) (logSum / count));
        int budget = Math.max(LEAST_BUDGET, BUDGET_PER_LIGHT * count);
        // It ends: one slice of one cell has one entry a light.
        for (coarseness = Math.max(1, coarseness / (++builds % RETRY == 0 ? COARSER : 1)); ; coarseness *= COARSER) {
            float thickness = typicalRadius / SLICES_IN_A_RADIUS * coarseness;
            slices.fit(Math.max(near, frustum.near), Math.min(far, frustum.far), thickness);
            if (footprints.cut(spheres, count, slices, frustum, budget / 2) && fitCells() <= budget) {
                break;
            }
        }
        fillLists(findRuns());
    }

    DepthSlices slices() {
        return slices;
    }

    float[] headers() {
        return headers;
    }

    /** For each cell the index at which its list starts, then the end of the last list, then the lists. */
    float[] lists() {
        return lists;
    }

    int listsLength() {
        return listsLength;
    }

    /** Lays out each slice's cells, and returns an upper bound on the length of the lists. */
    private long fitCells() {
        sumFootprints();
        cellCount = 0;
        for (int at = 0; at < slices.count() * SLICE_FLOATS; at += SLICE_FLOATS) {
            Arrays.fill(headers, at, at + SLICE_FLOATS, 0);
            float members = totals[at + 6];
            if (members == 0) {
                continue;
            }
            float across = CELLS_ACROSS_A_LIGHT / coarseness * members;
            float columns = Math.min(MAX_CELLS_ACROSS, (totals[at + 2] - totals[at]) * across / totals[at + 4]);
            float rows = Math.min(MAX_CELLS_ACROSS, (totals[at + 3] - totals[at + 1]) * across / totals[at + 5]);
            double allowed = CELLS_PER_FOOTPRINT * members / (coarseness * coarseness);
            double shrink = Math.min(1, Math.sqrt(allowed / (columns * rows)));
            for (int axis = 0; axis < 2; axis++) {
                float cells = Math.max(1, Math.round((axis == 0 ? columns : rows) * shrink));
                headers[at + axis] = totals[at + axis];
                headers[at + 2 + axis] = cells / (totals[at + 2 + axis] - totals[at + axis]);
                headers[at + 4 + axis] = cells;
            }
            headers[at + 6] = (float) cellCount;
            cellCount += (int) (headers[at + 4] * headers[at + 5]);
        }
        long entries = cellCount + 1L;
        for (int i = 0; i < footprints.count(); i++) {
            entries += (long) span(i, 0) * span(i, 1);
        }
        return entries;
    }

    private void sumFootprints() {
        for (int at = 0; at < slices.count() * SLICE_FLOATS; at += SLICE_FLOATS) {
            Arrays.fill(totals, at, at + 2, Float.POSITIVE_INFINITY);
            Arrays.fill(totals, at + 2, at + 4, Float.NEGATIVE_INFINITY);
            Arrays.fill(totals, at + 4, at + SLICE_FLOATS, 0);
        }
        for (int i = 0; i < footprints.count(); i++) {
            int at = footprints.slice(i) * SLICE_FLOATS;
            for (int axis = 0; axis < 2; axis++) {
                totals[at + axis] = Math.min(totals[at + axis], footprints.min(i, axis));
                totals[at + 2 + axis] = Math.max(totals[at + 2 + axis], footprints.max(i, axis));
                totals[at + 4 + axis] += footprints.max(i, axis) - footprints.min(i, axis);
            }
            totals[at + 6]++;
        }
    }

    private int span(int footprint, int axis) {
        int at = footprints.slice(footprint) * SLICE_FLOATS;
        return cell(at, axis, footprints.max(footprint, axis)) - cell(at, axis, footprints.min(footprint, axis)) + 1;
    }

    private int cell(int at, int axis, float coordinate) {
        int index = (int) ((coordinate - headers[at + axis]) * headers[at + 2 + axis]);
        return Math.max(0, Math.min(index, (int) headers[at + 4 + axis] - 1));
    }

    /** Traces each disc row by row, which leaves out the corners of its bounds. Returns the length of the runs. */
    private int findRuns() {
        int length = 0;
        for (int i = 0; i < footprints.count(); i++) {
            int at = footprints.slice(i) * SLICE_FLOATS;
            float rowHeight = 1 / headers[at + 3];
            int lastRow = cell(at, 1, footprints.max(i, 1));
            for (int row = cell(at, 1, footprints.min(i, 1)); row <= lastRow; row++) {
                float bottom = headers[at + 1] + row * rowHeight;
                float reach = footprints.halfWidth(i, bottom, bottom + rowHeight);
                float from = footprints.lowest(i, 0, reach);
                float to = footprints.highest(i, 0, reach);
                if (from <= footprints.max(i, 0) && to >= footprints.min(i, 0)) {
                    int rowStart = (int) headers[at + 6] + row * (int) headers[at + 4];
                    runs = Growth.atLeast(runs, length + 3);
                    runs[length++] = rowStart + cell(at, 0, from);
                    runs[length++] = rowStart + cell(at, 0, to);
                    runs[length++] = footprints.light(i);
                }
            }
        }
        return length;
    }

    private void fillLists(int runsLength) {
        // First the change in the lists' length from each cell to the next, then where each list starts.
        cursors = Growth.atLeast(cursors, cellCount + 1);
        Arrays.fill(cursors, 0, cellCount + 1, 0);
        for (int i = 0; i < runsLength; i += 3) {
            cursors[runs[i]]++;
            cursors[runs[i + 1] + 1]--;
        }
        listsLength = cellCount + 1;
        int members = 0;
        for (int cell = 0; cell <= cellCount; cell++) {
            members += cursors[cell];
            cursors[cell] = listsLength;
            listsLength += members;
        }

        lists = Growth.atLeast(lists, listsLength);
        for (int cell = 0; cell <= cellCount; cell++) {
            lists[cell] = (float) cursors[cell];
        }
        for (int i = 0; i < runsLength; i += 3) {
            for (int cell = runs[i]; cell <= runs[i + 1]; cell++) {
                lists[cursors[cell]++] = (float) runs[i + 2];
            }
        }
    }
}
