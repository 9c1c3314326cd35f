package vesperfx.progressive;

/** What a vertex may have besides its position. Files hold the bits. */
enum Attribute {
    NORMAL(1, 3, 8),
    UV(2, 2, 16),
    UV2(4, 2, 16),
    COLOR(8, 4, 32),
    TANGENT(16, 4, 16);

    static final int EVERY = (1 << values().length) - 1;

    final int floats;

    /** In a {@link Chunk}, for the vertex and its parent together. */
    final int bytes;

    private final int bit;

    Attribute(int bit, int floats, int bytes) {
        this.bit = bit;
        this.floats = floats;
        this.bytes = bytes;
    }

    int bit() {
        return bit;
    }

    boolean isIn(int mask) {
        return (mask & bit()) != 0;
    }

    /** Where it starts in a vertex that has a position and the attributes of a mask. */
    int offsetIn(int mask) {
        return strideOf(mask & bit() - 1);
    }

    static int strideOf(int mask) {
        int stride = 3;
        for (Attribute each : values()) {
            stride += each.isIn(mask) ? each.floats : 0;
        }
        return stride;
    }
}
