package vesperfx.afterlight;

/**
 * What a camera sees, in the coordinates of the light grid: depth along the view axis, and across it u and v, which
 * are x and y divided by depth for a perspective camera, and plain x and y for a parallel one.
 */
final class ViewFrustum {
    boolean perspective;
    float left;
    float right;
    float bottom;
    float top;
    float near;
    float far;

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
    boolean touches(float x, float y, float depth, float radius) {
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
