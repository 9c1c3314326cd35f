package vesperfx.progressive;

import com.jme3.bounding.BoundingBox;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.Savable;
import com.jme3.math.Matrix3f;
import com.jme3.math.Transform;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import vesperfx.core.internal.Boxes;
import vesperfx.core.internal.PieceGeometry;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.core.internal.setting.Checks;

/**
 * Thousands of copies of one progressive model, from one set of buffers. Each has its own levels and its own morph, and
 * all that share a cluster are drawn with one call.
 *
 * <p>A copy is a child node. Move, turn and scale it, give it controls, hide it with {@code CullHint.Always}, or remove
 * it. For a ray's hit, {@code getGeometry().getParent()} is the copy. The materials, the lights and the shadow mode are
 * this node's, and the same for all. It needs instancing, as in OpenGL 3.3 and OpenGL ES 3.0.
 */
public final class ProgressiveInstancedNode extends ProgressiveNode {
    private Herd herd = new Herd();

    /** What each new copy starts as. */
    private Copy pattern = new Copy();

    /** Makes a node with no triangles, as the importer needs. */
    public ProgressiveInstancedNode() {}

    /**
     * Makes a node with no copies yet. It shares the model's triangles, streamed or not, and starts with its name,
     * settings, shadow mode and queue bucket, and with copies of its materials.
     */
    public ProgressiveInstancedNode(ProgressiveNode model) {
        if (Checks.given("Model", model).hasCopies()) {
            throw new IllegalArgumentException("Model must be a single ProgressiveNode, but it is instanced already");
        }
        setName(model.getName());
        setQueueBucket(model.getLocalQueueBucket());
        setShadowMode(model.getLocalShadowMode());
        SettingsAccess.of(this).copy(SettingsAccess.of(model));
        List<Geometry> looks = model.looks();
        looks.forEach(look -> look.setLocalTransform(Transform.IDENTITY));
        adopt(model.meshes(), looks);
        pattern.setName(model.getName());
        pattern.setLocalTransform(model.getLocalTransform());
        Looks.copyUserData(model, pattern);
        model.getChildren().stream()
                .filter(child -> !(child instanceof Part))
                .filter(child -> child.getVertexCount() > 0)
                .forEach(child -> pattern.attachChild(child.clone(false)));
    }

    /**
     * Adds a copy as a child, and returns it. It starts with the model's own transform and user data. What the model
     * has that could not be converted is cloned under it, as stock geometry.
     */
    public Node addCopy() {
        Node copy = pattern.clone(false);
        attachChild(copy);
        return copy;
    }

    /** Returns a new list of the copies, in the order of the children. */
    public List<Node> getCopies() {
        return children.stream()
                .filter(Copy.class::isInstance)
                .map(Node.class::cast)
                .collect(Collectors.toList());
    }

    /** Removes every copy, and all else but the geometries that draw them. */
    @Override
    public void detachAllChildren() {
        for (int i = children.size() - 1; i >= 0; i--) {
            if (!(children.get(i) instanceof Part)) {
                detachChildAt(i);
            }
        }
    }

    @Override
    public ProgressiveInstancedNode clone() {
        return (ProgressiveInstancedNode) super.clone();
    }

    @Override
    public void cloneFields(Cloner cloner, Object original) {
        herd = new Herd();
        super.cloneFields(cloner, original);
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        exporter.getCapsule(this).write(pattern, "Pattern", null);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        Savable saved = importer.getCapsule(this).readSavable("Pattern", null);
        if (!(saved instanceof Copy)) {
            throw new IOException("A saved ProgressiveInstancedNode holds " + saved + " in place of a copy");
        }
        pattern = (Copy) saved;
    }

    /** The engine calls this whenever a copy has moved, come or gone. */
    @Override
    protected void updateWorldBound() {
        herd.list(this);
        for (int i = 0; i < parts().size(); i++) {
            parts().get(i).fitTo(herd.box);
        }
        super.updateWorldBound();
    }

    @Override
    void adopt(ChunkMeshes newMeshes, List<Geometry> looks) {
        PieceGeometry.toBound(newMeshes.hierarchy().box(), herd.modelBound);
        super.adopt(newMeshes, looks);
    }

    @Override
    boolean hasCopies() {
        return true;
    }

    @Override
    List<Placement> placements(Part part) {
        return herd.placements;
    }

    @Override
    long revision() {
        return herd.revision;
    }

    BoundingBox modelBound() {
        return herd.modelBound;
    }

    /** The copies that are drawn. */
    private static final class Herd {
        final List<Placement> placements = new ArrayList<>();
        final BoundingBox modelBound = new BoundingBox();
        final float[] box = Boxes.empty();
        long revision;

        private final Placement own = new Placement();
        private final Matrix3f scratch = new Matrix3f();

        void list(ProgressiveInstancedNode node) {
            revision++;
            own.set(node.getWorldTransform());
            placements.clear();
            Boxes.clear(box);
            for (Spatial child : node.children.getArray()) {
                Placement placement = child instanceof Copy
                        ? ((Copy) child)
                                .placementIn(own, node.meshes().hierarchy().box(), scratch)
                        : null;
                if (placement != null) {
                    placements.add(placement);
                    Boxes.merge(box, placement.box);
                }
            }
        }
    }
}
