package vesperfx.shadow;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingSphere;
import com.jme3.bounding.BoundingVolume;
import com.jme3.math.Matrix3f;
import com.jme3.math.Matrix4f;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;

/** One square of the sun's shadow map: the sphere that it serves, and where it was last drawn. */
final class Cascade {
    /** The texels around the sphere that the widest filter and its offsets may read. */
    static final int MARGIN = 10;

    /** The map is this much wider than its sphere, so that the camera can move a while before it is drawn again. */
    private static final float SLACK = 1.1f;

    /** From the eye. It follows the camera smoothly, so a change of sharpness never jumps. */
    final Vector3f sphereCenter = new Vector3f();

    float sphereRadius;

    /** Its rows are the map's two axes and the way to the sun. They do not depend on the camera. */
    final Matrix3f axes = new Matrix3f();

    final Camera camera = new Camera(1, 1);

    /** In world units. */
    float texel;

    private final Vector3f direction = new Vector3f();
    private final Vector3f scratch = new Vector3f();
    private final Quaternion turn = new Quaternion();
    private final Matrix4f projection = new Matrix4f();

    /** Along the axes. The first two are whole texels. Doubles keep them so, far from the origin. */
    private final double[] center = new double[3];

    private float reach;
    private float top;

    /** Whether the map as it was drawn still holds the sphere, at the size of texel that it should have. */
    boolean holds(Vector3f eye, int resolution) {
        boolean holds = texel == texelFor(resolution) && reach == texel * resolution / 2;
        for (int axis = 0; axis < 3; axis++) {
            double away = along(axis, eye) + along(axis, sphereCenter) - center[axis];
            holds &= Math.abs(away) + sphereRadius + (MARGIN - 1) * texel <= reach;
        }
        return holds;
    }

    boolean faces(Vector3f sunDirection) {
        return direction.equals(sunDirection);
    }

    void forget() {
        texel = 0;
    }

    /** Puts the map around the sphere. */
    void place(Vector3f eye, Vector3f sunDirection, int resolution) {
        direction.set(sunDirection);
        turn.lookAt(
                scratch.set(direction).normalizeLocal(),
                Math.abs(scratch.z) < 0.95f ? Vector3f.UNIT_Z : Vector3f.UNIT_Y);
        camera.setRotation(turn);
        camera.getViewMatrix().toRotationMatrix(axes);
        texel = texelFor(resolution);
        reach = texel * resolution / 2;
        for (int axis = 0; axis < 3; axis++) {
            center[axis] = texel * Math.rint((along(axis, eye) + along(axis, sphereCenter)) / texel);
        }
        camera.setLocation(scratch.set(eye).addLocal(sphereCenter));
    }

    /** How far a bound reaches towards the sun from the map's middle; or NaN if it can shade nothing in the map. */
    float heightOf(BoundingVolume bound) {
        float height = 0;
        for (int axis = 0; axis < 3; axis++) {
            float away = (float) (along(axis, bound.getCenter()) - center[axis]);
            float extent = extentOf(bound, axis);
            height = away + extent;
            if (!(height >= -reach && (axis == 2 || away - extent <= reach))) {
                return Float.NaN;
            }
        }
        return height;
    }

    /** Gives the camera a depth from the highest caster down to the far side of the sphere. */
    void openTo(float highest) {
        top = Math.max(reach, Math.min(highest + texel, 1000 * reach));
        projection.loadIdentity();
        for (int axis = 0; axis < 3; axis++) {
            float scale = axis < 2 ? 1 / reach : -2 / (top + reach);
            float shift = (float) (along(axis, camera.getLocation()) - center[axis]);
            projection.set(axis, axis, scale);
            projection.set(axis, 3, scale * (axis < 2 ? shift : shift - top) - (axis < 2 ? 0 : 1));
        }
        camera.setProjectionMatrix(projection);
    }

    /** From a world position less the eye's, to the map's texels from its middle and the depth from 0 to 1. */
    void mapFrom(Vector3f eye, Matrix4f store) {
        store.loadIdentity();
        for (int axis = 0; axis < 3; axis++) {
            float scale = axis < 2 ? 1 / texel : -1 / (top + reach);
            for (int column = 0; column < 3; column++) {
                store.set(axis, column, scale * axes.get(axis, column));
            }
            store.set(axis, 3, (float) (scale * (along(axis, eye) - center[axis] - (axis < 2 ? 0 : top))));
        }
    }

    /** The depth that a texel's length makes along the light. */
    float depthOfTexel() {
        return texel / (top + reach);
    }

    /** It goes in steps, so that a field of view that breathes does not make the shadows crawl. */
    private float texelFor(int resolution) {
        double wanted = 2 * SLACK * sphereRadius / (resolution - 2 * MARGIN);
        return (float) Math.pow(2, Math.ceil(8 * Math.log(wanted) / Math.log(2)) / 8);
    }

    private float extentOf(BoundingVolume bound, int axis) {
        if (bound instanceof BoundingSphere) {
            return ((BoundingSphere) bound).getRadius();
        }
        BoundingBox box = (BoundingBox) bound;
        return Math.abs(axes.get(axis, 0)) * box.getXExtent()
                + Math.abs(axes.get(axis, 1)) * box.getYExtent()
                + Math.abs(axes.get(axis, 2)) * box.getZExtent();
    }

    private double along(int axis, Vector3f point) {
        return (double) axes.get(axis, 0) * point.x
                + (double) axes.get(axis, 1) * point.y
                + (double) axes.get(axis, 2) * point.z;
    }
}
