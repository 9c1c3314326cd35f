package vesperfx.sky;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;

/**
 * The directions in which the sky is worked out: rings from the horizon to the zenith, closest together at the first.
 */
final class Dome {
    static final int RINGS = 25;
    static final int SEGMENTS = 48;
    static final int POINTS = RINGS * SEGMENTS;

    /** Three floats a point, ring by ring. */
    static final float[] DIRECTIONS = new float[3 * POINTS];

    /** The solid angle that a point of each ring stands for. */
    private static final float[] AREAS = new float[RINGS];

    static {
        for (int ring = 0; ring < RINGS; ring++) {
            double elevation = elevationOf(ring);
            for (int segment = 0; segment < SEGMENTS; segment++) {
                int at = 3 * (ring * SEGMENTS + segment);
                DIRECTIONS[at] = (float) (Math.cos(elevation) * Math.cos(2 * Math.PI * segment / SEGMENTS));
                DIRECTIONS[at + 1] = (float) Math.sin(elevation);
                DIRECTIONS[at + 2] = (float) (Math.cos(elevation) * Math.sin(2 * Math.PI * segment / SEGMENTS));
            }
            double band = Math.sin(elevationOf(Math.min(ring + 0.5, RINGS - 1)))
                    - Math.sin(elevationOf(Math.max(ring - 0.5, 0)));
            AREAS[ring] = (float) (2 * Math.PI * band / SEGMENTS);
        }
    }

    private Dome() {}

    static float sineOf(int ring) {
        return DIRECTIONS[3 * ring * SEGMENTS + 1];
    }

    static float cosineOf(int ring) {
        return DIRECTIONS[3 * ring * SEGMENTS];
    }

    static float heightOf(int point) {
        return DIRECTIONS[3 * point + 1];
    }

    static float areaOf(int point) {
        return AREAS[point / SEGMENTS];
    }

    static Vector3f directionOf(int point, Vector3f store) {
        return store.set(DIRECTIONS[3 * point], DIRECTIONS[3 * point + 1], DIRECTIONS[3 * point + 2]);
    }

    static float dot(int point, Vector3f direction) {
        return DIRECTIONS[3 * point] * direction.x
                + DIRECTIONS[3 * point + 1] * direction.y
                + DIRECTIONS[3 * point + 2] * direction.z;
    }

    /** The light on level ground under colours of the dome, as the radiance of a white surface. */
    static Vector3f lightUnder(float[] colors, Vector3f store) {
        store.zero();
        for (int point = 0; point < POINTS; point++) {
            float weight = areaOf(point) * heightOf(point) / FastMath.PI;
            store.addLocal(weight * colors[3 * point], weight * colors[3 * point + 1], weight * colors[3 * point + 2]);
        }
        return store;
    }

    /** The ring that a direction's height would have, with its fraction. */
    static float ringAt(float sine) {
        double share = Math.asin(FastMath.saturate(sine)) / (Math.PI / 2);
        return (float) ((RINGS - 1) * Math.sqrt(share));
    }

    /** From 0 up to the number of segments. */
    static float segmentAt(float x, float z) {
        return (float) ((Math.atan2(z, x) / (2 * Math.PI) + 1) * SEGMENTS) % SEGMENTS;
    }

    private static double elevationOf(double ring) {
        return Math.PI / 2 * ring * ring / ((RINGS - 1) * (RINGS - 1));
    }
}
