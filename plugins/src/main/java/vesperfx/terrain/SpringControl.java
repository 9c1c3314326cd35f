package vesperfx.terrain;

import vesperfx.core.internal.SettingsControl;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;

/**
 * Makes its spatial a spring, or a drain, for each {@link ErosionState} whose terrain is in the same scene and lies
 * under or over it. A terrain has at most 32.
 */
public final class SpringControl extends SettingsControl {
    static final Range RADIUS = Range.between(0, 1e4f).in("world units").slidingTo(20);

    private final FloatSetting rate = settings.number(
            "Rate",
            5,
            Range.between(-1e6f, 1e6f).in("cubic world units a second").sliding(0, 200));
    private final FloatSetting radius = settings.number("Radius", 2, RADIUS);

    /** Makes a small spring. */
    public SpringControl() {}

    /** Makes one with a rate in cubic world units a simulated second. */
    public SpringControl(float rate) {
        setRate(rate);
    }

    /** Returns the water that it gives, or takes if that is negative. */
    public float getRate() {
        return rate.get();
    }

    /**
     * Sets the water that it gives, or takes if that is negative (within 1,000,000 cubic world units a simulated second
     * of 0, default 5).
     */
    public void setRate(float rate) {
        this.rate.set(rate);
    }

    /** Returns the radius over which it is spread. */
    public float getRadius() {
        return radius.get();
    }

    /** Sets the radius over which it is spread (0 to 10,000 world units, default 2). It is at least a cell. */
    public void setRadius(float radius) {
        this.radius.set(radius);
    }

    @Override
    protected SettingsControl another() {
        return new SpringControl();
    }
}
