package vesperfx.weather;

import static java.util.Objects.requireNonNull;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import vesperfx.core.Environment;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.View;
import vesperfx.core.internal.air.SharedSky;
import vesperfx.core.internal.light.Daylight;
import vesperfx.core.internal.setting.BooleanSetting;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.ColorSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.IntSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.surface.internal.Input;

/**
 * Sheet lightning: flashes of several strokes from two sides of the sky, which light the scene, cast shadows, and are
 * followed by thunder. It writes their brightness to the {@link Environment}, so that they light the rain too.
 *
 * <p>The shadows come from two depth maps of the {@link Shelter}'s cover, drawn just before a flash and never during
 * one; so characters and clutter cast none. The light is added between the opaque and the transparent objects, and does
 * not reach {@code Unshaded} materials. Between flashes the filter draws nothing.
 */
public final class LightningFilter extends WeatherFilter {
    private static final Range DISTANCE = Range.between(0, 100_000).in("world units");

    /** The most flashes that may be waiting to show or to be heard. */
    private static final int MOST_PENDING = 256;

    private static final float PLAIN_STRENGTH = 1.6f;

    private static final String[][] MAP_PARAMETERS = {
        {"FirstDepth", "FirstPlace", "FirstLean"}, {"SecondDepth", "SecondPlace", "SecondLean"}
    };

    private final FloatSetting flashRate = settings.number("FlashRate", 6, Ranges.FLASH_RATE);
    private final BooleanSetting flashing = settings.flag("Flashing", true);
    private final IntSetting strokeLimit =
            settings.count("StrokeLimit", 2, Range.between(1, 8).in("a second"));
    private final FloatSetting strength = settings.number("Strength", PLAIN_STRENGTH, Range.atLeast(0, 6));
    private final ColorSetting color = settings.color("Color", Daylight.PLAIN_FLASH);
    private final FloatSetting skyGlow = settings.number("SkyGlow", 0.2f, Ranges.SHARE);
    private final FloatSetting heldFlash = settings.number("HeldFlash", 0, Ranges.SHARE);
    private final Flashes flashes = new Flashes();
    private final List<ThunderListener> listeners = new CopyOnWriteArrayList<>();
    private final Vector2f[] leans = {new Vector2f(-1, 0.5f), new Vector2f(0.2f, 0.4f)};
    private final @Nullable CoverMap[] maps = new CoverMap[2];
    private final Flashes.@Nullable Flash[] mapsAreFor = new Flashes.Flash[2];
    private final Vector2f levels = new Vector2f();
    private final Vector3f direction = new Vector3f();
    private float timeScale = 1;
    private boolean wroteFlash;

    /** Makes a filter with six flashes a minute. */
    public LightningFilter() {
        super("LightningFilter", Stage.LIGHTS, "weather/Lightning.j3md", Input.MATERIAL);
    }

    /**
     * Starts a flash in the next frame; or, if one is under way or the stroke limit forbids it, as soon as may be.
     *
     * @param distance how far off it is, in world units (0 to 100,000); beyond 600 it is fainter
     * @throws IllegalStateException if 256 flashes are already waiting to show or to be heard
     */
    public void strike(float distance) {
        DISTANCE.check("Distance", distance);
        if (flashes.pending() >= MOST_PENDING) {
            throw new IllegalStateException("LightningFilter takes at most " + MOST_PENDING + " waiting flashes");
        }
        flashes.strike(distance, getStrokeLimit(), Math.max(1, timeScale));
    }

    /**
     * Adds a listener. It is called while the frame is drawn, so it must not change the scene graph; those of
     * {@link WeatherState#addThunderListener} may.
     */
    public void addThunderListener(ThunderListener listener) {
        listeners.add(Checks.given("Listener", listener));
    }

    /** Removes a listener. One that the filter does not have is ignored. */
    public void removeThunderListener(ThunderListener listener) {
        listeners.remove(listener);
    }

    /** Returns the rate of flashes. */
    public float getFlashRate() {
        return flashRate.peek();
    }

    /** Sets the mean number of flashes a minute (0 to 60, default 6). They never overlap, so about 30 is the most. */
    public void setFlashRate(float perMinute) {
        flashRate.set(perMinute);
    }

    /** Returns whether flashes show. */
    public boolean isFlashing() {
        return flashing.peek();
    }

    /** Sets whether flashes show (default true). For photosensitive players, false leaves only the thunder. */
    public void setFlashing(boolean show) {
        flashing.set(show);
    }

    /** Returns the stroke limit. */
    public int getStrokeLimit() {
        return strokeLimit.peek();
    }

    /** Sets the most strokes in any one second of real time (1 to 8, default 2). More than 3 can cause seizures. */
    public void setStrokeLimit(int perSecond) {
        strokeLimit.set(perSecond);
    }

    /** Returns the strength. */
    public float getStrength() {
        return strength.peek();
    }

