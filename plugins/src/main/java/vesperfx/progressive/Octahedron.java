package vesperfx.progressive;

/** Directions as two numbers from -1 to 1, as in {@code Octahedron.glsllib}. */
final class Octahedron {
    private Octahedron() {}

    /** A vector of no length becomes up. */
    static void fold(float x, float y, float z, float[] store) {
        float sum = Math.abs(x) + Math.abs(y) + Math.abs(z) + Float.MIN_NORMAL;
        store[0] = y < 0 ? mirror(x / sum, z / sum) : x / sum;
        store[1] = y < 0 ? mirror(z / sum, x / sum) : z / sum;
    }

    static void unfold(float u, float v, float[] store, int at) {
        float y = 1 - Math.abs(u) - Math.abs(v);
        float x = y < 0 ? mirror(u, v) : u;
        float z = y < 0 ? mirror(v, u) : v;
        float length = (float) Math.sqrt(x * x + y * y + z * z);
        store[at] = x / length;
        store[at + 1] = y / length;
        store[at + 2] = z / length;
    }

    private static float mirror(float own, float other) {
        return own < 0 ? Math.abs(other) - 1 : 1 - Math.abs(other);
    }
}
