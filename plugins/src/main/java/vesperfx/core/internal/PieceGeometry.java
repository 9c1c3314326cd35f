package vesperfx.core.internal;

import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;

/**
 * The child through which the engine reaches a {@link PieceMaterial}. Its node sets its bound, and its mesh is empty.
 */
public abstract class PieceGeometry extends Geometry {
    protected PieceGeometry(String name) {
        super(name, new Mesh());
        mesh.updateCounts(); // a new mesh has -1 triangles
        setBatchHint(BatchHint.Never);
        setRequiresUpdates(false); // or a root's list of updates would have it cloned apart from its node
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
