package vesperfx.shadow;

import com.jme3.bounding.BoundingVolume;
import com.jme3.math.Matrix3f;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;

/** The axes of a map along a far light: two across it, and the way to it. They do not depend on the camera. */
final class SunAxes {
    /** It is turned to these axes. Its place and its projection are the map's to set. */
    final Camera camera = new Camera(1, 1);

    private final Matrix3f rows = new Matrix3f();
    private final Vector3f direction = new Vector3f();
    private final Vector3f unit = new Vector3f();
    private final Quaternion turn = new Quaternion();

    /** Takes the way that the light goes. */
    void turnTo(Vector3f lightDirection) {
        unit.set(direction.set(lightDirection)).normalizeLocal();
        turn.lookAt(unit, Math.abs(unit.z) < 0.95f ? Vector3f.UNIT_Z : Vector3f.UNIT_Y);
        camera.setRotation(turn);
        camera.getViewMatrix().toRotationMatrix(rows);
    }

    boolean faces(Vector3f lightDirection) {
        return direction.equals(lightDirection);
    }

    float get(int axis, int component) {
        return rows.get(axis, component);
    }

    /** Doubles keep whole texels whole, far from the origin. */
    double along(int axis, Vector3f point) {
        return (double) get(axis, 0) * point.x + (double) get(axis, 1) * point.y + (double) get(axis, 2) * point.z;
    }

    float extentOf(BoundingVolume bound, int axis) {
        return Casters.extentOf(bound, get(axis, 0), get(axis, 1), get(axis, 2));
    }
}
