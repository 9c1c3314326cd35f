package vesperfx.terrain;

import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import vesperfx.core.internal.setting.Checks;

/**
 * Heights on a grid, in rows along x. Each cell is two triangles that meet between its corners (1, 0) and (0, 1), as in
 * the engine's terrain.
 */
final class Field {
    static final int MAX_SIDE = 8193;

    /** Far less than a float holds, so that no sum of squares of heights overflows. */
    static final float MAX_HEIGHT = 1e9f;

    final int columns;
    final int rows;
    final ByteBuffer bytes;
    private final FloatBuffer heights;

    /** Copies and checks the heights. */
    Field(int columns, int rows, float[] values) {
        checkSize(columns, rows, MAX_SIDE);
        if (Checks.given("Heights", values).length != columns * rows) {
            throw new IllegalArgumentException("A height map of " + columns + " by " + rows + " needs " + columns * rows
                    + " heights, but has " + values.length);
        }
        this.columns = columns;
        this.rows = rows;
        bytes = BufferUtils.createByteBuffer(values.length * Float.BYTES);
        heights = bytes.asFloatBuffer();
        set(Area.all(columns, rows), values);
    }

    static void checkSize(int columns, int rows, int most) {
        if (Math.min(columns, rows) < 2 || Math.max(columns, rows) > most) {
            throw new IllegalArgumentException(
                    "A height map must have 2 to " + most + " heights on each side, but is " + columns + " by " + rows);
        }
    }

    static void check(Area area, float[] values) {
        for (int i = 0; i < values.length; i++) {
            if (!(Math.abs(values[i]) <= MAX_HEIGHT)) {
                throw new IllegalArgumentException("The height in column " + (area.left + i % area.columns())
                        + " of row " + (area.top + i / area.columns()) + " must be finite and within a billion, but is "
                        + values[i]);
            }
        }
    }

    /** A place past the end has the last height. */
    float at(int x, int z) {
        return heights.get(Math.min(z, rows - 1) * columns + Math.min(x, columns - 1));
    }

    /** The height at a place within the grid, on the triangles between the samples of a spacing. */
    float between(float x, float z, int spacing) {
        int left = (int) x / spacing * spacing;
        int top = (int) z / spacing * spacing;
        float across = (x - (float) left) / (float) Math.max(Math.min(spacing, columns - 1 - left), 1);
        float down = (z - (float) top) / (float) Math.max(Math.min(spacing, rows - 1 - top), 1);
        float east = at(left + spacing, top);
        float south = at(left, top + spacing);
        if (across + down > 1) {
            float far = at(left + spacing, top + spacing);
            return far + (1 - down) * (east - far) + (1 - across) * (south - far);
        }
        float near = at(left, top);
        return near + across * (east - near) + down * (south - near);
    }

    /** The rise for each sample along x, or else z. At a border it is that of the one cell. */
    float slope(int x, int z, boolean alongX) {
        int place = alongX ? x : z;
        int before = Math.max(place - 1, 0);
        int after = Math.min(place + 1, (alongX ? columns : rows) - 1);
        return (alongX ? at(after, z) - at(before, z) : at(x, after) - at(x, before)) / (float) (after - before);
    }

    float[] get(Area area) {
        float[] values = new float[area.columns() * area.rows()];
        FloatBuffer source = heights.duplicate();
        for (int row = 0; row < area.rows(); row++) {
            source.position((area.top + row) * columns + area.left);
            source.get(values, row * area.columns(), area.columns());
        }
        return values;
    }

    /** Changes nothing if a value is refused. */
    void set(Area area, float[] values) {
        check(area, values);
        for (int row = 0; row < area.rows(); row++) {
            heights.position((area.top + row) * columns + area.left);
            heights.put(values, row * area.columns(), area.columns());
        }
    }
}
