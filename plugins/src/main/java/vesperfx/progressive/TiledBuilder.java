package vesperfx.progressive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Boxes;
import vesperfx.core.internal.Work;

/**
 * Makes a {@link Hierarchy} from more triangles than fit in memory. It goes two levels at a time, block by block, until
 * what is left fits. The {@link Blocks} of each round are new, so a border is locked only until a larger block has it.
 */
final class TiledBuilder {
    private static final int LEVELS_A_ROUND = 2;

    private final Spool spool;
    private final int capacity;
    private final Work work;
    private final float[] box = Boxes.empty();
    private List<Slab> slabs = new ArrayList<>();
    private double area;

    /** It holds about {@code capacity} triangles at a time. */
    TiledBuilder(Spool spool, int capacity, Work work) {
        this.spool = spool;
        this.capacity = capacity;
        this.work = work;
    }

    /** A later tile may have more parts than an earlier one. */
    void add(Soup tile) {
        int size = capacity / 4;
        for (int first = 0; first < tile.cornerCount / 3; first += size) {
            Soup piece = new Soup(tile.partMasks);
            piece.add(
                    tile,
                    IntStream.range(first, Math.min(first + size, tile.cornerCount / 3))
                            .toArray());
            slabs.add(new Slab(piece, new int[piece.cornerCount / 3], spool));
        }
        Boxes.merge(box, tile.bounds());
        area += tile.area();
    }

    long triangleCount() {
        return slabs.stream().mapToLong(slab -> slab.triangles).sum();
    }

    /** Hands over the tiles' triangles, until {@link #build} starts. */
    void forEach(Consumer<Soup> action) {
        for (Slab slab : slabs) {
            work.check();
            slab.open((soup, cubes) -> action.accept(soup));
        }
    }

    /** Returns null if no triangle has three corners. */
    @Nullable
    Assembly build(int[] partMasks) {
        Grid grid = new Grid(box, area, triangleCount());
        List<Slab> sorted = new ArrayList<>();
        forEach(soup -> sorted.add(sort(soup, grid)));
        slabs = sorted;
        Assembly assembly = new Assembly(partMasks, spool, work);
        int level = 0;
        float progress = 0.1f;
        for (long before = Long.MAX_VALUE; triangleCount() > capacity && triangleCount() < before / 2; ) {
            before = triangleCount();
            float until = 0.9f - (0.9f - progress) / 8;
            if (!round(assembly, partMasks, grid, level, progress, until)) {
                break;
            }
            level += LEVELS_A_ROUND;
            progress = until;
        }
        work.span(progress, 0.9f);
        Surface rest = Blocks.whole(slabs, partMasks);
        if (rest.triangleCount == 0) {
            return null;
        }
        assembly.add(rest, new LevelChain(rest, new BitSet(), grid, level, work).complete(), level, true);
        return assembly;
    }

    /** Gives a soup its cubes, and drops the triangles that have two corners in one place. */
    private Slab sort(Soup soup, Grid grid) {
        grid.splitLongEdges(soup);
        Surface surface = new Surface(soup, grid.sort(soup, work));
        return slabOf(surface, new Level(surface, 0));
    }

    /** Returns false, having done nothing, if the level cannot be divided. */
    private boolean round(Assembly assembly, int[] partMasks, Grid grid, int level, float from, float until) {
        int coarser = level + LEVELS_A_ROUND - 1;
        TreeMap<Integer, Long> census = new TreeMap<>();
        slabs.forEach(slab -> slab.census.forEach(
                (cube, count) -> census.merge(Grid.cubeAt(cube, coarser), (long) count, Long::sum)));
        int[] starts = startsOfBlocks(census);
        if (starts.length == 1 || level + LEVELS_A_ROUND >= Hierarchy.MOST_LEVELS) {
            return false;
        }
        float share = (until - from) / (float) (starts.length + 1);
        work.span(from, from + share);
        float[] dearest = costsOfASample(census, partMasks, grid, level);
        Blocks blocks = new Blocks(slabs, partMasks, grid, cube -> runOf(starts, Grid.cubeAt(cube, coarser)), work);
        List<Slab> next = new ArrayList<>();
        for (int block = 0; block < starts.length; block++) {
            work.span(from + share * (float) (block + 1), from + share * (float) (block + 2));
            Surface surface = blocks.surfaceOf(block);
            LevelChain chain = new LevelChain(surface, blocks.lockedIn(surface), grid, level, work);
            for (float cost : dearest) {
                int before = surface.triangleCount;
                chain.reduce(Math.max(Hierarchy.COARSEST, before / 16), cost);
                // In case the sample has missed all that is rough.
                chain.reduce(Math.max(Hierarchy.COARSEST, before * 2 / 3), Float.POSITIVE_INFINITY);
                chain.endLevel();
            }
            assembly.add(surface, chain.levels, level, false);
            next.add(slabOf(surface, chain.levels.get(LEVELS_A_ROUND)));
        }
        slabs = next;
        return true;
    }

    /** Blocks are runs of cubes in their Morton order, which keeps them compact. */
    private int[] startsOfBlocks(NavigableMap<Integer, Long> census) {
        IntStream.Builder starts = IntStream.builder().add(0);
        long held = 0;
        for (Map.Entry<Integer, Long> cube : census.entrySet()) {
            if (held > 0 && held + cube.getValue() > capacity) {
                starts.add(cube.getKey());
                held = 0;
            }
            held += cube.getValue();
        }
        return starts.build().toArray();
    }

    private static int runOf(int[] starts, int cube) {
        int found = Arrays.binarySearch(starts, cube);
        return found >= 0 ? found : -found - 2;
    }

    /**
     * What the dearest collapse of each level costs when cubes from all over the model are taken to a quarter together.
     * Every block stops at that cost. If each went to a quarter, the roughest would set the error of the whole level.
     */
    private float[] costsOfASample(NavigableMap<Integer, Long> census, int[] partMasks, Grid grid, int level) {
        double share = capacity / 2.0 / (double) triangleCount();
        Set<Integer> chosen = new HashSet<>();
        int index = 0;
        for (int cube : census.keySet()) {
            // Steps of the golden ratio fall in no pattern with the grid.
            if (index++ * 0.6180339887 % 1 < share) {
                chosen.add(cube);
            }
        }
        int coarser = level + LEVELS_A_ROUND - 1;
        Blocks sample =
                new Blocks(slabs, partMasks, grid, cube -> chosen.contains(Grid.cubeAt(cube, coarser)) ? 1 : 0, work);
        Surface surface = sample.surfaceOf(1);
        BitSet locked = sample.lockedIn(surface);
        int triangles = surface.triangleCount;
        LevelChain chain = new LevelChain(surface, locked, grid, level, work);
        float[] costs = new float[LEVELS_A_ROUND];
        for (int i = 0; i < costs.length; i++) {
            // A locked point keeps about one triangle that would have gone.
            chain.reduce((triangles >> 2 * (i + 1)) + locked.cardinality(), Float.POSITIVE_INFINITY);
            chain.endLevel();
            costs[i] = chain.dearest();
        }
        return costs;
    }

    private Slab slabOf(Surface surface, Level level) {
        return new Slab(level.toSoup(surface), level.cubes, spool);
    }
}
