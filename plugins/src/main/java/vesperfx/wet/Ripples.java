package vesperfx.wet;

import com.jme3.material.Material;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.shader.VarType;
import java.util.Queue;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.View;

/** The waves on puddles: one tile of rain rings for the whole world, and a square around the camera for wakes. */
final class Ripples implements GpuResource {
    private static final int TEXELS = 256;

    /** The rain's tile is turned by this, so that its repeats do not line up along a street. */
    private static final float ANGLE = 0.5f;

    /** The share of the tile's squares that a downpour strikes in a step. */
    private static final float DOWNPOUR = 0.022f;

    /** By then the first rings have faded, so a new tile looks like an old one. */
    private static final int SETTLING_STEPS = 40;

    private static final float WAKE_WIDTH = 16;
    private static final float WAKE_TEXEL = WAKE_WIDTH / TEXELS;
    private static final int WAKE_LIFE_STEPS = 300;

    private final View view;
    private final Membrane rain;
    private final Membrane wakes;
    private final Steps clock = new Steps();
    private final Vector3f lastEye = new Vector3f();
    private final Vector4f rainPlace = new Vector4f();
    private final Vector3f wakePlace = new Vector3f();

    /** The rainfall that the tile was settled with, until time first runs; after that, NaN. */
    private float settledFor;

    private int rainStepsLeft;
    private int wakeStepsLeft;

    Ripples(View view) {
        this.view = view;
        rain = new Membrane(view, TEXELS, 0.5f, 0.92f);
        wakes = new Membrane(view, TEXELS, 0.22f, 0.965f);
    }

    /** Advances both, and takes the disturbances, each as x, z, radius and strength, that are due. */
    void update(float rainfall, Queue<Vector4f> disturbances) {
        int steps = clock.take(view.clock().step());
        float chance = DOWNPOUR * rainfall * FastMath.sqrt(rainfall);
        boolean settles = !rain.isIntact() || (!Float.isNaN(settledFor) && settledFor != rainfall);
        if (settles) {
            rain.flatten();
            settledFor = rainfall;
        }
        settledFor = steps > 0 ? Float.NaN : settledFor;
        rainStepsLeft = rainfall > 0 ? 5 * SETTLING_STEPS : Math.max(0, rainStepsLeft - steps);
        int rainSteps = rainStepsLeft == 0 ? 0 : settles ? SETTLING_STEPS : steps;
        for (int i = 0; i < rainSteps; i++) {
            rain.step(chance);
        }
        if (settles || rainSteps > 0) {
            rain.findSlopes();
        }
        updateWakes(steps, disturbances);
    }

    /** Sets the parameters of {@code Water.glsllib}, for a rain tile of some width in world units. */
    void applyTo(Material material, float tileWidth) {
        Vector3f eye = view.camera().location();
        float cos = FastMath.cos(ANGLE) / tileWidth;
        float sin = FastMath.sin(ANGLE) / tileWidth;
        rainPlace.set(
                (float) (((double) cos * eye.x - (double) sin * eye.z) % 1),
                (float) (((double) sin * eye.x + (double) cos * eye.z) % 1),
                cos,
                sin);
        wakePlace.set(eye.x / WAKE_WIDTH % 1, eye.z / WAKE_WIDTH % 1, wakeStepsLeft > 0 ? 1 / WAKE_WIDTH : 0);
        Parameters.set(material, "WetRipples", VarType.Texture2D, rain.slopes());
        Parameters.set(material, "WetRipplePlace", VarType.Vector4, rainPlace);
        Parameters.set(material, "WetWakes", VarType.Texture2D, wakeStepsLeft > 0 ? wakes.slopes() : rain.slopes());
        Parameters.set(material, "WetWakePlace", VarType.Vector3, wakePlace);
    }

    boolean hasWakes() {
        return wakeStepsLeft > 0;
    }

    @Override
    public void release() {
        rain.release();
        wakes.release();
    }

    private void updateWakes(int steps, Queue<Vector4f> disturbances) {
        Vector3f eye = view.camera().location();
        if (!wakes.isIntact() || eye.distance(lastEye) > WAKE_WIDTH / 8) {
            wakeStepsLeft = 0; // after a jump, old waves would lie in new places
        }
        lastEye.set(eye);
        wakes.centerOn(eye.x % WAKE_WIDTH / WAKE_TEXEL, eye.z % WAKE_WIDTH / WAKE_TEXEL);
        for (int i = 0; i < steps; i++) {
            while (!disturbances.isEmpty() && stamp(disturbances.element(), eye)) {
                disturbances.remove();
            }
            if (wakeStepsLeft > 0) {
                wakeStepsLeft--;
                wakes.step(0);
            }
        }
        if (steps > 0 && wakeStepsLeft > 0) {
            wakes.findSlopes();
        }
    }

    /** Returns false if it has to wait for another step. */
    private boolean stamp(Vector4f dent, Vector3f eye) {
        if (Math.max(Math.abs(dent.x - eye.x), Math.abs(dent.y - eye.z)) > WAKE_WIDTH / 2) {
            return true;
        }
        if (wakeStepsLeft == 0) {
            wakes.flatten();
        }
        wakeStepsLeft = WAKE_LIFE_STEPS;
        float radius = Math.max(dent.z / WAKE_TEXEL, 2);
        return wakes.stamp(dent.x % WAKE_WIDTH / WAKE_TEXEL, dent.y % WAKE_WIDTH / WAKE_TEXEL, radius, dent.w * radius);
    }
}
