package vesperfx.core.internal.air;

import com.jme3.math.Vector2f;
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
    private final Vector2f here = new Vector2f();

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

    /** The extinction at a height, and the exponent that it has from that. The object is reused. */
    public Vector2f at(float height) {
        float exponent = falloff.peek() * (baseHeight.peek() - height);
        return here.set(density.peek() * (float) Math.exp(Math.min(exponent, 40)), exponent);
    }

    /** That extinction, up to the greatest density that can be set. */
    public float densityAt(float height) {
        return Math.min(at(height).x, DENSITY.max());
    }

    /** The share of light that comes straight down through it to a height. */
    public float clearnessAbove(float height) {
        return (float) Math.exp(-densityAt(height) / Math.max(falloff.peek(), 1e-6f));
    }
}
