package vesperfx.terrain;

import com.jme3.math.FastMath;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import vesperfx.core.internal.HalfTexture;

/**
 * A field's slopes along x and z as half floats, with ever coarser copies beside them. The engine cannot update a part
 * of a mipmapped texture. {@code Slopes.glsllib} has the same layout.
 */
final class Slopes {
    private static final int TEXEL = 4;

    final int lastLevel;
    final int width;
    final int height;
    final ByteBuffer bytes;
    private final Field field;

    Slopes(Field field, int lastLevel) {
        this.field = field;
        this.lastLevel = lastLevel;
        width = field.columns + side(field.columns, 1);
        height = field.rows + 4 * lastLevel;
        bytes = BufferUtils.createByteBuffer(width * height * TEXEL);
        refresh(Area.all(field.columns, field.rows), (first, last) -> {});
    }

    /** Hears of rows of the texture that have changed. */
    interface Rows {
        void changed(int first, int last);
    }

    void refresh(Area changed, Rows rows) {
        for (int level = 0; level <= lastLevel; level++) {
            Area area = changed.coarser(1 << level, 2 << level, side(field.columns, level), side(field.rows, level));
            for (int z = area.top; z <= area.bottom; z++) {
                for (int x = area.left; x <= area.right; x++) {
                    for (int axis = 0; axis < 2; axis++) {
                        float slope = level == 0 ? field.slope(x, z, axis == 0) : mean(level - 1, 2 * x, 2 * z, axis);
                        bytes.putShort(place(level, x, z) + 2 * axis, HalfTexture.half(slope));
                    }
                }
            }
            rows.changed(firstRow(level) + area.top, firstRow(level) + area.bottom);
        }
    }

    private float mean(int level, int x, int z, int axis) {
        float sum = 0;
        for (int i = 0; i < 9; i++) {
            int column = Math.max(0, Math.min(x + i % 3 - 1, side(field.columns, level) - 1));
            int row = Math.max(0, Math.min(z + i / 3 - 1, side(field.rows, level) - 1));
            float weight = (i % 3 == 1 ? 0.5f : 0.25f) * (i / 3 == 1 ? 0.5f : 0.25f);
            sum += weight * FastMath.convertHalfToFloat(bytes.getShort(place(level, column, row) + 2 * axis));
        }
        return sum;
    }

    private int place(int level, int x, int z) {
        return TEXEL * ((firstRow(level) + z) * width + x + (level == 0 ? 0 : field.columns));
    }

    private int firstRow(int level) {
        return level == 0 ? 0 : field.rows - (field.rows >> level - 1) + 4 * (level - 1);
    }

    private static int side(int samples, int level) {
        return (samples - 2 >> level) + 2;
    }
}
