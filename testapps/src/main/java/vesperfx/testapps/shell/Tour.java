package vesperfx.testapps.shell;

import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import java.util.List;

/** Moves a camera round a smooth loop, until something else moves it. */
public final class Tour {
    private static final float SECONDS_A_LEG = 6;

    private final List<Vector3f> stops;
    private final Vector3f eye = new Vector3f();
    private final Vector3f target = new Vector3f();
    private final Quaternion turn = new Quaternion();
    private float legs;
    private boolean running;

    /** Takes places for the camera, each followed by what it looks at. */
    public Tour(List<Vector3f> stops) {
        this.stops = stops;
    }

    /** Takes the camera, and goes on from where the tour was left. */
    public void resume(Camera camera) {
        running = true;
        place(camera);
    }

    public void advance(Camera camera, float seconds) {
        running &= camera.getLocation().equals(eye) && camera.getRotation().equals(turn);
        if (running) {
            legs = (legs + seconds / SECONDS_A_LEG) % (stops.size() / 2f);
            place(camera);
        }
    }

    private void place(Camera camera) {
        camera.setLocation(pointOf(0, eye));
        camera.lookAt(pointOf(1, target), Vector3f.UNIT_Y);
        turn.set(camera.getRotation());
    }

    /** A B-spline, which unlike one through the stops never dips below them. */
    private Vector3f pointOf(int which, Vector3f store) {
        store.zero();
        for (int stop = (int) legs - 1; stop <= (int) legs + 2; stop++) {
            float away = Math.abs(legs - stop);
            float weight = (FastMath.pow(2 - away, 3) - 4 * FastMath.pow(Math.max(1 - away, 0), 3)) / 6;
            store.scaleAdd(weight, stops.get(Math.floorMod(2 * stop + which, stops.size())), store);
        }
        return store;
    }
}
