package vesperfx.wet;

/** The heights of triangles, seen from above, on a square grid whose point (x, z) is at those very coordinates. */
final class HeightRaster {
    /** The stored value of the greatest height. */
    static final int TOP = Short.MAX_VALUE;

    final int size;
    final short[] heights;

    HeightRaster(int size) {
        this.size = size;
        heights = new short[size * size];
    }

    /** Raises the grid to a triangle, of three times x, height from 0 to 1, and z. */
    void add(float[] corners) {
        double abX = corners[3] - corners[0];
        double abZ = corners[5] - corners[2];
        double acX = corners[6] - corners[0];
        double acZ = corners[8] - corners[2];
        double area = abX * acZ - abZ * acX;
        if (!(Math.abs(area) > 1e-9)) {
            return;
        }
        int right = last(corners, 0);
        int far = last(corners, 2);
        for (int z = first(corners, 2); z <= far; z++) {
            for (int x = first(corners, 0); x <= right; x++) {
                double b = (((double) x - corners[0]) * acZ - ((double) z - corners[2]) * acX) / area;
                double c = (abX * ((double) z - corners[2]) - abZ * ((double) x - corners[0])) / area;
                if (b >= -1e-6 && c >= -1e-6 && b + c <= 1 + 1e-6) {
                    double height = corners[1] + b * (corners[4] - corners[1]) + c * (corners[7] - corners[1]);
                    heights[z * size + x] = (short) Math.max(heights[z * size + x], Math.min(height, 1) * TOP);
                }
            }
        }
    }

    /** Levels each point that is higher or lower than all four beside it. */
    void despeckle() {
        short[] before = heights.clone();
        for (int z = 1; z < size - 1; z++) {
            for (int at = z * size + 1; at < z * size + size - 1; at++) {
                int least = Math.min(
                        Math.min(before[at - 1], before[at + 1]), Math.min(before[at - size], before[at + size]));
                int most = Math.max(
                        Math.max(before[at - 1], before[at + 1]), Math.max(before[at - size], before[at + size]));
                heights[at] = (short) Math.max(least, Math.min(before[at], most));
            }
        }
    }

    /** Widens what is high by some points on each side, so that it is less likely to fall between the packed texels. */
    void grow(int points) {
        for (int pass = 0; pass < 2; pass++) {
            short[] before = heights.clone();
            int stride = pass == 0 ? 1 : size;
            for (int at = 0; at < heights.length; at++) {
                int place = pass == 0 ? at % size : at / size;
                for (int i = Math.max(-points, -place); i <= Math.min(points, size - 1 - place); i++) {
                    heights[at] = (short) Math.max(heights[at], before[at + i * stride]);
                }
            }
        }
    }

    private static int first(float[] corners, int axis) {
        return (int) Math.max(0, Math.ceil(Math.min(corners[axis], Math.min(corners[axis + 3], corners[axis + 6]))));
    }

    private int last(float[] corners, int axis) {
        return (int) Math.min(
                size - 1, Math.floor(Math.max(corners[axis], Math.max(corners[axis + 3], corners[axis + 6]))));
    }
}
