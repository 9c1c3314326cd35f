package vesperfx.progressive;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** Some of a level's triangles, each with its cube of the {@link Grid}, put away in a {@link Spool}. */
final class Slab {
    /** The triangles in each cube that has any. */
    final TreeMap<Integer, Integer> census = new TreeMap<>();

    final int triangles;

    private final int[] partMasks;
    private final int vertices;
    private final Supplier<byte[]> bytes;

    Slab(Soup soup, int[] cubes, Spool spool) {
        partMasks = soup.partMasks;
        vertices = soup.vertexCount;
        triangles = soup.cornerCount / 3;
        int run = 0;
        for (int i = 1; i <= triangles; i++) {
            if (i == triangles || cubes[i] != cubes[run]) {
                census.merge(cubes[run], i - run, Integer::sum);
                run = i;
            }
        }
        byte[] packed = new byte[4 * (vertices * (soup.stride + 1) + 4 * triangles)];
        ByteBuffer out = Sections.wrap(packed);
        IntBuffer numbers = out.asIntBuffer();
        numbers.put(cubes, 0, triangles).put(soup.corners, 0, 3 * triangles).put(soup.parts, 0, vertices);
        out.position(4 * numbers.position());
        out.asFloatBuffer().put(soup.vertices, 0, vertices * soup.stride);
        bytes = Spool.keep(spool, packed);
    }

    /** Hands over its triangles and their cubes. */
    void open(BiConsumer<Soup, int[]> reader) {
        ByteBuffer in = Sections.wrap(bytes.get());
        Soup soup = new Soup(partMasks);
        int[] cubes = new int[triangles];
        soup.vertexCount = vertices;
        soup.cornerCount = 3 * triangles;
        soup.corners = new int[soup.cornerCount];
        soup.parts = new int[vertices];
        soup.vertices = new float[vertices * soup.stride];
        IntBuffer numbers = in.asIntBuffer().get(cubes).get(soup.corners).get(soup.parts);
        in.position(4 * numbers.position());
        in.asFloatBuffer().get(soup.vertices);
        reader.accept(soup, cubes);
    }
}
