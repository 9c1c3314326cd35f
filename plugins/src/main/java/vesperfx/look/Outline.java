package vesperfx.look;

import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import vesperfx.core.internal.Sizes;

/** What can be told of a viewport's scenes in every frame, from the children of their roots alone. */
final class Outline {
    /** The scene must grow or shrink by this factor to count as another. */
    private static final float CHANGE = 2;

    private float notedSize;
    private int notedSkies;

    /** Whether a level or a sky has come or gone since this last said so. */
    boolean hasChanged(ViewPort viewPort) {
        float size = 0;
        int skies = 0;
        for (Spatial scene : viewPort.getScenes().getArray()) {
            int children = scene instanceof Node ? ((Node) scene).getQuantity() : 0;
            for (int i = 0; i < children; i++) {
                Spatial child = ((Node) scene).getChild(i);
                if (child.getCullHint() == CullHint.Always) {
                    continue;
                }
                if (child.getQueueBucket() == Bucket.Sky) {
                    skies++;
                } else {
                    float radius = Sizes.radiusOf(child.getWorldBound());
                    size = Float.isFinite(radius) ? Math.max(size, radius) : size;
                }
            }
        }
        boolean changed = skies != notedSkies || size > CHANGE * notedSize || CHANGE * size < notedSize;
        if (changed) {
            notedSize = size;
            notedSkies = skies;
        }
        return changed;
    }
}
