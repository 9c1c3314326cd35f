package vesperfx.shadow;

import static java.util.Objects.requireNonNull;

import com.jme3.bounding.BoundingVolume;
import com.jme3.light.Light;
import com.jme3.math.FastMath;
import com.jme3.math.Plane;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.light.LampRecord;

/**
 * The six faces of one lamp's shadow map, in three tiles by two. They lie along the world's axes, and so hold still.
 */
final class LampCube {
    static final int FACES = 6;

    /** The far plane over the near one. {@code LampShadows.glsllib} has the factor that this puts on depth. */
    private static final float FARTHEST = 1e5f;

    /** From the middle of a face to its corner, and a little for the margin. */
    private static final float TO_CORNER = 1.02f;

    /** The lamp that it serves, or null. */
    @Nullable
    Light lamp;

    /** From 0 to 1, as the lamp enters the budget. */
    float fade;

    /** Its place among the lamps in view, by importance; or -1 if its lamp is not in view. */
    int rank;

    private final int firstTile;
    private final float[] shape = new float[LampRecord.FLOATS];
    private final Vector3f position = new Vector3f();
    private final Vector3f vector = new Vector3f();
    private final Vector3f up = new Vector3f();
    private final Camera camera = new Camera(1, 1);
    private final boolean[] drawn = new boolean[FACES];
    private final long[] signatures = new long[FACES];
    private final int[] ages = new int[FACES];
    private final Predicate<BoundingVolume> inReach = this::isInReach;
    private final Predicate<BoundingVolume> inFace = this::isInFace;
    private float radius;
    private float near;
    private float slope;
    private int face;

    LampCube(int firstTile) {
        this.firstTile = firstTile;
        camera.setParallelProjection(false);
    }

    int firstTile() {
        return firstTile;
    }

    /** Serves another lamp, or none. */
    void give(@Nullable Light taker, float startingFade) {
        lamp = taker;
        fade = startingFade;
        Arrays.fill(drawn, false);
    }

    /**
     * Draws those faces that light something in view and are out of date.
     *
     * @param tangent of half the angle that a tile covers
     * @param patience a change waits until a face is so many frames old
     */
    void refresh(LampMaps maps, float nearPlane, float tangent, int patience) {
        LampRecord.pack(requireNonNull(lamp), shape, 0);
        vector.set(shape[0], shape[1], shape[2]);
        if (!vector.equals(position) || nearPlane != near || tangent != slope) {
            Arrays.fill(drawn, false);
        }
        position.set(vector);
        near = nearPlane;
        slope = tangent;
        radius = Math.min(shape[LampRecord.RADIUS], FARTHEST * near);
        maps.around.find(inReach);
        for (face = 0; face < FACES; face++) {
            ages[face] = Math.min(ages[face] + 1, patience);
            if (!isLit() || !isSeenBy(maps.view.viewPort().getCamera())) {
                ages[face] = patience;
                continue;
            }
            maps.inFace.pick(maps.around, inFace);
            boolean changed = maps.inFace.areRestless() || maps.inFace.signature() != signatures[face];
            if (!drawn[face] || (changed && ages[face] == patience)) {
                aim();
                maps.atlas.bindCleared(firstTile + face % 3 + face / 3 * maps.atlas.columns(), camera);
                maps.inFace.draw();
                signatures[face] = maps.inFace.signature();
                drawn[face] = true;
                ages[face] = 0;
            }
        }
    }

    private float sign() {
        return face < 3 ? 1 : -1;
    }

    private void aim() {
        vector.zero().set(face % 3, sign());
        up.zero().set((face + 2) % 3, 1);
        camera.setLocation(position);
        camera.lookAtDirection(vector, up);
        camera.setFrustum(near, FARTHEST * near, -near * slope, near * slope, near * slope, -near * slope);
    }

    /** Whether a spot light's cone may reach into the face. */
    private boolean isLit() {
        float scale = LampRecord.coneScale(shape, 0);
        return scale == 0
                || FastMath.acos(sign() * shape[LampRecord.AXIS + face % 3] / scale)
                        < FastMath.acos(-shape[LampRecord.CONE_OFFSET] / scale) + TO_CORNER;
    }

    /** False only if the face's pyramid lies wholly beyond one side of the view. */
    private boolean isSeenBy(Camera viewer) {
        for (int side = 0; side < 4; side++) {
            Plane plane = viewer.getWorldPlane(side);
            Vector3f normal = plane.getNormal();
            float across = Math.abs(normal.get((face + 1) % 3)) + Math.abs(normal.get((face + 2) % 3));
            float reach = radius * Math.max(0, sign() * normal.get(face % 3) + slope * across);
            if (plane.pseudoDistance(position) + reach < 0) {
                return false;
            }
        }
        return true;
    }

    private boolean isInReach(BoundingVolume bound) {
        return bound.distanceToEdge(position) < radius;
    }

    private boolean isInFace(BoundingVolume bound) {
        bound.getCenter().subtract(position, vector);
        float deepest = sign() * vector.get(face % 3) + extentOf(bound, face % 3);
        for (int other = 1; other < 3; other++) {
            int axis = (face + other) % 3;
            if (Math.abs(vector.get(axis)) - extentOf(bound, axis) > slope * deepest) {
                return false;
            }
        }
        return deepest > near;
    }

    private static float extentOf(BoundingVolume bound, int axis) {
        return Casters.extentOf(bound, axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
    }
}
