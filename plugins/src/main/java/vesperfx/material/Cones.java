package vesperfx.material;

import java.util.Arrays;

/**
 * Bakes a cone map. A texel's red is its height; its green is that of an apex a little above; and its blue is the root
 * of the widest empty cone's ratio, over {@link #WIDEST}. A ratio is the cone's radius in uv for the whole depth.
 */
final class Cones {
    /** {@code ReliefMaps.glsllib} has the same number. */
    static final float WIDEST = 0.25f;

    /** Heights are cut into slices, so that the work grows with the texels and not with their square. */
    private static final int SLICES = 17;

    private Cones() {}

    /** Returns four bytes a texel. */
    static byte[] bake(Heights heights) {
        float[] values = heights.values;
        Heights cones = new Heights(heights.width, heights.height);
        float[] ratios = cones.values;
        float[] cells = new float[values.length];
        Arrays.fill(ratios, WIDEST);
        for (int slice = 1; slice <= SLICES; slice++) {
            for (int i = 0; i < cells.length; i++) {
                cells[i] = sliceOf(values[i]) >= slice ? 0 : Distances.FAR;
            }
            Distances.square(cells, heights.width, heights.height, (float) heights.width / heights.height);
            // Filtering spreads a texel to the middles of its neighbours.
            float spread = Math.max(1, (float) heights.width / heights.height);
            for (int i = 0; i < cells.length; i++) {
                int above = slice - sliceOf(values[i]);
                if (above > 0) {
                    float room = Math.max((float) Math.sqrt(cells[i]) - spread, 0) / heights.width;
                    ratios[i] = Math.min(ratios[i], room * SLICES / above);
                }
            }
        }
        byte[] bytes = new byte[4 * values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[4 * i] = (byte) Math.round(255 * values[i]);
            bytes[4 * i + 1] = (byte) (255 / SLICES * sliceOf(values[i]));
            // A peak's own cone is wide, and filtering would lend that to its foot.
            float ratio = WIDEST;
            for (int near = 0; near < 9; near++) {
                ratio = Math.min(ratio, cones.at(i % heights.width + near % 3 - 1, i / heights.width + near / 3 - 1));
            }
            bytes[4 * i + 2] = (byte) (255 * Math.sqrt(ratio / WIDEST));
            bytes[4 * i + 3] = (byte) 255;
        }
        return bytes;
    }

    private static int sliceOf(float height) {
        return (int) Math.ceil(height * SLICES - 1e-4f);
    }
}
