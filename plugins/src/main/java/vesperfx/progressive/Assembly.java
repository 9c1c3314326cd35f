package vesperfx.progressive;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Boxes;
import vesperfx.core.internal.Work;

/** Cuts levels into chunks as they come, whole or block by block, and links them into a {@link Hierarchy}. */
final class Assembly {
    /** The grid steps that a chunk may span, with room for rounding. */
    private static final float SPAN = 65_000;

    /** A float holds whole numbers up to twice this exactly. */
    private static final float FARTHEST = 1 << 23;

    private final int[] partMasks;
    private final @Nullable Spool spool;
    private final Work work;

    /** Each level's drafts by their cubes. */
    private final List<Map<Integer, List<ChunkDraft>>> drafts = new ArrayList<>();

    private final float[] errors = new float[Hierarchy.MOST_LEVELS + 1];
    private final IdentityHashMap<Chunk, ChunkDraft> origins = new IdentityHashMap<>();

    /** With a spool, the chunks' bytes wait there. */
    Assembly(int[] partMasks, @Nullable Spool spool, Work work) {
        this.partMasks = partMasks;
        this.spool = spool;
        this.work = work;
    }

    /**
     * Takes a surface's levels, which count from a number on. Their errors are from the first, and add to its own.
     *
     * @param toTheEnd whether the last is the model's coarsest; if not, its triangles will come again
     */
    void add(Surface surface, List<Level> levels, int first, boolean toTheEnd) {
        for (int i = 0; i < levels.size(); i++) {
            errors[first + i] = Math.max(errors[first + i], errors[first] + levels.get(i).error);
            if (i < levels.size() - 1 || toTheEnd) {
                cut(surface, levels.get(i), first + i, i == levels.size() - 1);
            }
        }
    }

    /** Its chunks are hollow: {@link #bytesOf} has what belongs in them. */
    Hierarchy link() {
        float[] steps = chooseSteps();
        PartShape[] shapes = PartShape.arrayOf(partMasks.length);
        List<Cluster> all = new ArrayList<>();
        Map<Integer, Cluster> finer = new TreeMap<>();
        for (int level = 0; level < steps.length; level++) {
            Map<Integer, Cluster> clusters = new TreeMap<>();
            for (int finest : new TreeSet<>(drafts.get(0).keySet())) {
                int cube = cubeAt(finest, level, level == steps.length - 1);
                if (!clusters.containsKey(cube)) {
                    clusters.put(cube, cluster(level, cube, steps, shapes));
                }
                Cluster child = level == 0 ? null : finer.remove(Grid.cubeAt(finest, level - 1));
                if (child != null) {
                    Cluster cluster = requireNonNull(clusters.get(cube));
                    cluster.children.add(child);
                    Boxes.merge(cluster.box, child.box);
                }
            }
            all.addAll(0, clusters.values());
            finer = clusters;
        }
        float[] rounded = new float[steps.length];
        for (int level = 1; level < steps.length; level++) {
            rounded[level] = errors[level] + steps[level];
        }
        return new Hierarchy(partMasks, shapes, rounded, steps, all);
    }

    /** Gives a chunk's bytes, once, on any thread. */
    byte[] bytesOf(Chunk chunk, Hierarchy hierarchy) {
        return requireNonNull(origins.get(chunk))
                .encode(chunk, hierarchy.steps[chunk.level], hierarchy.parentStep(chunk.level));
    }

    private static int cubeAt(int finest, int level, boolean isTop) {
        return isTop ? 0 : Grid.cubeAt(finest, level);
    }

    private void cut(Surface surface, Level level, int number, boolean isTop) {
        if (drafts.size() == number) {
            drafts.add(new ConcurrentHashMap<>());
        }
        int[] cubes = level.cubes;
        int[] starts = IntStream.rangeClosed(0, cubes.length)
                .filter(i -> i == 0
                        || i == cubes.length
                        || cubeAt(cubes[i], number, isTop) != cubeAt(cubes[i - 1], number, isTop))
                .toArray();
        work.each(
                starts.length - 1,
                i -> drafts.get(number)
                        .put(cubeAt(cubes[starts[i]], number, isTop), draft(surface, level, starts[i], starts[i + 1])));
    }

    /** A draft for each part among a run of triangles. */
    private List<ChunkDraft> draft(Surface surface, Level level, int from, int to) {
        long[] byPart = new long[to - from];
        Arrays.setAll(byPart, i -> (long) surface.partOf[level.wedges[level.corners[3 * (from + i)]]] << 32 | from + i);
        Arrays.sort(byPart);
        List<ChunkDraft> made = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= byPart.length; end++) {
            if (end == byPart.length || byPart[end] >> 32 != byPart[start] >> 32) {
                int[] triangles = Arrays.stream(byPart, start, end)
                        .mapToInt(key -> (int) key)
                        .toArray();
                made.add(new ChunkDraft(surface, level, (int) (byPart[start] >> 32), triangles, spool));
                start = end;
            }
        }
        return made;
    }

    private float[] chooseSteps() {
        float[] steps = new float[drafts.size()];
        for (int level = 0; level < steps.length; level++) {
            int above = Math.min(level + 1, steps.length - 1);
            for (List<ChunkDraft> list : drafts.get(level).values()) {
                for (ChunkDraft draft : list) {
                    steps[level] = Math.max(steps[level], leastStep(draft.box));
                    steps[above] = Math.max(steps[above], leastStep(draft.parentBox));
                }
            }
            steps[level] = Math.max(Math.scalb(2f, Math.getExponent(steps[level])), level == 0 ? 0 : steps[level - 1]);
        }
        return steps;
    }

    private static float leastStep(float[] box) {
        float step = Boxes.longestSide(box) / SPAN;
        for (float coordinate : box) {
            step = Math.max(step, Math.abs(coordinate) / FARTHEST);
        }
        return step;
    }

    private Cluster cluster(int level, int cube, float[] steps, PartShape[] shapes) {
        Cluster cluster = new Cluster(level);
        float parentStep = steps[Math.min(level + 1, steps.length - 1)];
        for (ChunkDraft draft : drafts.get(level).getOrDefault(cube, Collections.emptyList())) {
            Chunk chunk = draft.toChunk(level, steps[level], parentStep);
            cluster.chunks.add(chunk);
            origins.put(chunk, draft);
            float[] box = draft.box.clone();
            Boxes.merge(box, draft.parentBox);
            for (int i = 0; i < 6; i++) {
                box[i] += i < 3 ? -parentStep : parentStep; // for the rounding to the grid
            }
            Boxes.merge(cluster.box, box);
            Boxes.merge(shapes[draft.part].box, box);
        }
        return cluster;
    }
}
