package vesperfx.core.internal;

import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;

/** One point or spot light in view space, packed as {@code Lamp.glsllib} reads it. */
public final class LampRecord {
    /** Position and inverse radius; colour and cone offset; cone axis times cone scale. */
    public static final int FLOATS = 12;

    private static final float SHARPEST_CONE = 1e-5f;
    private static final float COS_45 = 0.70710677f;

    private final Vector3f position = new Vector3f();
    private final Vector3f axis = new Vector3f();
    private final float[] record = new float[FLOATS];
    private final float[] sphere = new float[4];

    /** The array that {@link #encode} fills. */
    public float[] values() {
        return record;
    }

    /** Likewise: x, y, distance along the view axis, and radius of a sphere that holds the light's reach. */
    public float[] sphere() {
        return sphere;
    }

    /** Fills the record and the sphere, and returns false if they are not usable. */
    public boolean encode(Light light, ViewCamera camera) {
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
