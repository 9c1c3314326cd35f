package vesperfx.terrain;

import org.jspecify.annotations.Nullable;

/** A rectangle of samples, with both ends included. */
final class Area {
    final int left;
    final int top;
    final int right;
    final int bottom;

    Area(int left, int top, int right, int bottom) {
        this.left = left;
        this.top = top;
        this.right = right;
        this.bottom = bottom;
    }

    static Area all(int columns, int rows) {
        return new Area(0, 0, columns - 1, rows - 1);
    }

    /** The samples of a grid within a distance of a point, on each axis. It may be empty. */
    static Area around(float x, float z, float reachX, float reachZ, int columns, int rows) {
        return new Area(
                (int) Math.max(Math.ceil(x - reachX), 0),
                (int) Math.max(Math.ceil(z - reachZ), 0),
                (int) Math.min(Math.floor(x + reachX), columns - 1),
                (int) Math.min(Math.floor(z + reachZ), rows - 1));
    }

    boolean isEmpty() {
        return right < left || bottom < top;
    }

    int columns() {
        return right - left + 1;
    }

    int rows() {
        return bottom - top + 1;
    }

    Area with(@Nullable Area other) {
        return other == null
                ? this
                : new Area(
                        Math.min(left, other.left),
                        Math.min(top, other.top),
                        Math.max(right, other.right),
                        Math.max(bottom, other.bottom));
    }

    /** The same with a margin, in a grid that has one sample for so many. */
    Area coarser(int spacing, int margin, int columns, int rows) {
        return new Area(
                Math.max(left - margin, 0) / spacing,
                Math.max(top - margin, 0) / spacing,
                Math.min((right + margin) / spacing, columns - 1),
                Math.min((bottom + margin) / spacing, rows - 1));
    }
}
