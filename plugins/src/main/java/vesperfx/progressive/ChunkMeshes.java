package vesperfx.progressive;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The engine's meshes for a {@link Hierarchy}, each made on first use. Clones of a model share them. */
final class ChunkMeshes {
    private final Hierarchy hierarchy;
    private final float[][] partBoxes;
    private final IdentityHashMap<Chunk, Mesh> packed = new IdentityHashMap<>();
    private final Map<Integer, Mesh> finest = new ConcurrentHashMap<>();

    private final Map<Integer, RayTree> trees = new ConcurrentHashMap<>();

    ChunkMeshes(Hierarchy hierarchy) {
        this.hierarchy = hierarchy;
        this.partBoxes = hierarchy.partBoxes();
    }

    static VertexBuffer.Type typeOf(Attribute attribute) {
        switch (attribute) {
            case NORMAL:
                return VertexBuffer.Type.Normal;
            case UV:
                return VertexBuffer.Type.TexCoord;
            case UV2:
                return VertexBuffer.Type.TexCoord2;
            case COLOR:
                return VertexBuffer.Type.Color;
            default:
                return VertexBuffer.Type.Tangent;
        }
    }

    Hierarchy hierarchy() {
        return hierarchy;
    }

    BoundingBox boundOf(int part) {
        float[] box = partBoxes[part];
        return box[0] > box[3]
                ? new BoundingBox()
                : new BoundingBox(new Vector3f(box[0], box[1], box[2]), new Vector3f(box[3], box[4], box[5]));
    }

    /** A view of the chunk's own bytes, for {@code Morph.vert}. */
    Mesh packed(Chunk chunk) {
        return packed.computeIfAbsent(chunk, ChunkMeshes::pack);
    }

    /** One part at full detail. */
    Mesh finest(int part) {
        return finest.computeIfAbsent(part, key -> plain(0, chunk -> chunk.part == part, hierarchy.partMasks[part]));
    }

    /** For picking the triangles of {@link #finest}. */
    RayTree tree(int part) {
        Mesh mesh = finest(part);
        return trees.computeIfAbsent(
                part,
                key -> new RayTree(mesh.getFloatBuffer(VertexBuffer.Type.Position), (IntBuffer)
                        mesh.getBuffer(VertexBuffer.Type.Index).getData()));
    }

    /** Chosen chunks of a level as one ordinary mesh. Those that lack an attribute of the mask get zeros. */
    Mesh plain(int level, Predicate<Chunk> chosen, int mask) {
        List<Chunk> chunks = hierarchy.chunks().stream()
                .filter(chunk -> chunk.level == level && chosen.test(chunk))
                .collect(Collectors.toList());
        int vertices = chunks.stream().mapToInt(chunk -> chunk.vertexCount).sum();
        FloatBuffer positions = BufferUtils.createFloatBuffer(Math.max(3 * vertices, 3));
        IntBuffer indices = BufferUtils.createIntBuffer(Math.max(
                3 * chunks.stream().mapToInt(chunk -> chunk.triangleCount).sum(), 3));
        for (Chunk chunk : chunks) {
            int first = positions.position() / 3;
            for (int index : chunk.indices()) {
                indices.put(first + index);
            }
            for (int i = 0; i < 3 * chunk.vertexCount; i++) {
                positions.put(chunk.position(i / 3, i % 3, false, hierarchy.steps[level]));
            }
        }
        positions.flip();
        indices.flip();
        Mesh mesh = new Mesh();
        mesh.setBuffer(VertexBuffer.Type.Position, 3, positions);
        mesh.setBuffer(VertexBuffer.Type.Index, 3, indices);
        for (Attribute attribute : Attribute.values()) {
            if (attribute.isIn(mask) && vertices > 0) {
                FloatBuffer values = BufferUtils.createFloatBuffer(vertices * attribute.floats);
                chunks.forEach(chunk -> values.put(
                        attribute.isIn(chunk.mask)
                                ? chunk.read(attribute)
                                : new float[chunk.vertexCount * attribute.floats]));
                values.flip();
                mesh.setBuffer(typeOf(attribute), attribute.floats, values);
            }
        }
        if (vertices > 0) {
            mesh.updateBound();
        }
        return mesh;
    }

    private static Mesh pack(Chunk chunk) {
        Mesh mesh = new Mesh();
        long count = chunk.vertexCount;
        add(mesh, chunk, VertexBuffer.Type.Position, VertexBuffer.Format.UnsignedShort, 0);
        add(mesh, chunk, VertexBuffer.Type.TexCoord6, VertexBuffer.Format.UnsignedShort, 8 * count);
        for (Attribute attribute : Attribute.values()) {
            if (attribute.isIn(chunk.mask)) {
                boolean unit = attribute == Attribute.NORMAL || attribute == Attribute.TANGENT;
                VertexBuffer.Format format = unit ? VertexBuffer.Format.Short : VertexBuffer.Format.Float;
                long start = chunk.offsetOf(attribute);
                add(mesh, chunk, typeOf(attribute), format, start);
                if (attribute.floats == 4) {
                    add(
                            mesh,
                            chunk,
                            unit ? VertexBuffer.Type.TexCoord7 : VertexBuffer.Type.TexCoord8,
                            format,
                            start + count * attribute.bytes / 2);
                }
            }
        }
        ByteBuffer indices = slice(chunk, chunk.offsetOf(null), chunk.byteCount());
        if (chunk.hasShortIndices()) {
            mesh.setBuffer(VertexBuffer.Type.Index, 3, indices.asShortBuffer());
        } else {
            mesh.setBuffer(VertexBuffer.Type.Index, 3, indices.asIntBuffer());
        }
        mesh.setStatic();
        return mesh;
    }

    private static void add(Mesh mesh, Chunk chunk, VertexBuffer.Type type, VertexBuffer.Format format, long start) {
        ByteBuffer bytes = slice(chunk, start, start + 4L * format.getComponentSize() * chunk.vertexCount);
        mesh.setBuffer(
                type, 4, format, format == VertexBuffer.Format.Float ? bytes.asFloatBuffer() : bytes.asShortBuffer());
        mesh.getBuffer(type).setNormalized(format == VertexBuffer.Format.Short);
    }

    private static ByteBuffer slice(Chunk chunk, long from, long to) {
        ByteBuffer view = chunk.data.duplicate();
        view.limit((int) to).position((int) from);
        return view.slice().order(ByteOrder.LITTLE_ENDIAN);
    }
}
