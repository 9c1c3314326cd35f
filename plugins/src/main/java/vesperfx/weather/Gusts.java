package vesperfx.weather;

import com.jme3.math.Vector3f;
import vesperfx.core.internal.Noise;

/** Wind that rises, falls and veers. It follows from the time alone. */
final class Gusts {
    private Gusts() {}

    /** The result differs from the steady wind by at most its speed times the gustiness. */
    static Vector3f blow(Vector3f steady, float gustiness, double time, Vector3f store) {
        float along = gustiness * (1.2f * Noise.smooth(time / 4.3, 1) + 0.6f * Noise.smooth(time / 1.3, 2) - 0.9f);
        float across = gustiness * (0.8f * Noise.smooth(time / 3.1, 3) - 0.4f);
        return store.set(steady).multLocal(1 + along).addLocal(-across * steady.z, 0, across * steady.x);
    }
}
