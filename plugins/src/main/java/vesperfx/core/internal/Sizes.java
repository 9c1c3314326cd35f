package vesperfx.core.internal;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingSphere;
import com.jme3.bounding.BoundingVolume;
import com.jme3.renderer.Camera;
import org.jspecify.annotations.Nullable;

/** How large things are, in the world and on the screen. */
public final class Sizes {
    private Sizes() {}

    public static float radiusOf(@Nullable BoundingVolume bound) {
        if (bound instanceof BoundingBox) {
            BoundingBox box = (BoundingBox) bound;
            return (float) Math.sqrt(box.getXExtent() * box.getXExtent()
                    + box.getYExtent() * box.getYExtent()
                    + box.getZExtent() * box.getZExtent());
        }
        return bound instanceof BoundingSphere ? ((BoundingSphere) bound).getRadius() : 0;
    }

    /** Stores the box around a bound. Returns false, and stores nothing, if there is none. */
    public static boolean boxAround(@Nullable BoundingVolume bound, BoundingBox store) {
        if (bound instanceof BoundingBox) {
            bound.clone(store);
        } else if (bound instanceof BoundingSphere) {
            float radius = ((BoundingSphere) bound).getRadius();
            store.setCenter(bound.getCenter());
            store.setXExtent(radius);
            store.setYExtent(radius);
            store.setZExtent(radius);
        }
        return bound instanceof BoundingBox || bound instanceof BoundingSphere;
    }

    /** The pixels that a world unit takes at the nearest point of a bound. */
    public static float pixelsPerUnit(Camera camera, @Nullable BoundingVolume bound) {
        return pixelsPerUnit(camera, bound == null ? 0 : bound.distanceToEdge(camera.getLocation()));
    }

    /** The same at a distance. */
    public static float pixelsPerUnit(Camera camera, float distance) {
        float pixels = focalPixels(camera);
        return camera.isParallelProjection() ? pixels : pixels / Math.max(distance, camera.getFrustumNear());
    }

    /** The pixels of a unit at a distance of 1, or anywhere in a parallel view. */
    public static float focalPixels(Camera camera) {
        return 0.5f
                * Math.abs(camera.getProjectionMatrix().m11)
                * (float) camera.getHeight()
                * (camera.getViewPortTop() - camera.getViewPortBottom());
    }
}
