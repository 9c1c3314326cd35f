package vesperfx.testing;

import com.jme3.math.Vector2f;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * One connected patch of light in a picture.
 *
 * @param center its centroid, in pixels from the bottom left corner
 * @param angle its long axis, in radians from the x axis, from 0 to pi
 * @param length four standard deviations along that axis, in pixels; likewise {@code width}
 */
public record Blob(Vector2f center, double energy, double angle, double length, double width) {
    public static List<Blob> in(Pixels picture) {
        List<Blob> blobs = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int start = 0; start < picture.count(); start++) {
            if (!seen.get(start) && picture.magnitude(start) > 0) {
                blobs.add(of(flood(picture, start, seen), picture));
            }
        }
        return blobs;
    }

    /** The one nearest a place. */
    public static Blob nearest(List<Blob> blobs, Vector2f place) {
        return blobs.stream()
                .min(Comparator.comparingDouble(blob -> blob.center.distance(place)))
                .orElseThrow();
    }

    private static List<Integer> flood(Pixels picture, int start, BitSet seen) {
        List<Integer> found = new ArrayList<>(List.of(start));
        seen.set(start);
        for (int i = 0; i < found.size(); i++) {
            for (int side = 0; side < 9; side++) {
                int x = found.get(i) % picture.width() + side % 3 - 1;
                int y = found.get(i) / picture.width() + side / 3 - 1;
                int next = y * picture.width() + x;
                if (x >= 0
                        && x < picture.width()
                        && y >= 0
                        && y < picture.height()
                        && !seen.get(next)
                        && picture.magnitude(next) > 0) {
                    seen.set(next);
                    found.add(next);
                }
            }
        }
        return found;
    }

    private static Blob of(List<Integer> pixels, Pixels picture) {
        double[] sums = new double[6];
        for (int pixel : pixels) {
            double x = pixel % picture.width() + 0.5;
            double y = pixel / picture.width() + 0.5;
            double[] terms = {1, x, y, x * x, x * y, y * y};
            Arrays.setAll(sums, i -> sums[i] + terms[i] * picture.magnitude(pixel));
        }
        double x = sums[1] / sums[0];
        double y = sums[2] / sums[0];
        double xx = sums[3] / sums[0] - x * x;
        double xy = sums[4] / sums[0] - x * y;
        double yy = sums[5] / sums[0] - y * y;
        double spread = Math.hypot((xx - yy) / 2, xy);
        return new Blob(
                new Vector2f((float) x, (float) y),
                sums[0],
                (Math.atan2(2 * xy, xx - yy) / 2 + Math.PI) % Math.PI,
                4 * Math.sqrt(Math.max(0, (xx + yy) / 2 + spread)),
                4 * Math.sqrt(Math.max(0, (xx + yy) / 2 - spread)));
    }
}
