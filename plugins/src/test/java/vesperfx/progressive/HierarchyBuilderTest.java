package vesperfx.progressive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import vesperfx.core.internal.Work;
import vesperfx.testing.Gl;

/** The builder, on arrays alone. */
class HierarchyBuilderTest {
    private static final Hierarchy SPHERE = build(Boulders.mesh(128, 0));

    @Property(tries = 25, seed = "5")
    void anySoupGivesLevelsThatAreTheirChildrensImagesAndKeepItsBoundaryClosed(@ForAll long seed) {
        Random random = new Random(seed);
        Soup soup = new Soup(new int[] {Attribute.EVERY, Attribute.NORMAL.bit()});
        for (int piece = random.nextInt(1, 30); piece > 0; piece--) {
            Mesh mesh = Boulders.mesh(random.nextInt(2, piece == 1 ? 50 : 9), random.nextFloat(0.4f));
            // Whole offsets make pieces meet at their poles, and lie on one another.
            add(
                    soup,
                    mesh,
                    new Vector3f(random.nextInt(-3, 3), 2 * random.nextInt(2), -500),
                    random.nextBoolean(),
                    random);
        }
        assertClosedAndNested(HierarchyBuilder.build(soup, new Work()));
    }

    /** No level has an open edge, and each cluster is exactly what its children morph into. */
    static void assertClosedAndNested(Hierarchy hierarchy) {
        assertThat(hierarchy.triangleCounts[hierarchy.levelCount() - 1]).isLessThanOrEqualTo(160);
        for (int level = 0; level < hierarchy.levelCount(); level++) {
            assertThat(openEdges(triangles(hierarchy, level, false)))
                    .as("open edges at level " + level)
                    .isZero();
        }
        for (Cluster cluster : hierarchy.clusters) {
            if (cluster.level > 0) {
                assertThat(counted(cluster.children.stream().flatMap(child -> triangles(hierarchy, child, true))))
                        .isEqualTo(counted(triangles(hierarchy, cluster, false)));
            }
        }
    }

    @Property(tries = 300, seed = "13")
    void narrowedBandsStillLeaveAClusterRoomBetweenTwoMorphs(@ForAll long seed) {
        Random random = new Random(seed);
        Bands bands = new Bands();
        bands.set(SPHERE, random.nextFloat(10, 5000), false);
        float[] limits = bands.ends.clone();
        for (int level = 0; level < limits.length; level++) {
            limits[level] *= random.nextBoolean() ? 1 : Math.max(0, random.nextFloat(-0.2f, 1));
        }
        bands.narrow(SPHERE, limits, false);
        for (int level = 0; level < SPHERE.levelCount() - 1; level++) {
            assertThat(bands.ends[level]).isLessThanOrEqualTo(limits[level]);
            if (bands.ends[level] > 0) {
                assertThat(bands.starts[level]).isLessThan(bands.ends[level]);
                assertThat(bands.starts[level + 1])
                        .isGreaterThan((bands.ends[level] + SPHERE.diameters[level + 1]) * 0.9999f);
            }
        }
    }

    @Test
    void eachLevelOfASphereHasAQuarterAndIsWithinItsError() {
        assertThat(SPHERE.triangleCounts[SPHERE.levelCount() - 1]).isBetween(120, 160);
        for (int level = 1; level < SPHERE.levelCount(); level++) {
            assertThat(SPHERE.triangleCounts[level])
                    .isCloseTo(Math.max(128, SPHERE.triangleCounts[level - 1] / 4), withinPercentage(5));
            double sag = triangles(SPHERE, level, false)
                    .mapToDouble(corners -> 1
                            - corners.get(0)
                                            .add(corners.get(1))
                                            .addLocal(corners.get(2))
                                            .length()
                                    / 3)
                    .max()
                    .orElseThrow();
            // The original's own faces sag by 1.5e-4.
            assertThat(sag).isBetween(SPHERE.errors[level] / 5.0, SPHERE.errors[level] + 1.5e-4);
        }
    }

    @Test
    void bordersBetweenClustersSimplifyLikeTheRest() {
        Function<Boolean, Long> borderEdges = ofParents -> SPHERE.clusters.stream()
                .filter(cluster -> cluster.level == 0)
                .mapToLong(cluster -> openEdges(triangles(SPHERE, cluster, ofParents)))
                .sum();
        assertThat(borderEdges.apply(true)).isPositive().isLessThan(borderEdges.apply(false) * 2 / 3);
        assertThat(SPHERE.diameters[0])
                .as("no cluster is far larger than its share")
                .isLessThan(1.5f);
    }

