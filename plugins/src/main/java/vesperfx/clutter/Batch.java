package vesperfx.clutter;

import com.jme3.collision.Collidable;
import com.jme3.collision.CollisionResults;
import com.jme3.light.Light;
import com.jme3.material.Material;
import com.jme3.math.Vector4f;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.UserData;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.PieceGeometry;
import vesperfx.core.internal.UserKeys;

/**
 * All of a node's quads, or one part of one model kind. It has the bound of the whole node.
 */
final class Batch extends PieceGeometry {
    private final Drawing drawing;
    private final Mesh template;
    private final int group;
    private final @Nullable Vector4f modelValues;
    private @Nullable Material withProbes;
    private @Nullable Material withoutProbes;

    private Batch(String name, Drawing drawing, Mesh template, int group, @Nullable Vector4f modelValues) {
        super(name);
        this.drawing = drawing;
        this.template = template;
        this.group = group;
        this.modelValues = modelValues;

        setUserData(UserData.JME_PHYSICSIGNORE, true);
        setUserData(UserKeys.COVER, false);
    }

    static Batch ofQuads(Drawing drawing) {
        Batch batch = new Batch("clutter quads", drawing, Shapes.quadTemplate(), 0, null);
        ClutterLibrary library = drawing.layout().library;
        batch.withProbes = new BlockMaterial(batch, Looks.quads(library, true));
        batch.withoutProbes = new BlockMaterial(batch, Looks.quads(library, false));
        batch.material = batch.withoutProbes;
        return batch;
    }

    static Batch ofPart(Drawing drawing, ClutterKind kind, int group, Geometry part) {
        Mesh mesh = part.getMesh();
        Vector4f values = new Vector4f(
                (float) mesh.getVertexCount(), (float) Shapes.copiesOf(mesh), kind.getSway(), kind.getTintVariation());
        Mesh template = Shapes.modelTemplate(mesh, Looks.usesVertexColors(part.getMaterial()));
        Batch batch = new Batch("clutter " + kind.getName(), drawing, template, group, values);
        batch.material = new BlockMaterial(batch, Looks.model(part.getMaterial()));
        if (Looks.isMatte(part.getMaterial())) {
            batch.withoutProbes = batch.material;
            batch.withProbes = new BlockMaterial(batch, Looks.matte(drawing.layout().library.assetManager, true));
        }
        batch.setQueueBucket(part.getLocalQueueBucket() == Bucket.Transparent ? Bucket.Transparent : Bucket.Inherit);
        return batch;
    }

    Drawing drawing() {
        return drawing;
    }

    Mesh template() {
        return template;
    }

    int group() {
        return group;
    }

    /** Vertices, copies, sway and tint; null for the quads. */
    @Nullable
    Vector4f modelValues() {
        return modelValues;
    }

    /** PBR takes ambient light only from probes and Phong only from ambient lights, so our looks follow the scene. */
    @Override
    protected void updateWorldLightList() {
        super.updateWorldLightList();
        if (withProbes != null && withoutProbes != null) {
            boolean probes = false;
            for (int i = 0; i < worldLights.size(); i++) {
                probes |= worldLights.get(i).getType() == Light.Type.Probe;
            }
            material = probes ? withProbes : withoutProbes;
        }
    }

    /** A material set on a whole subtree could not draw the blocks. */
    @Override
    public void setMaterial(Material ignored) {}

    @Override
    public int collideWith(Collidable other, CollisionResults results) {
        return 0;
    }
}
