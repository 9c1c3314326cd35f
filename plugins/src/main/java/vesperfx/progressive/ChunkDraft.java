package vesperfx.progressive;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Boxes;

/** A {@link Chunk} before its level's grid is known: its triangles in cache order, and its positions as floats. */
final class ChunkDraft {
    private static final int POSITION_BYTES = 2 * 3 * Float.BYTES;

    final int part;
    final float[] box = Boxes.empty();
    final float[] parentBox = Boxes.empty();

    /** Its sizes, with no place yet. */
    private final Chunk sizes;

    private @Nullable Supplier<byte[]> body;

    ChunkDraft(Surface surface, Level level, int part, int[] triangles, @Nullable Spool spool) {
        this.part = part;
        int[] loose = new int[3 * triangles.length];
        Arrays.setAll(loose, i -> level.corners[3 * triangles[i / 3] + i % 3]);
        int[] unordered = renumber(loose);
        int[] corners = CacheOrder.of(loose, unordered.length);
        int[] vertices = renumber(corners);
        Arrays.setAll(vertices, i -> unordered[vertices[i]]);
        sizes = new Chunk(0, part, surface.partMasks[part], vertices.length, corners.length / 3, new int[0]);
        byte[] bytes = new byte[(int) sizes.byteCount() + (POSITION_BYTES - Chunk.POSITION_BYTES) * vertices.length];
        ByteBuffer out = Sections.wrap(bytes);
        for (int i = 0; i < 2 * vertices.length; i++) {
            boolean own = i < vertices.length;
            int at = 3 * (own ? level.points : level.parentPoints)[vertices[i % vertices.length]];
            Boxes.add(own ? box : parentBox, surface.points, at);
            out.putFloat(surface.points[at]).putFloat(surface.points[at + 1]).putFloat(surface.points[at + 2]);
        }
        for (Attribute attribute : Attribute.values()) {
            if (attribute.isIn(sizes.mask)) {
                putAttribute(out, attribute, surface, level, vertices);
            }
        }
        for (int index : corners) {
            if (sizes.hasShortIndices()) {
                out.putShort((short) index);
            } else {
                out.putInt(index);
            }
        }
        body = Spool.keep(spool, bytes);
    }

    /** The chunk is hollow. */
    Chunk toChunk(int level, float step, float parentStep) {
        int[] corner = new int[6];
        Arrays.setAll(corner, i -> Math.round(i < 3 ? box[i] / step : parentBox[i - 3] / parentStep));
        return new Chunk(level, part, sizes.mask, sizes.vertexCount, sizes.triangleCount, corner);
    }

    /** Returns that chunk's bytes, and lets go of its own. */
    byte[] encode(Chunk chunk, float step, float parentStep) {
        ByteBuffer in = Sections.wrap(requireNonNull(body).get());
        body = null;
        byte[] bytes = new byte[(int) chunk.byteCount()];
        ByteBuffer out = Sections.wrap(bytes);
        for (int i = 0; i < 2 * chunk.vertexCount; i++) {
            boolean own = i < chunk.vertexCount;
            for (int axis = 0; axis < 3; axis++) {
                out.putShort((short)
                        (Math.round(in.getFloat() / (own ? step : parentStep)) - chunk.corner[own ? axis : 3 + axis]));
            }
            out.putShort((short) 0);
        }
        out.put(in);
        return bytes;
    }

    /** Numbers the values from 0 in the order of their first use, in place, and returns what each number was. */
    private static int[] renumber(int[] values) {
        int[] table = new int[Integer.highestOneBit(values.length) * 4];
        int[] originals = new int[values.length];
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            int slot = values[i] * 0x9E3779B1 >>> Integer.numberOfLeadingZeros(table.length - 1);
            while (table[slot] != 0 && originals[table[slot] - 1] != values[i]) {
                slot = slot + 1 & table.length - 1;
            }
            if (table[slot] == 0) {
                originals[count++] = values[i];
                table[slot] = count;
            }
            values[i] = table[slot] - 1;
        }
        return Arrays.copyOf(originals, count);
    }

    /** Those of up to two numbers stand beside their parent's. The others have an array of the parents' after them. */
    private static void putAttribute(
            ByteBuffer out, Attribute attribute, Surface surface, Level level, int[] vertices) {
        int offset = attribute.offsetIn(surface.mask);
        boolean sideBySide = attribute.floats < 4;
        float[] all = surface.wedges;
        float[] folded = new float[2];
        for (int i = 0; i < 2 * vertices.length; i++) {
            int vertex = vertices[sideBySide ? i / 2 : i % vertices.length];
            boolean ofParent = sideBySide ? i % 2 == 1 : i >= vertices.length;
            int at = (ofParent ? level.parentWedges : level.wedges)[vertex] * surface.stride + offset;
            if (attribute == Attribute.NORMAL) {
                Octahedron.fold(all[at], all[at + 1], all[at + 2], folded);
                out.putShort(toShort(folded[0])).putShort(toShort(folded[1]));
                continue;
            }
            for (int k = at; k < at + attribute.floats; k++) {
                if (attribute == Attribute.TANGENT) {
                    out.putShort(toShort(all[k]));
                } else {
                    out.putFloat(all[k]);
                }
            }
        }
    }

    private static short toShort(float value) {
        return (short) Math.round(Math.max(-1, Math.min(1, value)) * 32767);
    }
}
