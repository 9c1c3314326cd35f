package vesperfx.occlusion;

import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** How a surface's area is spread in space, and the spheres that fill a shape with that spread. */
final class Moments {
    private static final int MOST_IN_A_ROW = 5;

    private final double[] first = new double[3];
    private final double[] second = new double[9];
    private double area;

    void add(Vector3f a, Vector3f b, Vector3f c) {
        double own = b.subtract(a).crossLocal(c.subtract(a)).length() / 2.0;
        if (!Double.isFinite(own)) {
            return;
        }
        area += own;
        for (int i = 0; i < 3; i++) {
            double sum = (double) a.get(i) + b.get(i) + c.get(i);
            first[i] += own * sum / 3;
            for (int j = 0; j < 3; j++) {
                double corners =
                        (double) a.get(i) * a.get(j) + (double) b.get(i) * b.get(j) + (double) c.get(i) * c.get(j);
                second[3 * i + j] += own / 12 * (corners + sum * ((double) a.get(j) + b.get(j) + c.get(j)));
            }
        }
    }

    /** Each is x, y, z and the radius. They lie in rows along the two longest axes. */
    List<float[]> spheres() {
        List<float[]> spheres = new ArrayList<>();
        Vector3f middle = new Vector3f((float) (first[0] / area), (float) (first[1] / area), (float) (first[2] / area));
        Vector3f[] axes = axes();
        // A tube's radius is root 2 times its deviation across, and its half length root 3 times that along.
        float radius = 1.4142f * Math.min((axes[1].length() + axes[2].length()) / 2, 1.25f * axes[2].length());
        if (!(radius > 1e-3f * axes[0].length())) {
            return spheres;
        }
        int along = countAlong(1.732f * axes[0].length(), radius);
        int across = countAlong(1.4142f * axes[1].length(), radius);
        for (int i = 0; i < along * across; i++) {
            Vector3f center = middle.add(axes[0].mult(1.732f * placeOf(i % along, along)))
                    .addLocal(axes[1].mult(1.4142f * placeOf(i / along, across)));
            spheres.add(new float[] {center.x, center.y, center.z, radius});
        }
        return spheres;
    }

    /** The principal axes, longest first, each as long as the standard deviation along it. */
    private Vector3f[] axes() {
        double[] covariance = new double[9];
        Arrays.setAll(covariance, i -> second[i] / area - first[i / 3] * first[i % 3] / (area * area));
        double[] turned = {1, 0, 0, 0, 1, 0, 0, 0, 1};
        // Jacobi's method: each turn in the plane of two axes makes their covariance 0.
        for (int sweep = 0; sweep < 24; sweep++) {
            int p = sweep % 3;
            int q = (p + 1) % 3;
            double shared = covariance[3 * p + q];
            double angle = shared == 0 ? 0 : Math.atan(2 * shared / (covariance[4 * p] - covariance[4 * q])) / 2;
            turn(covariance, 3 * p, 3 * q, 1, angle);
            turn(covariance, p, q, 3, angle);
            turn(turned, 3 * p, 3 * q, 1, angle);
        }
        Vector3f[] axes = new Vector3f[3];
        Arrays.setAll(
                axes,
                i -> new Vector3f((float) turned[3 * i], (float) turned[3 * i + 1], (float) turned[3 * i + 2])
                        .multLocal((float) Math.sqrt(Math.max(covariance[4 * i], 0))));
        Arrays.sort(axes, Comparator.comparingDouble(Vector3f::length).reversed());
        return axes;
    }

    /** Turns two rows or two columns of a matrix into each other. */
    private static void turn(double[] matrix, int one, int other, int stride, double angle) {
        for (int i = 0; i < 3 * stride; i += stride) {
            double before = matrix[one + i];
            matrix[one + i] = Math.cos(angle) * before + Math.sin(angle) * matrix[other + i];
            matrix[other + i] = Math.cos(angle) * matrix[other + i] - Math.sin(angle) * before;
        }
    }

    private static int countAlong(float halfLength, float radius) {
        return Math.max(1, Math.min(MOST_IN_A_ROW, Math.round(halfLength / radius)));
    }

    /** From -1 to 1. */
    private static float placeOf(int index, int count) {
        return (2f * (float) index + 1) / (float) count - 1;
    }
}
