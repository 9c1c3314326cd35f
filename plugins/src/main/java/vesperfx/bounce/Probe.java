package vesperfx.bounce;

import com.jme3.math.Vector3f;

/** A ray, and the nearest triangle that it has met so far. */
final class Probe {
    final Vector3f origin = new Vector3f();

    /** Of any length. */
    final Vector3f direction = new Vector3f();

    /** In lengths of the direction. */
    float reach;

    int triangle;

    /** The weights of the triangle's second and third corners. */
    float u;

    float v;

    /** Counts the items that trees have had to sort for it. */
    int sorted;

    private float perX;
    private float perY;
    private float perZ;

    /** Call it once the origin and the direction are set. */
    void start(float limit) {
        reach = limit;
        triangle = -1;
        perX = inverseOf(direction.x);
        perY = inverseOf(direction.y);
        perZ = inverseOf(direction.z);
    }

    boolean enters(float[] boxes, int at) {
        float inX = (boxes[perX < 0 ? at + 3 : at] - origin.x) * perX;
        float inY = (boxes[perY < 0 ? at + 4 : at + 1] - origin.y) * perY;
        float inZ = (boxes[perZ < 0 ? at + 5 : at + 2] - origin.z) * perZ;
        float outX = (boxes[perX < 0 ? at : at + 3] - origin.x) * perX;
        float outY = (boxes[perY < 0 ? at + 1 : at + 4] - origin.y) * perY;
        float outZ = (boxes[perZ < 0 ? at + 2 : at + 5] - origin.z) * perZ;
        float out = Math.min(Math.min(outX, outY), Math.min(outZ, reach));
        // The slack keeps a ray from slipping between two boxes that only touch.
        return Math.max(Math.max(inX, inY), Math.max(inZ, 0)) <= out * 1.00001f;
    }

    /** Finite, so that a ray along a box's face gives no NaN. */
    private static float inverseOf(float value) {
        return Math.abs(value) < 1e-20f ? 1e20f : 1 / value;
    }
}
