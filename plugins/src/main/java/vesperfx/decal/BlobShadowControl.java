package vesperfx.decal;

import vesperfx.core.internal.SettingsControl;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;

/**
 * Gives a spatial a soft shadow straight below it, for any {@link DecalFilter} whose viewport shows the spatial. The
 * shadow is an ellipse that fits the spatial's meshes and turns with them, and it fades as they rise.
 *
 * <p>It darkens the light of the colour pass. Afterlights, and lamps that an {@code AfterlightState} has adopted, shine
 * into it undimmed. No spatial that has this control takes a blob shadow.
 */
public final class BlobShadowControl extends SettingsControl {
    private final FloatSetting strength = settings.number("Strength", 0.75f, Range.between(0, 1));
    private final FloatSetting spread =
            settings.number("Spread", 1.5f, Range.between(0.01f, 100).slidingTo(3));
    private final FloatSetting softness = settings.number("Softness", 0.6f, Range.between(0.01f, 1));
    private final FloatSetting reach = settings.number(
            "Reach", 3, Range.between(0.001f, 10_000).slidingTo(10).in("world units"));

    /** Makes a shadow with the default settings. */
    public BlobShadowControl() {}

    /** Returns how dark it is. */
    public float getStrength() {
        return strength.peek();
    }

    /** Sets the share of light that it takes away at its middle (0 to 1, default 0.75). */
    public void setStrength(float share) {
        strength.set(share);
    }

    /** Returns how large it is. */
    public float getSpread() {
        return spread.peek();
    }

    /** Sets its size, as a factor on the spatial's own (0.01 to 100, default 1.5). */
    public void setSpread(float factor) {
        spread.set(factor);
    }

    /** Returns how soft its edge is. */
    public float getSoftness() {
        return softness.peek();
    }

    /** Sets the share of its radius over which it fades (0.01 to 1, default 0.6). */
    public void setSoftness(float share) {
        softness.set(share);
    }

    /** Returns how far down it reaches. */
    public float getReach() {
        return reach.peek();
    }

    /** Sets how far below the spatial it has faded away (0.001 to 10,000 world units, default 3). */
    public void setReach(float worldUnits) {
        reach.set(worldUnits);
    }

    @Override
    protected SettingsControl another() {
        return new BlobShadowControl();
    }
}
