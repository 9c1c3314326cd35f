package vesperfx.weather;

import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.Savable;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.io.IOException;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Settings;
import vesperfx.core.internal.setting.VectorSetting;

/**
 * A kind of weather, for {@link WeatherState}. Start from one of the factories, each of which returns a new object, and
 * change what you like. Sizes and speeds take a world unit to be a metre. It can be saved, alone or as user data.
 */
public final class WeatherPreset implements Savable {
    private final Settings settings = new Settings();
    private final FloatSetting density = settings.number("Density", 0, Ranges.DENSITY);
    private final FloatSetting fallSpeed = settings.number("FallSpeed", 9, Ranges.FALL_SPEED);
    private final FloatSetting dropSize = settings.number("DropSize", 0.004f, Ranges.DROP_SIZE);
    private final FloatSetting streakTime = settings.number("StreakTime", 0.03f, Ranges.STREAK_TIME);
    private final FloatSetting opacity = settings.number("Opacity", 0.5f, Ranges.SHARE);
    private final FloatSetting flutter = settings.number("Flutter", 0, Ranges.FLUTTER);
    private final FloatSetting haze = settings.number("Haze", 0, Ranges.HAZE);
    private final FloatSetting gloom = settings.number("Gloom", 0, Ranges.SHARE);
    private final FloatSetting rainfall = settings.number("Rainfall", 0, Ranges.SHARE);
    private final FloatSetting snowfall = settings.number("Snowfall", 0, Ranges.SHARE);
    private final FloatSetting splashRate = settings.number("SplashRate", 0, Ranges.SPLASH_RATE);
    private final FloatSetting bounce = settings.number("Bounce", 0, Ranges.SHARE);
    private final FloatSetting flashRate = settings.number("FlashRate", 0, Ranges.FLASH_RATE);
    private final FloatSetting gustiness = settings.number("Gustiness", 0.4f, Ranges.SHARE);
    final VectorSetting wind = settings.vector("Wind", new Vector3f(2, 0, 1), "world units a second");

    /** How much there is of something, and what that which falls is like. */
    private final FloatSetting[] amounts = {density, haze, gloom, rainfall, snowfall, splashRate, flashRate, gustiness};

    private final FloatSetting[] looks = {fallSpeed, dropSize, streakTime, opacity, flutter, bounce};
    private final Vector3f scratch = new Vector3f();

    /** Makes clear weather. */
    public WeatherPreset() {
        SettingsAccess.register(this, settings);
    }

    /** Makes a copy. */
    public WeatherPreset(WeatherPreset original) {
        this();
        copy(Checks.given("Original", original));
    }

    /** Returns dry weather with a light breeze. */
    public static WeatherPreset clear() {
        return new WeatherPreset();
    }

    /** Returns fine, slow rain. */
    public static WeatherPreset drizzle() {
        return falling(9, 4, 0.003f, 0.025f, 0.4f)
                .air(0.004f, 0.25f, 0.8f, 0.4f)
                .water(0.2f, 3);
    }

    /** Returns steady rain. */
    public static WeatherPreset rain() {
        return falling(8, 9, 0.004f, 0.03f, 0.5f).air(0.006f, 0.4f, 1.6f, 0.4f).water(0.55f, 14);
    }

    /** Returns a downpour with strong gusts and lightning. */
    public static WeatherPreset storm() {
        WeatherPreset storm = falling(15, 11, 0.0045f, 0.032f, 0.45f)
                .air(0.012f, 0.65f, 3.8f, 0.7f)
                .water(1, 28);
        storm.setFlashRate(7);
        return storm;
    }

    /** Returns large, slow flakes. */
    public static WeatherPreset snow() {
        WeatherPreset snow = falling(10, 1.1f, 0.022f, 0.008f, 0.95f).air(0.012f, 0.2f, 0.4f, 0.6f);
        snow.setFlutter(0.14f);
        snow.setSnowfall(0.5f);
        return snow;
    }

    /** Returns dense snow in a gale. */
    public static WeatherPreset blizzard() {
        WeatherPreset blizzard = falling(28, 2.5f, 0.016f, 0.008f, 0.8f).air(0.05f, 0.2f, 8, 0.6f);
        blizzard.setFlutter(0.25f);
        blizzard.setSnowfall(1);
        return blizzard;
    }

    /** Returns wet, heavy flakes among rain. */
    public static WeatherPreset sleet() {
        WeatherPreset sleet = falling(12, 4.5f, 0.011f, 0.016f, 0.6f)
                .air(0.012f, 0.4f, 2, 0.5f)
                .water(0.4f, 8);
        sleet.setFlutter(0.05f);
        sleet.setBounce(0.2f);
        return sleet;
    }

    /** Returns stones of ice that bounce. */
    public static WeatherPreset hail() {
        WeatherPreset hail = falling(6, 14, 0.016f, 0.005f, 0.9f)
                .air(0.008f, 0.55f, 2.5f, 0.6f)
                .water(0.3f, 24);
        hail.setBounce(0.85f);
        hail.setFlashRate(2);
        return hail;
    }

    /** Returns the density. */
    public float getDensity() {
        return density.peek();
    }

    /** Sets the drops or flakes in a cubic world unit (0 to 1,000, default 0). */
    public void setDensity(float dropsPerCubicUnit) {
        density.set(dropsPerCubicUnit);
    }

    /** Returns the speed of fall. */
    public float getFallSpeed() {
        return fallSpeed.peek();
    }

