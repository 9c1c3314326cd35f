package vesperfx.wet;

import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.shader.VarType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.Scenes;
import vesperfx.core.internal.View;

/** The drains nearest the camera, for {@code Water.glsllib}. */
final class Drains {
    /** {@code Water.glsllib} has the same number. */
    private static final int MOST = 8;

    private final Vector2f state = new Vector2f();
    private final List<DrainControl> found = new ArrayList<>();
    private final Vector4f[] nearest = new Vector4f[MOST];

    private int count;

    Drains() {
        Arrays.setAll(nearest, i -> new Vector4f());
    }

    void applyTo(View view, Material material) {
        Scenes.find(view.viewPort(), DrainControl.class, found);
        Vector3f eye = view.camera().location();
        count = 0;
        while (count < MOST && !found.isEmpty()) {
            int best = 0;
            for (int i = 1; i < found.size(); i++) {
                best = placeOf(i).distanceSquared(eye) < placeOf(best).distanceSquared(eye) ? i : best;
            }
            Vector3f place = placeOf(best);
            DrainControl drain = found.remove(best);
            float radius = drain.getRadius() * Math.abs(drain.getSpatial().getWorldScale().x);
            if (radius > 0 && Vector3f.isValidVector(place)) {
                nearest[count++].set(place.x - eye.x, place.y - eye.y, place.z - eye.z, 1 / radius);
            }
        }
        found.clear();
        Parameters.set(material, "WetDrains", VarType.Vector4Array, nearest);
        Parameters.set(material, "WetDrainState", VarType.Vector2, state.set((float) count, (float)
                (view.clock().time() / 2 % 1)));
    }

    boolean isEmpty() {
        return count == 0;
    }

    private Vector3f placeOf(int index) {
        return found.get(index).getSpatial().getWorldTranslation();
    }
}
