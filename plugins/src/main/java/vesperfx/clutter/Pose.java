package vesperfx.clutter;

import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;

/** One instance, unpacked. It is reused, so that millions can pass through with no garbage. */
final class Pose {
    final Vector3f position = new Vector3f();

    /** Where the kind's y axis points, at unit length. */
    final Vector3f up = new Vector3f(0, 1, 0);

    /** Where its x axis points. */
    final Vector3f right = new Vector3f(1, 0, 0);

    float scale = 1;
    int kind;

    Quaternion rotation() {
        return new Quaternion().fromAxes(right, up, right.cross(up));
    }
}
