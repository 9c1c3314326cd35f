package vesperfx.terrain;

import com.jme3.collision.CollisionResults;
import com.jme3.effect.ParticleEmitter;
import com.jme3.math.FastMath;
import com.jme3.math.Matrix4f;
import com.jme3.math.Quaternion;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import vesperfx.core.internal.Axes;
import vesperfx.core.internal.Meshes;
import vesperfx.core.internal.PieceGeometry;
import vesperfx.core.internal.Sizes;
import vesperfx.core.internal.Work;

/** The cone of open sky at each vertex of a model, by rays against all of it. */
final class VertexCones {
    /** The axis in the mesh's space, and the radius in radians. Files hold it, so it must stay. */
    static final VertexBuffer.Type BUFFER = VertexBuffer.Type.TexCoord8;

    static final int MOST_VERTICES = 2_000_000;

    private static final float GOLDEN_ANGLE = 2.399963f;

    private final List<Geometry> parts = new ArrayList<>();
    private final List<Mesh> shapes = new ArrayList<>();
    private final List<Quaternion> turns = new ArrayList<>();
    private final List<float[]> cones = new ArrayList<>();
    private float lift;
    private int vertices;

    /** Copies the model's shape as it stands in the world. */
    VertexCones(Spatial model) {
        model.depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry && isRigid((Geometry) spatial)) {
                parts.add((Geometry) spatial);
                vertices += spatial.getVertexCount();
            }
        });
        if (vertices == 0 || vertices > MOST_VERTICES) {
            throw new IllegalArgumentException(
                    "'" + model.getName() + "' must be a terrain or have 1 to " + MOST_VERTICES
                            + " vertices in meshes that are not animated, batched, instanced or progressive, but has "
                            + vertices);
        }
        for (Geometry part : parts) {
            Mesh shape = Meshes.transformed(part, part.getWorldTransform().toTransformMatrix());
            Meshes.addMissingNormals(shape);
            shapes.add(shape);
            turns.add(part.getWorldRotation().inverse());
            lift = Math.max(
                    lift,
                    1e-4f * Sizes.radiusOf(shape.getBound())
                            + 1e-6f * shape.getBound().getCenter().length());
        }
    }

    void bake(int rays, Work work) {
        shapes.forEach(Mesh::createCollisionData);
        AtomicInteger done = new AtomicInteger();
        for (int i = 0; i < shapes.size(); i++) {
            Vector3f[] points = BufferUtils.getVector3Array(shapes.get(i).getFloatBuffer(VertexBuffer.Type.Position));
            Vector3f[] normals = BufferUtils.getVector3Array(shapes.get(i).getFloatBuffer(VertexBuffer.Type.Normal));
            Quaternion turn = turns.get(i);
            float[] found = new float[4 * points.length];
            work.each(points.length, vertex -> {
                Vector3f axis = new Vector3f();
                found[4 * vertex + 3] = coneAt(points[vertex], normals[vertex], rays, axis);
                System.arraycopy(turn.multLocal(axis).toArray(null), 0, found, 4 * vertex, 3);
                work.advance((float) done.incrementAndGet() / (float) vertices);
            });
            cones.add(found);
        }
        shapes.clear();
    }

    /** Gives each geometry a mesh of its own, which shares the other buffers. */
    void apply() {
        for (int i = 0; i < parts.size(); i++) {
            Mesh mesh = parts.get(i).getMesh().clone();
            mesh.clearBuffer(BUFFER);
            mesh.setBuffer(BUFFER, 4, cones.get(i));
            parts.get(i).setMesh(mesh);
        }
    }

    /** Returns the radius. Rays are spread evenly, so the cone has the area of the open sky. */
    private float coneAt(Vector3f point, Vector3f normal, int rays, Vector3f axis) {
        Vector3f up = normal.lengthSquared() > 0.5f ? normal : Vector3f.UNIT_Y;
        Vector3f across = Axes.across(up, new Vector3f());
        Vector3f along = up.cross(across);
        CollisionResults hits = new CollisionResults();
        Ray ray = new Ray();
        int open = 0;
        for (int i = 0; i < rays; i++) {
            float height = ((float) i + 0.5f) / (float) rays;
            float out = FastMath.sqrt(1 - height * height);
            Vector3f way = up.mult(height)
                    .addLocal(across.mult(out * FastMath.cos(GOLDEN_ANGLE * (float) i)))
                    .addLocal(along.mult(out * FastMath.sin(GOLDEN_ANGLE * (float) i)));
            hits.clear();
            for (int shape = 0; shape < shapes.size() && hits.size() == 0; shape++) {
                ray.getOrigin().scaleAdd(lift, up, point);
                ray.getDirection().set(way);
                shapes.get(shape)
                        .collideWith(ray, Matrix4f.IDENTITY, shapes.get(shape).getBound(), hits);
            }
            if (hits.size() == 0) {
                open++;
                axis.addLocal(way);
            }
        }
        (open == 0 ? axis.set(up) : axis).normalizeLocal();
        return FastMath.acos(1 - (float) open / (float) rays);
    }

    private static boolean isRigid(Geometry geometry) {
        return !(geometry instanceof PieceGeometry || geometry instanceof ParticleEmitter || geometry.isGrouped())
                && Meshes.hasOwnTriangles(geometry)
                && !geometry.getMesh().isAnimated()
                && geometry.getQueueBucket() != Bucket.Sky;
    }
}
