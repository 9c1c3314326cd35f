package vesperfx.progressive;

import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import vesperfx.core.internal.Sizes;

/** What the choice of detail takes from a camera. */
final class Lens {
    /** Stands for the focal length of a parallel camera, in pixels. Any would do. */
    private static final float PARALLEL_FOCUS = 1000;

    final Vector3f location = new Vector3f();
    boolean parallel;

    /** The pixels that a unit covers: at a unit's distance, or for a parallel camera anywhere. */
    float pixels;

    /** How far away a unit of error looks as large as is allowed. */
    float distancePerError;

    /** Returns whether anything has changed. */
    boolean set(Camera camera, float pixelError) {
        float newPixels = Sizes.focalPixels(camera);
        float before = distancePerError;
        boolean same = newPixels == pixels
                && parallel == camera.isParallelProjection()
                && location.equals(camera.getLocation());
        pixels = newPixels;
        parallel = camera.isParallelProjection();
        location.set(camera.getLocation());
        distancePerError = focus() / pixelError;
        return !same || before != distancePerError;
    }

    /** How far away a unit looks as large as a pixel. */
    float focus() {
        return parallel ? PARALLEL_FOCUS : pixels;
    }
}
