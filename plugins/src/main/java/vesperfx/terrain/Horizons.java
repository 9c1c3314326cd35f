package vesperfx.terrain;

import com.jme3.math.FastMath;
import java.util.concurrent.atomic.AtomicInteger;
import vesperfx.core.internal.Work;

/** How high the ground stands around each sample of a height map, at each of {@link #BEARINGS} bearings. */
final class Horizons {
    /** From +x towards +z. */
    static final int BEARINGS = 36;

    /** An elevation is kept in these steps. */
    static final float RADIANS = FastMath.HALF_PI / Short.MAX_VALUE;

    final int columns;
    final int rows;
    final float[] heights;

    /** By bearing and then sample. None is under the ground's own tangent plane. */
    final short[][] elevations = new short[BEARINGS][];

    private final float cellX;
    private final float cellZ;

    /** The heights and the cell's sides are in one unit. */
    Horizons(int columns, int rows, float[] heights, float cellX, float cellZ, Work work) {
        this.columns = columns;
        this.rows = rows;
        this.heights = heights;
        this.cellX = cellX;
        this.cellZ = cellZ;
        AtomicInteger done = new AtomicInteger();
        work.each(BEARINGS, bearing -> {
            elevations[bearing] = sweep(2 * Math.PI * bearing / BEARINGS);
            work.advance((float) done.incrementAndGet() / BEARINGS);
        });
    }

    /** The rise of the ground for each unit along x, or else z. */
    float slope(int sample, boolean alongX) {
        int place = alongX ? sample % columns : sample / columns;
        int stride = alongX ? 1 : columns;
        int back = Math.min(place, 1);
        int ahead = Math.min((alongX ? columns : rows) - 1 - place, 1);
        return (heights[sample + ahead * stride] - heights[sample - back * stride])
                / ((float) (back + ahead) * (alongX ? cellX : cellZ));
    }

    /**
     * Walks parallel lines away from a bearing. The upper hull of what a line has passed holds each point's horizon.
     */
    private short[] sweep(double bearing) {
        float wayX = (float) Math.cos(bearing);
        float wayZ = (float) Math.sin(bearing);
        boolean byColumns = Math.abs(wayX / cellX) >= Math.abs(wayZ / cellZ);
        float major = byColumns ? wayX / cellX : wayZ / cellZ;
        float drift = (byColumns ? wayZ / cellZ : wayX / cellX) / Math.abs(major);
        int length = byColumns ? columns : rows;
        int width = byColumns ? rows : columns;
        int aside = byColumns ? columns : 1;
        float[] tangents = new float[heights.length];
        int[] hull = new int[length];
        float[] passed = new float[length];
        float spread = drift * (float) length;
        for (int line = (int) Math.min(spread, 0) - 1; line <= width + (int) Math.max(spread, 0); line++) {
            int size = 0;
            for (int step = 0; step < length; step++) {
                float across = (float) line - drift * (float) step;
                int low = (int) Math.floor(across);
                if (low < -1 || low >= width) {
                    continue;
                }
                int start = (major > 0 ? length - 1 - step : step) * (byColumns ? 1 : columns);
                int first = start + Math.max(low, 0) * aside;
                int second = start + Math.min(low + 1, width - 1) * aside;
                float share = across - (float) low;
                passed[step] = heights[first] + share * (heights[second] - heights[first]);
                while (size > 1 && rise(passed, step, hull[size - 1]) <= rise(passed, step, hull[size - 2])) {
                    size--;
                }
                float tangent = size > 0
                        ? rise(passed, step, hull[size - 1]) * Math.abs(major)
                        : wayX * slope(first, true) + wayZ * slope(first, false);
                hull[size++] = step;
                tangents[first] += low >= 0 ? (1 - share) * tangent : 0;
                tangents[second] += low + 1 < width ? share * tangent : 0;
            }
        }
        short[] angles = new short[heights.length];
        for (int i = 0; i < angles.length; i++) {
            angles[i] = (short) (Math.atan(Math.max(tangents[i], wayX * slope(i, true) + wayZ * slope(i, false)))
                    / RADIANS);
        }
        return angles;
    }

    private static float rise(float[] heights, int from, int to) {
        return (heights[to] - heights[from]) / (float) (from - to);
    }
}
