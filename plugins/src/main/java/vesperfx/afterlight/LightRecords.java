package vesperfx.afterlight;

import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import vesperfx.core.internal.Growth;
import vesperfx.core.internal.ViewCamera;

/** The lights that one camera can see, in view space, packed as {@code LightLists.glsllib} reads them. */
final class LightRecords {
    /** Position and inverse radius; colour and cone offset; cone axis times cone scale. */
    static final int FLOATS = 12;

    private static final float SHARPEST_CONE = 1e-5f;
    private static final float COS_45 = 0.70710677f;

    private final Vector3f position = new Vector3f();
    private final Vector3f axis = new Vector3f();
    private final float[] record = new float[FLOATS];
    private final float[] sphere = new float[4];
    private float[] records = new float[0];
    private float[] globalRecords = new float[0];
    private float[] spheres = new float[0];
    private int bounded;
    private int global;
    private boolean changed;

    /** Packs the visible lights, and returns whether any record differs from that of the last call. */
    boolean pack(LightSet lights, ViewCamera camera, ViewFrustum frustum) {
        int boundedBefore = bounded;
        int globalBefore = global;
        bounded = 0;
        global = 0;
        changed = false;
        for (int i = 0; i < lights.size(); i++) {
            Light light = lights.get(i);
            if (!light.isEnabled()) {
                continue;
            }
            if (!encode(light, camera)) {
                lights.reportUnusable(light);
            } else if (record[4] != 0 || record[5] != 0 || record[6] != 0) {
                keepIfVisible(frustum);
            }
        }
        records = Growth.atLeast(records, (bounded + global) * FLOATS);
        System.arraycopy(globalRecords, 0, records, bounded * FLOATS, global * FLOATS);
        return changed || bounded != boundedBefore || global != globalBefore;
    }

    /** The bounded lights, then the global ones. */
    float[] records() {
        return records;
    }

    /** For each bounded light: x, y, distance along the view axis, and radius of a sphere that holds its reach. */
    float[] spheres() {
        return spheres;
    }

    int boundedCount() {
        return bounded;
    }

    /** How many lights reach the whole view, and so are in no list. */
    int globalCount() {
        return global;
    }

    private void keepIfVisible(ViewFrustum frustum) {
        if (frustum.isInside(sphere[0], sphere[1], sphere[2], sphere[3])) {
            globalRecords = store(globalRecords, global++, record);
        } else if (frustum.touches(sphere[0], sphere[1], sphere[2], sphere[3])) {
            spheres = store(spheres, bounded, sphere);
            records = store(records, bounded++, record);
        }
    }

    private float[] store(float[] array, int index, float[] values) {
        int start = index * values.length;
        float[] grown = Growth.atLeast(array, start + values.length);
        for (int i = 0; i < values.length; i++) {
            changed |= grown[start + i] != values[i];
            grown[start + i] = values[i];
        }
        return grown;
    }

    /** Fills the record and the sphere, and returns false if they are not usable. */
    private boolean encode(Light light, ViewCamera camera) {
        ColorRGBA color = light.getColor();
        record[4] = color.r;
        record[5] = color.g;
        record[6] = color.b;
        boolean coneIsValid = true;
        if (light instanceof SpotLight) {
            SpotLight spot = (SpotLight) light;
            place(camera.pointToView(spot.getPosition(), position), spot.getSpotRange());
            coneIsValid = aim(spot, camera);
        } else {
            PointLight point = (PointLight) light;
            place(camera.pointToView(point.getPosition(), position), point.getRadius());
            cone(0, 1);
        }
        float sum = 0;
        for (float value : record) {
            sum += value;
        }
        return coneIsValid && Float.isFinite(sum);
    }

    private void place(Vector3f center, float radius) {
        boolean unbounded = radius == 0 || radius >= Float.MAX_VALUE;
        record[0] = center.x;
        record[1] = center.y;
        record[2] = center.z;
        record[3] = unbounded ? 0 : 1 / radius;
        sphere[0] = center.x;
        sphere[1] = center.y;
        sphere[2] = -center.z;
        sphere[3] = unbounded ? Float.POSITIVE_INFINITY : radius;
        axis.zero();
    }

    private boolean aim(SpotLight spot, ViewCamera camera) {
        // Stock rounds the cosines when it packs them into one float, and its cone is the one to match.
        float packed = spot.getPackedAngleCos();
        float whole = (float) Math.floor(packed);
        float cosOuter = packed - whole;
        float scale = 1 / Math.max(whole * 0.001f - cosOuter, SHARPEST_CONE);
        camera.directionToView(spot.getDirection(), axis);
        axis.divideLocal(axis.length());
        cone(scale, -cosOuter * scale);

        // The least sphere around a sector: through its apex and rim when narrow, around its rim when wide.
        float range = sphere[3];
        if (Float.isFinite(range)) {
            boolean narrow = cosOuter > COS_45;
            float shift = narrow ? range / (2 * cosOuter) : range * cosOuter;
            sphere[0] += axis.x * shift;
            sphere[1] += axis.y * shift;
            sphere[2] -= axis.z * shift;
            sphere[3] = narrow ? shift : range * (float) Math.sqrt(1 - cosOuter * cosOuter);
        }
        return !Float.isNaN(spot.getSpotInnerAngle());
    }

    private void cone(float scale, float offset) {
        record[7] = offset;
        record[8] = axis.x * scale;
        record[9] = axis.y * scale;
        record[10] = axis.z * scale;
    }
}
