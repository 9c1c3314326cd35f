package vesperfx.shadow;

import com.jme3.bounding.BoundingVolume;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import java.util.function.Predicate;

/** One square shadow map of a far light: the sphere that it serves, and where it was last drawn. */
final class Cascade implements Predicate<BoundingVolume> {
    /** The texels around the sphere that the widest filter and its offsets may read. */
    static final int MARGIN = 10;

    /** The map is this much wider than its sphere, so that the camera can move a while before it is drawn again. */
    private static final float SLACK = 1.1f;

    /** Casters count up to so many times half the map's width towards the light. */
    private static final float HIGHEST = 1000;

    /** From the eye. It follows the camera smoothly, so a change of sharpness never jumps. */
    final Vector3f sphereCenter = new Vector3f();

    float sphereRadius;

    final SunAxes axes = new SunAxes();

    /** In world units. */
    float texel;

    private final Vector3f scratch = new Vector3f();
    private final Matrix4f projection = new Matrix4f();

    /** Along the axes. The first two are whole texels. */
    private final double[] center = new double[3];

    private float reach;
    private float top;

    /** Whether the map as it was drawn still holds the sphere, at the size of texel that it should have. */
    boolean holds(Vector3f eye, int resolution) {
        boolean holds = texel == texelFor(resolution) && reach == texel * resolution / 2;
        for (int axis = 0; axis < 3; axis++) {
            double away = axes.along(axis, eye) + axes.along(axis, sphereCenter) - center[axis];
            holds &= Math.abs(away) + sphereRadius + (MARGIN - 1) * texel <= reach;
        }
        return holds;
    }

    void forget() {
        texel = 0;
    }

    /** Puts the map around the sphere. */
    void place(Vector3f eye, Vector3f sunDirection, int resolution) {
        axes.turnTo(sunDirection);
        texel = texelFor(resolution);
        reach = texel * resolution / 2;
        for (int axis = 0; axis < 3; axis++) {
            center[axis] = texel * Math.rint((axes.along(axis, eye) + axes.along(axis, sphereCenter)) / texel);
        }
        axes.camera.setLocation(scratch.set(eye).addLocal(sphereCenter));
    }

    /** How far a bound reaches towards the sun from the map's middle; or NaN if it can shade nothing in the map. */
    float heightOf(BoundingVolume bound) {
        float height = 0;
        for (int axis = 0; axis < 3; axis++) {
            float away = (float) (axes.along(axis, bound.getCenter()) - center[axis]);
            float extent = axes.extentOf(bound, axis);
            height = away + extent;
            if (!(height >= -reach && (axis == 2 || away - extent <= reach))) {
                return Float.NaN;
            }
        }
        return height;
    }

    /** Whether a bound can shade anything in the map. */
    @Override
    public boolean test(BoundingVolume bound) {
        return !Float.isNaN(heightOf(bound));
    }

    /** Widens a rectangle, in texels from the map's middle, until it holds a bound. */
    void widen(float[] area, BoundingVolume bound) {
        for (int axis = 0; axis < 2; axis++) {
            float middle = (float) (axes.along(axis, bound.getCenter()) - center[axis]) / texel;
            float extent = axes.extentOf(bound, axis) / texel;
            area[axis] = Math.min(area[axis], middle - extent);
            area[2 + axis] = Math.max(area[2 + axis], middle + extent);
        }
    }

    /** Whether the depth that it was last given has room for a height. */
    boolean isOpenTo(float highest) {
        return Math.min(highest, HIGHEST * reach) <= top;
    }

    /** Gives the camera a depth from the highest caster down to the far side of the sphere. */
    void openTo(float highest) {
        top = Math.max(reach, Math.min(highest + texel, HIGHEST * reach));
        projection.loadIdentity();
        for (int axis = 0; axis < 3; axis++) {
            float scale = axis < 2 ? 1 / reach : -2 / (top + reach);
            float shift = (float) (axes.along(axis, axes.camera.getLocation()) - center[axis]);
            projection.set(axis, axis, scale);
            projection.set(axis, 3, scale * (axis < 2 ? shift : shift - top) - (axis < 2 ? 0 : 1));
        }
        axes.camera.setProjectionMatrix(projection);
    }

    /** From a world position less the eye's, to the map's texels from its middle and the depth from 0 to 1. */
    void mapFrom(Vector3f eye, Matrix4f store) {
        store.loadIdentity();
        for (int axis = 0; axis < 3; axis++) {
            float scale = axis < 2 ? 1 / texel : -1 / (top + reach);
            for (int column = 0; column < 3; column++) {
                store.set(axis, column, scale * axes.get(axis, column));
            }
            store.set(axis, 3, (float) (scale * (axes.along(axis, eye) - center[axis] - (axis < 2 ? 0 : top))));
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
}
