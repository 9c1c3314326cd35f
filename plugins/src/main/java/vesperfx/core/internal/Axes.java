package vesperfx.core.internal;

import com.jme3.math.Vector3f;

/** Directions that go with a direction. */
public final class Axes {
    private Axes() {}

    /** Stores a unit vector at right angles to a unit vector. It is level unless that is nearly upright. */
    public static Vector3f across(Vector3f direction, Vector3f store) {
        return direction
                .cross(Math.abs(direction.y) < 0.9f ? Vector3f.UNIT_Y : Vector3f.UNIT_X, store)
                .normalizeLocal();
    }
}
