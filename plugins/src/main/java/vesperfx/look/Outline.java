package vesperfx.look;

import com.jme3.bounding.BoundingVolume;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import vesperfx.core.internal.Sizes;

/** What can be told of a viewport's scenes in every frame, from the bounds near their roots alone. */
final class Outline {
    /** The scene must grow or shrink by this factor to count as another. */
    private static final float CHANGE = 2;

    /** Or rise or sink by this share of its radius, over which the haze about halves or doubles. */
    private static final float SHIFT = 0.15f;

    /** The radius of the largest child, and the height of its middle. */
    private float size;

    private float height;
    private int skies;
    private float notedSize;
    private float notedHeight;
    private int notedSkies;

    /** Whether a level or a sky has come or gone since this last said so. */
    boolean hasChanged(ViewPort viewPort) {
        size = 0;
        height = 0;
        skies = 0;
        for (Spatial scene : viewPort.getScenes().getArray()) {
            measureChildren(scene);
        }
        boolean changed = skies != notedSkies
                || size > CHANGE * notedSize
                || CHANGE * size < notedSize
                || Math.abs(height - notedHeight) > SHIFT * size;
        if (changed) {
            notedSize = size;
            notedHeight = height;
            notedSkies = skies;
        }
        return changed;
    }

    private void measureChildren(Spatial parent) {
        int children = parent instanceof Node ? ((Node) parent).getQuantity() : 0;
        for (int i = 0; i < children; i++) {
            Spatial child = ((Node) parent).getChild(i);
            if (child.getCullHint() == CullHint.Always) {
                continue;
            }
            BoundingVolume bound = child.getWorldBound();
            float radius = Sizes.radiusOf(bound);
            if (child.getQueueBucket() == Bucket.Sky) {
                skies++;
            } else if (!Float.isFinite(radius)) {
                measureChildren(child); // a level that holds a sky has the sky's endless bound
            } else if (bound != null && radius > size) {
                size = radius;
                height = bound.getCenter().y;
            }
        }
    }
}
