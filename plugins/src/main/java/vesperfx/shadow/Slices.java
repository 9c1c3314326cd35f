package vesperfx.shadow;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import vesperfx.core.internal.ViewCamera;

/** Cuts a view into slices, and puts a sphere around each. The sizes depend on the projection alone. */
final class Slices {
    /** How far the cuts go by ratios, which suit a perspective, and not by equal lengths. */
    private static final float BY_RATIO = 0.88f;

    /** Ratios start from no less than this share of the distance, whatever the near plane. */
    private static final float NEAREST = 1 / 200f;

    private final Vector3f first = new Vector3f();
    private final Vector3f second = new Vector3f();

    /** Fits so many cascades, with no radius below {@code least}. Returns the depth at which they end. */
    float fit(ViewCamera camera, float distance, float least, Cascade[] cascades, int count) {
        float near = -camera.unproject(0.5f, 0.5f, 0, first).z;
        float farPlane = -camera.unproject(0.5f, 0.5f, 1, first).z;
        float end = Math.max(farPlane > near ? Math.min(distance, farPlane) : distance, near + 1e-3f);
        float start = Math.max(near, NEAREST * end);
        float from = near;
        for (int i = 0; i < count; i++) {
            float share = (i + 1f) / count;
            float even = near + (end - near) * share;
            float to = camera.isParallel() ? even : even + BY_RATIO * (start * FastMath.pow(end / start, share) - even);
            float inner = squaredWidthAt(camera, from);
            float outer = squaredWidthAt(camera, to);
            float middle = Math.min(to, (from + to + (outer - inner) / Math.max(to - from, 1e-6f)) / 2);
            cascades[i].sphereRadius = Math.max(least, FastMath.sqrt(FastMath.sqr(to - middle) + outer));
            camera.forward(cascades[i].sphereCenter).multLocal(middle);
            from = to;
        }
        return end;
    }

    /** From the camera's axis to the farthest corner of the view. */
    private float squaredWidthAt(ViewCamera camera, float depth) {
        float most = 0;
        for (int corner = 0; corner < 4; corner++) {
            camera.unproject(corner & 1, corner >> 1, 0, first);
            camera.unproject(corner & 1, corner >> 1, 0.5f, second);
            first.interpolateLocal(second, (depth + first.z) / (first.z - second.z));
            most = Math.max(most, first.x * first.x + first.y * first.y);
        }
        return most;
    }
}
