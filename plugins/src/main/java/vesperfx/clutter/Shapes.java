package vesperfx.clutter;

import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import vesperfx.core.internal.Meshes;

/** The meshes of kinds: flattened from models, and repeated for drawing. */
final class Shapes {
    /** Quads in the buffer that all quad kinds are drawn from. {@code Clutter.vert} has the same number. */
    static final int QUADS_A_DRAW = 64;

    /** A GPU instance of fewer vertices than this costs more than its vertices do. */
    private static final int VERTICES_A_DRAW = 256;

    private static final int[] QUAD_CORNERS = {0, 1, 2, 0, 2, 3};

    private Shapes() {}

    /** Copies a model's parts, with their transforms applied, as plain float buffers and lists of triangles. */
    static List<Geometry> flatten(Spatial model) {
        Spatial copy = model.clone(true); // it has no parent, so world space is the kind's space
        copy.setCullHint(Spatial.CullHint.Inherit);
        copy.updateGeometricState();
        List<Geometry> parts = new ArrayList<>();
        copy.depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry
                    && spatial.getCullHint() != Spatial.CullHint.Always
                    && Meshes.hasTriangles(((Geometry) spatial).getMesh())) {
                Geometry source = (Geometry) spatial;
                if (source.getMaterial() == null) {
                    throw new IllegalArgumentException("The geometry '" + source.getName() + "' has no material");
                }
                Geometry part = new Geometry(
                        source.getName(), Meshes.transformed(source, source.getWorldMatrix()), source.getMaterial());
                part.setQueueBucket(source.getQueueBucket());
                parts.add(part);
            }
        });
        return parts;
    }

    static float[] triangles(List<ClutterQuad> quads, List<Geometry> parts) {
        int count = 6 * quads.size()
                + parts.stream().mapToInt(part -> 3 * part.getTriangleCount()).sum();
        FloatBuffer out = FloatBuffer.allocate(3 * count);
        for (ClutterQuad quad : quads) {
            for (int corner : QUAD_CORNERS) {
                out.put(quad.corner(corner).toArray(null));
            }
        }
        for (Geometry part : parts) {
            float[] positions = BufferUtils.getFloatArray(part.getMesh().getFloatBuffer(VertexBuffer.Type.Position));
            for (int index : Meshes.indices(part.getMesh(), false)) {
                out.put(positions, 3 * index, 3);
            }
        }
        return out.array();
    }

    static Mesh quadTemplate() {
        float[] corners = new float[12 * QUADS_A_DRAW];
        for (int vertex = 0; vertex < 4 * QUADS_A_DRAW; vertex++) {
            corners[3 * vertex] = (float) (vertex + 1 >> 1 & 1);
            corners[3 * vertex + 1] = (float) (vertex >> 1 & 1);
            corners[3 * vertex + 2] = (float) (vertex >> 2);
        }
        Mesh mesh = new Mesh();
        mesh.setBuffer(VertexBuffer.Type.Position, 3, corners);
        setIndices(mesh, QUAD_CORNERS, 4, QUADS_A_DRAW);
        return mesh;
    }

    static int copiesOf(Mesh part) {
        return Math.max(1, VERTICES_A_DRAW / part.getVertexCount());
    }

    /** A part's mesh, {@link #copiesOf} times over; white unless it is to keep its vertex colours. */
    static Mesh modelTemplate(Mesh part, boolean keepColors) {
        int copies = copiesOf(part);
        Mesh mesh = new Mesh();
        for (VertexBuffer.Type type : Meshes.ATTRIBUTES) {
            if (part.getBuffer(type) != null) {
                float[] once = BufferUtils.getFloatArray(part.getFloatBuffer(type));
                FloatBuffer all = BufferUtils.createFloatBuffer(once.length * copies);
                for (int i = 0; i < copies; i++) {
                    all.put(once);
                }
                all.flip();
                mesh.setBuffer(type, part.getBuffer(type).getNumComponents(), all);
            }
        }
        if (!keepColors || part.getBuffer(VertexBuffer.Type.Color) == null) {
            float[] white = new float[4 * copies * part.getVertexCount()];
            Arrays.fill(white, 1);
            mesh.clearBuffer(VertexBuffer.Type.Color);
            mesh.setBuffer(VertexBuffer.Type.Color, 4, white);
        }
        setIndices(mesh, Meshes.indices(part, false), part.getVertexCount(), copies);
        return mesh;
    }

    private static void setIndices(Mesh mesh, int[] once, int vertices, int copies) {
        short[] indices = new short[once.length * copies];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = (short) (i / once.length * vertices + once[i % once.length]);
        }
        mesh.setBuffer(VertexBuffer.Type.Index, 3, indices);
    }
}
