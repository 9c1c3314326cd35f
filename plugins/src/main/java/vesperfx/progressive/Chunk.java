package vesperfx.progressive;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The triangles of one part in one cluster, ready for the GPU. {@code docs/progressive-format.md} has the layout.
 *
 * <p>A position is 16 bits an axis from the chunk's corner, on a grid that the whole level shares. Two chunks therefore
 * give a border vertex exactly the same floats, and a parent exactly those that it has in the next level.
 */
final class Chunk {
    static final int POSITION_BYTES = 16;

    /** The data of a chunk that is not in memory. */
    static final ByteBuffer HOLLOW = ByteBuffer.allocate(0);

    final int level;
    final int part;
    final int mask;
    final int vertexCount;
    final int triangleCount;

    /** The least grid point of the vertices, and then of their parents. */
    final int[] corner;

    /** Its place among the hierarchy's chunks. */
    int number;

    ByteBuffer data = HOLLOW;

    Chunk(int level, int part, int mask, int vertexCount, int triangleCount, int[] corner) {
        this.level = level;
        this.part = part;
        this.mask = mask;
        this.vertexCount = vertexCount;
        this.triangleCount = triangleCount;
        this.corner = corner;
    }

    static ByteBuffer direct(byte[] bytes) {
        ByteBuffer data = DirectMemory.allocate(bytes.length).put(bytes);
        data.flip();
        return data;
    }

    /** Another like it, with data of its own. */
    Chunk with(ByteBuffer otherData) {
        Chunk other = new Chunk(level, part, mask, vertexCount, triangleCount, corner);
        other.data = otherData;
        return other;
    }

    boolean hasShortIndices() {
        return vertexCount <= 1 << 16;
    }

    /** Where an attribute's array starts; for null, where the indices do. */
    long offsetOf(@Nullable Attribute attribute) {
        long bytes = POSITION_BYTES;
        for (Attribute each : Attribute.values()) {
            if (each == attribute) {
                break;
            }
            bytes += each.isIn(mask) ? each.bytes : 0;
        }
        return bytes * vertexCount;
    }

    long byteCount() {
        return offsetOf(null) + 3L * triangleCount * (hasShortIndices() ? 2 : 4);
    }

    int[] indices() {
        int start = (int) offsetOf(null);
        int[] indices = new int[3 * triangleCount];
        Arrays.setAll(indices, i -> hasShortIndices() ? data.getChar(start + 2 * i) : data.getInt(start + 4 * i));
        return indices;
    }

    /** One axis of a vertex's position, or of its parent's, on a grid with that step. */
    float position(int vertex, int axis, boolean ofParent, float step) {
        int steps = data.getChar(((ofParent ? vertexCount : 0) + vertex) * 8 + 2 * axis);
        return (float) (corner[(ofParent ? 3 : 0) + axis] + steps) * step;
    }

    /** Its own positions, three floats a vertex. */
    float[] positions(float step) {
        float[] positions = new float[3 * vertexCount];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = position(i / 3, i % 3, false, step);
        }
        return positions;
    }

    /** An attribute of every vertex, as floats. */
    float[] read(Attribute attribute) {
        int start = (int) offsetOf(attribute);
        float[] values = new float[vertexCount * attribute.floats];
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            int at = vertex * attribute.floats;
            if (attribute == Attribute.NORMAL) {
                Octahedron.unfold(
                        data.getShort(start + 8 * vertex) / 32767f,
                        data.getShort(start + 8 * vertex + 2) / 32767f,
                        values,
                        at);
                continue;
            }
            for (int i = 0; i < attribute.floats; i++) {
                values[at + i] = attribute == Attribute.TANGENT
                        ? data.getShort(start + 8 * vertex + 2 * i) / 32767f
                        : data.getFloat(start + 16 * vertex + 4 * i);
            }
        }
        return values;
    }
}
