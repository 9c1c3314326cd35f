package vesperfx.sky;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import vesperfx.core.internal.SettingsControl;
import vesperfx.core.internal.setting.ColorSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.IntSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.core.internal.setting.VectorSetting;

/**
 * Makes its spatial, which may be an empty node, a heap of cloud that a camera can fly through. The cloud fills about
 * an ellipsoid around the origin, with a flat base, and moves, turns and scales with the spatial. It shows in a
 * viewport that has a {@link CloudState} or a {@link CloudFilter}.
 */
public final class CloudControl extends SettingsControl {
    final VectorSetting extent = settings.vector("Extent", new Vector3f(120, 55, 90), "the spatial's units");
    private final IntSetting puffs =
            settings.count("Puffs", 24, Range.between(1, 256).slidingTo(64));
    private final FloatSetting thickness =
            settings.number("Thickness", 5, Range.between(0, 100).slidingTo(12));
    private final IntSetting seed =
            settings.count("Seed", 0, Range.between(0, 1_000_000).slidingTo(100));
    final ColorSetting color = settings.color("Color", ColorRGBA.White);

    /** Makes a fair-weather cloud, 240 units long. */
    public CloudControl() {}

    /** Returns how far it reaches from the origin. */
    public Vector3f getExtent() {
        return extent.get();
    }

    /**
     * Sets how far it reaches from the origin along each axis, in the spatial's units (default 120, 55, 90). With a 0
     * it is empty.
     */
    public void setExtent(Vector3f value) {
        extent.set(value);
    }

    /** Returns the number of its sprites. */
    public int getPuffs() {
        return puffs.peek();
    }

    /**
     * Sets the number of its sprites (1 to 256, default 24). A single one is a ball at the origin, as large as the
     * least extent.
     */
    public void setPuffs(int value) {
        puffs.set(value);
    }

    /** Returns the optical depth through a sprite's middle. */
    public float getThickness() {
        return thickness.peek();
    }

    /** Sets the optical depth through a sprite's middle (0 to 100, default 5). */
    public void setThickness(float value) {
        thickness.set(value);
    }

    /** Returns the number that its shape follows from. */
    public int getSeed() {
        return seed.peek();
    }

    /** Sets the number that its shape follows from (0 to 1,000,000, default 0). */
    public void setSeed(int value) {
        seed.set(value);
    }

    /** Returns its albedo. */
    public ColorRGBA getColor() {
        return color.get();
    }

    /** Sets its linear albedo (channels at least 0, default white). Grey makes a rain cloud. */
    public void setColor(ColorRGBA value) {
        color.set(value);
    }

    @Override
    protected SettingsControl another() {
        return new CloudControl();
    }
}
