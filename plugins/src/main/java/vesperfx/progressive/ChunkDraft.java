package vesperfx.progressive;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A {@link Chunk} before its level's grid is known: its triangles in cache order, and its vertices in order of use. */
final class ChunkDraft {
    final int part;
    final float[] box = Boxes.empty();
    final float[] parentBox = Boxes.empty();

    private final Surface surface;
    private final Level level;
    private final int[] corners;
    private final int[] vertices;

    ChunkDraft(Surface surface, Level level, int part, int[] triangles) {
        this.surface = surface;
        this.level = level;
        this.part = part;
        int[] loose = new int[3 * triangles.length];
        Arrays.setAll(loose, i -> level.corners[3 * triangles[i / 3] + i % 3]);
        int[] unordered = renumber(loose);
        corners = CacheOrder.of(loose, unordered.length);
        vertices = renumber(corners);
        for (int i = 0; i < vertices.length; i++) {
            vertices[i] = unordered[vertices[i]];
            Boxes.add(box, surface.points, 3 * level.points[vertices[i]]);
            Boxes.add(parentBox, surface.points, 3 * level.parentPoints[vertices[i]]);
        }
    }

    Chunk encode(int levelNumber, float step, float parentStep) {
        int[] corner = new int[6];
        Arrays.setAll(corner, i -> Math.round(i < 3 ? box[i] / step : parentBox[i - 3] / parentStep));
        Chunk chunk =
                new Chunk(levelNumber, part, surface.partMasks[part], vertices.length, corners.length / 3, corner);
        ByteBuffer out = ByteBuffer.allocateDirect((int) chunk.byteCount()).order(ByteOrder.LITTLE_ENDIAN);
        putPositions(out, level.points, step, corner, 0);
        putPositions(out, level.parentPoints, parentStep, corner, 3);
        for (Attribute attribute : Attribute.values()) {
            if (attribute.isIn(chunk.mask)) {
                putAttribute(out, attribute);
            }
        }
        for (int index : corners) {
            if (chunk.hasShortIndices()) {
                out.putShort((short) index);
            } else {
                out.putInt(index);
            }
        }
        out.flip();
        chunk.data = out;
        return chunk;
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

    private void putPositions(ByteBuffer out, int[] points, float step, int[] corner, int first) {
        for (int vertex : vertices) {
            for (int axis = 0; axis < 3; axis++) {
                out.putShort((short)
                        (Math.round(surface.points[3 * points[vertex] + axis] / step) - corner[first + axis]));
            }
            out.putShort((short) 0);
        }
    }

    /** Those of up to two numbers stand beside their parent's. The others have an array of the parents' after them. */
    private void putAttribute(ByteBuffer out, Attribute attribute) {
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
