package vesperfx.progressive;

import com.jme3.math.Matrix3f;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.scene.Spatial;
import vesperfx.core.internal.Boxes;

/** Where one copy of a model stands: in its node, for drawing, and in the world, for its distance from a camera. */
final class Placement {
    /** The three rows of its transform into the node's space. */
    final float[] rows = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0};

    /** Around it, in the node's space. */
    final float[] box = Boxes.empty();

    /** As {@code Morph.vert} takes it, for the lens that detail was last chosen by. */
    final Vector4f eye = new Vector4f();

    boolean mirrored;

    private final Vector3f origin = new Vector3f();
    private final Matrix3f fromWorld = new Matrix3f();
    private float most;
    private float least;

    /** Takes its place in the world. */
    void set(Transform world) {
        Vector3f scale = world.getScale();
        most = Math.max(Math.abs(scale.x), Math.max(Math.abs(scale.y), Math.abs(scale.z)));
        least = Math.min(Math.abs(scale.x), Math.min(Math.abs(scale.y), Math.abs(scale.z)));
        origin.set(world.getTranslation());
        world.getRotation().toRotationMatrix(fromWorld).transposeLocal();
        for (int i = 0; i < 9; i++) {
            fromWorld.set(i / 3, i % 3, fromWorld.get(i / 3, i % 3) / scale.get(i / 3));
        }
    }

    /**
     * Takes its place in a node. The engine multiplies scales axis by axis, whatever the turn between them, so the rows
     * follow from the two places in the world and not from the local transform.
     */
    void setIn(Placement node, Spatial copy, float[] modelBox, Matrix3f scratch) {
        set(copy.getWorldTransform());
        copy.getWorldRotation().toRotationMatrix(scratch).scale(copy.getWorldScale());
        mirrored = node.fromWorld.mult(scratch, scratch).determinant() < 0;
        for (int row = 0; row < 3; row++) {
            rows[4 * row + 3] = copy.getLocalTranslation().get(row);
            box[row] = rows[4 * row + 3];
            box[3 + row] = box[row];
            for (int axis = 0; axis < 3; axis++) {
                float factor = scratch.get(row, axis);
                rows[4 * row + axis] = factor;
                box[row] += factor * modelBox[factor > 0 ? axis : 3 + axis];
                box[3 + row] += factor * modelBox[factor > 0 ? 3 + axis : axis];
            }
        }
    }

    /** Whether it has a volume, and a place. */
    boolean isSolid() {
        return least > 0 && Float.isFinite(most + origin.x + origin.y + origin.z + fromWorld.get(0, 0));
    }

    /** Stores an eye. An uneven scale counts as if the model were nearer, by enough for its longest axis. */
    void lookThrough(Lens lens, Vector4f store) {
        float x = lens.location.x - origin.x;
        float y = lens.location.y - origin.y;
        float z = lens.location.z - origin.z;
        for (int row = 0; row < 3; row++) {
            store.set(row, fromWorld.get(row, 0) * x + fromWorld.get(row, 1) * y + fromWorld.get(row, 2) * z);
        }
        store.w = lens.parallel ? -lens.focus() / (lens.pixels * most) : least / most;
    }

    /** How far an eye counts as being from a box of the model. */
    static float distance(Vector4f eye, float[] modelBox) {
        return eye.w < 0 ? -eye.w : Boxes.distance(modelBox, eye.x, eye.y, eye.z) * eye.w;
    }
}