    @Test
    void level0IsTheInputToWithinTheGrid() {
        Mesh mesh = Boulders.mesh(20, 0.2f);
        Hierarchy hierarchy = build(mesh);
        Vector3f[] points = BufferUtils.getVector3Array(mesh.getFloatBuffer(VertexBuffer.Type.Position));
        Vector3f[] normals = BufferUtils.getVector3Array(mesh.getFloatBuffer(VertexBuffer.Type.Normal));
        assertThat(hierarchy.triangleCounts[0]).isEqualTo(2 * 20 * 40 - 2 * 40);
        for (Chunk chunk : hierarchy.chunks) {
            assertThat(chunk.offsetOf(null) / chunk.vertexCount).isEqualTo(40);
            float[] decoded = chunk.read(Attribute.NORMAL);
            for (int vertex = 0; vertex < chunk.vertexCount && chunk.level == 0; vertex++) {
                Vector3f point = point(hierarchy, chunk, vertex, false);
                int nearest = IntStream.range(0, points.length)
                        .boxed()
                        .min(Comparator.comparingDouble(i -> points[i].distance(point)))
                        .orElseThrow();
                assertThat(points[nearest].distance(point))
                        .isLessThan(0.87f * hierarchy.steps[0])
                        .isLessThan(1e-4f);
                assertThat(normals[nearest].distance(
                                new Vector3f(decoded[3 * vertex], decoded[3 * vertex + 1], decoded[3 * vertex + 2])))
                        .isLessThan(1e-4f);
            }
        }
    }

    @Test
    void theBytesAreTheSameOnAnyNumberOfCores() throws Exception {
        Mesh mesh = Boulders.mesh(100, 0.2f);
        List<byte[]> results = new ArrayList<>();
        for (int threads : new int[] {1, 2, 7}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            results.add(pool.submit(() -> HierarchyCodec.toBytes(build(mesh))).get());
            pool.shutdown();
        }
        assertThat(results.get(1)).isEqualTo(results.get(0)).isEqualTo(results.get(2));
    }

    @Test
    void aFlatSheetKeepsWhatItsColoursOrUvsShow() {
        for (Attribute attribute : List.of(Attribute.COLOR, Attribute.UV)) {
            Soup soup = new Soup(new int[] {attribute.bit()});
            soup.addVertices(65 * 65, 0);
            for (int i = 0; i < 65 * 65; i++) {
                float[] vertex = {
                    i % 65, 0, i / 65, i % 65 / 64f + (i % 65 == 20 && i / 65 == 41 ? 0.5f : 0), i / 65 / 64f
                };
                System.arraycopy(vertex, 0, soup.vertices, i * soup.stride, 5);
                if (i % 65 < 64 && i / 65 < 64) {
                    soup.addTriangle(i, i + 65, i + 1);
                    soup.addTriangle(i + 1, i + 65, i + 66);
                }
            }
            Hierarchy hierarchy = HierarchyBuilder.build(soup, new Work());
            assertThat(triangles(hierarchy, hierarchy.levelCount() - 1, false).flatMap(List::stream))
                    .contains(new Vector3f(20, 0, 41), new Vector3f(21, 0, 41), new Vector3f(64, 0, 64));
        }
    }

    @Property(tries = 10, seed = "6")
    void aShuffledGridIsOrderedForTheCache(@ForAll long seed) {
        List<List<Integer>> shuffled = new ArrayList<>();
        for (int i = 0; i < 40 * 41; i++) {
            shuffled.addAll(
                    i % 41 == 40 ? List.of() : List.of(List.of(i, i + 41, i + 1), List.of(i + 1, i + 41, i + 42)));
        }
        Collections.shuffle(shuffled, new Random(seed));
        int[] ordered = CacheOrder.of(
                shuffled.stream()
                        .flatMap(List::stream)
                        .mapToInt(Integer::intValue)
                        .toArray(),
                41 * 41);
        List<Integer> misses = new ArrayList<>();
        for (int vertex : ordered) {
            if (!misses.subList(Math.max(0, misses.size() - 16), misses.size()).contains(vertex)) {
                misses.add(vertex);
            }
        }
        assertThat(misses.size() / (double) shuffled.size()).isLessThan(0.9);
        assertThat(IntStream.range(0, shuffled.size())
                        .mapToObj(i -> List.of(ordered[3 * i], ordered[3 * i + 1], ordered[3 * i + 2]))
                        .collect(Collectors.toSet()))
                .isEqualTo(Set.copyOf(shuffled));
    }

