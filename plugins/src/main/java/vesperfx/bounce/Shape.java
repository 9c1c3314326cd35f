package vesperfx.bounce;

import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import vesperfx.core.internal.Meshes;

/** A copy of a mesh's triangles, in its own space, for rays. */
final class Shape implements BoxTree.Items {
    /** A ray through an edge counts for both of its triangles, rather than neither. */
    private static final float SLACK = 1e-5f;

    final BoxTree tree = new BoxTree();
    private final float[] positions;
    private final int stride;
    private final int[] indices;
    private final float[] uvs;
    private final float[] colors;
    private final int vertices;

    Shape(Mesh mesh) {
        VertexBuffer buffer = mesh.getBuffer(VertexBuffer.Type.Position);
        positions = Meshes.floats(buffer);
        stride = buffer.getNumComponents();
        vertices = positions.length / stride;
        indices = stride < 3 ? new int[0] : Meshes.indices(mesh, false);
        uvs = floatsOf(mesh, VertexBuffer.Type.TexCoord, 2);
        colors = floatsOf(mesh, VertexBuffer.Type.Color, 3);
        float[] boxes = new float[2 * indices.length];
        for (int i = 0; i < indices.length; i++) {
            int first = i - i % 3;
            float a = coordinate(first, i % 3);
            float b = coordinate(first + 1, i % 3);
            float c = coordinate(first + 2, i % 3);
            boxes[first + i] = Math.min(a, Math.min(b, c));
            boxes[first + i + 3] = Math.max(a, Math.max(b, c));
        }
        tree.reset(boxes, triangles());
    }

    int triangles() {
        return indices.length / 3;
    }

    Vector3f corner(int triangle, int corner, Vector3f store) {
        int at = 3 * triangle + corner;
        return store.set(coordinate(at, 0), coordinate(at, 1), coordinate(at, 2));
    }

    /** 0 for a mesh without. */
    float uv(Probe at, int axis) {
        return uvs.length == 0 ? 0 : blend(uvs, at, axis);
    }

    /** 1 for a mesh without. */
    float color(Probe at, int channel) {
        return colors.length == 0 ? 1 : blend(colors, at, channel);
    }

    /** Moller and Trumbore's test, from both sides. */
    @Override
    public void meet(int triangle, Probe probe) {
        int a = stride * indices[3 * triangle];
        int b = stride * indices[3 * triangle + 1];
        int c = stride * indices[3 * triangle + 2];
        float firstX = positions[b] - positions[a];
        float firstY = positions[b + 1] - positions[a + 1];
        float firstZ = positions[b + 2] - positions[a + 2];
        float secondX = positions[c] - positions[a];
        float secondY = positions[c + 1] - positions[a + 1];
        float secondZ = positions[c + 2] - positions[a + 2];
        Vector3f way = probe.direction;
        float px = way.y * secondZ - way.z * secondY;
        float py = way.z * secondX - way.x * secondZ;
        float pz = way.x * secondY - way.y * secondX;
        float scale = 1 / (firstX * px + firstY * py + firstZ * pz);
        float x = probe.origin.x - positions[a];
        float y = probe.origin.y - positions[a + 1];
        float z = probe.origin.z - positions[a + 2];
        float u = (x * px + y * py + z * pz) * scale;
        if (!(u >= -SLACK && u <= 1 + SLACK)) {
            return;
        }
        float qx = y * firstZ - z * firstY;
        float qy = z * firstX - x * firstZ;
        float qz = x * firstY - y * firstX;
        float v = (way.x * qx + way.y * qy + way.z * qz) * scale;
        float along = (secondX * qx + secondY * qy + secondZ * qz) * scale;
        if (v >= -SLACK && u + v <= 1 + SLACK && along > 0 && along < probe.reach) {
            probe.reach = along;
            probe.triangle = triangle;
            probe.u = u;
            probe.v = v;
        }
    }

    private float coordinate(int index, int axis) {
        return positions[stride * indices[index] + axis];
    }

    private float blend(float[] values, Probe at, int component) {
        int width = values.length / vertices;
        return values[width * indices[3 * at.triangle] + component] * (1 - at.u - at.v)
                + values[width * indices[3 * at.triangle + 1] + component] * at.u
                + values[width * indices[3 * at.triangle + 2] + component] * at.v;
    }

    private float[] floatsOf(Mesh mesh, VertexBuffer.Type type, int leastComponents) {
        VertexBuffer buffer = mesh.getBuffer(type);
        boolean usable = buffer != null
                && buffer.getData() != null
                && buffer.getFormat() != VertexBuffer.Format.Half
                && buffer.getNumComponents() >= leastComponents
                && buffer.getNumElements() == vertices;
        return usable ? Meshes.floats(buffer) : new float[0];
    }
}
