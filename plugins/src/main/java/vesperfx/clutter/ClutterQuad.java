package vesperfx.clutter;

import com.jme3.math.Vector3f;
import com.jme3.texture.Texture;

/** One picture of a clump: a parallelogram, placed in the kind's own space, in which y is up from the anchor. */
public final class ClutterQuad {
    final Texture picture;
    final Vector3f corner;
    final Vector3f right;
    final Vector3f top;

    /**
     * Makes a quad. One that lies in the plane y = 0 is drawn as a decal on the surface; any other shows both sides.
     *
     * @param picture an uncompressed picture of any size; where its alpha is under a half, the quad has a hole
     * @param corner the picture's bottom left corner
     * @param right the bottom edge, from that corner
     * @param top the left edge, from that corner
     * @throws IllegalArgumentException if the quad has no area or is not finite, or the picture cannot be read
     */
    public ClutterQuad(Texture picture, Vector3f corner, Vector3f right, Vector3f top) {
        Atlas.checkReadable(picture);
        float area = right.cross(top).length();
        if (!(area > 0) || !Float.isFinite(area + corner.length())) {
            throw new IllegalArgumentException("A clutter quad must be finite and have an area, but had the edges "
                    + right + " and " + top + " at " + corner);
        }
        this.picture = picture;
        this.corner = corner.clone();
        this.right = right.clone();
        this.top = top.clone();
    }

    boolean lies() {
        return corner.y == 0 && right.y == 0 && top.y == 0;
    }

    /** The corners, counter-clockwise from the bottom left. */
    Vector3f corner(int index) {
        return corner.add(index == 1 || index == 2 ? right : Vector3f.ZERO).addLocal(index >= 2 ? top : Vector3f.ZERO);
    }
}
