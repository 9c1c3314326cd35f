package vesperfx.core.internal;

import com.jme3.math.FastMath;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.scene.BatchNode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.instancing.InstancedGeometry;
import com.jme3.scene.mesh.IndexBuffer;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads meshes as games have them: in any mode and format, with or without indices. */
public final class Meshes {
    /** Those that stock materials read, for a mesh that is not animated. */
    public static final List<VertexBuffer.Type> ATTRIBUTES = Collections.unmodifiableList(Arrays.asList(
            VertexBuffer.Type.Position,
            VertexBuffer.Type.Normal,
            VertexBuffer.Type.Tangent,
            VertexBuffer.Type.TexCoord,
            VertexBuffer.Type.TexCoord2,
            VertexBuffer.Type.Color));

    private Meshes() {}

    public static boolean hasTriangles(@Nullable Mesh mesh) {
        return mesh != null
                && mesh.getBuffer(VertexBuffer.Type.Position) != null
                && (mesh.getMode() == Mesh.Mode.Triangles
                        || mesh.getMode() == Mesh.Mode.TriangleStrip
                        || mesh.getMode() == Mesh.Mode.TriangleFan);
    }

    /** Batched and instanced geometries count one by one, since the merged one holds only what a camera sees. */
    public static boolean hasOwnTriangles(Geometry geometry) {
        Node parent = geometry.getParent();
        return hasTriangles(geometry.getMesh())
                && geometry.getMesh().getVertexCount() >= 3
                && !(geometry instanceof InstancedGeometry)
                && !(parent instanceof BatchNode && ((BatchNode) parent).isBatch(geometry));
    }

    /** The triangles' corners, turned over if the mesh is mirrored. */
    public static int[] indices(Mesh mesh, boolean mirrored) {
        IndexBuffer source = mesh.getIndicesAsList();
        int[] indices = new int[source.size() / 3 * 3];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = source.get(mirrored ? i + 2 - 2 * (i % 3) : i);
            if (indices[i] < 0 || indices[i] >= mesh.getVertexCount()) {
                throw new IllegalArgumentException(
                        "A mesh of " + mesh.getVertexCount() + " vertices has the index " + indices[i]);
            }
        }
        return indices;
    }

    /** A copy in its present pose and under a transform, as float buffers and a list of triangles. */
    public static Mesh transformed(Geometry source, Matrix4f world) {
        Matrix4f normals = world.invert().transposeLocal();
        boolean mirrored = world.determinant() < 0;
        Skinning skinning = Skinning.of(source);
        Mesh mesh = new Mesh();
        Vector3f value = new Vector3f();
        for (VertexBuffer.Type type : ATTRIBUTES) {
            VertexBuffer buffer = source.getMesh().getBuffer(type);
            if (buffer == null) {
                continue;
            }
            int stride = buffer.getNumComponents();
            boolean spatial = type == VertexBuffer.Type.Position
                    || type == VertexBuffer.Type.Normal
                    || type == VertexBuffer.Type.Tangent;
            float[] floats = floats(spatial && skinning != null ? Skinning.unposed(source.getMesh(), buffer) : buffer);
            for (int i = 0; spatial && i < floats.length; i += stride) {
                value.set(floats[i], floats[i + 1], floats[i + 2]);
                if (skinning != null) {
                    skinning.apply(i / stride, value, type == VertexBuffer.Type.Position);
                }
                if (type == VertexBuffer.Type.Position) {
                    world.mult(value, value);
                } else {
                    (type == VertexBuffer.Type.Normal ? normals : world)
                            .multNormal(value, value)
                            .normalizeLocal();
                }
                System.arraycopy(value.toArray(null), 0, floats, i, 3);
                if (mirrored && stride == 4) {
                    floats[i + 3] = -floats[i + 3];
                }
            }
            mesh.setBuffer(type, stride, floats);
        }
        mesh.setBuffer(VertexBuffer.Type.Index, 3, indices(source.getMesh(), mirrored));
        mesh.updateBound();
        return mesh;
    }

    /** Gives smooth normals to triangles that have none, which stock jME would leave black. */
    public static void addMissingNormals(Mesh mesh) {
        if (!hasTriangles(mesh) || mesh.getBuffer(VertexBuffer.Type.Normal) != null) {
            return;
        }
        Vector3f[] positions = BufferUtils.getVector3Array(mesh.getFloatBuffer(VertexBuffer.Type.Position));
        Vector3f[] normals = new Vector3f[positions.length];
        Arrays.setAll(normals, i -> new Vector3f());
        int[] indices = indices(mesh, false);
        for (int i = 0; i < indices.length; i += 3) {
            Vector3f first = positions[indices[i]];
            Vector3f area =
                    positions[indices[i + 1]].subtract(first).crossLocal(positions[indices[i + 2]].subtract(first));
            for (int corner = 0; corner < 3; corner++) {
                normals[indices[i + corner]].addLocal(area);
            }
        }
        Arrays.stream(normals).forEach(Vector3f::normalizeLocal);
        mesh.setBuffer(VertexBuffer.Type.Normal, 3, BufferUtils.createFloatBuffer(normals));
    }

    /** The first UVs, two numbers for each vertex, however many the mesh has. Zero where it has none. */
    public static float[] uvs(Mesh mesh) {
        VertexBuffer buffer = mesh.getBuffer(VertexBuffer.Type.TexCoord);
        float[] uvs = new float[2 * mesh.getVertexCount()];
        float[] all = buffer == null ? new float[0] : floats(buffer);
        int components = buffer == null ? 1 : buffer.getNumComponents();
        for (int vertex = 0; vertex < Math.min(uvs.length / 2, all.length / components); vertex++) {
            System.arraycopy(all, vertex * components, uvs, 2 * vertex, Math.min(components, 2));
        }
        return uvs;
    }

    /** Reads floats, halves and integers as the GPU would. Vertex colours are often bytes or shorts. */
    public static float[] floats(VertexBuffer buffer) {
        if (buffer.getData() instanceof FloatBuffer) {
            return BufferUtils.getFloatArray(((FloatBuffer) buffer.getData()).duplicate());
        }
        int stride = buffer.getNumComponents();
        long range = 1L << 8 * buffer.getFormat().getComponentSize();
        boolean unsigned = buffer.getFormat().name().startsWith("Unsigned");
        float[] floats = new float[buffer.getNumElements() * stride];
        for (int i = 0; i < floats.length; i++) {
            if (buffer.getFormat() == VertexBuffer.Format.Half) {
                floats[i] = FastMath.convertHalfToFloat(((ByteBuffer) buffer.getData()).getShort(2 * i));
                continue;
            }
            long raw = ((Number) buffer.getElementComponent(i / stride, i % stride)).longValue();
            floats[i] = (float) (unsigned ? raw & range - 1 : raw);
            floats[i] /= buffer.isNormalized() ? (float) ((unsigned ? range : range / 2) - 1) : 1;
        }
        return floats;
    }
}