    /** Sets the speed of fall, in world units a second (0.05 to 100, default 9). */
    public void setFallSpeed(float unitsPerSecond) {
        fallSpeed.set(unitsPerSecond);
    }

    /** Returns the size of a drop. */
    public float getDropSize() {
        return dropSize.peek();
    }

    /** Sets the width of a drop or a flake, in world units (0.001 to 1, default 0.004). */
    public void setDropSize(float worldUnits) {
        dropSize.set(worldUnits);
    }

    /** Returns the time that a streak shows. */
    public float getStreakTime() {
        return streakTime.peek();
    }

    /** Sets the seconds of motion that a streak shows (0 to 0.2, default 0.03). */
    public void setStreakTime(float seconds) {
        streakTime.set(seconds);
    }

    /** Returns the opacity. */
    public float getOpacity() {
        return opacity.peek();
    }

    /** Sets the opacity of a drop or a flake (0 to 1, default 0.5). */
    public void setOpacity(float share) {
        opacity.set(share);
    }

    /** Returns how far flakes flutter. */
    public float getFlutter() {
        return flutter.peek();
    }

    /** Sets how far flakes swing from side to side, in world units (0 to 2, default 0). */
    public void setFlutter(float worldUnits) {
        flutter.set(worldUnits);
    }

    /** Returns the haze's extinction. */
    public float getHaze() {
        return haze.peek();
    }

    /** Sets the haze's extinction, per world unit (0 to 10, default 0). There is none while the density is 0. */
    public void setHaze(float perWorldUnit) {
        haze.set(perWorldUnit);
    }

    /** Returns the gloom. */
    public float getGloom() {
        return gloom.peek();
    }

    /** Sets how far a sunlit scene is dimmed (0 to 1, default 0). It is not while the density is 0. */
    public void setGloom(float share) {
        gloom.set(share);
    }

    /** Returns the rainfall. */
    public float getRainfall() {
        return rainfall.peek();
    }

    /** Sets how much water comes down, for drips and the environment (0 to 1, default 0). */
    public void setRainfall(float amount) {
        rainfall.set(amount);
    }

    /** Returns how fast snow settles. */
    public float getSnowfall() {
        return snowfall.peek();
    }

    /** Sets how fast snow settles (0 to 1, default 0). A {@code SnowState} builds its cover by it. */
    public void setSnowfall(float amount) {
        snowfall.set(amount);
    }

    /** Returns the rate of splashes. */
    public float getSplashRate() {
        return splashRate.peek();
    }

    /** Sets the splashes on a square world unit in a second (0 to 1,000, default 0). */
    public void setSplashRate(float perSquareUnitPerSecond) {
        splashRate.set(perSquareUnitPerSecond);
    }

    /** Returns the share of splashes that bounce. */
    public float getBounce() {
        return bounce.peek();
    }

    /** Sets the share of splashes that are bouncing hailstones (0 to 1, default 0). */
    public void setBounce(float share) {
        bounce.set(share);
    }

    /** Returns the rate of lightning. */
    public float getFlashRate() {
        return flashRate.peek();
    }

    /** Sets the mean number of flashes of lightning a minute (0 to 60, default 0). */
    public void setFlashRate(float perMinute) {
        flashRate.set(perMinute);
    }

    /** Returns the gustiness. */
    public float getGustiness() {
        return gustiness.peek();
    }

    /** Sets the most by which gusts differ from the steady wind, as a share of its speed (0 to 1, default 0.4). */
    public void setGustiness(float share) {
        gustiness.set(share);
    }

    /** Returns a copy of the steady wind. */
    public Vector3f getWind() {
        return wind.get();
    }

    /** Sets the wind without its gusts, in world units a second (default 2, 0, 1). */
    public void setWind(Vector3f velocity) {
        wind.set(velocity);
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        settings.write(exporter.getCapsule(this));
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        settings.read(importer.getCapsule(this));
    }

    void copy(WeatherPreset original) {
        settings.copy(original.settings);
    }

    /** Each look counts by its share of the drops, so that snow which starts from a clear sky is never half rain. */
    void mix(WeatherPreset from, WeatherPreset to, float share) {
        float arriving = share * to.getDensity();
        float all = arriving + (1 - share) * from.getDensity();
        mix(amounts, from.amounts, to.amounts, share);
        mix(looks, from.looks, to.looks, all > 0 ? arriving / all : share);
        wind.set(scratch.interpolateLocal(from.wind.peek(), to.wind.peek(), share));
    }

    private static void mix(FloatSetting[] mixed, FloatSetting[] from, FloatSetting[] to, float share) {
        for (int i = 0; i < mixed.length; i++) {
            float value = FastMath.interpolateLinear(share, from[i].peek(), to[i].peek());
            mixed[i].set(FastMath.clamp(
                    value, mixed[i].range().min(), mixed[i].range().max()));
        }
    }

    private static WeatherPreset falling(float density, float speed, float size, float streakTime, float opacity) {
        WeatherPreset preset = new WeatherPreset();
        preset.setDensity(density);
        preset.setFallSpeed(speed);
        preset.setDropSize(size);
        preset.setStreakTime(streakTime);
        preset.setOpacity(opacity);
        return preset;
    }

    private WeatherPreset air(float extinction, float dimming, float windSpeed, float gusts) {
        setHaze(extinction);
        setGloom(dimming);
        setWind(new Vector3f(2, 0, 1).normalizeLocal().multLocal(windSpeed));
        setGustiness(gusts);
        return this;
    }

    private WeatherPreset water(float amount, float splashes) {
        setRainfall(amount);
        setSplashRate(splashes);
        return this;
    }
}
