package vesperfx.occlusion;

import com.jme3.math.Vector3f;
import vesperfx.core.internal.SettingsControl;
import vesperfx.core.internal.setting.ChoiceSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.core.internal.setting.VectorSetting;

/**
 * Lets a sphere, a box or a quad hide the sky from what is around it: exactly, with no noise, at any distance, and also
 * from off the screen. It fits its spatial's meshes unless it is given an extent, and moves, turns and scales with the
 * spatial. It shows in a viewport that has an {@link OcclusionState} or an {@link OcclusionFilter}.
 *
 * <p>A surface within the shape is darkened only if it faces the middle, as the ground under it does. So a model takes
 * little shade from its own occluder.
 */
public final class OccluderControl extends SettingsControl {
    private final ChoiceSetting<Shape> shape = settings.choice("Shape", Shape.SPHERE);
    final VectorSetting extent = settings.vector("Extent", Vector3f.ZERO, "the spatial's units");
    final VectorSetting center = settings.vector("Center", Vector3f.ZERO, "the spatial's units");
    private final FloatSetting strength = settings.number("Strength", 1, Range.between(0, 1));

    /** What is made of the extent. */
    public enum Shape {
        /** Its radius is the mean of the three. */
        SPHERE,
        /** Along the spatial's axes. */
        BOX,
        /** The box, flattened along its shortest axis. Both sides occlude. */
        QUAD
    }

    /** Makes a sphere that fits the spatial. */
    public OccluderControl() {}

    /** Makes a shape that fits the spatial. */
    public OccluderControl(Shape shape) {
        setShape(shape);
    }

    /** Makes a shape that reaches so far from the spatial's origin along each of its axes. */
    public OccluderControl(Shape shape, float x, float y, float z) {
        setShape(shape);
        setExtent(new Vector3f(x, y, z));
    }

    /** Returns the shape. */
    public Shape getShape() {
        return shape.peek();
    }

    /** Sets the shape (default {@code SPHERE}). */
    public void setShape(Shape value) {
        shape.set(value);
    }

    /** Returns how far it reaches from its centre. */
    public Vector3f getExtent() {
        return extent.get();
    }

    /**
     * Sets how far it reaches from its centre along each axis, in the spatial's units. At the default, which is all 0,
     * it fits the bounds of the spatial's meshes.
     */
    public void setExtent(Vector3f value) {
        extent.set(value);
    }

    /** Returns how far it is moved. */
    public Vector3f getCenter() {
        return center.get();
    }

    /**
     * Sets how far it is moved from the spatial's origin, or from the middle of the meshes that it fits, in the
     * spatial's units (default 0, 0, 0).
     */
    public void setCenter(Vector3f value) {
        center.set(value);
    }

    /** Returns how solid it is. */
    public float getStrength() {
        return strength.peek();
    }

    /** Sets how solid it is (0 to 1, default 1). */
    public void setStrength(float value) {
        strength.set(value);
    }

    @Override
    protected SettingsControl another() {
        return new OccluderControl();
    }
}
