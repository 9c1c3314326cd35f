package vesperfx.terrain;

import vesperfx.core.internal.SettingsAccess;
import vesperfx.core.internal.setting.BooleanSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.core.internal.setting.Settings;

/**
 * How water runs over a terrain and wears it. Changes count from the next step. Seconds are simulated ones, and each
 * setter throws {@link IllegalArgumentException} for a value out of its range.
 *
 * <p>The ground is rock, with soil on it and sand on that. Whatever the water drops becomes sand.
 */
public final class ErosionRules {
    private static final Range SHARE = Range.between(0, 1);
    private static final Range SLOPE = Range.between(1, 89).in("degrees");

    private final Settings settings = new Settings();
    private final FloatSetting rainRate = settings.number(
            "RainRate", 0, Range.between(0, 1).in("world units a second").slidingTo(0.01f));
    private final FloatSetting evaporation = settings.number("Evaporation", 0.002f, SHARE.slidingTo(0.05f));
    private final FloatSetting friction = settings.number("Friction", 0.05f, SHARE.slidingTo(0.2f));
    private final BooleanSetting openBorders = settings.flag("OpenBorders", true);
    private final FloatSetting capacity = settings.number("Capacity", 0.5f, SHARE);
    private final FloatSetting soilSoftness = settings.number("SoilSoftness", 0.25f, SHARE);
    private final FloatSetting rockSoftness = settings.number("RockSoftness", 0.06f, SHARE);
    private final FloatSetting deposition = settings.number("Deposition", 0.05f, SHARE);
    private final FloatSetting creep = settings.number("Creep", 0.1f, SHARE);
    private final FloatSetting sandSlope = settings.number("SandSlope", 30, SLOPE);
    private final FloatSetting soilSlope = settings.number("SoilSlope", 42, SLOPE);
    private final FloatSetting rockSlope = settings.number("RockSlope", 70, SLOPE);
    private final FloatSetting soilDepth = settings.number(
            "SoilDepth", 1, Range.between(0, 1000).in("world units").slidingTo(10));

    /** Makes rules for dry weather. */
    public ErosionRules() {
        SettingsAccess.register(this, settings);
    }

    /** Returns the water that falls everywhere. */
    public float getRainRate() {
        return rainRate.get();
    }

    /** Sets the water that falls everywhere (0 to 1 world units a second, default 0). */
    public void setRainRate(float rain) {
        this.rainRate.set(rain);
    }

    /** Returns the share of the water that dries up in a second. */
    public float getEvaporation() {
        return evaporation.get();
    }

    /** Sets the share of the water that dries up in a second (0 to 1, default 0.002). */
    public void setEvaporation(float evaporation) {
        this.evaporation.set(evaporation);
    }

    /** Returns the bed's drag coefficient. */
    public float getFriction() {
        return friction.get();
    }

    /** Sets the bed's drag coefficient (0 to 1, default 0.05). */
    public void setFriction(float friction) {
        this.friction.set(friction);
    }

    /** Returns whether water and its load run off the edges. */
    public boolean isOpenBorders() {
        return openBorders.get();
    }

    /** Sets whether water and its load run off the edges (default true). */
    public void setOpenBorders(boolean openBorders) {
        this.openBorders.set(openBorders);
    }

    /** Returns how much ground running water can carry. */
    public float getCapacity() {
        return capacity.get();
    }

    /** Sets how much ground running water can carry (0 to 1, default 0.5). At 0 it wears nothing. */
    public void setCapacity(float capacity) {
        this.capacity.set(capacity);
    }

    /** Returns how fast soil is worn, as a share of how fast sand is. */
    public float getSoilSoftness() {
        return soilSoftness.get();
    }

    /** Sets how fast soil is worn, as a share of how fast sand is (0 to 1, default 0.25). */
    public void setSoilSoftness(float soilSoftness) {
        this.soilSoftness.set(soilSoftness);
    }

    /** Returns how fast rock is worn, as a share of how fast sand is. */
    public float getRockSoftness() {
        return rockSoftness.get();
    }

    /** Sets how fast rock is worn, as a share of how fast sand is (0 to 1, default 0.06). */
    public void setRockSoftness(float rockSoftness) {
        this.rockSoftness.set(rockSoftness);
    }

    /** Returns the share of a load beyond the capacity that settles in a step. */
    public float getDeposition() {
        return deposition.get();
    }

    /** Sets the share of a load beyond the capacity that settles in a step (0 to 1, default 0.05). */
    public void setDeposition(float deposition) {
        this.deposition.set(deposition);
    }

    /** Returns how fast soil and sand level out under water. */
    public float getCreep() {
        return creep.get();
    }

    /** Sets how fast soil and sand level out under water (0 to 1, default 0.1). */
    public void setCreep(float creep) {
        this.creep.set(creep);
    }

    /** Returns the steepest slope on which sand stays. */
    public float getSandSlope() {
        return sandSlope.get();
    }

    /** Sets the steepest slope on which sand stays (1 to 89 degrees, default 30). */
    public void setSandSlope(float sandSlope) {
        this.sandSlope.set(sandSlope);
    }

    /** Returns the steepest slope on which soil stays. */
    public float getSoilSlope() {
        return soilSlope.get();
    }

    /** Sets the steepest slope on which soil stays (1 to 89 degrees, default 42). */
    public void setSoilSlope(float soilSlope) {
        this.soilSlope.set(soilSlope);
    }

    /** Returns the steepest slope at which rock does not crumble. */
    public float getRockSlope() {
        return rockSlope.get();
    }

    /** Sets the steepest slope at which rock does not crumble (1 to 89 degrees, default 70). */
    public void setRockSlope(float rockSlope) {
        this.rockSlope.set(rockSlope);
    }

    /** Returns the soil on level ground when a simulation starts. */
    public float getSoilDepth() {
        return soilDepth.get();
    }

    /** Sets the soil on level ground when a simulation starts (0 to 1,000 world units, default 1). Slopes have less. */
    public void setSoilDepth(float soilDepth) {
        this.soilDepth.set(soilDepth);
    }
}
