package vesperfx.progressive;

import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The engine's meshes for a {@link Hierarchy}, each made on first use. Clones of a model share them. */
final class ChunkMeshes {
    private final Hierarchy hierarchy;
    private final @Nullable StreamedModel stream;

    /** By the chunks' numbers. */
    private final @Nullable Mesh[] packed;

    private final Map<Integer, Mesh> solids = new ConcurrentHashMap<>();
    private final Map<Integer, RayTree> trees = new ConcurrentHashMap<>();

    ChunkMeshes(Hierarchy hierarchy) {
        this(hierarchy, null);
    }

    ChunkMeshes(Hierarchy hierarchy, @Nullable StreamedModel stream) {
        this.hierarchy = hierarchy;
        this.stream = stream;
        packed = new Mesh[hierarchy.chunks.size()];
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

    /** Where its chunks come from, or null if they are all in memory. */
    @Nullable
    StreamedModel stream() {
        return stream;
    }

    /** A view of the chunk's own bytes, for {@code Morph.vert}. */
    Mesh packed(Chunk chunk) {
        Mesh mesh = packed[chunk.number];
        if (mesh == null) {
            mesh = pack(chunk);
            packed[chunk.number] = mesh;
        }
        return mesh;
    }

    /** Lets go of that view, and returns it, if there is one. */
    @Nullable
    Mesh forget(Chunk chunk) {
        Mesh mesh = packed[chunk.number];
        packed[chunk.number] = null;
        return mesh;
    }

    /** One part at the finest level that is always in memory. */
    Mesh solid(int part) {
        Mesh known = solids.get(part);
        int level = stream == null ? 0 : hierarchy.levelCount() - 1;
        return known != null
                ? known
                : solids.computeIfAbsent(
                        part, key -> plain(level, chunk -> chunk.part == part, hierarchy.partMasks[part]));
    }

    /** For picking the triangles of {@link #solid}. */
    RayTree tree(int part) {
        Mesh mesh = solid(part);
        return trees.computeIfAbsent(
                part,
                key -> new RayTree(mesh.getFloatBuffer(VertexBuffer.Type.Position), (IntBuffer)
                        mesh.getBuffer(VertexBuffer.Type.Index).getData()));
    }

    /** Chosen chunks of a level as one ordinary mesh. Those that lack an attribute of the mask get zeros. */
    Mesh plain(int level, Predicate<Chunk> chosen, int mask) {
        List<Chunk> listed = hierarchy.chunks.stream()
                .filter(chunk -> chunk.level == level && chosen.test(chunk))
                .collect(Collectors.toList());
        List<Chunk> chunks = stream != null && level < hierarchy.levelCount() - 1 ? stream.read(listed) : listed;
        int vertices = chunks.stream().mapToInt(chunk -> chunk.vertexCount).sum();
        FloatBuffer positions = BufferUtils.createFloatBuffer(Math.max(3 * vertices, 3));
        IntBuffer indices = BufferUtils.createIntBuffer(Math.max(
                3 * chunks.stream().mapToInt(chunk -> chunk.triangleCount).sum(), 3));
        for (Chunk chunk : chunks) {
            int first = positions.position() / 3;
            for (int index : chunk.indices()) {
                indices.put(first + index);
            }
            positions.put(chunk.positions(hierarchy.steps[level]));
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
