package vesperfx.core.internal;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingVolume;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * The child through which the engine reaches a {@link PieceMaterial}. Its node sets its bound, and its mesh is empty.
 */
public abstract class PieceGeometry extends Geometry {
    private static final float[] POINT = new float[6];

    protected PieceGeometry(String name) {
        super(name, new Mesh());
        mesh.updateCounts(); // a new mesh has -1 triangles
        setBatchHint(BatchHint.Never);
        setRequiresUpdates(false); // or a root's list of updates would have it cloned apart from its node
    }

    /** Stores a box that is given by its least and greatest corners. An empty one becomes a point at the origin. */
    public static BoundingBox toBound(float[] box, BoundingBox store) {
        float[] solid = box[0] <= box[3] ? box : POINT;
        store.setCenter((solid[0] + solid[3]) / 2, (solid[1] + solid[4]) / 2, (solid[2] + solid[5]) / 2);
        store.setXExtent((solid[3] - solid[0]) / 2);
        store.setYExtent((solid[4] - solid[1]) / 2);
        store.setZExtent((solid[5] - solid[2]) / 2);
        return store;
    }

    /**
     * Returns 0 if its mesh has its true shape. If not, the mesh is a rough one, only its material and {@code
     * collideWith} know better, and the number changes whenever they do.
     */
    public int shapeRevision() {
        return 0;
    }

    /** Hands over its true shape as meshes of positions, at least where their bounds pass a test. */
    public void forEachMesh(Predicate<BoundingVolume> wanted, Consumer<Mesh> action) {
        action.accept(getMesh());
    }

    @Override
    public final void updateModelBound() {}

    /**
     * {@code GeometryBatchFactory.optimize} ignores the batch hint: it gives an ancestor a geometry with this material,
     * and then removes the original. This undoes both.
     */
    @Override
    public final boolean removeFromParent() {
        for (Node above = parent; above != null; above = above.getParent()) {
            for (Spatial child : above.getChildren()) {
                if (child instanceof Geometry
                        && !(child instanceof PieceGeometry)
                        && ((Geometry) child).getMaterial() == material) {
                    child.removeFromParent();
                }
            }
        }

        return false;
    }
}
