package vesperfx.weather;

import com.jme3.material.Material;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Caps;
import com.jme3.renderer.Renderer;
import com.jme3.shader.VarType;
import java.util.Arrays;
import vesperfx.core.internal.Dial;
import vesperfx.core.internal.Dials;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.View;
import vesperfx.core.internal.ViewCamera;
import vesperfx.core.internal.setting.FloatSetting;

/**
 * Rain, snow, sleet or hail near the camera, drop by drop. The drops are fixed in the world, go with the environment's
 * wind, are stretched by the camera's motion, catch the light of the nearest lamps, and stay out of {@link Shelter}.
 *
 * <p>One static buffer tiles the world, so the CPU does nothing for a drop. {@link RainLayersFilter} carries the rain
 * on beyond the range. Drops are drawn after the transparent objects, so glass does not tint them.
 */
public final class PrecipitationFilter extends FallFilter {
    /** The most drops that are drawn. Past it, the density falls. */
    public static final int MAX_DROPS = 1_000_000;

    /** Drops fade out from this share of the range on. {@code Streak.glsllib} has the same number. */
    static final float FADE_START = 0.6f;

    /** The least cube around what a usual camera sees within the range: its side, and its centre's distance. */
    private static final float SIDE = 1.5f;

    private static final float AHEAD = 0.62f;

    /**
     * Drops fall in groups, each with its own share of the speed and a little drift, or they would move as one body.
     */
    private static final float[] SPEEDS = {1, 0.82f, 1.12f, 0.9f, 1.18f, 0.95f, 1.06f, 0.97f};

    private static final float DRIFT = 0.045f;

    /** The flutter repeats after this many seconds, which keeps its phase exact however long a game runs. */
    private static final double FLUTTER_PERIOD = 64;

    private final FloatSetting distance = settings.number("Distance", 8, Ranges.REACH);
    private final Streaks streaks = own(new Streaks());

    /** How far each group has gone, in sides of the cube, wrapped. */
    private final double[] gone = new double[3 * SPEEDS.length];

    private final Vector4f[] offsets = new Vector4f[SPEEDS.length];
    private final Vector4f[] streakVectors = new Vector4f[SPEEDS.length];
    private final Vector4f window = new Vector4f();
    private final Vector4f crowd = new Vector4f();
    private final Vector3f scratch = new Vector3f();

    /** Of the drops, those that a governor allows. */
    private float share = 1;

    /** Makes steady rain. */
    public PrecipitationFilter() {
        super("PrecipitationFilter", "Precipitation.j3md");
        Arrays.setAll(offsets, i -> new Vector4f());
        Arrays.setAll(streakVectors, i -> new Vector4f());
    }

    /** Returns the range. */
    public float getDistance() {
        return distance.peek();
    }

    /**
     * Sets the distance at which the last drops fade, in world units (1 to 200, default 8). Cost grows with its cube.
     */
    public void setDistance(float worldUnits) {
        distance.set(worldUnits);
    }

    /** Returns the number of drops that the density and the range come to, in view or not. */
    public int getDropCount() {
        return Math.round(count());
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
        return startFalling(reach(view.camera()));
    }

    @Override
    protected void draw(View view, Material effect) {
        share = Dials.of(view.renderManager()).factor(Dial.RAIN_DENSITY);
        float reach = reach(view.camera());
        float side = SIDE * reach;
        view.camera().forward(scratch).multLocal(AHEAD * reach);
        window.set(scratch.x, scratch.y, scratch.z, side);
        for (int group = 0; group < SPEEDS.length; group++) {
            advance(group, view, side);
        }
        // The last tenth fades in, so that a change of density makes no drop pop.
        float fading = Math.max(1, count() / 10);
        crowd.set(count(), 1 / fading, reach, (float) (view.clock().time() / FLUTTER_PERIOD % 1));
        effect.setVector4("Window", window);
        effect.setVector4("Crowd", crowd);
        effect.setParam("Offsets", VarType.Vector4Array, offsets);
        effect.setParam("StreakVectors", VarType.Vector4Array, streakVectors);
        weather().rainMap().applyTo(effect, "CoverDepth", "CoverPlace", "CoverLean");
        bindLight(effect);
        bindStreaks(effect, getStreakTime());
        streaks.draw(view, effect, (int) Math.ceil(count() + fading / 2));
    }

    private float count() {
        float side = SIDE * distance.peek();
        return Math.min(MAX_DROPS, getDensity() * side * side * side) * share;
    }

    /** A parallel camera sees a slab, not a cone: the same drops are spread wider, in steps, until they fill it. */
    private float reach(ViewCamera camera) {
        float reach = distance.peek();
        if (camera.isParallel()) {
            double halfDiagonal = Math.hypot(1 / camera.projection().m00, 1 / camera.projection().m11);
            while (reach * FADE_START < halfDiagonal) {
                reach *= 2;
            }
        }
        return reach;
    }

    private void advance(int group, View view, float side) {
        velocityOf(group, meanVelocity);
        for (int axis = 0; axis < 3; axis++) {
            int at = 3 * group + axis;
            gone[at] = fraction(gone[at] + scratch.get(axis) * view.clock().step() / side);
            double corner = ((double) view.camera().location().get(axis) + window.get(axis)) / side - 0.5;
            offsets[group].set(axis, (float) fraction(gone[at] - corner));
        }
        velocityOf(group, velocity).multLocal(getStreakTime());
        streakVectors[group].set(scratch.x, scratch.y, scratch.z, scratch.length());
    }

    private Vector3f velocityOf(int group, Vector3f mean) {
        float angle = FastMath.TWO_PI * 3 * (float) group / (float) (SPEEDS.length - 1);
        float drift = group == 0 ? 0 : DRIFT * mean.length();
        return scratch.set(mean)
                .multLocal(SPEEDS[group])
                .addLocal(drift * FastMath.cos(angle), 0, drift * FastMath.sin(angle));
    }

    private static double fraction(double value) {
        return value - Math.floor(value);
    }
}
