package vesperfx.core.internal.light;

import com.jme3.light.Light;
import java.util.List;

/** Takes the lamps of one frame. */
public abstract class LampSink {
    private final float[] packed = new float[LampRecord.FLOATS];

    /** Takes a point or spot light, and returns false if it holds something unusable, such as a NaN. */
    public boolean add(Light light, float factor, float keys) {
        if (!LampRecord.pack(light, packed, 0)) {
            return false;
        }
        add(packed, 0, factor, keys);
        return true;
    }

    /** Takes those of some lights that are point or spot lights. */
    public final void addAll(List<Light> lights, float keys) {
        for (int i = 0; i < lights.size(); i++) {
            if (LampRecord.isLamp(lights.get(i))) {
                add(lights.get(i), 1, keys);
            }
        }
    }

    /** Takes lamps in world space, of which those with a radius of 0 are gaps. */
    public void addAll(float[] lamps, int count, float factor) {
        for (int at = 0; at < count * LampRecord.FLOATS; at += LampRecord.FLOATS) {
            if (lamps[at + LampRecord.RADIUS] > 0) {
                add(lamps, at, factor, LightScopes.EVERYWHERE);
            }
        }
    }

    /**
     * Takes one lamp in world space.
     *
     * @param factor scales its colour
     * @param keys which surfaces it reaches, as {@link LightScopes} packs that
     */
    protected abstract void add(float[] lamps, int at, float factor, float keys);
}
