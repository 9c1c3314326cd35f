package vesperfx.decal;

import java.util.Arrays;
import vesperfx.core.internal.Growth;
import vesperfx.core.internal.Rects;

/**
 * Which tiles of the screen a frame's boxes cover. From that it finds the fewest rounds of drawing that keep each decal
 * over the older ones that it overlaps, with one draw for each material in a round.
 */
final class Coverage {
    private static final int TILE = 16;

    /** For each tile: the round of its top decal, from 1, and that decal's material. */
    private int[] rounds = new int[0];

    private int[] looks = new int[0];
    private float[] runs = new float[0];
    private int width;
    private int height;
    private int columns;
    private int rows;

    void begin(int pixelsAcross, int pixelsUp) {
        width = pixelsAcross;
        height = pixelsUp;
        columns = width / TILE + 1;
        rows = height / TILE + 1;
        rounds = Growth.atLeast(rounds, columns * rows);
        looks = Growth.atLeast(looks, columns * rows);
        Arrays.fill(rounds, 0, columns * rows, 0);
    }

    /** Lays a rectangle with material number {@code look} on top, and returns its round. */
    int cover(float[] rects, int at, int look) {
        // A pixel more on each side, since an edge's samples may take their decals from a neighbour.
        int left = tile(rects[at] * (float) width - 1, columns);
        int bottom = tile(rects[at + 1] * (float) height - 1, rows);
        int right = tile(rects[at + 2] * (float) width + 1, columns);
        int top = tile(rects[at + 3] * (float) height + 1, rows);
        int round = 1;
        for (int row = bottom; row <= top; row++) {
            for (int i = row * columns + left; i <= row * columns + right; i++) {
                // Within a round, materials are drawn by number.
                round = Math.max(round, rounds[i] + (rounds[i] > 0 && looks[i] > look ? 1 : 0));
            }
        }
        for (int row = bottom; row <= top; row++) {
            Arrays.fill(rounds, row * columns + left, row * columns + right + 1, round);
            Arrays.fill(looks, row * columns + left, row * columns + right + 1, look);
        }
        return round;
    }

    /** Uploads the covered tiles as rectangles that do not overlap, and returns their number. */
    int uploadTo(Rects rects) {
        int length = 0;
        for (int row = 0; row < rows; row++) {
            int start = 0;
            for (int column = 0; column <= columns; column++) {
                if (column == columns || rounds[row * columns + column] == 0) {
                    if (start < column) {
                        runs = Growth.atLeast(runs, length + 4);
                        runs[length++] = (float) (start * TILE) / (float) width;
                        runs[length++] = (float) (row * TILE) / (float) height;
                        runs[length++] = (float) (column * TILE) / (float) width;
                        runs[length++] = (float) ((row + 1) * TILE) / (float) height;
                    }
                    start = column + 1;
                }
            }
        }
        rects.upload(runs, length);
        return length / 4;
    }

    private static int tile(float pixel, int count) {
        return Math.max(0, Math.min((int) (pixel / TILE), count - 1));
    }
}
