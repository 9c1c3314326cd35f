package vesperfx.clutter;

import vesperfx.core.internal.setting.Range;

/** What records mean: the library, the format and the size of a block. It never changes, so threads can share it. */
final class Layout {
    /** Block coordinates have 21 bits, with a sign. */
    static final int FARTHEST_BLOCK = 1_000_000;

    private static final Range BLOCK_SIZE = Range.between(1, 64).in("world units");

    final ClutterLibrary library;
    final ClutterFormat format;
    final float blockSize;

    Layout(ClutterLibrary library, ClutterFormat format, float blockSize) {
        if (library.getKinds().size() > format.maxKinds) {
            throw new IllegalArgumentException("The format " + format + " takes at most " + format.maxKinds
                    + " kinds, not " + library.getKinds().size());
        }
        this.library = library;
        this.format = format;
        this.blockSize = BLOCK_SIZE.check("BlockSize", blockSize);
    }

    /** The block that holds a coordinate. */
    int cell(float coordinate) {
        double cell = Math.floor(coordinate / (double) blockSize);
        if (!(Math.abs(cell) <= FARTHEST_BLOCK)) {
            throw new IllegalArgumentException("Clutter must lie within " + FARTHEST_BLOCK
                    + " blocks of its node, but a coordinate was " + coordinate);
        }
        return (int) cell;
    }

    /** One number for a block, or with y = 0 for a column. Its hash code is spread well. */
    static long key(int x, int y, int z) {
        return ((x & 0x1FFFFFL) << 42 | (y & 0x1FFFFFL) << 21 | z & 0x1FFFFFL) * 0x9E3779B97F4A7C15L;
    }
}
