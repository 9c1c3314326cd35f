package vesperfx.shadow;

import com.jme3.light.Light;
import com.jme3.math.FastMath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Hands a few cubes to the lamps that matter most. A shadow that the viewer could see come or go fades. */
final class LampBudget {
    final List<LampCube> cubes = new ArrayList<>();

    /** The lamps that are in view without a shadow, in this frame and in the last. */
    private Set<Light> bare = Collections.newSetFromMap(new IdentityHashMap<>());

    private Set<Light> bareBefore = Collections.newSetFromMap(new IdentityHashMap<>());

    @Nullable
    LampCube cubeOf(@Nullable Light lamp) {
        for (int i = 0; i < cubes.size(); i++) {
            if (cubes.get(i).lamp == lamp) {
                return cubes.get(i);
            }
        }
        return null;
    }

    /** Takes the casting lamps in view, the most important first, and the share of a fade that has passed. */
    void share(List<Light> ranked, float step) {
        Set<Light> spare = bareBefore;
        bareBefore = bare;
        bare = spare;
        bare.clear();
        for (int i = 0; i < cubes.size(); i++) {
            LampCube cube = cubes.get(i);
            cube.rank = ranked.indexOf(cube.lamp);
            if (cube.rank >= 0) {
                cube.fade = FastMath.saturate(cube.fade + (cube.rank < cubes.size() ? step : -step));
            }
            if (cube.rank >= cubes.size() && cube.fade == 0) {
                cube.give(null, 0);
                cube.rank = -1;
            }
        }
        for (int rank = 0; rank < ranked.size(); rank++) {
            Light lamp = ranked.get(rank);
            LampCube cube = cubeOf(lamp);
            if (cube == null && rank < cubes.size() && (cube = free()) != null) {
                cube.give(lamp, bareBefore.contains(lamp) ? Math.min(step, 1) : 1);
                cube.rank = rank;
            } else if (cube == null) {
                bare.add(lamp);
            }
        }
    }

    void forget() {
        for (int i = 0; i < cubes.size(); i++) {
            cubes.get(i).give(null, 0);
        }
        bare.clear();
    }

    /** An empty one if there is any, so that a lamp out of view keeps its map for as long as it can. */
    private @Nullable LampCube free() {
        LampCube found = cubeOf(null);
        for (int i = 0; found == null && i < cubes.size(); i++) {
            found = cubes.get(i).rank < 0 ? cubes.get(i) : null;
        }
        return found;
    }
}
