package vesperfx.core.internal.light;

import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.View;

/**
 * One point or spot light in view space, packed as {@code Lamp.glsllib} reads it: position and inverse radius; colour,
 * and the keys of the surfaces that it reaches, with its slot of {@link ViewShadows} as their fraction; cone axis times
 * cone scale, and cone offset.
 *
 * <p>A lamp in world space has the same layout, but with the radius itself.
 */
public final class LampRecord {
    public static final int FLOATS = 12;
    public static final int RADIUS = 3;
    public static final int COLOR = 4;
    public static final int KEYS = 7;
    public static final int AXIS = 8;
    public static final int CONE_OFFSET = 11;

    private static final float SHARPEST_CONE = 1e-5f;
    private static final float COS_45 = 0.70710677f;
    /** A lamp is out at the first of these radii, in pixels, and whole from the second. */
    private static final float VANISHED = 0.5f;

    private static final float WHOLE = 2.5f;

    private final Vector3f vector = new Vector3f();
    private final float[] record = new float[FLOATS];
    private final float[] sphere = new float[4];

    public static boolean isLamp(@Nullable Light light) {
        return light instanceof PointLight || light instanceof SpotLight;
    }

    /** Throws an exception that names the taker, unless it is a point or a spot light. */
    public static void requireLamp(String taker, @Nullable Light light) {
        if (!isLamp(light)) {
            throw new IllegalArgumentException(taker + " takes a PointLight or a SpotLight, not "
                    + (light == null ? "null" : describe(light) + "; add that to the scene"));
        }
    }

    public static String describe(Light light) {
        String kind = light.getClass().isAnonymousClass()
                ? light.getType() + " light"
                : light.getClass().getSimpleName();
        return light.getName() == null ? kind : kind + " '" + light.getName() + "'";
    }

    /** Whether it takes a place in one of the engine's passes of lights. */
    public static boolean isDirect(Light light) {
        return light.getType() != Light.Type.Ambient && light.getType() != Light.Type.Probe;
    }

    /** Writes a light as a lamp in world space, and returns false if that is not usable. */
    public static boolean pack(Light light, float[] lamps, int at) {
        ColorRGBA color = light.getColor();
        lamps[at + COLOR] = color.r;
        lamps[at + COLOR + 1] = color.g;
        lamps[at + COLOR + 2] = color.b;
        if (light instanceof SpotLight) {
            SpotLight spot = (SpotLight) light;
            place(spot.getPosition(), spot.getSpotRange(), lamps, at);
            // Stock rounds the cosines when it packs them into one float, and its cone is the one to match.
            float packed = spot.getPackedAngleCos() + 0 * spot.getSpotInnerAngle();
            float whole = (float) Math.floor(packed);
            float scale = 1 / Math.max(whole * 0.001f - (packed - whole), SHARPEST_CONE);
            aim(spot.getDirection(), scale, lamps, at);
            lamps[at + CONE_OFFSET] = (whole - packed) * scale;
        } else {
            place(((PointLight) light).getPosition(), ((PointLight) light).getRadius(), lamps, at);
            aim(Vector3f.UNIT_X, 0, lamps, at);
            lamps[at + CONE_OFFSET] = 1;
        }
        return isUsable(lamps, at);
    }

    /** Whether a lamp in world space is finite, but for its radius, which may be infinite. */
    public static boolean isUsable(float[] lamps, int at) {
        float sum = 0;
        for (int i = 0; i < FLOATS; i++) {
            sum += i == RADIUS ? Math.min(lamps[at + i], 1) : lamps[at + i];
        }
        return Float.isFinite(sum);
    }

    private static void aim(Vector3f direction, float scale, float[] lamps, int at) {
        float factor = scale / direction.length();
        lamps[at + AXIS] = direction.x * factor;
        lamps[at + AXIS + 1] = direction.y * factor;
        lamps[at + AXIS + 2] = direction.z * factor;
    }

    /** The length of a lamp's axis, which is 0 for a point light. */
    public static float coneScale(float[] lamps, int at) {
        float x = lamps[at + AXIS];
        float y = lamps[at + AXIS + 1];
        float z = lamps[at + AXIS + 2];
        return (float) Math.sqrt(x * x + y * y + z * z);
    }

    /** Whether a shader has to work out the lamp's cone. */
    public static boolean hasCone(float[] lamps, int at) {
        return lamps[at + CONE_OFFSET] != 1;
    }

    /** The array that {@link #encode} fills. */
    public float[] values() {
        return record;
    }

    /** Likewise: x, y, distance along the view axis, and radius of a sphere that holds the light's reach. */
    public float[] sphere() {
        return sphere;
    }

    /**
     * Fills the record and the sphere from a lamp in world space. Returns false if it is black, out of view, or so
     * small on the screen that it could only sparkle.
     */
    public boolean encode(float[] lamps, int at, float factor, float radius, View view, ViewFrustum frustum) {
        view.camera().pointToView(vector.set(lamps[at], lamps[at + 1], lamps[at + 2]), vector);
        record[0] = sphere[0] = vector.x;
        record[1] = sphere[1] = vector.y;
        record[2] = vector.z;
        sphere[2] = -vector.z;
        sphere[3] = radius;
        float pixels = radius * frustum.scaleAt(sphere[2]) * (float) view.height();
        if (pixels <= VANISHED || !frustum.touches(sphere[0], sphere[1], sphere[2], radius)) {
            return false;
        }
        float fade = Math.min(1, (pixels - VANISHED) / (WHOLE - VANISHED));
        record[RADIUS] = 1 / radius;
        for (int i = COLOR; i < COLOR + 3; i++) {
            record[i] = lamps[at + i] * factor * fade * fade * (3 - 2 * fade);
        }
        record[CONE_OFFSET] = lamps[at + CONE_OFFSET];
        view.camera().directionToView(vector.set(lamps[at + AXIS], lamps[at + AXIS + 1], lamps[at + AXIS + 2]), vector);
        record[AXIS] = vector.x;
        record[AXIS + 1] = vector.y;
        record[AXIS + 2] = vector.z;
        float scale = coneScale(lamps, at);
        fitSector(scale);
        return (record[COLOR] != 0 || record[COLOR + 1] != 0 || record[COLOR + 2] != 0)
                && (scale == 0 || frustum.touches(sphere[0], sphere[1], sphere[2], sphere[3]));
    }

    private static void place(Vector3f center, float radius, float[] lamps, int at) {
        lamps[at] = center.x;
        lamps[at + 1] = center.y;
        lamps[at + 2] = center.z;
        lamps[at + RADIUS] = radius == 0 || radius >= Float.MAX_VALUE ? Float.POSITIVE_INFINITY : radius;
    }

    /** The least sphere around a sector: through its apex and rim when narrow, around its rim when wide. */
    private void fitSector(float scale) {
        float range = sphere[3];
        if (scale > 0 && Float.isFinite(range)) {
            float cosOuter = Math.min(1, -record[CONE_OFFSET] / scale);
            boolean narrow = cosOuter > COS_45;
            float shift = narrow ? range / (2 * cosOuter) : range * cosOuter;
            sphere[0] += record[AXIS] * shift / scale;
            sphere[1] += record[AXIS + 1] * shift / scale;
            sphere[2] -= record[AXIS + 2] * shift / scale;
            sphere[3] = narrow ? shift : range * (float) Math.sqrt(1 - cosOuter * cosOuter);
        }
    }
}
