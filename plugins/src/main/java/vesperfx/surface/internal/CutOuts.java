package vesperfx.surface.internal;

import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.queue.GeometryList;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.renderer.queue.TransparentComparator;
import com.jme3.scene.Geometry;
import java.util.ArrayList;
import java.util.List;

/**
 * Solid things that games put in the transparent bucket, foliage above all. They count as part of the opaque scene:
 * they go into the surface buffer, and are drawn ahead of the other transparent objects so that effects reach them.
 */
final class CutOuts {

    private final Materials materials;
    private final GeometryList found = new GeometryList(new TransparentComparator());
    private final List<Geometry> others = new ArrayList<>();

    CutOuts(Materials materials) {
        this.materials = materials;
    }

    /** The cut-outs in the queue, far to near. The list is valid until {@link #clear}. */
    GeometryList find(RenderQueue queue, Camera camera) {
        GeometryList transparent = queue.getList(Bucket.Transparent);
        for (int i = 0; i < transparent.size(); i++) {
            Geometry geometry = transparent.get(i);
            if (materials.isCutOut(geometry.getMaterial())) {
                found.add(geometry);
            } else {
                others.add(geometry);
            }
        }
        found.setCamera(camera);
        found.sort();
        return found;
    }

    /** Draws the cut-outs with their own materials and takes them out of the queue. */
    void drawNow(RenderQueue queue, RenderManager renderManager, Camera camera) {
        if (find(queue, camera).size() > 0) {
            queue.renderShadowQueue(found, renderManager, camera, false); // despite its name, it draws any list
            GeometryList transparent = queue.getList(Bucket.Transparent);
            transparent.clear();
            for (int i = 0; i < others.size(); i++) {
                transparent.add(others.get(i));
            }
        }
        clear();
    }

    void clear() {
        found.clear();
        others.clear();
    }
}
