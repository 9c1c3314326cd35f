package vesperfx.surface.internal;

import com.jme3.renderer.queue.GeometryList;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.renderer.queue.TransparentComparator;
import com.jme3.scene.Geometry;
import java.util.ArrayList;
import java.util.List;
import vesperfx.core.internal.Queues;
import vesperfx.core.internal.View;

/**
 * Solid things that games put in the transparent bucket, foliage above all. They count as part of the opaque scene:
 * they go into the surface buffer, and are drawn ahead of the other transparent objects so that effects reach them.
 */
final class CutOuts {
    private final View view;
    private final Materials materials;
    private final GeometryList found = new GeometryList(new TransparentComparator());
    private final List<Geometry> others = new ArrayList<>();

    CutOuts(View view, Materials materials) {
        this.view = view;
        this.materials = materials;
    }

    /** The cut-outs in the queue, far to near. The list is valid until {@link #clear}. */
    GeometryList find(RenderQueue queue) {
        GeometryList transparent = queue.getList(Bucket.Transparent);
        for (int i = 0; i < transparent.size(); i++) {
            Geometry geometry = transparent.get(i);
            if (materials.isCutOut(geometry.getMaterial())) {
                found.add(geometry);
            } else {
                others.add(geometry);
            }
        }
        return view.sorted(found);
    }

    /** Draws the cut-outs with their own materials and takes them out of the queue. */
    void drawNow(RenderQueue queue) {
        if (find(queue).size() > 0) {
            // Despite its name, it draws any list.
            queue.renderShadowQueue(found, view.renderManager(), view.viewPort().getCamera(), false);
            GeometryList transparent = queue.getList(Bucket.Transparent);
            transparent.clear();
            Queues.giveBack(others, transparent);
        }
        clear();
    }

    void clear() {
        found.clear();
        others.clear();
    }
}
