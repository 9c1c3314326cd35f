package vesperfx.terrain;

import com.jme3.math.FastMath;
import com.jme3.math.Vector4f;
import vesperfx.core.internal.setting.Range;

/** The state of a simulation in the solvers' units, with four numbers a cell in each of two arrays. */
final class Basin {
    static final int MAX_SIDE = 2049;
    static final Range CELL = Range.between(0.001f, 10_000).in("world units");

    /**
     * The ground's four. The rock is only what has changed of it, and the base what was there at the start, since a
     * float as large as a mountain would lose a grain of sand.
     */
    static final int ROCK = 0;

    static final int SOIL = 1;
    static final int SAND = 2;
    static final int BASE = 3;

    /** The water's four: its depth, the ground that it carries, and what flows in a step towards +x and +z. */
    static final int DEPTH = 0;

    static final int LOAD = 1;
    static final int EAST = 2;
    static final int SOUTH = 3;

    final int columns;
    final int rows;
    final float cellSize;
    float[] ground;
    float[] water;

    /** The height of the base's zero, in world units. */
    private final float datum;

    /** Takes heights in world units. */
    Basin(int columns, int rows, float[] heights, float cellSize, ErosionRules rules) {
        Field.checkSize(columns, rows, MAX_SIDE);
        Field field = new Field(columns, rows, heights);
        this.columns = columns;
        this.rows = rows;
        this.cellSize = CELL.check("CellSize", cellSize);
        datum = heights[0];
        ground = new float[4 * heights.length];
        water = new float[4 * heights.length];
        float steepest = Rates.tangent(rules.getSoilSlope()) * cellSize;
        for (int i = 0; i < heights.length; i++) {
            double slope = Math.hypot(
                    field.slope(i % columns, i / columns, true), field.slope(i % columns, i / columns, false));
            ground[4 * i + SOIL] =
                    rules.getSoilDepth() / cellSize * FastMath.saturate(3 - 3 * (float) slope / steepest);
            ground[4 * i + BASE] = (heights[i] - datum) / cellSize - ground[4 * i + SOIL];
        }
    }

    int cells() {
        return columns * rows;
    }

    float bed(int cell) {
        return ground[4 * cell + BASE] + (ground[4 * cell + ROCK] + ground[4 * cell + SOIL] + ground[4 * cell + SAND]);
    }

    /** In world units. */
    float height(int cell) {
        return bed(cell) * cellSize + datum;
    }

    /** Adds soil, or takes away the layers from the top, by a height in world units. */
    void raise(int cell, float height) {
        float change = height / cellSize;
        for (int layer = SOIL + (change < 0 ? 1 : 0); layer > ROCK; layer--) {
            float taken = Math.max(change, -ground[4 * cell + layer]);
            ground[4 * cell + layer] += taken;
            change -= taken;
        }
        ground[4 * cell + BASE] += change;
    }

    /** Stores a source of a volume, in the form of {@link Rates#springs}. Returns false if it misses the grid. */
    boolean spread(float x, float z, float radius, float volume, Vector4f store) {
        float reach = Math.max(radius / cellSize, 1);
        double sum = 0;
        for (int row = (int) Math.max(z - reach, 0); row <= Math.min(z + reach, rows - 1f); row++) {
            for (int column = (int) Math.max(x - reach, 0); column <= Math.min(x + reach, columns - 1f); column++) {
                sum += Stamps.bell(
                        (FastMath.sqr((float) column - x) + FastMath.sqr((float) row - z)) / (reach * reach));
            }
        }
        store.set(x, z, 1 / (reach * reach), (float) (volume / Math.pow(cellSize, 3) / Math.max(sum, 0.1)));
        return sum > 0.1;
    }

    /** Adds a source's water once. */
    void pour(Vector4f source) {
        float reach = FastMath.invSqrt(source.z);
        Area area = Area.around(source.x, source.y, reach, reach, columns, rows);
        for (int row = area.top; row <= area.bottom; row++) {
            for (int column = area.left; column <= area.right; column++) {
                int at = 4 * (row * columns + column) + DEPTH;
                water[at] = Math.max(water[at] + gainAt(source, column, row), 0);
            }
        }
    }

    /** What a source adds to a cell. */
    static float gainAt(Vector4f source, int column, int row) {
        return source.w
                * Stamps.bell(
                        (FastMath.sqr((float) column - source.x) + FastMath.sqr((float) row - source.y)) * source.z);
    }

    /** One of the water's numbers at a place within the grid, between the cells. */
    float waterAt(float x, float z, int channel) {
        int column = Math.min((int) x, columns - 2);
        int row = Math.min((int) z, rows - 2);
        int at = 4 * (row * columns + column) + channel;
        float across = x - (float) column;
        float north = water[at] + across * (water[at + 4] - water[at]);
        float south = water[at + 4 * columns] + across * (water[at + 4 * columns + 4] - water[at + 4 * columns]);
        return north + (z - (float) row) * (south - north);
    }
}
