package vesperfx.bounce;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;

/** Something that sheds paths of light, with the paths that it has. */
abstract class Source {
    final List<Path> paths = new ArrayList<>();

    /** The present factor on its paths' powers. */
    final ColorRGBA color = new ColorRGBA();

    /** Its share of the virtual lights, less one path's; and what its paths have taken of that. */
    float allowance;

    float taken;

    /** How many of its paths are within the allowance. */
    int wanted;

    /** Its claim on the virtual lights, which is 1 for a lamp nearby. One that is off keeps it, to come on at once. */
    float claim;

    /** Grows whenever its paths may have another way. */
    long revision;

    /** The light or the control. */
    abstract Object owner();

    /** Reads its present state, into the fields above. */
    abstract void follow(Snapshot scene, boolean sceneChanged, Vector3f eye, float range);

    /** Takes a path to the first surface that sheds light, or returns false if there is none. */
    abstract boolean start(int path, Snapshot scene, Photon photon);

    /** Whether that surface is the source itself, so that its paths have one light more than they have bounces. */
    boolean isItselfALight() {
        return false;
    }

    int lightsPerPath(int bounces) {
        return bounces + (isItselfALight() ? 1 : 0);
    }

    /** Counts its paths against the allowance. Many leave the scene early, and so make room for more. */
    void count() {
        taken = 0;
        for (wanted = 0; wanted < paths.size() && taken <= allowance; wanted++) {
            taken += paths.get(wanted).cost();
        }
    }

    boolean lacksPaths() {
        return taken <= allowance;
    }

    static float claimAt(float distance, float range) {
        float squared = FastMath.sqr(Math.max(distance, 0) / range);
        return 1 / (1 + squared * squared);
    }
}
