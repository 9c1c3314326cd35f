package vesperfx.sky;

import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.Savable;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import java.io.IOException;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.core.internal.setting.BooleanSetting;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.ColorSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.core.internal.setting.Settings;

/** How the sky is at one hour of a {@link SkyTrack}. Amounts blend from key to key by their logarithms. */
public final class SkyKey implements Savable {
    private static final Range AMOUNT = Range.between(1e-4f, 100).slidingTo(4);

    final Settings settings = new Settings();
    private final FloatSetting elevation =
            settings.number("SunElevation", 45, Range.between(-90, 90).in("degrees"));
    private final FloatSetting azimuth =
            settings.number("SunAzimuth", 180, Range.between(0, 360).in("degrees"));
    private final FloatSetting gas = settings.number("Gas", 1, AMOUNT);
    private final FloatSetting haze = settings.number("Haze", 0.2f, AMOUNT);
    private final FloatSetting ozone = settings.number("Ozone", 1, AMOUNT);
    private final FloatSetting brightness = settings.number("Brightness", 1, AMOUNT);
    final ColorSetting skyTint = settings.color("SkyTint", ColorRGBA.White);
    final ColorSetting sunTint = settings.color("SunTint", ColorRGBA.White);
    final ColorSetting ambientTint = settings.color("AmbientTint", ColorRGBA.White);
    final ColorSetting cloudTint = settings.color("CloudTint", ColorRGBA.White);
    final ColorSetting shadeTint = settings.color("CloudShadeTint", ColorRGBA.White);
    private final BooleanSetting lampsOn = settings.flag("LampsOn", false);

    /** Makes a clear day, with the sun halfway up in the south. */
    public SkyKey() {
        SettingsAccess.register(this, settings);
    }

    /** Makes a copy. */
    public SkyKey(SkyKey original) {
        this();
        settings.copy(Checks.given("Original", original).settings);
    }

    /** Returns the sun's height above the horizon. */
    public float getSunElevation() {
        return elevation.peek();
    }

    /** Sets the sun's height above the horizon (-90 to 90 degrees, default 45). */
    public void setSunElevation(float sunElevation) {
        elevation.set(sunElevation);
    }

    /** Returns the sun's bearing. */
    public float getSunAzimuth() {
        return azimuth.peek();
    }

    /** Sets the sun's bearing (0 to 360 degrees, default 180). North is 0 and along -z; east is 90 and along x. */
    public void setSunAzimuth(float sunAzimuth) {
        azimuth.set(sunAzimuth);
    }

    /** Returns the amount of gas. */
    public float getGas() {
        return gas.peek();
    }

    /** Sets the amount of gas (0.0001 to 100 times the Earth's, default 1). More pales the day and reddens dusk. */
    public void setGas(float value) {
        gas.set(value);
    }

    /** Returns the amount of haze. */
    public float getHaze() {
        return haze.peek();
    }

    /**
     * Sets the amount of haze (0.0001 to 100, default 0.2), which whitens the horizon and glows around the sun. At 1
     * it scatters 2.1% of the light in a kilometre.
     */
    public void setHaze(float value) {
        haze.set(value);
    }

    /** Returns the amount of ozone. */
    public float getOzone() {
        return ozone.peek();
    }

    /** Sets the amount of ozone (0.0001 to 100 times the Earth's, default 1), which keeps twilight blue. */
    public void setOzone(float value) {
        ozone.set(value);
    }

    /** Returns the factor on the sky and all its light. */
    public float getBrightness() {
        return brightness.peek();
    }

    /** Sets a factor on the sky and all its light (0.0001 to 100, default 1). */
    public void setBrightness(float value) {
        brightness.set(value);
    }

    /** Returns the factor on the clear sky. */
    public ColorRGBA getSkyTint() {
        return skyTint.get();
    }

    /**
     * Sets a linear factor on the clear sky, and so on the ambient light and the fog (channels at least 0, default
     * white).
     */
    public void setSkyTint(ColorRGBA value) {
        skyTint.set(value);
    }

    /** Returns the factor on the directional light. */
    public ColorRGBA getSunTint() {
        return sunTint.get();
    }

    /** Sets a linear factor on the directional light (channels at least 0, default white). */
    public void setSunTint(ColorRGBA value) {
        sunTint.set(value);
    }

    /** Returns the factor on the ambient light. */
    public ColorRGBA getAmbientTint() {
        return ambientTint.get();
    }

    /** Sets a linear factor on the ambient light and on reflections (channels at least 0, default white). */
    public void setAmbientTint(ColorRGBA value) {
        ambientTint.set(value);
    }

    /** Returns the factor on the lit side of the cloud layer. */
    public ColorRGBA getCloudTint() {
        return cloudTint.get();
    }

    /** Sets a linear factor on the lit side of the cloud layer (channels at least 0, default white). */
    public void setCloudTint(ColorRGBA value) {
        cloudTint.set(value);
    }

    /** Returns the factor on the shaded side of the cloud layer. */
    public ColorRGBA getCloudShadeTint() {
        return shadeTint.get();
    }

    /** Sets a linear factor on the shaded side of the cloud layer (channels at least 0, default white). */
    public void setCloudShadeTint(ColorRGBA cloudShadeTint) {
        shadeTint.set(cloudShadeTint);
    }

    /** Returns whether the lamps are on from this key to the next. */
    public boolean isLampsOn() {
        return lampsOn.peek();
    }

    /** Sets whether the game's lamps should be on from this key to the next (default false). */
    public void setLampsOn(boolean value) {
        lampsOn.set(value);
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        settings.write(exporter.getCapsule(this));
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        settings.read(importer.getCapsule(this));
    }

    Vector3f toSun(Vector3f store) {
        return Planet.towards(Math.toRadians(getSunAzimuth()), Math.toRadians(getSunElevation()), store);
    }
}
