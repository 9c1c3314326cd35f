package vesperfx.wet;

import vesperfx.core.internal.SettingsControl;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;

/**
 * A drain at its spatial's position. While the ground has puddles, water gathers around it and swirls in. It shows in
 * any viewport that has a {@link WetState} or a {@link WetSurfaceFilter}, which draws the eight nearest.
 */
public final class DrainControl extends SettingsControl {
    private final FloatSetting radius = settings.number(
            "Radius", 0.6f, Range.between(0.01f, 100).slidingTo(3).in("world units"));

    /** Makes a drain of the default size. */
    public DrainControl() {}

    /** Returns the radius. */
    public float getRadius() {
        return radius.peek();
    }

    /** Sets the radius of the swirl (0.01 to 100, default 0.6). It scales with the spatial. */
    public void setRadius(float worldUnits) {
        radius.set(worldUnits);
    }

    @Override
    protected SettingsControl another() {
        return new DrainControl();
    }
}
