package vesperfx.core.internal;

import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;

/** A box about a spatial's origin, in world space but relative to the eye. */
public final class ViewBox {
    public final Vector3f center = new Vector3f();

    /** From the centre to three of its faces. They are at right angles. */
    public final Vector3f[] axes = {new Vector3f(), new Vector3f(), new Vector3f()};

    private final Vector3f[] inView = {new Vector3f(), new Vector3f(), new Vector3f(), new Vector3f()};
    private final ScreenBounds bounds = new ScreenBounds();
    private final float[] rect = new float[4];

    /** Takes the extent in the spatial's units. Returns false if the box is empty or off the screen. */
    public boolean place(Spatial spatial, Vector3f extent, ViewCamera camera) {
        spatial.getWorldTranslation().subtract(camera.location(), center);
        camera.directionToView(center, inView[0]);
        for (int axis = 0; axis < 3; axis++) {
            float reach = Math.abs(extent.get(axis) * spatial.getWorldScale().get(axis));
            if (!(reach > 1e-6f && reach < 1e9f)) {
                return false;
            }
            spatial.getWorldRotation().getRotationColumn(axis, axes[axis]).multLocal(reach);
            camera.directionToView(axes[axis], inView[axis + 1]);
        }
        return bounds.find(camera, inView, rect, 0);
    }
}
