package vesperfx.progressive;

import com.jme3.bounding.BoundingVolume;
import com.jme3.collision.Collidable;
import com.jme3.collision.CollisionResult;
import com.jme3.collision.CollisionResults;
import com.jme3.math.Ray;
import com.jme3.math.Triangle;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Collisions with one part of a model, wherever it stands. */
final class Picking {
    private Picking() {}

    static boolean mayMeet(BoundingVolume bound, Collidable other) {
        return other instanceof Ray
                ? bound.intersects((Ray) other)
                : !(other instanceof BoundingVolume) || bound.intersects((BoundingVolume) other);
    }

    /** Takes the place from a geometry, and reports that one. */
    static int collide(Part part, Geometry placed, Collidable other, CollisionResults results) {
        ChunkMeshes meshes = part.node().meshes();
        if (meshes.hierarchy().finestTriangles[part.index] == 0) {
            return 0;
        }
        int before = results.size();
        Mesh mesh = meshes.solid(part.index);
        if (other instanceof Ray) {
            pick(part, placed, (Ray) other, results);
        } else if (mesh.getTriangleCount() > 0) {
            mesh.collideWith(other, placed.getWorldMatrix(), placed.getWorldBound(), results);
        }
        for (int i = before; i < results.size(); i++) {
            results.getCollisionDirect(i).setGeometry(placed);
        }
        return results.size() - before;
    }

    private static void pick(Part part, Geometry placed, Ray ray, CollisionResults results) {
        Vector3f scale = placed.getWorldScale();
        Vector3f origin = placed.worldToLocal(ray.origin, null);
        Vector3f direction =
                placed.getWorldRotation().inverse().mult(ray.direction).divideLocal(scale);
        double[] local = {origin.x, origin.y, origin.z, direction.x, direction.y, direction.z};
        RayTree.Hits hits = (tree, triangle, along) -> {
            Vector3f[] corners = new Vector3f[3];
            Arrays.setAll(
                    corners,
                    i -> new Vector3f(
                            tree.coordinate(triangle, i, 0),
                            tree.coordinate(triangle, i, 1),
                            tree.coordinate(triangle, i, 2)));
            Vector3f normal = corners[1]
                    .subtract(corners[0])
                    .multLocal(scale)
                    .normalizeLocal()
                    .crossLocal(corners[2].subtract(corners[0]).multLocal(scale));
            CollisionResult hit = new Hit(corners);
            hit.setContactPoint(ray.direction.mult((float) along).addLocal(ray.origin));
            hit.setContactNormal(placed.getWorldRotation().multLocal(normal.normalizeLocal()));
            hit.setDistance((float) along);
            hit.setTriangleIndex(part.node().meshes().stream() == null ? triangle : -1);
            results.addCollision(hit);
        };
        StreamedModel stream = part.node().meshes().stream();
        if (stream == null) {
            part.node().meshes().tree(part.index).trace(local, ray.limit, hits);
        } else {
            stream.rays.trace(part.index, local, ray.limit, hits);
        }
    }

    /** It has its own triangle, since that of a streamed model is in no mesh. */
    private static final class Hit extends CollisionResult {
        private final Vector3f[] corners;

        Hit(Vector3f[] corners) {
            this.corners = corners;
        }

        @Override
        public Triangle getTriangle(@Nullable Triangle store) {
            Triangle triangle = store == null ? new Triangle() : store;
            triangle.set(corners[0], corners[1], corners[2]);
            triangle.calculateCenter();
            triangle.calculateNormal();
            return triangle;
        }
    }
}
