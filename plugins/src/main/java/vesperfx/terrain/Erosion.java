package vesperfx.terrain;

import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.Range;

/**
 * Erodes a height map in plain Java, on all cores and with no renderer: for tools, servers and loading screens. It is
 * the simulation that an {@link ErosionState} runs on the GPU.
 */
public final class Erosion {
    /** The most heights on a side, here and in an {@link ErosionState}. */
    public static final int MAX_SIDE = Basin.MAX_SIDE;

    private final ErosionRules rules;
    private final Basin basin;
    private final Rates rates = new Rates();
    private final CpuSolver solver;

    /**
     * Starts dry, from a copy of heights in rows along x. They and the distance between them are in world units.
     *
     * @throws IllegalArgumentException for a side that is not from 2 to {@link #MAX_SIDE}, a height that is not finite,
     *     or a cell that is not from 0.001 to 10,000 wide
     */
    public Erosion(int columns, int rows, float[] heights, float cellSize, ErosionRules rules) {
        this.rules = Checks.given("Rules", rules);
        basin = new Basin(columns, rows, heights, cellSize, rules);
        solver = new CpuSolver(basin, rates);
    }

    /** Returns the simulated seconds of a step, which grow with the root of the cell's size. */
    public float getStepTime() {
        return Rates.secondsOfStep(basin.cellSize);
    }

    /** Takes a number of steps, at least 0, by the rules as they are now. */
    public void run(int steps) {
        Range.atLeast(0, 1).check("Steps", (float) steps);
        rates.set(rules, 0, basin.cellSize);
        for (int i = 0; i < steps; i++) {
            solver.step();
        }
    }

    /** Returns the ground's heights, in world units. */
    public float[] getHeights() {
        float[] heights = new float[basin.cells()];
        for (int i = 0; i < heights.length; i++) {
            heights[i] = basin.height(i);
        }
        return heights;
    }

    /** Returns the water's depths, in world units. */
    public float[] getDepths() {
        return water(Basin.DEPTH);
    }

    /** Returns the ground that the water carries, as the height that it would add, in world units. */
    public float[] getLoads() {
        return water(Basin.LOAD);
    }

    private float[] water(int channel) {
        float[] values = new float[basin.cells()];
        for (int i = 0; i < values.length; i++) {
            values[i] = basin.water[4 * i + channel] * basin.cellSize;
        }
        return values;
    }
}
