package vesperfx.weather;

import com.jme3.math.Vector3f;
import vesperfx.core.internal.setting.FloatSetting;

/** The base of the near drops and the far layers, which describe what falls in the same terms. */
public abstract class FallFilter extends DropFilter {
    private final FloatSetting density = settings.number("Density", 8, Ranges.DENSITY);
    private final FloatSetting fallSpeed = settings.number("FallSpeed", 9, Ranges.FALL_SPEED);
    private final FloatSetting dropSize = settings.number("DropSize", 0.004f, Ranges.DROP_SIZE);
    private final FloatSetting streakTime = settings.number("StreakTime", 0.03f, Ranges.STREAK_TIME);
    private final FloatSetting flutter = settings.number("Flutter", 0, Ranges.FLUTTER);
    private final Vector3f last = new Vector3f();
    private long lastFrame = -1;

    /** Wind and fall together, now and as a mean over this frame. */
    final Vector3f velocity = new Vector3f();

    final Vector3f meanVelocity = new Vector3f();

    FallFilter(String name, String definition) {
        super(name, definition);
    }

    /** Returns the density. */
    public float getDensity() {
        return density.peek();
    }

    /** Sets the drops in a cubic world unit (0 to 1,000, default 8). At 0 the filter does nothing. */
    public void setDensity(float dropsPerCubicUnit) {
        density.set(dropsPerCubicUnit);
    }

    /** Returns the speed of fall. */
    public float getFallSpeed() {
        return fallSpeed.peek();
    }

    /** Sets the mean speed of fall, in world units a second (0.05 to 100, default 9). The wind comes on top. */
    public void setFallSpeed(float unitsPerSecond) {
        fallSpeed.set(unitsPerSecond);
    }

    /** Returns the size of a drop. */
    public float getDropSize() {
        return dropSize.peek();
    }

    /** Sets the mean width of a drop or a flake, in world units (0.001 to 1, default 0.004). */
    public void setDropSize(float worldUnits) {
        dropSize.set(worldUnits);
    }

    /** Returns the time that a streak shows. */
    public float getStreakTime() {
        return streakTime.peek();
    }

    /** Sets the seconds of motion that a streak shows, whatever the frame rate (0 to 0.2, default 0.03). */
    public void setStreakTime(float seconds) {
        streakTime.set(seconds);
    }

    /** Returns how far flakes flutter. */
    public float getFlutter() {
        return flutter.peek();
    }

    /** Sets how far flakes swing from side to side, in world units (0 to 2, default 0). */
    public void setFlutter(float worldUnits) {
        flutter.set(worldUnits);
    }

    /** Works out this frame's velocities for drops up to a distance, and returns whether anything falls. */
    final boolean startFalling(float reach) {
        if (getDensity() == 0) {
            return false;
        }
        WeatherView weather = weather();
        expectRain(reach);
        weather.shelter.setFallSpeed(getFallSpeed());
        velocity.set(weather.wind).addLocal(0, -getFallSpeed(), 0);
        long frame = weather.view.clock().frame();
        meanVelocity
                .set(frame == lastFrame + 1 ? last : velocity)
                .addLocal(velocity)
                .multLocal(0.5f);
        last.set(velocity);
        lastFrame = frame;
        return true;
    }
}
