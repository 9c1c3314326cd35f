package vesperfx.fog;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import vesperfx.core.internal.SettingsControl;
import vesperfx.core.internal.air.FogLayer;
import vesperfx.core.internal.setting.ChoiceSetting;
import vesperfx.core.internal.setting.ColorSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.core.internal.setting.VectorSetting;

/**
 * Fills an ellipsoid or a box about its spatial's origin with fog. It moves, turns and scales with the spatial, which
 * may be an empty node, and is right from inside too. It shows in a viewport that has a {@link FogState} or a {@link
 * HeightFogFilter}; the 32 nearest in view are drawn.
 */
public final class FogVolumeControl extends SettingsControl {
    private final ChoiceSetting<Shape> shape = settings.choice("Shape", Shape.ELLIPSOID);
    final VectorSetting extent = settings.vector("Extent", Vector3f.UNIT_XYZ, "the spatial's units");
    private final FloatSetting density = settings.number("Density", 0.3f, FogLayer.DENSITY.slidingTo(2));
    private final FloatSetting falloff = settings.number("Falloff", 0, FogLayer.DENSITY.slidingTo(2));
    private final FloatSetting softness = settings.number("Softness", 1, Range.between(0, 1));
    final ColorSetting tint = settings.color("Tint", ColorRGBA.White);

    /** The outline of a volume. */
    public enum Shape {
        /** The one that touches the faces of the box. */
        ELLIPSOID,
        /** Along the spatial's axes. */
        BOX
    }

    /** Makes a soft ball with a radius of 1. */
    public FogVolumeControl() {}

    /** Makes a soft volume that reaches so far from the origin along each of the spatial's axes. */
    public FogVolumeControl(Shape shape, float x, float y, float z) {
        setShape(shape);
        setExtent(new Vector3f(x, y, z));
    }

    /** Returns the outline. */
    public Shape getShape() {
        return shape.peek();
    }

    /** Sets the outline (default {@code ELLIPSOID}). */
    public void setShape(Shape value) {
        shape.set(value);
    }

    /** Returns how far it reaches from the origin. */
    public Vector3f getExtent() {
        return extent.get();
    }

    /**
     * Sets how far it reaches from the origin along each axis, in the spatial's units (default 1, 1, 1). With a 0 it
     * is empty.
     */
    public void setExtent(Vector3f value) {
        extent.set(value);
    }

    /** Returns the extinction at its middle. */
    public float getDensity() {
        return density.peek();
    }

    /** Sets the extinction at its middle (0 to 100 per world unit, default 0.3). */
    public void setDensity(float value) {
        density.set(value);
    }

    /** Returns how fast it thins upwards. */
    public float getFalloff() {
        return falloff.peek();
    }

    /**
     * Sets how fast it thins along the spatial's y axis (0 to 100 per world unit, default 0), which is by a factor of
     * e in 1 / it.
     */
    public void setFalloff(float value) {
        falloff.set(value);
    }

    /** Returns how far it fades towards its edge. */
    public float getSoftness() {
        return softness.peek();
    }

    /** Sets how far it fades towards its edge (0 to 1, default 1). At 0 it is even, with a hard outline. */
    public void setSoftness(float value) {
        softness.set(value);
    }

    /** Returns the factor on the fog's colour. */
    public ColorRGBA getTint() {
        return tint.get();
    }

    /** Sets a linear factor on the colour of the viewport's fog (channels at least 0, default white). */
    public void setTint(ColorRGBA value) {
        tint.set(value);
    }

    @Override
    protected SettingsControl another() {
        return new FogVolumeControl();
    }
}
