package vesperfx.terrain;

import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Mesh;
import java.util.ArrayList;
import java.util.List;
import vesperfx.core.internal.Sizes;
import vesperfx.core.internal.Viewer;

/** What a terrain keeps for the cameras that see it. */
final class Sight {
    /** Lenses beyond so many take turns. */
    private static final int LENSES = 4;

    final Viewer viewer = new Viewer();
    final Mesh tile = Grids.tile();
    private final Ground ground;
    private final List<Splits> known = new ArrayList<>();

    Sight(Ground ground) {
        this.ground = ground;
    }

    /** Takes the eye in the terrain's space. */
    Splits splitsFor(Camera camera, Vector3f eye, Vector3f scale, float pixelError) {
        float distance = Math.max(camera.getFrustumNear(), 1);
        boolean parallel = camera.isParallelProjection();
        float strictness = Sizes.pixelsPerUnit(camera, distance) * (parallel ? 1 : distance) / pixelError;
        int index = 0;
        while (index < known.size() && !known.get(index).isFor(strictness, parallel)) {
            index++;
        }
        Splits splits = index < known.size() || index == LENSES
                ? known.remove(Math.min(index, LENSES - 1))
                : new Splits(ground.tree);
        known.add(0, splits);
        splits.look(eye, scale, strictness, parallel, ground.revision());
        return splits;
    }
}
