package vesperfx.progressive;

import java.util.Arrays;
import java.util.function.IntConsumer;
import vesperfx.core.internal.Work;

/** The quadrics of a {@link Surface}: of its shape at each point, and of its attributes at each wedge. */
final class Metric {
    /** How strongly an open border, or one between materials, holds its line. */
    private static final float BORDER_WEIGHT = 1.5f;

    /**
     * The search for an edge's twin is quadratic, so around a hub of more triangles there are taken to be no borders.
     */
    private static final int HUB = 256;

    final Quadrics shape;
    final Quadrics looks;

    /** The attributes of each wedge, as lengths. */
    final float[] values;

    final int channels;

    /** The size of the triangles that the present level aims at. */
    float patchSize;

    private final Surface surface;
    private final Rings rings;
    private final Appearance appearance;

    Metric(Surface surface, Rings rings, Appearance appearance, Work work) {
        this.surface = surface;
        this.rings = rings;
        this.appearance = appearance;
        channels = appearance.channels;
        shape = new Quadrics(surface.pointCount, 0);
        looks = new Quadrics(channels == 0 ? 0 : surface.wedgeCount, channels);
        values = new float[surface.wedgeCount * channels];
        work.inBatches(rings.liveCount, (from, to) -> {
            float[] normal = new float[3];
            for (int i = from; i < to; i++) {
                addPlanes(rings.live[i], normal);
            }
        });
    }

    /** Starts the attributes' quadrics afresh, since their weight goes with the size of the triangles. */
    void startLevel(Work work) {
        patchSize = 2 * typicalEdge();
        if (channels == 0) {
            return;
        }

        eachCorner(work, corner -> {
            int wedge = surface.corners[corner];
            looks.clear(wedge);
            for (int channel = 0; channel < channels; channel++) {
                values[wedge * channels + channel] = appearance.value(wedge, channel, patchSize);
            }
        });
        eachCorner(work, this::addGradients);
    }

    /** A wedge has one point, so no two threads meet on it. */
    private void eachCorner(Work work, IntConsumer action) {
        work.inBatches(rings.liveCount, (from, to) -> {
            for (int i = rings.start[rings.live[from]]; i < rings.end[rings.live[to - 1]]; i++) {
                action.accept(rings.corners[i]);
            }
        });
    }

    private float typicalEdge() {
        float[] sample = new float[Math.min(1001, surface.triangleCount)];
        for (int i = 0; i < sample.length; i++) {
            int corner = 3 * (int) ((long) i * surface.triangleCount / sample.length) + i % 3;
            sample[i] = Triangles.squaredDistance(
                    surface.points, 3 * surface.cornerPoints[corner], 3 * surface.cornerPoints[Surface.next(corner)]);
        }
        Arrays.sort(sample);
        return (float) Math.sqrt(sample[sample.length / 2]);
    }

    private void addPlanes(int point, float[] normal) {
        int[] at = surface.cornerPoints;
        for (int i = rings.start[point]; i < rings.end[point]; i++) {
            int corner = rings.corners[i];
            int next = Surface.next(corner);
            int previous = Surface.previous(corner);
            float twiceArea = Triangles.cross(surface.points, 3 * point, 3 * at[next], 3 * at[previous], normal);
            if (twiceArea > Float.MIN_NORMAL) {
                for (int axis = 0; axis < 3; axis++) {
                    normal[axis] /= twiceArea;
                }
                shape.addPlane(point, twiceArea, normal[0], normal[1], normal[2]);
                shape.addWeight(point, twiceArea);
                addIfBorder(point, corner, next, normal);
                addIfBorder(point, corner, previous, normal);
            }
        }
    }

    /** Adds the plane that stands on an edge, unless a triangle of the same look lies across it. */
    private void addIfBorder(int point, int corner, int far, float[] normal) {
        int other = surface.cornerPoints[far];
        boolean outgoing = far == Surface.next(corner);
        if (rings.end[point] - rings.start[point] > HUB) {
            return;
        }
        for (int i = rings.start[point]; i < rings.end[point]; i++) {
            int twin = rings.corners[i];
            if (surface.cornerPoints[outgoing ? Surface.previous(twin) : Surface.next(twin)] == other
                    && !appearance.areDistinct(surface.corners[corner], surface.corners[twin])) {
                return;
            }
        }
        float[] p = surface.points;
        float x = p[3 * other] - p[3 * point];
        float y = p[3 * other + 1] - p[3 * point + 1];
        float z = p[3 * other + 2] - p[3 * point + 2];
        // The cross product has the edge's length, so the plane is weighted by its square.
        shape.addPlane(
                point,
                BORDER_WEIGHT,
                y * normal[2] - z * normal[1],
                z * normal[0] - x * normal[2],
                x * normal[1] - y * normal[0]);
    }

    private void addGradients(int corner) {
        float[] p = surface.points;
        int next = Surface.next(corner);
        int previous = Surface.previous(corner);
        int a = 3 * surface.cornerPoints[corner];
        int b = 3 * surface.cornerPoints[next];
        int c = 3 * surface.cornerPoints[previous];
        float ux = p[b] - p[a];
        float uy = p[b + 1] - p[a + 1];
        float uz = p[b + 2] - p[a + 2];
        float vx = p[c] - p[a];
        float vy = p[c + 1] - p[a + 1];
        float vz = p[c + 2] - p[a + 2];
        double uu = ux * ux + uy * uy + uz * uz;
        double uv = ux * vx + uy * vy + uz * vz;
        double vv = vx * vx + vy * vy + vz * vz;
        double determinant = uu * vv - uv * uv;
        if (!(determinant > 1e-5 * uu * vv)) {
            return; // across a sliver, a gradient is rounding alone
        }
        int wedge = surface.corners[corner];
        float weight = (float) Math.sqrt(determinant);
        looks.addWeight(wedge, weight);
        for (int channel = 0; channel < channels; channel++) {
            double alongU = values[surface.corners[next] * channels + channel] - values[wedge * channels + channel];
            double alongV = values[surface.corners[previous] * channels + channel] - values[wedge * channels + channel];
            float s = (float) ((alongU * vv - alongV * uv) / determinant);
            float t = (float) ((alongV * uu - alongU * uv) / determinant);
            looks.addGradient(wedge, channel, weight, s * ux + t * vx, s * uy + t * vy, s * uz + t * vz);
        }
    }
}
