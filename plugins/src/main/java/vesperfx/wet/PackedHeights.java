package vesperfx.wet;

import java.util.BitSet;

/**
 * Packs a height raster into a 64th of its points, of 16 bits each, and keeps its steps sharp and straight.
 *
 * <p>A texel holds two heights, of the ground in green and of the roofs in blue, and in red a choice between them. The
 * choice is the signed distance to the nearest step. That is linear near a straight wall, and so filtering keeps it.
 */
final class PackedHeights {
    /** Points of the raster along a texel's side. Texel n has its middle at point 8 n + 4. */
    static final int FINE = 8;

    private static final int FARTHEST = 16;
    private static final int BLUR = 3 * FINE;

    /** A point must stand this much above its surroundings to be a roof, or level ground would split on rounding. */
    private static final int MARGIN = HeightRaster.TOP / 256;

    private final short[] heights;
    private final int size;
    private final BitSet roofs;

    private PackedHeights(HeightRaster raster) {
        heights = raster.heights;
        size = raster.size;
        roofs = new BitSet(heights.length);
        short[] blurred = blur(blur(heights, 1, size), size, 1);
        for (int at = 0; at < heights.length; at++) {
            roofs.set(at, heights[at] > blurred[at] + MARGIN);
        }
    }

    /** Returns RGB565 texels. */
    static short[] pack(HeightRaster raster) {
        PackedHeights packer = new PackedHeights(raster);
        int texels = raster.size / FINE;
        short[] packed = new short[texels * texels];
        for (int i = 0; i < packed.length; i++) {
            packed[i] = packer.texel(i % texels * FINE + FINE / 2, i / texels * FINE + FINE / 2);
        }
        return packed;
    }

    /**
     * The height, from 0 to 1, at a place in texels, as {@code Skyline.glsllib} finds it: filter first, then choose.
     */
    static float decode(short[] packed, int texels, float x, float z) {
        int column = (int) Math.floor(x - 0.5f);
        int row = (int) Math.floor(z - 0.5f);
        float choice = 0;
        float ground = 0;
        float roof = 0;
        for (int i = 0; i < 4; i++) {
            float weight = (1 - Math.abs(x - 0.5f - (float) (column + i % 2)))
                    * (1 - Math.abs(z - 0.5f - (float) (row + i / 2)));
            int texel = packed[clamp(row + i / 2, texels) * texels + clamp(column + i % 2, texels)];
            choice += weight * (float) (texel >> 11 & 31) / 31;
            ground += weight * (float) (texel >> 5 & 63) / 63;
            roof += weight * (float) (texel & 31) / 31;
        }
        return choice >= 0.5f ? ground : roof;
    }

    private short texel(int x, int z) {
        boolean roof = isRoof(x, z);
        int distance = 1;
        while (distance < FARTHEST
                && isRoof(x + distance, z) == roof
                && isRoof(x - distance, z) == roof
                && isRoof(x, z + distance) == roof
                && isRoof(x, z - distance) == roof) {
            distance++;
        }
        double[] sums = new double[4];
        for (int dz = -FINE; dz <= FINE; dz++) {
            for (int dx = -FINE; dx <= FINE; dx++) {
                int at = clamp(z + dz, size) * size + clamp(x + dx, size);
                double weight = 1 / (dx * dx + dz * dz + 0.5);
                sums[roofs.get(at) ? 2 : 0] += weight * heights[at] / HeightRaster.TOP;
                sums[roofs.get(at) ? 3 : 1] += weight;
            }
        }
        double ground = sums[1] > 0 ? sums[0] / sums[1] : sums[2] / sums[3];
        double high = sums[3] > 0 ? sums[2] / sums[3] : ground;
        // Ground that is rounded up would stand over the low reflections of a car on it.
        return (short) ((roof ? FARTHEST - distance : FARTHEST - 1 + distance) << 11
                | (int) (ground * 63 + 0.01) << 5
                | (int) Math.round(high * 31));
    }

    private boolean isRoof(int x, int z) {
        return roofs.get(clamp(z, size) * size + clamp(x, size));
    }

    private short[] blur(short[] source, int along, int across) {
        short[] result = new short[source.length];
        for (int line = 0; line < size; line++) {
            int sum = 0;
            for (int i = -BLUR; i < BLUR; i++) {
                sum += source[line * across + clamp(i, size) * along];
            }
            for (int i = 0; i < size; i++) {
                sum += source[line * across + clamp(i + BLUR, size) * along];
                result[line * across + i * along] = (short) (sum / (2 * BLUR + 1));
                sum -= source[line * across + clamp(i - BLUR, size) * along];
            }
        }
        return result;
    }

    private static int clamp(int index, int count) {
        return Math.max(0, Math.min(index, count - 1));
    }
}