    /** Sets the brightest stroke's light, as a factor on the colour; 1 is a white sun (at least 0, default 1.6). */
    public void setStrength(float factor) {
        strength.set(factor);
    }

    /** Returns the colour. */
    public ColorRGBA getColor() {
        return color.get();
    }

    /** Sets the linear colour of flashes (channels at least 0, default 0.75, 0.82, 1). */
    public void setColor(ColorRGBA color) {
        this.color.set(color);
    }

    /** Returns the share of the light that the whole sky gives. */
    public float getSkyGlow() {
        return skyGlow.peek();
    }

    /** Sets the share of a stroke that the whole sky adds, on any face that is not in shadow (0 to 1, default 0.2). */
    public void setSkyGlow(float share) {
        skyGlow.set(share);
    }

    /** Returns the brightness that is held. */
    public float getHeldFlash() {
        return heldFlash.peek();
    }

    /** Holds a flash at a brightness, for a game that animates its own (0 to 1, default 0). No limit applies to it. */
    public void setHeldFlash(float brightness) {
        heldFlash.set(brightness);
    }

    @Override
    public void setEnabled(boolean enabled) {
        super.setEnabled(enabled);
        if (!enabled) {
            publish(0);
        }
    }

    @Override
    void releaseMaps() {
        publish(0);
        for (int side = 0; side < 2; side++) {
            CoverMap map = maps[side];
            if (map != null) {
                map.release();
            }
            maps[side] = null;
        }
    }

    @Override
    protected boolean hasWork(View view) {
        timeScale = view.clock().scale();
        flashes.advance(view.clock().step(), flashRate.peek() / 60, getStrokeLimit(), Math.max(1, timeScale));
        for (Flashes.Flash heard = flashes.nextThunder(); heard != null; heard = flashes.nextThunder()) {
            for (ThunderListener listener : listeners) {
                Vector2f lean = leanOf(heard, 0, new Vector2f());
                listener.onThunder(new Vector3f(lean.x, 1, lean.y).normalizeLocal(), (float) heard.distance);
            }
        }
        levels.set(flashes.level(0) + heldFlash.peek(), flashes.level(1)).multLocal(flashing.peek() ? 1 : 0);
        boolean shows = levels.x + levels.y > 0;
        if (flashing.peek()) {
            prepareShadows(flashes.current(), shows);
        }
        publish(Math.min(1, levels.x + levels.y));
        return shows;
    }

    @Override
    protected void draw(View view, Material effect) {
        for (int side = 0; side < 2; side++) {
            String[] names = MAP_PARAMETERS[side];
            requireNonNull(maps[side]).applyTo(effect, names[0], names[1], names[2]);
        }
        effect.setVector2("Levels", levels);
    }

    /** Draws one map a frame ahead of a flash, and whatever is still missing once there is light. */
    private void prepareShadows(Flashes.@Nullable Flash flash, boolean shows) {
        for (int side = 0; side < 2; side++) {
            CoverMap map = maps[side];
            boolean wanted = flash != null && mapsAreFor[side] != flash && (!shows || flashes.hasBegun(flash));
            boolean needed = shows && (map == null || !map.isDrawn() || (flash == null && heldFlash.peek() > 0));
            if (wanted || needed) {
                if (map == null) {
                    map = new CoverMap(weather(), CoverMap.Use.SHADOWS);
                    maps[side] = map;
                }
                if (flash != null) {
                    leanOf(flash, side, leans[side]);
                }
                mapsAreFor[side] = flash;
                map.update(leans[side], weather().shelter.getExtent());
                if (!shows) {
                    return;
                }
            }
        }
    }

    /** A game that has no flash of ours showing may set the environment's value itself. */
    private void publish(float brightness) {
        if (brightness > 0 || wroteFlash) {
            WeatherView weather = weather();
            weather.environment.setLightning(brightness);
            SharedSky sky = SharedSky.of(weather.view.renderManager());
            // Between flashes it is plain again, for a game's own.
            ColorRGBA tint = brightness > 0 ? color.peek() : Daylight.PLAIN_FLASH;
            sky.flashColor.set(tint.r, tint.g, tint.b).multLocal(brightness > 0 ? strength.peek() / PLAIN_STRENGTH : 1);
            Vector2f lean = leans[levels.x >= levels.y ? 0 : 1];
            weather.flashDirection.set(direction.set(lean.x, 1, lean.y).normalizeLocal());
            sky.flash.set(direction.x, direction.y, direction.z, brightness);
            wroteFlash = brightness > 0;
        }
    }

    private static Vector2f leanOf(Flashes.Flash flash, int side, Vector2f store) {
        double run = 1 / Math.tan(flash.elevations[side]);
        return store.set(
                (float) (run * Math.cos(flash.azimuths[side])), (float) (run * Math.sin(flash.azimuths[side])));
    }
}
