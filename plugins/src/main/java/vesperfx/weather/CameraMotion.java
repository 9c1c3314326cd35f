package vesperfx.weather;

import com.jme3.math.Matrix3f;
import com.jme3.math.Vector3f;
import vesperfx.core.internal.FrameClock;
import vesperfx.core.internal.ViewCamera;

/** How fast a camera moves and turns, in real time. A cut counts as no motion. */
final class CameraMotion {
    /** No camera gains this much in one frame, in world units a second and radians a second, except by a cut. */
    private static final float MOST_GAIN = 12;

    private static final float MOST_SPIN_GAIN = 4;

    /** In world space. */
    final Vector3f velocity = new Vector3f();

    /** In view space: the axis and rate at which the world turned to get from this frame back to the last. */
    final Vector3f spin = new Vector3f();

    private final Vector3f lastLocation = new Vector3f();
    private final Matrix3f lastRotation = new Matrix3f();
    private final Vector3f lastVelocity = new Vector3f();
    private final Vector3f lastSpin = new Vector3f();
    private final Matrix3f turn = new Matrix3f();
    private long lastFrame = -1;

    void update(ViewCamera camera, FrameClock clock) {
        velocity.zero();
        spin.zero();
        if (clock.frame() == lastFrame + 1 && clock.realStep() > 0) {
            velocity.set(camera.location()).subtractLocal(lastLocation).divideLocal(clock.realStep());
            lastRotation.mult(turn.set(camera.viewFromWorld()).transposeLocal(), turn);
            spin.set(turn.get(2, 1) - turn.get(1, 2), turn.get(0, 2) - turn.get(2, 0), turn.get(1, 0) - turn.get(0, 1))
                    .divideLocal(2 * clock.realStep());
        }
        boolean cut = !(velocity.distance(lastVelocity) < MOST_GAIN && spin.distance(lastSpin) < MOST_SPIN_GAIN);
        lastVelocity.set(velocity);
        lastSpin.set(spin);
        if (cut) {
            velocity.zero();
            spin.zero();
        }
        lastFrame = clock.frame();
        lastLocation.set(camera.location());
        lastRotation.set(camera.viewFromWorld());
    }
}
