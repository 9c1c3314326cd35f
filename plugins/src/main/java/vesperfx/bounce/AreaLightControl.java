package vesperfx.bounce;

import vesperfx.core.internal.SettingsControl;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;

/**
 * Makes the glowing meshes at and under a spatial light the scene, in a viewport that has a {@link RadiosityState} or a
 * {@link RadiosityFilter}. What glows is the colour of an {@code Unshaded} material, the emission of {@code
 * PBRLighting}, and the glow of {@code Lighting}, each with its map. A black {@code Unshaded} gives its glow colour.
 */
public final class AreaLightControl extends SettingsControl {
    private final FloatSetting strength =
            settings.number("Strength", 1, Range.between(0, 100_000).slidingTo(20));

    /** Makes one whose meshes give as much light as they show. */
    public AreaLightControl() {}

    /** Makes one with a strength. */
    public AreaLightControl(float factor) {
        setStrength(factor);
    }

    /** Returns the factor on the meshes' glow. */
    public float getStrength() {
        return strength.peek();
    }

    /**
     * Sets a factor on the light that the meshes give, which leaves their look alone (0 to 100,000, default 1). A
     * small sign that is drawn no brighter than white needs about 10 to light a street. A change shows at once.
     */
    public void setStrength(float value) {
        strength.set(value);
    }

    @Override
    protected SettingsControl another() {
        return new AreaLightControl();
    }
}
