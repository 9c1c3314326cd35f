package vesperfx.material;

/** Exact distances on a grid, by the lower envelope of parabolas along each axis. It knows no engine. */
final class Distances {
    static final float FAR = 1e12f;

    private final double[] line;
    private final double[] borders;
    private final int[] sites;

    private Distances(int longest) {
        line = new double[2 * longest];
        borders = new double[2 * longest];
        sites = new int[2 * longest];
    }

    /**
     * Replaces each 0, for a solid cell, and each {@link #FAR} with the squared distance to the nearest solid one. The
     * grid repeats along x and y. A cell is 1 wide and 1 deep, and {@code tall} along y.
     */
    static void square(float[] cells, int width, int height, float tall) {
        int depth = cells.length / (width * height);
        Distances work = new Distances(Math.max(Math.max(width, height), depth));
        for (int row = 0; row < height * depth; row++) {
            work.pass(cells, row * width, 1, width, 1, true);
        }
        for (int column = 0; column < width * depth; column++) {
            work.pass(cells, column / width * width * height + column % width, width, height, tall, true);
        }
        for (int pile = 0; pile < width * height && depth > 1; pile++) {
            work.pass(cells, pile, width * height, depth, 1, false);
        }
    }

    /** A line that repeats is taken with half of itself on either side. */
    private void pass(float[] cells, int first, int stride, int count, double spacing, boolean repeats) {
        int before = repeats ? count / 2 : 0;
        int length = repeats ? 2 * count : count;
        int top = -1;
        for (int site = 0; site < length; site++) {
            line[site] = cells[first + (site - before + count) % count * stride] / (spacing * spacing);
            double border = Double.NEGATIVE_INFINITY;
            while (top >= 0) {
                int other = sites[top];
                border = ((line[site] - line[other]) / (site - other) + site + other) / 2;
                if (border > borders[top]) {
                    break;
                }
                top--;
            }
            sites[++top] = site;
            borders[top] = top == 0 ? Double.NEGATIVE_INFINITY : border;
        }
        int at = 0;
        for (int i = before; i < before + count; i++) {
            while (at < top && borders[at + 1] < i) {
                at++;
            }
            double away = i - sites[at];
            cells[first + (i - before) * stride] = (float) ((away * away + line[sites[at]]) * spacing * spacing);
        }
    }
}
