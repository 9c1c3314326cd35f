package vesperfx.progressive;

import com.jme3.bounding.BoundingBox;
import com.jme3.collision.Collidable;
import com.jme3.collision.CollisionResults;
import com.jme3.material.Material;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.Texture;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.PieceGeometry;
import vesperfx.core.internal.setting.Checks;

/**
 * The triangles of a {@link ProgressiveNode} that have one material. To whatever asks for its mesh, such as picking,
 * physics or a forced material, it is an ordinary geometry at full detail; or at the coarsest, if it is streamed. That
 * of an instanced node has no triangles of its own.
 */
final class Part extends PieceGeometry {
    final int index;
    private final ProgressiveNode node;
    final @Nullable Texture bakedNormals;

    /** Takes all that a look has but its mesh. */
    Part(ProgressiveNode node, int index, Geometry look) {
        super(look.getName());
        this.node = node;
        this.index = index;
        setQueueBucket(look.getLocalQueueBucket());
        setShadowMode(look.getLocalShadowMode());
        setCullHint(look.getLocalCullHint());
        setLocalTransform(look.getLocalTransform());
        Looks.copyUserData(look, this);
        bakedNormals = TextureSlot.bakedNormalsOf(look);
        setUserData(TextureSlot.BAKED_NORMALS, null);
        setModelBound(PieceGeometry.toBound(shape().box, new BoundingBox()));
        material = new PartMaterial(this, look.getMaterial().clone(), false);
    }

    /** A stock geometry with no triangles, which keeps how another looks. */
    static Geometry look(String name, Material material, Bucket bucket, ShadowMode shadows) {
        Geometry look = new Geometry(name, new Mesh(), material.clone());
        look.getMesh().setBuffer(VertexBuffer.Type.Position, 3, new float[3]); // the importer chokes on no buffers
        look.getMaterial().setKey(null); // or a saved one would be loaded again from its j3m
        look.setQueueBucket(bucket);
        look.setShadowMode(shadows);
        return look;
    }

    Geometry look() {
        Geometry look = look(name, material, queueBucket, shadowMode);
        look.setCullHint(cullHint);
        look.setLocalTransform(localTransform);
        Looks.copyUserData(this, look);
        look.setUserData(TextureSlot.BAKED_NORMALS, bakedNormals);
        return look;
    }

    ProgressiveNode node() {
        return node;
    }

    PartShape shape() {
        return node.meshes().hierarchy().shapes[index];
    }

    /** Takes a new bound while its node works out its own. */
    void fitTo(float[] box) {
        PieceGeometry.toBound(box, (BoundingBox) mesh.getBound());
        updateWorldBound();
    }

    /** It takes a copy, since the morph has to go into it. */
    @Override
    public void setMaterial(Material look) {
        material = new PartMaterial(this, Checks.given("Material", look).clone(), false);
    }

    @Override
    public void setMesh(Mesh other) {
        throw new UnsupportedOperationException("'" + name + "' is part of a ProgressiveNode, and keeps its mesh");
    }

    /** Apart from its node, it is an ordinary geometry. */
    @Override
    public Geometry clone(boolean cloneMaterial) {
        Geometry plain = look();
        plain.setUserData(TextureSlot.BAKED_NORMALS, null);
        plain.setMesh(node.meshes().solid(index));
        return plain;
    }

    @Override
    public Mesh getMesh() {
        return node.hasCopies() ? mesh : node.meshes().solid(index);
    }

    @Override
    public int shapeRevision() {
        StreamedModel stream = node.meshes().stream();
        return stream == null ? 0 : stream.revision();
    }

    @Override
    public int getTriangleCount() {
        return isWhole()
                ? node.meshes().hierarchy().finestTriangles[index]
                : getMesh().getTriangleCount();
    }

    @Override
    public int getVertexCount() {
        return isWhole()
                ? node.meshes().hierarchy().finestVertices[index]
                : getMesh().getVertexCount();
    }

    @Override
    public int collideWith(Collidable other, CollisionResults results) {
        return node.hasCopies() || !Picking.mayMeet(getWorldBound(), other)
                ? 0
                : Picking.collide(this, this, other, results);
    }

    /** Whether its mesh is the full detail, which is made only when it is asked for. */
    private boolean isWhole() {
        return !node.hasCopies() && node.meshes().stream() == null;
    }
}