    @Property(tries = 300, seed = "7")
    void theNearestPointOfATriangleIsNoFartherThanAnyOther(@ForAll long seed) {
        Random random = new Random(seed);
        float[] p = new float[12];
        for (int i = 0; i < 12; i++) {
            p[i] = random.nextInt(-2, 3); // often degenerate
        }
        double least = Double.MAX_VALUE;
        for (int i = 0; i < 61 * 61; i++) {
            double s = i % 61 / 60.0;
            double t = i / 61 / 60.0 * (1 - s);
            least = Math.min(
                    least,
                    IntStream.range(0, 3)
                            .mapToDouble(k -> Math.pow(p[3 + k] * (1 - s - t) + p[6 + k] * s + p[9 + k] * t - p[k], 2))
                            .sum());
        }
        assertThat((double) Triangles.nearest(p, 0, 3, 6, 9, new float[2])).isBetween(least - 0.02, least + 1e-5);
    }

    private static Hierarchy build(Mesh mesh) {
        return ProgressiveNode.of(Boulders.white(Gl.assets(true), mesh))
                .meshes()
                .hierarchy();
    }

    /** Flat, each corner gets a vertex of its own with attributes at random, and each triangle either part. */
    private static void add(Soup soup, Mesh mesh, Vector3f offset, boolean flat, Random random) {
        Vector3f[] points = BufferUtils.getVector3Array(mesh.getFloatBuffer(VertexBuffer.Type.Position));
        for (int i = 0; i < 3 * mesh.getTriangleCount(); i += 3) {
            int first = soup.addVertices(3, flat ? random.nextInt(2) : 0);
            for (int corner = 0; corner < 3; corner++) {
                float[] point = points[mesh.getIndexBuffer().get(i + corner)]
                        .add(offset)
                        .toArray(null);
                for (int k = 0; k < soup.stride; k++) {
                    soup.vertices[(first + corner) * soup.stride + k] =
                            flat && k > 2 ? random.nextFloat() : point[k % 3];
                }
            }
            soup.addTriangle(first, first + 1, first + 2);
        }
    }

    private static Stream<List<Vector3f>> triangles(Hierarchy hierarchy, int level, boolean ofParents) {
        return hierarchy.clusters.stream()
                .filter(cluster -> cluster.level == level)
                .flatMap(cluster -> triangles(hierarchy, cluster, ofParents));
    }

    private static Stream<List<Vector3f>> triangles(Hierarchy hierarchy, Cluster cluster, boolean ofParents) {
        return cluster.chunks.stream()
                .flatMap(chunk -> {
                    int[] indices = chunk.indices();
                    return IntStream.range(0, chunk.triangleCount)
                            .mapToObj(i -> IntStream.range(3 * i, 3 * i + 3)
                                    .mapToObj(k -> point(hierarchy, chunk, indices[k], ofParents))
                                    .toList());
                })
                .filter(corners -> Set.copyOf(corners).size() == 3);
    }

    private static Vector3f point(Hierarchy hierarchy, Chunk chunk, int vertex, boolean ofParent) {
        float step = ofParent ? hierarchy.parentStep(chunk.level) : hierarchy.steps[chunk.level];
        return new Vector3f(
                chunk.position(vertex, 0, ofParent, step),
                chunk.position(vertex, 1, ofParent, step),
                chunk.position(vertex, 2, ofParent, step));
    }

    private static Map<List<Vector3f>, Long> counted(Stream<List<Vector3f>> triangles) {
        return triangles.collect(Collectors.groupingBy(corners -> corners, Collectors.counting()));
    }

    /** The edges that are run along more often in one direction than in the other, by their exact positions. */
    private static long openEdges(Stream<List<Vector3f>> triangles) {
        Map<List<Vector3f>, Integer> balance = new HashMap<>();
        triangles.forEach(corners -> IntStream.range(0, 3).forEach(i -> {
            balance.merge(List.of(corners.get(i), corners.get((i + 1) % 3)), 1, Integer::sum);
            balance.merge(List.of(corners.get((i + 1) % 3), corners.get(i)), -1, Integer::sum);
        }));
        return balance.values().stream().filter(count -> count > 0).count();
    }
}
