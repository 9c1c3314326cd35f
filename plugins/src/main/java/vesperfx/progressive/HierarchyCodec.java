package vesperfx.progressive;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import vesperfx.core.internal.Boxes;

/**
 * A {@link Hierarchy} as sections: its index, and one for each chunk. Whatever is read is checked before it is used.
 */
final class HierarchyCodec {
    private static final int SHAPE_BYTES = 44;
    private static final int CLUSTER_BYTES = 32;
    private static final int CHUNK_BYTES = 36;

    private HierarchyCodec() {}

    /** The triangles alone, for a j3o. */
    static byte[] toBytes(Hierarchy hierarchy) throws IOException {
        List<Supplier<byte[]>> sections = new ArrayList<>();
        sections.add(() -> index(hierarchy));
        hierarchy.chunks.forEach(chunk -> sections.add(() -> bytesOf(chunk)));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Sections.write(sections, out, null);
        return out.toByteArray();
    }

    static Hierarchy fromBytes(byte[] bytes) throws IOException {
        try {
            SectionReader sections = new SectionReader(() -> new ByteArrayInputStream(bytes));
            Hierarchy hierarchy = readIndex(sections.next());
            for (Chunk chunk : hierarchy.chunks) {
                chunk.data = checked(chunk, Chunk.direct(sections.next()));
            }
            sections.finish();
            return hierarchy;
        } catch (IOException e) {
            throw new IOException("Cannot read a saved ProgressiveNode: " + e.getMessage(), e);
        }
    }

    static byte[] index(Hierarchy hierarchy) {
        int levels = hierarchy.levelCount();
        byte[] bytes = new byte
                [12
                        + 8 * levels
                        + (4 + SHAPE_BYTES) * hierarchy.partMasks.length
                        + CLUSTER_BYTES * hierarchy.clusters.size()
                        + CHUNK_BYTES * hierarchy.chunks.size()];
        ByteBuffer out = Sections.wrap(bytes);
        out.putInt(levels).putInt(hierarchy.partMasks.length).putInt(hierarchy.clusters.size());
        for (int level = 0; level < levels; level++) {
            out.putFloat(hierarchy.errors[level]).putFloat(hierarchy.steps[level]);
        }
        IntStream.of(hierarchy.partMasks).forEach(out::putInt);
        for (Cluster cluster : hierarchy.clusters) {
            for (float bound : cluster.box) {
                out.putFloat(bound);
            }
            out.putInt(cluster.children.size()).putInt(cluster.chunks.size());
            for (Chunk chunk : cluster.chunks) {
                out.putInt(chunk.part).putInt(chunk.vertexCount).putInt(chunk.triangleCount);
                IntStream.of(chunk.corner).forEach(out::putInt);
            }
        }
        FloatBuffer floats = out.asFloatBuffer();
        for (PartShape shape : hierarchy.shapes) {
            floats.put(shape.box).put(shape.uvBox).put(shape.uvLength);
        }
        return bytes;
    }

