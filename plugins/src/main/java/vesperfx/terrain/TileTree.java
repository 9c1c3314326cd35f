package vesperfx.terrain;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * A field as a quadtree of tiles. Each has {@link #CELLS} cells on a side, which double in size with each level, and
 * knows its range of heights and how far it is from the field.
 */
final class TileTree {
    /** {@code Tile.vert} has the same number. */
    static final int CELLS = 16;

    /** Above it an error is bounded from the level below, so that a small change needs no pass over the field. */
    private static final int LAST_MEASURED = 3;

    final Field field;
    final int rootLevel;
    private final float[][] lows;
    private final float[][] highs;
    private final float[][] errors;

    TileTree(Field field) {
        this.field = field;
        rootLevel = 32 - Integer.numberOfLeadingZeros((Math.max(field.columns, field.rows) - 2) / CELLS);
        lows = perTile();
        highs = perTile();
        errors = perTile();
        refresh(Area.all(field.columns, field.rows));
    }

    /** A new number for each tile, by level and then {@link #index}. */
    float[][] perTile() {
        float[][] values = new float[rootLevel + 1][];
        Arrays.setAll(values, level -> new float[across(level) * down(level)]);
        return values;
    }

    int across(int level) {
        return (field.columns - 2) / (CELLS << level) + 1;
    }

    int down(int level) {
        return (field.rows - 2) / (CELLS << level) + 1;
    }

    boolean has(int level, int x, int z) {
        return x >= 0 && z >= 0 && x < across(level) && z < down(level);
    }

    int index(int level, int x, int z) {
        return z * across(level) + x;
    }

    /** No point of the tile is further above or below the field, nor one of any tile under it. */
    float error(int level, int x, int z) {
        return errors[level][index(level, x, z)];
    }

    /** Stores a tile's least and greatest corners, in a space with the middle of the field at its origin. */
    float[] box(int level, int x, int z, float[] store) {
        int side = CELLS << level;
        float halfX = (float) (field.columns - 1) / 2;
        float halfZ = (float) (field.rows - 1) / 2;
        store[0] = (float) (x * side) - halfX;
        store[1] = lows[level][index(level, x, z)];
        store[2] = (float) (z * side) - halfZ;
        store[3] = Math.min(store[0] + (float) side, halfX);
        store[4] = highs[level][index(level, x, z)];
        store[5] = Math.min(store[2] + (float) side, halfZ);
        return store;
    }

    Area area(int level, int x, int z) {
        int side = CELLS << level;
        return new Area(
                x * side,
                z * side,
                Math.min((x + 1) * side, field.columns - 1),
                Math.min((z + 1) * side, field.rows - 1));
    }

    /** Hands over the samples of each tile of a level whose box, and that of each tile above it, passes a test. */
    void find(int level, Predicate<float[]> test, Consumer<Area> action) {
        find(rootLevel, 0, 0, Math.min(level, rootLevel), test, action);
    }

    /** Follows a change of heights. */
    void refresh(Area changed) {
        for (int level = 0; level <= rootLevel; level++) {
            Area tiles = changed.coarser(CELLS << level, 1, across(level), down(level));
            for (int z = tiles.top; z <= tiles.bottom; z++) {
                for (int x = tiles.left; x <= tiles.right; x++) {
                    measure(level, x, z);
                }
            }
        }
    }

    private void find(int level, int x, int z, int wanted, Predicate<float[]> test, Consumer<Area> action) {
        if (!has(level, x, z) || !test.test(box(level, x, z, new float[6]))) {
            return;
        }
        for (int i = 0; i < 4 && level > wanted; i++) {
            find(level - 1, 2 * x + i % 2, 2 * z + i / 2, wanted, test, action);
        }
        if (level == wanted) {
            action.accept(area(level, x, z));
        }
    }

    private void measure(int level, int tileX, int tileZ) {
        float low = Float.POSITIVE_INFINITY;
        float high = Float.NEGATIVE_INFINITY;
        float below = 0;
        for (int i = 0; i < 4 && level > 0; i++) {
            if (has(level - 1, 2 * tileX + i % 2, 2 * tileZ + i / 2)) {
                int child = index(level - 1, 2 * tileX + i % 2, 2 * tileZ + i / 2);
                low = Math.min(low, lows[level - 1][child]);
                high = Math.max(high, highs[level - 1][child]);
                below = Math.max(below, errors[level - 1][child]);
            }
        }
        Area area = area(level, tileX, tileZ);
        int stride = level > LAST_MEASURED ? 1 << level - 1 : 1;
        float off = 0;
        for (int row = area.top; row < area.bottom + stride; row += stride) {
            for (int column = area.left; column < area.right + stride; column += stride) {
                float height = field.at(column, row);
                if (level == 0) {
                    low = Math.min(low, height);
                    high = Math.max(high, height);
                } else {
                    float x = (float) Math.min(column, area.right);
                    off = Math.max(
                            off, Math.abs(height - field.between(x, (float) Math.min(row, area.bottom), 1 << level)));
                }
            }
        }
        int tile = index(level, tileX, tileZ);
        lows[level][tile] = low;
        highs[level][tile] = high;
        errors[level][tile] = stride > 1 ? off + below : Math.max(off, below);
    }
}
