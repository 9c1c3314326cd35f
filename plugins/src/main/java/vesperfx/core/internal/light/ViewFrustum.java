package vesperfx.core.internal.light;

import com.jme3.math.Vector3f;
import vesperfx.core.internal.ViewCamera;

/**
 * What a camera sees, in the coordinates of the light grid: depth along the view axis, and across it u and v, which
 * are x and y divided by depth for a perspective camera, and plain x and y for a parallel one.
 */
public final class ViewFrustum {
    /** Bounds for the depth of a projection whose own are oblique or infinite. */
    private static final float NEAREST = 1e-4f;

    private static final float FARTHEST = 1e9f;

    private final Vector3f corner = new Vector3f();
    boolean perspective;
    float left;
    float right;
    float bottom;
    float top;
    float near;
    float far;

    /**
     * Reads the bounds off the projection itself, since a game may have set its own. Returns whether they changed.
     *
     * @param reach nothing deeper than this counts as seen
     * @param margin the share of the view's width and height to add on each side
     */
    public boolean fit(ViewCamera camera, float reach, float margin) {
        boolean divides = !camera.isParallel();
        float uMin = Float.POSITIVE_INFINITY;
        float uMax = Float.NEGATIVE_INFINITY;
        float vMin = Float.POSITIVE_INFINITY;
        float vMax = Float.NEGATIVE_INFINITY;
        float zMin = Float.POSITIVE_INFINITY;
        float zMax = Float.NEGATIVE_INFINITY;
        for (int i = 0; i < 8; i++) {
            camera.unproject((i & 1) == 0 ? -margin : 1 + margin, (i & 2) == 0 ? -margin : 1 + margin, i >> 2, corner);
            float depth = -corner.z;
            if (Vector3f.isValidVector(corner)) {
                float divisor = divides ? depth : 1;
                uMin = Math.min(uMin, corner.x / divisor);
                uMax = Math.max(uMax, corner.x / divisor);
                vMin = Math.min(vMin, corner.y / divisor);
                vMax = Math.max(vMax, corner.y / divisor);
            }
            if (Float.isFinite(depth) && (depth > 0 || !divides)) {
                zMin = Math.min(zMin, depth);
                zMax = Math.max(zMax, depth);
            } else {
                zMin = NEAREST;
                zMax = FARTHEST;
            }
        }
        return set(divides, uMin, uMax, vMin, vMax, zMin, Math.min(zMax, zMin + reach));
    }

    /** The share of the view's height that one world unit takes at a depth. */
    public float scaleAt(float depth) {
        return 1 / ((top - bottom) * divisor(Math.max(depth, near)));
    }

    /** Takes new bounds, and returns whether they differ from the old. */
    boolean set(boolean isPerspective, float uMin, float uMax, float vMin, float vMax, float zMin, float zMax) {
        boolean same = perspective == isPerspective
                && left == uMin
                && right == uMax
                && bottom == vMin
                && top == vMax
                && near == zMin
                && far == zMax;
        perspective = isPerspective;
        left = uMin;
        right = uMax;
        bottom = vMin;
        top = vMax;
        near = zMin;
        far = zMax;
        return !same;
    }

    /** What x is divided by to give u. */
    float divisor(float depth) {
        return perspective ? depth : 1;
    }

    /** False only if the sphere is wholly out of view. */
    public boolean touches(float x, float y, float depth, float radius) {
        return depth + radius > near
                && depth - radius < far
                && reachesBelow(x, depth, radius, right)
                && reachesBelow(-x, depth, radius, -left)
                && reachesBelow(y, depth, radius, top)
                && reachesBelow(-y, depth, radius, -bottom);
    }

    /** True only if the whole frustum lies in the sphere. */
    boolean isInside(float x, float y, float depth, float radius) {
        if (2 * radius < far - near) {
            return false;
        }
        double dx = Math.abs(x) + (double) Math.max(-left, right) * divisor(far);
        double dy = Math.abs(y) + (double) Math.max(-bottom, top) * divisor(far);
        double dz = Math.max(far - depth, depth - near);
        return Math.sqrt(dx * dx + dy * dy + dz * dz) <= radius;
    }

    private boolean reachesBelow(float across, float depth, float radius, float limit) {
        return across - limit * divisor(depth) < (perspective ? radius * Math.sqrt(1 + limit * limit) : radius);
    }
}
