package vesperfx.clutter;

/** How a {@link ClutterNode} stores an instance. */
public enum ClutterFormat {
    /**
     * 12 bytes: the position within 5 mm at any block size, any orientation within 0.25°, a scale from 1/16 to 15
     * within 0.6%, and one of 512 kinds.
     */
    FULL(3, 16, 14, 11, 10, 512),

    /**
     * 8 bytes: the position within a 1,000th of the block size on each axis, any orientation within 1.25°, no scale,
     * and one of 256 kinds.
     */
    COMPACT(2, 11, 10, 8, 8, 256);

    static final float LEAST_SCALE = 1 / 16f;
    static final float GREATEST_SCALE = 15;

    final int words;
    final int maxKinds;
    private final int sideBits;
    private final int heightBits;
    private final int tiltBits;
    private final int turnBits;

    ClutterFormat(int words, int sideBits, int heightBits, int tiltBits, int turnBits, int maxKinds) {
        this.words = words;
        this.sideBits = sideBits;
        this.heightBits = heightBits;
        this.tiltBits = tiltBits;
        this.turnBits = turnBits;
        this.maxKinds = maxKinds;
    }

    /**
     * Writes a record. From the low bits up, its words are: x, z (and y if compact); the up axis as two octahedral
     * numbers, the turn about it (and the kind if compact); y, kind, and the logarithm of the scale.
     *
     * @param pose with its position as fractions of the block
     * @param lies whether to round the position toward the up axis, so that a flat item never sinks
     */
    void encode(Pose pose, boolean lies, int[] records, int at) {
        int x = quantise(pose.position.x, sideBits, lies ? pose.up.x : 0);
        int y = quantise(pose.position.y, heightBits, lies ? pose.up.y : 0);
        int z = quantise(pose.position.z, sideBits, lies ? pose.up.z : 0);
        records[at] = x | z << sideBits;
        records[at + 1] = Orientation.encode(pose.up, pose.right, tiltBits, turnBits);
        if (this == COMPACT) {
            records[at] |= y << 2 * sideBits;
            records[at + 1] |= pose.kind << 24;
        } else {
            int scale = (int) Math.round(64 * (4 + Math.log(pose.scale) / Math.log(2)));
            records[at + 2] = y | pose.kind << heightBits | scale << 23;
        }
    }

    /** Reads a record, with its position as fractions of the block. */
    void decode(int[] records, int at, Pose pose) {
        decodePlace(records, at, pose);
        Orientation.decode(records[at + 1], tiltBits, turnBits, pose.up, pose.right);
    }

    /** Reads all but the orientation, which is most of the work. */
    void decodePlace(int[] records, int at, Pose pose) {
        int y = this == COMPACT ? records[at] >>> 2 * sideBits : records[at + 2];
        pose.position.set(
                fraction(records[at], sideBits), fraction(y, heightBits), fraction(records[at] >>> sideBits, sideBits));
        pose.scale = this == COMPACT ? 1 : Scales.TABLE[records[at + 2] >>> 23];
        pose.kind = kind(records, at);
    }

    int kind(int[] records, int at) {
        return this == COMPACT ? records[at + 1] >>> 24 : records[at + 2] >>> heightBits & maxKinds - 1;
    }

    /** A number from 0 to 65,535 that follows from the record alone. Instances of a low rank are seen farthest. */
    static int rank(int[] records, int at) {
        int hash = (records[at] ^ records[at] >>> 15) * 0x2C1B3C6D + records[at + 1] * 0x9E3779B1;
        return (hash ^ hash >>> 13) * 0x297A2D39 >>> 16;
    }

    private static int quantise(float fraction, int bits, float toward) {
        int most = (1 << bits) - 1;
        double exact = (double) fraction * most;
        double rounded =
                Math.abs(toward) < 1e-3f ? Math.rint(exact) : toward > 0 ? Math.ceil(exact) : Math.floor(exact);
        return (int) Math.max(0, Math.min(most, rounded));
    }

    private static float fraction(int word, int bits) {
        int most = (1 << bits) - 1;
        return (word & most) / (float) most;
    }

    private static final class Scales {
        static final float[] TABLE = new float[512];

        static {
            for (int i = 0; i < TABLE.length; i++) {
                TABLE[i] = (float) Math.pow(2, i / 64.0 - 4);
            }
        }
    }
}
