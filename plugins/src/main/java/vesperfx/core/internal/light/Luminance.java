package vesperfx.core.internal.light;

import com.jme3.math.Vector3f;

/** What the eye takes for brightness, by Rec. 709. */
public final class Luminance {
    /** Of linear red, green and blue. It must not be changed. */
    public static final Vector3f WEIGHTS = new Vector3f(0.2126f, 0.7152f, 0.0722f);

    private Luminance() {}

    public static float of(float red, float green, float blue) {
        return WEIGHTS.x * red + WEIGHTS.y * green + WEIGHTS.z * blue;
    }
}
