package vesperfx.core.internal.light;

import vesperfx.core.internal.Growth;

/** For each light and each depth slice that it crosses, a disc that holds that part of it, and the disc's bounds. */
final class Footprints {
    private static final int STRIDE = 9;
    private static final int X = 0;
    private static final int Y = 1;
    private static final int RADIUS = 2;
    private static final int NEAR = 3;
    private static final int FAR = 4;
    private static final int BOUNDS = 5;

    private float[] shapes = new float[0];
    private int[] owners = new int[0];
    private int count;

    /** Cuts the spheres into slices. Gives up, and returns false, past {@code limit} footprints. */
    boolean cut(float[] spheres, int lights, DepthSlices slices, ViewFrustum frustum, int limit) {
        count = 0;
        for (int light = 0; light < lights && count <= limit; light++) {
            float depth = spheres[4 * light + 2];
            float radius = spheres[4 * light + 3];
            int last = slices.sliceOf(depth + radius);
            for (int slice = slices.sliceOf(depth - radius); slice <= last; slice++) {
                float near = Math.max(slices.start(slice), depth - radius);
                float far = Math.min(slices.end(slice), depth + radius);
                float gap = Math.max(0, Math.max(near - depth, depth - far));
                if (gap < radius) {
                    shapes = Growth.atLeast(shapes, (count + 1) * STRIDE);
                    int at = count * STRIDE;
                    shapes[at + X] = spheres[4 * light];
                    shapes[at + Y] = spheres[4 * light + 1];
                    shapes[at + RADIUS] = halfChord(radius, gap);
                    shapes[at + NEAR] = frustum.divisor(near);
                    shapes[at + FAR] = frustum.divisor(far);
                    keepIfVisible(light, slice, frustum);
                }
            }
        }
        return count <= limit;
    }

    int count() {
        return count;
    }

    int light(int footprint) {
        return owners[2 * footprint];
    }

    int slice(int footprint) {
        return owners[2 * footprint + 1];
    }

    /** The lower bound on an axis: 0 for u, 1 for v. */
    float min(int footprint, int axis) {
        return shapes[footprint * STRIDE + BOUNDS + axis];
    }

    float max(int footprint, int axis) {
        return shapes[footprint * STRIDE + BOUNDS + 2 + axis];
    }

    /** Half the disc's width, in view space, within a band of v. */
    float halfWidth(int footprint, float vMin, float vMax) {
        int at = footprint * STRIDE;
        float below = Math.min(vMin * shapes[at + NEAR], vMin * shapes[at + FAR]) - shapes[at + Y];
        float above = shapes[at + Y] - Math.max(vMax * shapes[at + NEAR], vMax * shapes[at + FAR]);
        return halfChord(shapes[at + RADIUS], Math.max(0, Math.max(below, above)));
    }

    /** The least u or v of what lies within {@code reach} of the disc's centre on that axis. */
    float lowest(int footprint, int axis, float reach) {
        int at = footprint * STRIDE;
        float edge = shapes[at + axis] - reach;
        return edge / shapes[at + (edge < 0 ? NEAR : FAR)];
    }

    float highest(int footprint, int axis, float reach) {
        int at = footprint * STRIDE;
        float edge = shapes[at + axis] + reach;
        return edge / shapes[at + (edge > 0 ? NEAR : FAR)];
    }

    private void keepIfVisible(int light, int slice, ViewFrustum frustum) {
        int at = count * STRIDE;
        float radius = shapes[at + RADIUS];
        shapes[at + BOUNDS] = Math.max(frustum.left, lowest(count, X, radius));
        shapes[at + BOUNDS + 1] = Math.max(frustum.bottom, lowest(count, Y, radius));
        shapes[at + BOUNDS + 2] = Math.min(frustum.right, highest(count, X, radius));
        shapes[at + BOUNDS + 3] = Math.min(frustum.top, highest(count, Y, radius));
        if (min(count, X) < max(count, X) && min(count, Y) < max(count, Y)) {
            owners = Growth.atLeast(owners, 2 * count + 2);
            owners[2 * count] = light;
            owners[2 * count + 1] = slice;
            count++;
        }
    }

    private static float halfChord(double radius, double gap) {
        return (float) Math.sqrt(Math.max(0, radius * radius - gap * gap));
    }
}
