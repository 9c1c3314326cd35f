package vesperfx.bounce;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;

/** Where a path is, and what leaves the surface there. */
final class Photon {
    final Vector3f position = new Vector3f();
    final Vector3f normal = new Vector3f();

    /** The surface's brightness on the screen, times the area. */
    final ColorRGBA power = new ColorRGBA();

    /** The area of surface that it stands for. */
    float area;

    /** Moves to where the scene's last ray ended, and keeps what is reflected there. */
    void land(Snapshot scene) {
        position.set(scene.position);
        normal.set(scene.normal);
        ColorRGBA albedo = scene.albedo();
        power.set(power.r * albedo.r, power.g * albedo.g, power.b * albedo.b, 1);
    }

    /** Takes a direction whose z is along a unit axis to world space, by the basis of {@code Basis.glsllib}. */
    static Vector3f about(Vector3f axis, float x, float y, float z, Vector3f store) {
        float side = axis.z < 0 ? -1 : 1;
        float along = (side * axis.x * x + axis.y * y) / (side + axis.z);
        return store.set(
                x - axis.x * along + axis.x * z,
                side * y - axis.y * along + axis.y * z,
                axis.z * z - side * axis.x * x - axis.y * y);
    }

    /** A unit direction at an angle from an axis, and at a share of a turn around it. */
    static Vector3f around(Vector3f axis, float cosine, float turn, Vector3f store) {
        float sine = FastMath.sqrt(Math.max(1 - cosine * cosine, 0));
        float angle = FastMath.TWO_PI * turn;
        return about(axis, sine * FastMath.cos(angle), sine * FastMath.sin(angle), cosine, store);
    }
}
