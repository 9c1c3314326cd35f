package vesperfx.clutter;

import com.jme3.math.Vector2f;

/**
 * Which instances a viewer sees. Each is gone at a distance that follows from its rank, such that the density falls
 * with the square of the distance, as the size of a thing on screen does.
 */
final class Thinning {
    static final int RANKS = 1 << 16;

    /** An instance starts to shrink at this share of the distance at which it is gone. */
    private static final float FULL_SIZE_SHARE = 0.8f;

    /** One over the squared distance at which the highest rank is gone, and at which the lowest is. */
    final Vector2f limits = new Vector2f();

    void set(float thinningDistance, float viewDistance) {
        float first = Math.min(thinningDistance / FULL_SIZE_SHARE, viewDistance);
        limits.set(1 / (first * first), 1 / (viewDistance * viewDistance));
    }

    /** The number of ranks that can show at a distance. */
    int ranksAt(float distance) {
        float closeness = 1 / (distance * distance);
        if (closeness >= limits.x) {
            return RANKS;
        }
        return closeness <= limits.y ? 0 : (int) Math.ceil(RANKS * (closeness - limits.y) / (limits.x - limits.y));
    }
}
