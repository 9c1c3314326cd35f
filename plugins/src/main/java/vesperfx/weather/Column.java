package vesperfx.weather;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;

/**
 * The leaning column of space that an overhead map covers. A point's place on the map is where the line through it,
 * along the lean, meets the level of the origin; so the map holds plain heights, whatever the lean.
 */
final class Column {
    /** How far above its origin the column starts, and how tall it is. {@code Cover.glsllib} has the same numbers. */
    static final float TOP = 768;

    static final float HEIGHT = 1024;

    /** The share of its width by which the eye may leave the middle before the column moves. */
    static final float SLACK = 0.125f;

    private static final float MOST_CLIMB = 64;

    final int texels;
    final Vector3f origin = new Vector3f();

    /** How far the column leans in x and z for each unit of height. */
    final Vector2f lean = new Vector2f();

    float width;

    Column(int texels) {
        this.texels = texels;
    }

    boolean serves(Vector3f eye, Vector2f wantedLean, float wantedWidth, float leanTolerance) {
        return width == wantedWidth
                && lean.distance(wantedLean) <= leanTolerance
                && Math.abs(eye.y - origin.y) < MOST_CLIMB
                && Math.max(Math.abs(across(eye)), Math.abs(along(eye))) < SLACK * width;
    }

    /** Centres it on an eye, in whole texels of the world, so that edges stay where they were. */
    void moveTo(Vector3f eye, Vector2f newLean, float newWidth) {
        lean.set(newLean);
        width = newWidth;
        origin.set(snap(eye.x, (double) lean.x * eye.y), eye.y, snap(eye.z, (double) lean.y * eye.y));
    }

    /** How far from the eye it is sure to reach. A ray that is sheltered there is taken to stay so, as in a tunnel. */
    float reach() {
        return (0.5f - SLACK) * width;
    }

    float texel() {
        return width / (float) texels;
    }

    /** A point's distance from the middle along the map's first axis, which is x. */
    float across(Vector3f point) {
        return point.x - origin.x - lean.x * (point.y - origin.y);
    }

    float along(Vector3f point) {
        return point.z - origin.z - lean.y * (point.y - origin.y);
    }

    /** The index of the texel that a point is under or over, or -1 outside the column. */
    int texelOf(Vector3f point) {
        double x = Math.floor(across(point) / texel() + texels / 2.0);
        double z = Math.floor(along(point) / texel() + texels / 2.0);
        float up = point.y - origin.y;
        boolean inside = x >= 0 && x < texels && z >= 0 && z < texels && up < TOP && up > TOP - HEIGHT;
        return inside ? (int) (z * texels + x) : -1;
    }

    boolean touches(BoundingBox box) {
        float rise = box.getYExtent();
        return Math.abs(across(box.getCenter())) <= width / 2 + box.getXExtent() + Math.abs(lean.x) * rise
                && Math.abs(along(box.getCenter())) <= width / 2 + box.getZExtent() + Math.abs(lean.y) * rise;
    }

    /** The projection for a camera at the origin whose view matrix does not rotate. */
    Matrix4f projection(Matrix4f store) {
        float scale = 2 / width;
        store.zero();
        store.m00 = scale;
        store.m01 = -scale * lean.x;
        store.m12 = scale;
        store.m11 = -scale * lean.y;
        store.m21 = -2 / HEIGHT;
        store.m23 = 2 * TOP / HEIGHT - 1;
        store.m33 = 1;
        return store;
    }

    private float snap(float coordinate, double shift) {
        return (float) (Math.rint((coordinate - shift) / texel()) * texel() + shift);
    }
}
