package vesperfx.weather;

import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Caps;
import com.jme3.renderer.Renderer;
import vesperfx.core.internal.Dial;
import vesperfx.core.internal.Dials;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.View;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;

/**
 * Splashes on whatever the rain reaches near the camera: a ring and a crown of droplets, or a bouncing hailstone. They
 * are placed from the {@link Shelter}'s overhead map, so they need no colliders and no work on the CPU.
 *
 * <p>Steep faces get none, nor do things that the map leaves out, such as characters and clutter.
 */
public final class SplashFilter extends DropFilter {
    /** The most splashes at a time. Past it, the rate falls. */
    public static final int MAX_SPLASHES = 100_000;

    /** In seconds. */
    static final float LIFE = 0.25f;

    /** Triangles a splash. {@code Splash.vert} has the same number. */
    private static final int PARTS = 6;

    /** The pattern repeats after this many lives. {@code Splash.vert} has the same number. */
    private static final double CYCLES = 1024;

    private final FloatSetting rate = settings.number("Rate", 14, Ranges.SPLASH_RATE);
    private final FloatSetting size = settings.number(
            "Size", 0.07f, Range.between(0.001f, 10).in("world units").slidingTo(0.3f));
    private final FloatSetting bounce = settings.number("Bounce", 0, Ranges.SHARE);
    private final FloatSetting distance = settings.number("Distance", 11, Ranges.REACH);
    private final Streaks streaks = own(new Streaks());
    private final Vector4f window = new Vector4f();
    private final Vector4f crowd = new Vector4f();
    private final Vector3f ahead = new Vector3f();

    /** Makes the splashes of steady rain. */
    public SplashFilter() {
        super("SplashFilter", "Splash.j3md");
    }

    /** Returns the rate. */
    public float getRate() {
        return rate.peek();
    }

    /** Sets the splashes on a square world unit in a second (0 to 1,000, default 14). At 0 the filter does nothing. */
    public void setRate(float perSquareUnitPerSecond) {
        rate.set(perSquareUnitPerSecond);
    }

    /** Returns the size. */
    public float getSize() {
        return size.peek();
    }

    /** Sets the mean radius and height of a splash, in world units (0.001 to 10, default 0.07). */
    public void setSize(float worldUnits) {
        size.set(worldUnits);
    }

    /** Returns the share that bounces. */
    public float getBounce() {
        return bounce.peek();
    }

    /** Sets the share that are hailstones, which bounce in place of splashing (0 to 1, default 0). */
    public void setBounce(float share) {
        bounce.set(share);
    }

    /** Returns the range. */
    public float getDistance() {
        return distance.peek();
    }

    /** Sets the distance from the camera at which the last splashes fade, in world units (1 to 200, default 11). */
    public void setDistance(float worldUnits) {
        distance.set(worldUnits);
    }

    @Override
    void require(Renderer renderer) {
        Gpu.require(renderer, getName(), Caps.MeshInstancing);
    }

    @Override
    protected boolean isOverlay() {
        return true;
    }

    @Override
    protected boolean hasWork(View view) {
        if (rate.peek() > 0) {
            expectRain(distance.peek());
        }
        return rate.peek() > 0;
    }

    @Override
    protected void draw(View view, Material effect) {
        CoverMap map = weather().rainMap();
        Vector2f lean = map.column.lean;
        Vector3f eye = view.camera().location();
        float side = 1.7f * distance.peek();
        view.camera().forward(ahead).multLocal(0.5f * distance.peek());
        // A square of the map's own plane, which tiles the world as the cube of near drops does.
        window.x = ahead.x - lean.x * ahead.y;
        window.y = ahead.z - lean.y * ahead.y;
        window.z = (float) ((0.5 - (eye.x - (double) lean.x * eye.y + window.x) / side) % 1);
        window.w = (float) ((0.5 - (eye.z - (double) lean.y * eye.y + window.y) / side) % 1);
        int count = Math.round(Math.min(MAX_SPLASHES, rate.peek() * side * side * LIFE)
                * Dials.of(view.renderManager()).factor(Dial.RAIN_DENSITY));
        effect.setVector4("Window", window);
        effect.setVector4("Crowd", crowd.set((float) count, side, distance.peek(), (float)
                (view.clock().time() / LIFE % CYCLES)));
        effect.setTexture("CoverVisibility", map.visibility());
        bindRain(effect);
        bindStreaks(effect, 0);
        streaks.draw(view, effect, PARTS * count);
    }
}
