package vesperfx.core;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.RenderManager;
import vesperfx.core.internal.FrameClock;
import vesperfx.core.internal.SharedState;
import vesperfx.core.internal.air.SharedSky;
import vesperfx.core.internal.setting.ColorSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.core.internal.setting.Settings;
import vesperfx.core.internal.setting.VectorSetting;

/**
 * What the features tell each other without knowing each other: the time, the wind, the sun and the weather.
 *
 * <p>There is one for each {@link RenderManager}, made on first use. The feature that owns a value writes it and the
 * others read it; where no feature owns a value, the game may set it. Use it on the render thread. Getters return
 * copies, and setters throw {@link IllegalArgumentException} for null, NaN, infinity or a value out of range.
 */
public final class Environment {
    private static final Range SHARE = Range.between(0, 1);
    private static final Range HOURS = Range.between(0, 24).in("hours");

    private final Settings settings = new Settings();
    private final VectorSetting wind = settings.vector("Wind", new Vector3f(2, 0, 1), "world units a second");
    private final VectorSetting sunDirection = settings.direction("SunDirection", new Vector3f(-1, -2, -1));
    private final ColorSetting sunColor = settings.color("SunColor", ColorRGBA.White);
    private final ColorSetting skyColor = settings.color("SkyColor", new ColorRGBA(0.3f, 0.4f, 0.6f, 1));
    private final ColorSetting fogColor = settings.color("FogColor", new ColorRGBA(0.5f, 0.55f, 0.6f, 1));
    private final FloatSetting fogDensity =
            settings.number("FogDensity", 0, Range.atLeast(0, 0.2f).in("per world unit"));
    private final FloatSetting rainfall = settings.number("Rainfall", 0, SHARE);
    private final FloatSetting snowfall = settings.number("Snowfall", 0, SHARE);
    private final FloatSetting wetness = settings.number("Wetness", 0, SHARE);

    // These are no settings, which would box them in each frame of a change.
    private float overcast;
    private float hour = 12;
    private final Vector4f flash;

    private final FrameClock clock;

    private Environment(RenderManager renderManager) {
        clock = SharedState.of(renderManager).clock();
        flash = SharedSky.of(renderManager).flash;
    }

    /** Returns the environment of an application's render manager. */
    public static Environment of(RenderManager renderManager) {
        return SharedState.of(renderManager).get(Environment.class, Environment::new);
    }

    /**
     * Returns the time that effects run on, in seconds. It starts at 0 and advances once in each frame that draws an
     * effect, by {@code tpf} times the time scale, however many viewports and effects there are.
     */
    public double getTime() {
        return clock.time();
    }

    /** Returns the time scale. */
    public float getTimeScale() {
        return clock.scale();
    }

    /** Sets how fast effects run (a factor, at least 0, default 1). 0 pauses them all. */
    public void setTimeScale(float scale) {
        clock.setScale(scale);
    }

    /** Returns the time of day, in hours. */
    public float getHour() {
        return hour;
    }

    /** Sets the time of day (0 to 24 hours, default 12). It moves nothing: a sky writes it, and lit rooms follow it. */
    public void setHour(float hours) {
        hour = HOURS.check("Hour", hours);
    }

    /** Returns the wind. */
    public Vector3f getWind() {
        return wind.get();
    }

    /** Copies the wind into a vector, and returns that. */
    public Vector3f getWind(Vector3f store) {
        return store.set(wind.peek());
    }

    /** Sets the wind's velocity, in world units a second (default 2, 0, 1). */
    public void setWind(Vector3f velocity) {
        wind.set(velocity);
    }

    /** Returns the sun's direction, at unit length. */
    public Vector3f getSunDirection() {
        return sunDirection.get();
    }

    /**
     * Sets the direction in which sunlight travels (not zero, default along -1, -2, -1). It is for a game to read:
     * effects go by the scene's lights.
     */
    public void setSunDirection(Vector3f direction) {
        sunDirection.set(direction);
    }

    /** Returns the sun's colour. */
    public ColorRGBA getSunColor() {
        return sunColor.get();
    }

    /**
     * Sets the linear colour of sunlight (channels at least 0, default white). It is for a game to read: effects go by
     * the scene's lights.
     */
    public void setSunColor(ColorRGBA color) {
        sunColor.set(color);
    }

    /** Returns the sky's colour. */
    public ColorRGBA getSkyColor() {
        return skyColor.get();
    }

    /** Copies the sky's colour into another, and returns that. */
    public ColorRGBA getSkyColor(ColorRGBA store) {
        return store.set(skyColor.peek());
    }

    /** Sets the mean linear colour of the sky (channels at least 0, default 0.3, 0.4, 0.6). */
    public void setSkyColor(ColorRGBA color) {
        skyColor.set(color);
    }

    /** Returns the fog's colour. */
    public ColorRGBA getFogColor() {
        return fogColor.get();
    }

    /**
     * Sets the linear colour of the fog (channels at least 0, default 0.5, 0.55, 0.6). It is for a game to read: a fog
     * has its own.
     */
    public void setFogColor(ColorRGBA color) {
        fogColor.set(color);
    }

    /** Returns the fog's density. */
    public float getFogDensity() {
        return fogDensity.get();
    }

    /** Sets the fog's extinction, per world unit (at least 0, default 0). */
    public void setFogDensity(float perWorldUnit) {
        fogDensity.set(perWorldUnit);
    }

    /** Returns the rainfall. */
    public float getRainfall() {
        return rainfall.get();
    }

    /** Sets how hard it rains, from 0 (the default) to 1 (a downpour). */
    public void setRainfall(float amount) {
        rainfall.set(amount);
    }

    /** Returns the snowfall. */
    public float getSnowfall() {
        return snowfall.get();
    }

    /** Sets how hard it snows, from 0 (the default) to 1 (a blizzard). */
    public void setSnowfall(float amount) {
        snowfall.set(amount);
    }

    /** Returns how much of the sky the weather covers. */
    public float getOvercast() {
        return overcast;
    }

    /** Sets how much of the sky the weather covers with cloud, from 0 (the default) to 1 (all of it, and darkly). */
    public void setOvercast(float share) {
        overcast = SHARE.check("Overcast", share);
    }

    /** Returns the wetness. */
    public float getWetness() {
        return wetness.get();
    }

    /**
     * Sets how wet open ground is, from 0 (the default) to 1 (soaked). It is for a game to read: {@code WetState} has
     * its own.
     */
    public void setWetness(float amount) {
        wetness.set(amount);
    }

    /** Returns the lightning's brightness. */
    public float getLightning() {
        return flash.w;
    }

    /** Sets the brightness of the present flash, from 0 (the default) to 1 (the brightest stroke). */
    public void setLightning(float brightness) {
        flash.w = SHARE.check("Lightning", brightness);
    }
}
