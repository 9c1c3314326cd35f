package vesperfx.terrain;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingVolume;
import com.jme3.effect.ParticleEmitter;
import com.jme3.math.FastMath;
import com.jme3.math.Matrix4f;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import vesperfx.core.internal.DataTexture;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Meshes;
import vesperfx.core.internal.PieceGeometry;
import vesperfx.core.internal.Skinning;

/** What is known of a mesh that is displaced. */
final class Cage implements GpuResource {
    /** Floats count its vertices and seams exactly, and every GPU has the texture rows for them. */
    static final int MOST_VERTICES = 500_000;

    final DataTexture seams = DataTexture.ofVectors();

    /** The mean length of an edge, and the mean length in UVs of a unit. */
    final float edge;

    final float uvsPerUnit;
    private final BoundingVolume bare;
    private final BoundingBox tight = new BoundingBox();
    private float room;

    Cage(Geometry geometry) {
        Mesh mesh = geometry.getMesh();
        if (mesh.getVertexCount() > MOST_VERTICES) {
            throw new IllegalArgumentException("'" + geometry.getName() + "' has " + mesh.getVertexCount()
                    + " vertices, and a mesh to be displaced may have " + MOST_VERTICES);
        }
        int[] indices = Meshes.indices(mesh, false);
        if (mesh.getMode() != Mesh.Mode.Triangles) {
            mesh.clearBuffer(VertexBuffer.Type.Index);
            mesh.setMode(Mesh.Mode.Triangles);
            mesh.setBuffer(VertexBuffer.Type.Index, 3, indices);
        }
        float[] uvs = floats(mesh, VertexBuffer.Type.TexCoord);
        float[] data = Seams.of(
                floats(mesh, VertexBuffer.Type.Position), floats(mesh, VertexBuffer.Type.Normal), uvs, indices);
        seams.upload(data, data.length);
        bare = mesh.getBound().clone();
        tight.computeFromPoints(mesh.getFloatBuffer(VertexBuffer.Type.Position));
        float[] posed =
                Meshes.floats(Meshes.transformed(geometry, Matrix4f.IDENTITY).getBuffer(VertexBuffer.Type.Position));
        double length = 1e-20;
        double uvLength = 0;
        for (int i = 0; i < indices.length; i++) {
            int next = indices[i % 3 == 2 ? i - 2 : i + 1];
            length += distance(posed, 3, indices[i], next);
            uvLength += distance(uvs, 2, indices[i], next);
        }
        edge = (float) (length / Math.max(indices.length, 1));
        uvsPerUnit = (float) (uvLength / length);
    }

    static boolean suits(Geometry geometry) {
        Mesh mesh = geometry.getMesh();
        return !(geometry instanceof PieceGeometry || geometry instanceof ParticleEmitter || geometry.isGrouped())
                && Meshes.hasOwnTriangles(geometry)
                && geometry.getMaterial() != null
                && geometry.getQueueBucket() != Bucket.Sky
                && mesh.getBuffer(VertexBuffer.Type.Normal) != null
                && mesh.getBuffer(VertexBuffer.Type.TexCoord) != null
                && mesh.getBuffer(VertexBuffer.Type.TexCoord).getNumComponents() == 2;
    }

    /** Has a geometry's bound hold what is displaced by up to a distance. */
    void makeRoom(Geometry geometry, float distance) {
        if (distance > room) {
            room = distance;
            BoundingBox wide = new BoundingBox(
                    tight.getCenter(), tight.getXExtent() + room, tight.getYExtent() + room, tight.getZExtent() + room);
            geometry.setModelBound(wide.mergeLocal(bare));
        }
    }

    @Override
    public void release() {
        seams.release();
    }

    private static float[] floats(Mesh mesh, VertexBuffer.Type type) {
        VertexBuffer buffer = mesh.getBuffer(type);
        return Meshes.floats(type == VertexBuffer.Type.TexCoord ? buffer : Skinning.unposed(mesh, buffer));
    }

    private static double distance(float[] values, int stride, int one, int other) {
        double sum = 0;
        for (int i = 0; i < stride; i++) {
            sum += FastMath.sqr(values[stride * one + i] - values[stride * other + i]);
        }
        return Math.sqrt(sum);
    }
}
