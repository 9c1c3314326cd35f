package vesperfx.progressive;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** Makes a {@link Hierarchy} from a {@link Soup}. Like all that it uses, it works on arrays and knows no engine. */
final class HierarchyBuilder {
    /** The grid steps that a chunk may span, with room for rounding. */
    private static final float SPAN = 65_000;

    /** A float holds whole numbers up to twice this exactly. */
    private static final float FARTHEST = 1 << 23;

    private final Surface surface;
    private final List<Level> levels;
    private final Work work;

    /** Each level's clusters by their cubes. */
    private final List<TreeMap<Integer, Cluster>> clusters = new ArrayList<>();

    private final Map<Cluster, List<ChunkDraft>> drafts = new ConcurrentHashMap<>();

    private HierarchyBuilder(Surface surface, List<Level> levels, Work work) {
        this.surface = surface;
        this.levels = levels;
        this.work = work;
    }

    /** Adds triangles to the soup, where it has very long ones. */
    static Hierarchy build(Soup soup, Work work) {
        if (soup.cornerCount == 0) {
            return Hierarchy.empty(soup.partMasks);
        }
        Grid grid = new Grid(soup);
        soup.splitEdgesOver(grid.longestEdge(0), 2 * ProgressiveBuilder.MAX_TRIANGLES);
        Surface surface = new Surface(soup, grid.sort(soup, work));
        work.reach(0.1f);
        if (surface.triangleCount == 0) {
            return Hierarchy.empty(soup.partMasks);
        }
        return new HierarchyBuilder(surface, Level.chainOf(surface, grid, work), work).assemble();
    }

    private Hierarchy assemble() {
        linkClusters();
        List<Cluster> all = new ArrayList<>();
        for (int level = levels.size() - 1; level >= 0; level--) {
            all.addAll(clusters.get(level).values());
            List<Map.Entry<Integer, Cluster>> entries =
                    new ArrayList<>(clusters.get(level).entrySet());
            work.each(
                    entries.size(),
                    i -> draft(entries.get(i).getKey(), entries.get(i).getValue()));
        }
        work.reach(0.95f);
        float[] steps = chooseSteps();
        work.each(all.size(), i -> encode(all.get(i), steps));
        for (int i = all.size() - 1; i >= 0; i--) {
            Cluster cluster = all.get(i);
            cluster.children.forEach(child -> Boxes.merge(cluster.box, child.box));
        }
        float[] errors = new float[levels.size()];
        for (int level = 1; level < errors.length; level++) {
            errors[level] = levels.get(level).error + steps[level];
        }
        return new Hierarchy(surface.partMasks, errors, steps, all);
    }

    private int cubeAt(int finest, int level) {
        return level == levels.size() - 1 ? 0 : Grid.cubeAt(finest, level);
    }

    private void linkClusters() {
        levels.forEach(level -> clusters.add(new TreeMap<>()));
        int[] cubes = levels.get(0).cubes;
        for (int triangle = 0; triangle < cubes.length; triangle++) {
            Cluster child = null;
            for (int level = 0;
                    level < levels.size() && (triangle == 0 || cubes[triangle] != cubes[triangle - 1]);
                    level++) {
                Cluster known = clusters.get(level).get(cubeAt(cubes[triangle], level));
                Cluster cluster = known != null ? known : new Cluster(level);
                if (child != null) {
                    cluster.children.add(child);
                }
                if (known != null) {
                    break;
                }
                clusters.get(level).put(cubeAt(cubes[triangle], level), cluster);
                child = cluster;
            }
        }
    }

    private void draft(int cube, Cluster cluster) {
        Level level = levels.get(cluster.level);
        int from = firstFrom(cube, cluster.level);
        long[] byPart = new long[firstFrom(cube + 1, cluster.level) - from];
        Arrays.setAll(byPart, i -> (long) surface.partOf[level.wedges[level.corners[3 * (from + i)]]] << 32 | from + i);
        Arrays.sort(byPart);
        List<ChunkDraft> made = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= byPart.length; end++) {
            if (end == byPart.length || byPart[end] >> 32 != byPart[start] >> 32) {
                made.add(new ChunkDraft(
                        surface,
                        level,
                        (int) (byPart[start] >> 32),
                        Arrays.stream(byPart, start, end)
                                .mapToInt(key -> (int) key)
                                .toArray()));
                start = end;
            }
        }
        drafts.put(cluster, made);
    }

    /** The first triangle of a level whose cube is that one or a later one. */
    private int firstFrom(int cube, int level) {
        int[] cubes = levels.get(level).cubes;
        int low = 0;
        int high = cubes.length;
        while (low < high) {
            int middle = low + high >>> 1;
            if (cubeAt(cubes[middle], level) < cube) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private float[] chooseSteps() {
        float[] steps = new float[levels.size()];
        drafts.forEach((cluster, list) -> {
            int above = Math.min(cluster.level + 1, steps.length - 1);
            for (ChunkDraft draft : list) {
                steps[cluster.level] = Math.max(steps[cluster.level], leastStep(draft.box));
                steps[above] = Math.max(steps[above], leastStep(draft.parentBox));
            }
        });
        for (int level = 0; level < steps.length; level++) {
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

    private void encode(Cluster cluster, float[] steps) {
        float parentStep = steps[Math.min(cluster.level + 1, steps.length - 1)];
        for (ChunkDraft draft : requireNonNull(drafts.remove(cluster))) {
            cluster.chunks.add(draft.encode(cluster.level, steps[cluster.level], parentStep));
            Boxes.merge(cluster.box, draft.box);
            Boxes.merge(cluster.box, draft.parentBox);
        }
        for (int i = 0; i < 6 && !cluster.chunks.isEmpty(); i++) {
            cluster.box[i] += i < 3 ? -parentStep : parentStep; // for the rounding to the grid
        }
    }
}
