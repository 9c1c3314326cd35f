package vesperfx.progressive;

import java.util.stream.IntStream;

/** The corners around each point of a {@link Surface}. */
final class Rings {
    /** The points that have triangles, in order. */
    final int[] live;

    /** A point's corners are in {@code corners}, from {@code start} up to {@code end}. */
    final int[] start;

    final int[] end;
    final int[] corners;
    int liveCount;

    private final Surface surface;

    Rings(Surface surface) {
        this.surface = surface;
        live = IntStream.range(0, surface.pointCount).toArray();
        liveCount = live.length;
        start = new int[live.length];
        end = new int[live.length];
        corners = new int[3 * surface.triangleCount];
        update();
    }

    void update() {
        int[] points = surface.cornerPoints;
        int count = 3 * surface.triangleCount;
        for (int i = 0; i < liveCount; i++) {
            end[live[i]] = 0;
        }
        for (int corner = 0; corner < count; corner++) {
            end[points[corner]]++;
        }
        int kept = 0;
        int sum = 0;
        for (int i = 0; i < liveCount; i++) {
            int point = live[i];
            int size = end[point];
            start[point] = sum;
            end[point] = sum;
            sum += size;
            live[kept] = point;
            kept += size > 0 ? 1 : 0;
        }
        liveCount = kept;
        for (int corner = 0; corner < count; corner++) {
            corners[end[points[corner]]++] = corner;
        }
    }
}
