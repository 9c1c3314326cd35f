package vesperfx.terrain;

import static vesperfx.terrain.Basin.DEPTH;
import static vesperfx.terrain.Basin.EAST;
import static vesperfx.terrain.Basin.LOAD;
import static vesperfx.terrain.Basin.ROCK;
import static vesperfx.terrain.Basin.SAND;
import static vesperfx.terrain.Basin.SOIL;
import static vesperfx.terrain.Basin.SOUTH;

import com.jme3.math.FastMath;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Steps a basin in plain Java, on all cores. {@code Flow.frag} explains the scheme, and does the same on the GPU. */
final class CpuSolver {
    /** Fewer cells are done sooner by one thread. */
    private static final int WORTH_SHARING = 10_000;

    private final Basin basin;
    private final Rates rates;
    private final float[] beds;
    private float[] ground;
    private float[] water;

    /** The least slope on which anything slides. */
    private float gentlest;

    CpuSolver(Basin basin, Rates rates) {
        this.basin = basin;
        this.rates = rates;
        beds = new float[basin.cells()];
        ground = basin.ground.clone();
        water = basin.water.clone();
    }

    void step() {
        gentlest = Math.min(rates.slopes.x, Math.min(rates.slopes.y, rates.slopes.z));
        for (int cell = 0; cell < beds.length; cell++) {
            beds[cell] = basin.bed(cell);
        }
        eachRow(this::flow);
        eachRow(row -> {
            for (int column = 0; column < basin.columns; column++) {
                slide(column, row);
                carry(column, row);
            }
        });
        float[] oldGround = basin.ground;
        float[] oldWater = basin.water;
        basin.ground = ground;
        basin.water = water;
        ground = oldGround;
        water = oldWater;
    }

    private void eachRow(IntConsumer action) {
        IntStream rows = IntStream.range(0, basin.rows);
        (basin.cells() > WORTH_SHARING ? rows.parallel() : rows).forEach(action);
    }

    private void flow(int row) {
        for (int column = 0; column < basin.columns; column++) {
            int cell = row * basin.columns + column;
            water[4 * cell + EAST] = column + 1 < basin.columns ? flow(cell, cell + 1, EAST) : spill(cell);
            water[4 * cell + SOUTH] = row + 1 < basin.rows ? flow(cell, cell + basin.columns, SOUTH) : spill(cell);
        }
    }

    private float flow(int from, int to, int channel) {
        float step = beds[from] - beds[to];
        float here = basin.water[4 * from];
        float there = basin.water[4 * to];
        float opening = Math.max(here + Math.min(step, 0), there - Math.max(step, 0));
        if (opening < 1e-9f) {
            return 0;
        }
        float fall = step + (here - there);
        float pushed = (1 - Rates.DAMPING) * basin.water[4 * from + channel]
                + Rates.GRAVITY * Math.min(opening, Rates.DEEPEST) * fall;
        float slowed = 2 * pushed / (1 + FastMath.sqrt(1 + 4 * rates.water.z * Math.abs(pushed) / (opening * opening)));
        float most = Rates.FROUDE * opening * FastMath.sqrt(Rates.GRAVITY * opening);
        most /= 1 + FastMath.sqr(fallAcross(slowed > 0 ? from : to, channel)) / (fall * fall + 1e-3f);
        return FastMath.clamp(FastMath.clamp(slowed, -most, most), -there / 4, here / 4);
    }

    private float fallAcross(int cell, int channel) {
        int stride = channel == EAST ? basin.columns : 1;
        int place = channel == EAST ? cell / basin.columns : cell % basin.columns;
        int one = place > 0 ? cell - stride : cell;
        int other = place + 1 < (channel == EAST ? basin.rows : basin.columns) ? cell + stride : cell;
        float[] depths = basin.water;
        return Math.max(
                0,
                Math.max(
                        beds[cell] - beds[one] + (depths[4 * cell] - depths[4 * one]),
                        beds[cell] - beds[other] + (depths[4 * cell] - depths[4 * other])));
    }

    private float spill(int cell) {
        float depth = basin.water[4 * cell];
        return rates.water.w * depth * Math.min(0.05f + FastMath.sqrt(Rates.GRAVITY * depth), 0.25f);
    }

    private void slide(int column, int row) {
        int cell = row * basin.columns + column;
        System.arraycopy(basin.ground, 4 * cell, ground, 4 * cell, 4);
        for (int z = Math.max(row - 1, 0); z <= Math.min(row + 1, basin.rows - 1); z++) {
            for (int x = Math.max(column - 1, 0); x <= Math.min(column + 1, basin.columns - 1); x++) {
                int other = z * basin.columns + x;
                float apart = x != column && z != row ? 1.4142135f : 1;
                if (Math.abs(beds[cell] - beds[other]) > gentlest * apart || basin.water[4 * cell] > Rates.FILM) {
                    slide(cell, other, apart);
                }
            }
        }
    }

