package vesperfx.weather;

/** Finds where water would run off a roof, in a square grid of heights. It knows no engine. */
final class Eaves {
    /** A smaller step is a kerb or a stair. In world units. */
    static final float LEAST_DROP = 1.2f;

    /** A roof is at least this many texels wide, which rules out poles, wires and railings. */
    private static final int WIDTH = 3;

    /** Rise over run. Anything steeper is a wall, and a surface that falls away from an edge drains elsewhere. */
    private static final float STEEPEST = 1.8f;

    private static final float MOST_BACK_FALL = 0.08f;

    private static final int[] STEP_X = {1, -1, 0, 0};
    private static final int[] STEP_Z = {0, 0, 1, -1};

    private Eaves() {}

    /** Takes one place where water falls. */
    interface Sink {
        /** The texel that it falls into, the one that it leaves, and the height of the edge. */
        void accept(int x, int z, int roof, float height);
    }

    /** Heights are in rows along x, with minus infinity for nothing; {@code texel} is a cell's width. */
    static void find(float[] heights, int size, float texel, Sink sink) {
        for (int z = WIDTH; z < size - WIDTH; z++) {
            for (int x = WIDTH; x < size - WIDTH; x++) {
                int at = z * size + x;
                for (int side = 0; side < 4; side++) {
                    int step = STEP_Z[side] * size + STEP_X[side];
                    if (heights[at + step] - heights[at] > LEAST_DROP && drains(heights, at + step, step, texel)) {
                        sink.accept(x, z, at + step, heights[at + step]);
                        break;
                    }
                }
            }
        }
    }

    private static boolean drains(float[] heights, int edge, int inward, float texel) {
        for (int i = 1; i < WIDTH; i++) {
            float slope = (heights[edge + i * inward] - heights[edge + (i - 1) * inward]) / texel;
            if (!(slope > -MOST_BACK_FALL && slope < STEEPEST)) {
                return false;
            }
        }
        return true;
    }
}
