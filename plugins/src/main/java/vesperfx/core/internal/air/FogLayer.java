package vesperfx.core.internal.air;

import com.jme3.math.Vector3f;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.core.internal.setting.Settings;

/** The settings of a fog that thins with height. */
public final class FogLayer {
    public static final Range DENSITY = Range.between(0, 100).in("per world unit");

    public final FloatSetting density;
    public final FloatSetting falloff;
    public final FloatSetting baseHeight;

    private final Vector3f packed = new Vector3f();

    public FogLayer(Settings settings, float defaultDensity, float defaultFalloff) {
        density = settings.number("Density", defaultDensity, DENSITY.slidingTo(0.05f));
        falloff = settings.number("Falloff", defaultFalloff, DENSITY.slidingTo(0.2f));
        baseHeight = settings.number(
                "BaseHeight", 0, Range.between(-1e6f, 1e6f).in("world units").sliding(-100, 300));
    }

    /** As {@code vfxFogDepth} takes it. The object is reused. */
    public Vector3f seenFrom(float eyeHeight) {
        return packed.set(density.peek(), falloff.peek(), eyeHeight - baseHeight.peek());
    }

    /** The extinction at a height, up to the greatest density that can be set. */
    public float densityAt(float height) {
        double thickening = Math.exp(Math.min(falloff.peek() * (baseHeight.peek() - height), 40));
        return (float) Math.min(density.peek() * thickening, DENSITY.max());
    }

    /** The share of light that comes straight down through it to a height. */
    public float clearnessAbove(float height) {
        return (float) Math.exp(-densityAt(height) / Math.max(falloff.peek(), 1e-6f));
    }
}