    /** Returns a hierarchy whose chunks have still to be filled. */
    static Hierarchy readIndex(byte[] bytes) throws IOException {
        ByteBuffer in = Sections.wrap(bytes);
        Sections.require(in.remaining() >= 12, "the length of its index");
        int levels = in.getInt();
        int parts = in.getInt();
        int count = in.getInt();
        Sections.require(
                levels >= 1
                        && levels <= Hierarchy.MOST_LEVELS
                        && parts >= 0
                        && count >= 0
                        && 8L * levels + 4L * parts + (long) CLUSTER_BYTES * count <= in.remaining(),
                "a count in its index");
        float[] errors = new float[levels];
        float[] steps = new float[levels];
        for (int level = 0; level < levels; level++) {
            errors[level] = in.getFloat();
            steps[level] = in.getFloat();
            Sections.require(
                    errors[level] >= 0 && errors[level] < 1e12f && steps[level] > 0 && steps[level] < 1e6f,
                    "a level's error or step");
        }
        int[] masks = new int[parts];
        for (int part = 0; part < parts; part++) {
            masks[part] = in.getInt();
            Sections.require((masks[part] & ~Attribute.EVERY) == 0, "a part's set of attributes");
        }
        // Clusters come level by level, so each one's children are the next that no other has claimed.
        List<Cluster> clusters = new ArrayList<>(Collections.nCopies(Math.min(count, 1), new Cluster(levels - 1)));
        for (int i = 0; i < clusters.size(); i++) {
            readCluster(in, clusters.get(i), masks, count - clusters.size());
            clusters.addAll(clusters.get(i).children);
        }
        Sections.require(
                clusters.size() == count && in.remaining() == (long) SHAPE_BYTES * parts, "the length of its index");
        PartShape[] shapes = PartShape.arrayOf(parts);
        FloatBuffer floats = in.asFloatBuffer();
        for (PartShape shape : shapes) {
            readShape(floats, shape);
        }
        return new Hierarchy(masks, shapes, errors, steps, clusters);
    }

    static byte[] bytesOf(Chunk chunk) {
        byte[] bytes = new byte[chunk.data.limit()];
        chunk.data.duplicate().get(bytes);
        return bytes;
    }

    /** Returns the data, if a GPU can safely draw the chunk from it. */
    static ByteBuffer checked(Chunk chunk, ByteBuffer data) throws IOException {
        Sections.require(data.limit() == chunk.byteCount(), "the length of a chunk");
        boolean isShort = chunk.hasShortIndices();
        for (int at = (int) chunk.offsetOf(null); at < data.limit(); at += isShort ? 2 : 4) {
            int index = isShort ? data.getChar(at) : data.getInt(at);
            Sections.require(index >= 0 && index < chunk.vertexCount, "an index in a chunk");
        }
        return data;
    }

    private static void readShape(FloatBuffer in, PartShape shape) throws IOException {
        shape.uvLength = in.get(shape.box).get(shape.uvBox).get();
        Sections.require(Arrays.equals(shape.box, Boxes.empty()) || isBox(shape.box), "a part's box");
        Sections.require(isBox(shape.uvBox) && shape.uvLength >= 0 && shape.uvLength < 1e12f, "a part's range of UVs");
    }

    /** Of any number of axes. */
    private static boolean isBox(float[] box) {
        return IntStream.range(0, box.length)
                .allMatch(i -> Math.abs(box[i]) < 1e12f && box[i] >= box[i % (box.length / 2)]);
    }

    private static void readCluster(ByteBuffer in, Cluster cluster, int[] masks, int unclaimed) throws IOException {
        Sections.require(in.remaining() >= CLUSTER_BYTES, "the length of its index");
        for (int i = 0; i < 6; i++) {
            cluster.box[i] = in.getFloat();
        }
        Sections.require(isBox(cluster.box), "a cluster's box");
        int children = in.getInt();
        int chunks = in.getInt();
        Sections.require(
                children >= 0 && children <= (cluster.level == 0 ? 0 : unclaimed), "a cluster's number of children");
        Sections.require(chunks >= 0 && chunks <= in.remaining() / CHUNK_BYTES, "a cluster's number of chunks");
        for (int i = 0; i < children; i++) {
            cluster.children.add(new Cluster(cluster.level - 1));
        }
        for (int i = 0; i < chunks; i++) {
            int part = in.getInt();
            int vertices = in.getInt();
            int triangles = in.getInt();
            Sections.require(
                    part >= 0 && part < masks.length && vertices > 0 && triangles > 0, "a chunk's part or size");
            int[] corner = new int[6];
            Arrays.setAll(corner, axis -> in.getInt());
            cluster.chunks.add(new Chunk(cluster.level, part, masks[part], vertices, triangles, corner));
        }
    }
}
