package vesperfx.weather;

import com.jme3.material.Material;
import com.jme3.math.FastMath;
import com.jme3.math.Matrix3f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.shader.VarType;
import vesperfx.core.internal.View;
import vesperfx.core.internal.ViewCamera;

/** The axis of the rain layers, and how far each has scrolled along it. */
final class Shells {
    /** The length, in world units, that holds one streak. Far layers have longer ones, or they would be mere noise. */
    private static final Vector4f CELLS = new Vector4f(0.7f, 1, 1.5f, 2.2f);

    private static final Vector4f FEWEST_COLUMNS = new Vector4f(4, 6, 5, 7);

    /** The pattern repeats after this many cells. {@code RainLayers.frag} has this number and those above. */
    private static final double ROWS = 1024;

    /** The camera's motion leans the axis no faster than this share of the pace at which the nearest streaks pass. */
    private static final float TURN_SHARE = 0.3f;

    private final double[] scrolled = new double[4];
    private final Vector3f headway = new Vector3f();
    private final Vector3f axis = new Vector3f();
    private final Vector3f first = new Vector3f();
    private final Vector3f second = new Vector3f();
    private final Vector3f scratch = new Vector3f();
    private final Matrix3f fallFromWorld = new Matrix3f();
    private final Vector4f scroll = new Vector4f();
    private final Vector4f streak = new Vector4f();
    private final Vector4f depths = new Vector4f();
    private final Vector4f doublings = new Vector4f();
    private final Vector4f flat = new Vector4f();
    private double swing;
    private double panned;
    private boolean parallel;

    void advance(FallFilter fall, float nearDistance, WeatherView weather) {
        View view = weather.view;
        double step = view.clock().step();
        float speed = fall.velocity.length();
        parallel = view.camera().isParallel();
        followCamera(weather.motion.velocity, speed, TURN_SHARE * speed * speed / nearDistance * (float) step);
        axis.set(fall.velocity).subtractLocal(headway);
        axis.y = Math.min(axis.y, -0.05f * speed - 0.01f);
        float apparent = axis.length();
        aim(axis.divideLocal(apparent));

        double distance = scratch.set(fall.meanVelocity).subtractLocal(headway).length() * step;
        for (int layer = 0; layer < 4; layer++) {
            scrolled[layer] = (scrolled[layer] + distance / CELLS.get(layer)) % ROWS;
            scroll.set(layer, (float) scrolled[layer]);
        }
        swing = (swing + Math.min(fall.getFlutter(), 0.3f) * step) % 1;
        float pixel = parallel ? 1f / (float) view.height() : 1 / view.focalPixels();
        float size = fall.getDropSize();
        // A streak is drawn longer and fainter than it is, since it stands for several.
        streak.set(
                size / 2,
                size * (size + speed * fall.getStreakTime()) / 4,
                0.7f * apparent * fall.getStreakTime(),
                (float) swing);
        depths.set(
                nearDistance,
                fall.getDensity(),
                0.8f * pixel,
                weather.rainMap().column.reach());
        for (int layer = 0; layer < 4; layer++) {
            float narrowest = Math.max(2.8f * pixel, 1.6f * size / (nearDistance * (float) (1 << layer)));
            doublings.set(layer, FastMath.log(FastMath.TWO_PI / (narrowest * FEWEST_COLUMNS.get(layer)), 2));
        }
        if (parallel) {
            flatten(weather);
        }
    }

    void applyTo(Material material) {
        material.setParam("FallFromWorld", VarType.Matrix3, fallFromWorld);
        material.setVector4("Depths", depths);
        material.setVector4("Doublings", doublings);
        material.setVector4("Scroll", scroll);
        material.setVector4("Streak", streak);
        material.setVector4("Flat", flat);
        material.setBoolean("Parallel", parallel);
    }

    /** Slow snow would seem to swing round the camera if its axis followed each step at once. */
    private void followCamera(Vector3f velocity, float speed, float mostChange) {
        scratch.set(velocity)
                .multLocal(parallel ? 0 : Math.min(1, 3 * speed / (velocity.length() + 1e-6f)))
                .subtractLocal(headway);
        headway.addLocal(scratch.multLocal(Math.min(1, mostChange / (scratch.length() + 1e-6f))));
    }

    /** Turns x and z by the least rotation that takes straight down to the axis, so that gusts add no spin. */
    private void aim(Vector3f down) {
        float k = 1 / (1 - down.y);
        first.set(1 - k * down.x * down.x, down.x, -k * down.x * down.z);
        second.set(-k * down.x * down.z, down.z, 1 - k * down.z * down.z);
        fallFromWorld.setRow(0, first).setRow(1, second).setRow(2, down);
    }

    /** A parallel camera has one direction of view, so its layers are sheets that slide past as it pans. */
    private void flatten(WeatherView weather) {
        ViewCamera camera = weather.view.camera();
        camera.directionToView(axis, scratch).addLocal(0, -1e-3f, 0);
        float length = (float) Math.hypot(scratch.x, scratch.y);
        flat.set(scratch.x / length, scratch.y / length, Math.max(length, 0.2f), 0);
        camera.directionToView(weather.motion.velocity, scratch)
                .multLocal(weather.view.clock().realStep());
        panned = (panned + (scratch.y * flat.x - scratch.x * flat.y) * camera.projection().m11 / 2)
                % (2 * Math.PI * flat.z);
        flat.w = (float) panned;
    }
}
