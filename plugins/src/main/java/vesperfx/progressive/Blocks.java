package vesperfx.progressive;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import vesperfx.core.internal.Work;

/**
 * One level of a model that does not fit in memory, divided into blocks that do. A block is a set of whole clusters.
 * The points that it shares with any other are locked while it is simplified, so blocks agree along their borders.
 */
final class Blocks {
    private final List<Slab> slabs;
    private final int[] partMasks;
    private final IntUnaryOperator blockOfCube;
    private final Set<Long> shared = new HashSet<>();

    /** Takes the block of each of the finest cubes, even of those that are empty. */
    Blocks(List<Slab> slabs, int[] partMasks, Grid grid, IntUnaryOperator blockOfCube, Work work) {
        this.slabs = slabs;
        this.partMasks = partMasks;
        this.blockOfCube = blockOfCube;
        for (Slab slab : slabs) {
            work.check();
            slab.open((soup, cubes) -> findShared(soup, cubes, grid));
        }
    }

    /** All the triangles of some slabs, welded. */
    static Surface whole(List<Slab> slabs, int[] partMasks) {
        return weld(slabs, partMasks, cube -> true);
    }

    Surface surfaceOf(int block) {
        return weld(slabs, partMasks, cube -> blockOfCube.applyAsInt(cube) == block);
    }

    BitSet lockedIn(Surface surface) {
        BitSet locked = new BitSet();
        for (int point = 0; point < surface.pointCount; point++) {
            if (shared.contains(nameOf(surface.points, 3 * point))) {
                locked.set(point);
            }
        }
        return locked;
    }

    /** Of two blocks that use a point, at least one is not the block that the point lies in. */
    private void findShared(Soup soup, int[] cubes, Grid grid) {
        int[] homes = new int[soup.vertexCount];
        Arrays.parallelSetAll(homes, i -> blockOfCube.applyAsInt(grid.cubeAround(soup.vertices, i * soup.stride)));
        for (int triangle = 0; triangle < cubes.length; triangle++) {
            int block = blockOfCube.applyAsInt(cubes[triangle]);
            for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                if (homes[soup.corners[corner]] != block) {
                    shared.add(nameOf(soup.vertices, soup.corners[corner] * soup.stride));
                }
            }
        }
    }

    /** Two points with one name would only lock one more than is needed. */
    private static long nameOf(float[] points, int at) {
        long name = 0;
        for (int axis = 0; axis < 3; axis++) {
            // Adding 0 makes -0 into 0.
            name = (name ^ name >>> 29) * 0x9E3779B97F4A7C15L + Float.floatToIntBits(points[at + axis] + 0f);
        }
        return name;
    }

    private static Surface weld(List<Slab> slabs, int[] partMasks, IntPredicate wanted) {
        Soup block = new Soup(partMasks);
        LongStream.Builder keys = LongStream.builder();
        for (Slab slab : slabs) {
            if (slab.census.keySet().stream().anyMatch(wanted::test)) {
                slab.open((soup, cubes) -> {
                    int[] taken = IntStream.range(0, cubes.length)
                            .filter(i -> wanted.test(cubes[i]))
                            .toArray();
                    for (int i = 0; i < taken.length; i++) {
                        keys.add(Grid.keyOf(cubes[taken[i]], block.cornerCount / 3 + i));
                    }
                    block.add(soup, taken);
                    if (block.cornerCount / 3 > 2 * ProgressiveBuilder.MAX_TRIANGLES) {
                        throw new IllegalArgumentException("Too many of the tiles' triangles lie in one place");
                    }
                });
            }
        }
        return new Surface(block, keys.build().sorted().toArray());
    }
}