    private void slide(int cell, int other, float apart) {
        float[] old = basin.ground;
        boolean gives = beds[cell] > beds[other];
        int high = 4 * (gives ? cell : other);
        int low = 4 * (gives ? other : cell);
        float step = Math.abs(beds[cell] - beds[other]);
        float wet = FastMath.saturate(Math.min(basin.water[high], basin.water[low]) - Rates.FILM);
        float creep = rates.slopes.w * wet * step / (apart * apart);
        float sand = Math.min(Rates.SLIDE * Math.max(step - rates.slopes.z * apart, 0) + creep, old[high + SAND] / 8);
        step -= Math.max(old[high + SAND] - old[low + SAND], 0);
        float soil = Math.min(Rates.SLIDE * Math.max(step - rates.slopes.y * apart, 0) + creep, old[high + SOIL] / 8);
        step -= Math.max(old[high + SOIL] - old[low + SOIL], 0);
        float rock = Rates.SLIDE * Math.max(step - rates.slopes.x * apart, 0);
        ground[4 * cell + SAND] += gives ? -sand : sand + rock;
        ground[4 * cell + SOIL] += gives ? -soil : soil;
        ground[4 * cell + ROCK] -= gives ? rock : 0;
    }

    private void carry(int column, int row) {
        int cell = row * basin.columns + column;
        int west = column > 0 ? cell - 1 : cell;
        int east = column + 1 < basin.columns ? cell + 1 : cell;
        int north = row > 0 ? cell - basin.columns : cell;
        int south = row + 1 < basin.rows ? cell + basin.columns : cell;
        float fromWest = column > 0 ? water[4 * west + EAST] : -spill(cell);
        float fromNorth = row > 0 ? water[4 * north + SOUTH] : -spill(cell);
        float toEast = water[4 * cell + EAST];
        float toSouth = water[4 * cell + SOUTH];
        float depth = basin.water[4 * cell] + ((fromWest - toEast) + (fromNorth - toSouth));
        float load = basin.water[4 * cell + LOAD]
                + (borne(fromWest, west, cell) - borne(toEast, cell, east))
                + (borne(fromNorth, north, cell) - borne(toSouth, cell, south));
        float alongX = (fromWest + toEast) / 2;
        float alongZ = (fromNorth + toSouth) / 2;
        float passing = FastMath.sqrt(alongX * alongX + alongZ * alongZ);
        float fall = Math.max(alongX * (beds[west] - beds[east]) + alongZ * (beds[north] - beds[south]), 0)
                / Math.max(2 * passing, 1e-20f);
        float sine = Math.max(fall / FastMath.sqrt(1 + fall * fall), Rates.LEAST_SLOPE);
        float spare = rates.wear.x * Math.min(Rates.CARRYING * passing * sine, Rates.HEAVIEST) - load;
        float lowest = Math.min(Math.min(beds[west], beds[east]), Math.min(beds[north], beds[south]));
        water[4 * cell + LOAD] = load + exchange(cell, Math.min(spare, Math.max(beds[cell] - lowest, 0)));
        float gain = rates.water.x;
        for (int i = 0; i < rates.springCount; i++) {
            gain += Basin.gainAt(rates.springs[i], column, row);
        }
        water[4 * cell + DEPTH] = Math.max(depth + gain, 0) * rates.water.y;
    }

    /** The load that goes with a flow from one cell to the next. */
    private float borne(float flow, int from, int to) {
        int giver = 4 * (flow > 0 ? from : to);
        return flow / Math.max(basin.water[giver + DEPTH], 1e-20f) * basin.water[giver + LOAD];
    }

    /** Returns what the water takes from the ground. */
    private float exchange(int cell, float spare) {
        if (spare <= 0) {
            ground[4 * cell + SAND] -= rates.wear.w * spare;
            return rates.wear.w * spare;
        }
        float force = Rates.WEAR * spare;
        float sand = Math.min(force, ground[4 * cell + SAND]);
        force -= sand;
        float soil = Math.min(force * rates.wear.y, ground[4 * cell + SOIL]);
        float rock = soil < force * rates.wear.y || ground[4 * cell + SOIL] <= 0
                ? Math.max(force - soil / Math.max(rates.wear.y, 1e-20f), 0) * rates.wear.z
                : 0;
        ground[4 * cell + SAND] -= sand;
        ground[4 * cell + SOIL] -= soil;
        ground[4 * cell + ROCK] -= rock;
        return sand + soil + rock;
    }
}
