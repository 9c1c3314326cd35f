package vesperfx.progressive;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingVolume;
import com.jme3.collision.Collidable;
import com.jme3.collision.CollisionResult;
import com.jme3.collision.CollisionResults;
import com.jme3.material.Material;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import vesperfx.core.internal.PieceGeometry;
import vesperfx.core.internal.setting.Checks;

/**
 * The triangles of a {@link ProgressiveNode} that have one material. To whatever asks for its mesh, such as picking,
 * physics or a forced material, it is an ordinary geometry at full detail.
 */
final class Part extends PieceGeometry {
    final int index;
    private final ProgressiveNode node;
    private final Selection selection;

    /** Takes all that a look has but its mesh. */
    Part(ProgressiveNode node, Selection selection, int index, Geometry look, BoundingBox bound) {
        super(look.getName());
        this.node = node;
        this.selection = selection;
        this.index = index;
        setQueueBucket(look.getLocalQueueBucket());
        setShadowMode(look.getLocalShadowMode());
        setCullHint(look.getLocalCullHint());
        setLocalTransform(look.getLocalTransform());
        Looks.copyUserData(look, this);
        setModelBound(bound);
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
        return look;
    }

    ProgressiveNode node() {
        return node;
    }

    Selection selection() {
        return selection;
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
        plain.setMesh(getMesh());
        return plain;
    }

    @Override
    public Mesh getMesh() {
        return node.meshes().finest(index);
    }

    @Override
    public int getTriangleCount() {
        return node.meshes().hierarchy().finestTriangles[index];
    }

    @Override
    public int getVertexCount() {
        return node.meshes().hierarchy().finestVertices[index];
    }

    @Override
    public int collideWith(Collidable other, CollisionResults results) {
        BoundingVolume bound = getWorldBound();
        if (getTriangleCount() == 0 || (other instanceof Ray && !bound.intersects((Ray) other))) {
            return 0;
        }
        int before = results.size();
        if (other instanceof Ray) {
            pick((Ray) other, results);
        } else {
            getMesh().collideWith(other, getWorldMatrix(), bound, results);
        }
        for (int i = before; i < results.size(); i++) {
            results.getCollisionDirect(i).setGeometry(this);
        }
        return results.size() - before;
    }

    private void pick(Ray ray, CollisionResults results) {
        Vector3f origin = worldToLocal(ray.origin, null);
        Vector3f direction = getWorldRotation().inverse().mult(ray.direction).divideLocal(getWorldScale());
        double[] local = {origin.x, origin.y, origin.z, direction.x, direction.y, direction.z};
        node.meshes().tree(index).trace(local, ray.limit, (triangle, along) -> {
            Vector3f[] corners = {new Vector3f(), new Vector3f(), new Vector3f()};
            getMesh().getTriangle(triangle, corners[0], corners[1], corners[2]);
            Vector3f normal = corners[1]
                    .subtract(corners[0])
                    .multLocal(getWorldScale())
                    .normalizeLocal()
                    .crossLocal(corners[2].subtract(corners[0]).multLocal(getWorldScale()));
            CollisionResult hit = new CollisionResult(
                    this, ray.direction.mult((float) along).addLocal(ray.origin), (float) along, triangle);
            hit.setContactNormal(getWorldRotation().multLocal(normal.normalizeLocal()));
            results.addCollision(hit);
        });
    }
}
