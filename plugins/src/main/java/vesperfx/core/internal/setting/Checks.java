package vesperfx.core.internal.setting;

import com.jme3.math.Vector3f;
import org.jspecify.annotations.Nullable;

/** Checks of arguments that are not settings, worded like theirs. */
public final class Checks {
    private Checks() {}

    /** Returns the value, or throws {@link IllegalArgumentException} for null. */
    public static <T> T given(String name, @Nullable T value) {
        if (value == null) {
            throw new IllegalArgumentException(name + " must not be null");
        }
        return value;
    }

    /** The same for a point, which must also be finite. */
    public static Vector3f finite(String name, @Nullable Vector3f point) {
        if (point == null || !Vector3f.isValidVector(point)) {
            throw new IllegalArgumentException(name + " must be finite, but was " + point);
        }
        return point;
    }
}
