package vesperfx.clutter;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;

/** An orientation as an up axis on an octahedron and a turn about it. The six axis directions are exact. */
final class Orientation {
    private Orientation() {}

    static int encode(Vector3f up, Vector3f right, int tiltBits, int turnBits) {
        int limit = (1 << tiltBits - 1) - 1;
        float scale = limit / (Math.abs(up.x) + Math.abs(up.y) + Math.abs(up.z));
        float u = up.x * scale;
        float v = up.z * scale;
        int a = Math.round(up.y >= 0 ? u : Math.copySign(limit - Math.abs(v), u));
        int b = Math.round(up.y >= 0 ? v : Math.copySign(limit - Math.abs(u), v));
        int tilt = a + limit | b + limit << tiltBits;

        // The turn is measured in the frame that the decoder will build, not in the exact one.
        Vector3f roundedUp = new Vector3f();
        Vector3f tangent = new Vector3f();
        frame(tilt, tiltBits, roundedUp, tangent);
        float along = right.dot(tangent);
        double angle = StrictMath.atan2(-right.dot(tangent.crossLocal(roundedUp)), along);
        int turn = (int) Math.round(angle / (2 * Math.PI) * (1 << turnBits)) & (1 << turnBits) - 1;
        return tilt | turn << 2 * tiltBits;
    }

    static void decode(int word, int tiltBits, int turnBits, Vector3f up, Vector3f right) {
        frame(word, tiltBits, up, right);
        float angle = FastMath.TWO_PI * (word >>> 2 * tiltBits & (1 << turnBits) - 1) / (1 << turnBits);
        Vector3f forward = right.cross(up);
        right.multLocal(FastMath.cos(angle)).subtractLocal(forward.multLocal(FastMath.sin(angle)));
    }

    /** Gives the up axis and a tangent. The tangent changes its formula at the equator, where whole numbers decide. */
    private static void frame(int word, int tiltBits, Vector3f up, Vector3f tangent) {
        int limit = (1 << tiltBits - 1) - 1;
        int a = (word & (1 << tiltBits) - 1) - limit;
        int b = (word >>> tiltBits & (1 << tiltBits) - 1) - limit;
        int height = limit - Math.abs(a) - Math.abs(b);
        int fold = Math.max(-height, 0);
        up.set((float) (a < 0 ? a + fold : a - fold), (float) height, (float) (b < 0 ? b + fold : b - fold))
                .normalizeLocal();
        float side = height >= 0 ? 1 : -1;
        float k = -side * up.x / (side + up.y);
        tangent.set(1 + k * up.x, -side * up.x, k * up.z);
    }
}
