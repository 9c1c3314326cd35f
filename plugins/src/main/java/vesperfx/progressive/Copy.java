package vesperfx.progressive;

import com.jme3.collision.Collidable;
import com.jme3.collision.CollisionResults;
import com.jme3.math.Matrix3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.util.clone.Cloner;
import org.jspecify.annotations.Nullable;

/** One copy in a {@link ProgressiveInstancedNode}, which draws it. Saved files hold the name of this class. */
final class Copy extends Node {
    private Placement placement = new Placement();
    private boolean moved = true;

    Copy() {
        setRequiresUpdates(false);
    }

    /** Returns its place, up to date; or null, if it is not to be drawn. */
    @Nullable
    Placement placementIn(Placement node, float[] modelBox, Matrix3f scratch) {
        if (moved) {
            placement.setIn(node, this, modelBox, scratch);
            moved = false;
        }
        return cullHint != CullHint.Always && placement.isSolid() ? placement : null;
    }

    @Override
    public void setCullHint(CullHint hint) {
        super.setCullHint(hint);
        setBoundRefresh(); // which has its node list the copies again
    }

    @Override
    public int collideWith(Collidable other, CollisionResults results) {
        int count = super.collideWith(other, results);
        if (parent instanceof ProgressiveInstancedNode && Picking.mayMeet(getWorldBound(), other)) {
            for (Part part : ((ProgressiveInstancedNode) parent).parts()) {
                count += Picking.collide(part, new Hit(part, this), other, results);
            }
        }
        return count;
    }

    @Override
    public void cloneFields(Cloner cloner, Object original) {
        super.cloneFields(cloner, original);
        placement = new Placement();
        moved = true;
    }

    @Override
    protected void updateWorldTransforms() {
        super.updateWorldTransforms();
        moved = true;
    }

    @Override
    protected void updateWorldBound() {
        if (!(parent instanceof ProgressiveInstancedNode)) {
            super.updateWorldBound();
            return;
        }
        worldBound = ((ProgressiveInstancedNode) parent).modelBound().transform(worldTransform, worldBound);
        for (Spatial child : children.getArray()) {
            worldBound.mergeLocal(child.getWorldBound());
        }
        refreshFlags &= ~RF_BOUND;
    }

    /**
     * What a ray reports. It has the copy for its parent, as a geometry of a real model would, but is not its child.
     */
    private static final class Hit extends Geometry {
        Hit(Part part, Copy copy) {
            super(part.getName(), part.node().meshes().solid(part.index));
            material = part.getMaterial();
            Looks.copyUserData(part, this);
            setTransformRefresh(); // first, or it would mark the scene as changed
            setParent(copy);
        }
    }
}
