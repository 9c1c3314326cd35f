package vesperfx.clutter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingSphere;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Line;
import com.jme3.scene.shape.Sphere;
import com.jme3.terrain.geomipmap.TerrainQuad;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vesperfx.core.internal.Noise;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.testing.Gl;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.SettingChecks;

/** Where a sprayer puts things, checked by brute force. */
class ClutterSprayerTest {
    private final ClutterKind card = Samples.card("card", ColorRGBA.White, 0.1f);
    private final ClutterSprayer sprayer = new ClutterSprayer(List.of(card));
    private final Geometry floor = triangles(-20, 0, 20, 20, 0, 20, 20, 0, -20, -20, 0, 20, 20, 0, -20, -20, 0, -20);

    @BeforeEach
    void evenly() {
        sprayer.setClumping(0);
    }

    @Test
    void countsFollowAreaAndWeight() {
        ClutterKind rare = Samples.card("rare", ColorRGBA.Red, 0.1f);
        sprayer.add(rare, 0.25f);
        sprayer.setDensity(50);
        List<ClutterInstance> all = spray(triangles(0, 0, 0, 0, 0, 10, 10, 0, 0, 0, 1, 0, 0, 1, 10, 30, 1, 0));
        assertThat(all.size()).isCloseTo(10_000, within(5));
        assertThat(all.stream().filter(each -> at(each).y < 0.5f).count()).isCloseTo(2500, within(130L));
        assertThat(all.stream().filter(each -> each.getKind() == rare).count()).isCloseTo(2000, within(120L));
    }

    @Test
    void theSameSeedGivesTheSameBytesOnAnyNumberOfThreads() throws Exception {
        sprayer.setSpacing(0.2f);
        sprayer.setClumping(0.5f);
        Callable<byte[]> bytes =
                () -> ClutterFile.toBytes(sprayer.spray(Gl.assets(true), floor).store());
        byte[] first = bytes.call();
        ForkJoinPool many = new ForkJoinPool(7);
        assertThat(many.submit(bytes).get()).isEqualTo(first);
        many.shutdown();
        sprayer.setSeed(1);
        assertThat(bytes.call()).isNotEqualTo(first);
    }

    @Property(tries = 25, seed = "1")
    void anchorsLieOnAnyTransformedSurfaceAndKeepTheirSpacing(@ForAll long seed) {
        Random random = new Random(seed);
        Geometry ball = new Geometry("ball", new Sphere(8, 9, 9));
        ball.move(random.nextFloat(-30, 30), random.nextFloat(-30, 30), 0)
                .rotate(random.nextFloat(), random.nextFloat(), 0)
                .scale(1, random.nextFloat(0.3f, 1), 1);
        sprayer.setMaxSlope(180);
        sprayer.setDensity(1);
        sprayer.setSpacing(random.nextFloat(0.2f, 1));
        RayTracer tracer = new RayTracer(ball);
        List<ClutterInstance> all = spray(ball);
        assertThat(all).hasSizeGreaterThan(80);
        List<Vector3f> points = all.stream().map(ClutterSprayerTest::at).toList();
        for (int i = 0; i < all.size(); i++) {
            Vector3f point = points.get(i);
            Vector3f up = all.get(i).getTransform().getRotation().mult(Vector3f.UNIT_Y);
            // An anchor on an edge can be rounded past its face, so the ray aims a little toward the middle.
            Vector3f inward = up.negate()
                    .addLocal(ball.getWorldTranslation().subtract(point).normalizeLocal())
                    .normalizeLocal();
            assertThat(tracer.trace(point.subtract(inward.mult(0.01f)), inward).distance())
                    .isBetween(0.0099, 0.0125);
            assertThat(points.stream().filter(other -> other.distance(point) < sprayer.getSpacing() - 0.002f))
                    .hasSize(1);
        }
    }

    @Test
    void spacingAndClumpingKeepTheMeanDensity() {
        sprayer.setSpacing(0.2f);
        assertThat(spray(floor).size()).isCloseTo(6400, withinPercentage(4));
        sprayer.setSpacing(0);
        double even = spreadOfCounts(spray(floor));
        sprayer.setClumping(1);
        sprayer.setClumpSize(2);
        assertThat(spray(floor).size()).isCloseTo(6400, withinPercentage(12));
        assertThat(spreadOfCounts(spray(floor))).isGreaterThan(2 * even);
    }

    @Test
    void masksClearingsAndRegionsRemoveTheirOwnAndMoveNoOthers() {
        List<Vector3f> all = spray(floor).stream().map(ClutterSprayerTest::at).toList();
        sprayer.setMask(ClutterMask.ofPicture(Props.texture((u, v) -> Props.grey(v > 0.5f ? 1 : 0)), -20, -20, 10, 20));
        sprayer.keepClear(new BoundingSphere(5, new Vector3f(0, 0, -8)));
        sprayer.setRegion(new BoundingBox(Vector3f.ZERO, 17, 1, 17));
        // How far inside the allowed area a point is. Stored positions are rounded, so the border itself is undecided.
        ToDoubleFunction<Vector3f> depth = p ->
                Collections.min(List.of(-p.z, p.z + 17, 10 - p.x, p.x + 17, p.distance(new Vector3f(0, 0, -8)) - 5));
        Set<Vector3f> kept = spray(floor).stream().map(ClutterSprayerTest::at).collect(Collectors.toSet());
        assertThat(kept).hasSizeGreaterThan(1000).allMatch(p -> depth.applyAsDouble(p) > -0.001);
        assertThat(new HashSet<>(all).containsAll(kept)).isTrue();
        assertThat(all).allMatch(p -> depth.applyAsDouble(p) < 0.001 || kept.contains(p));
        sprayer.setMask((x, y, z) -> Float.NaN);
        assertThat(spray(floor)).isEmpty();
    }

    @Test
    void slopeHeightAndUprightnessHold() {
        ClutterSprayer plants = new ClutterSprayer(BuiltInKinds.grass());
        plants.setMinSlope(20);
        plants.setMaxSlope(60);
        plants.setMaxHeight(8.5f);
        Geometry ball = new Geometry("ball", new Sphere(60, 60, 10));
        for (int upright = 0; upright <= 1; upright++) {
            plants.setUpright(upright);
            for (ClutterInstance each : Samples.all(plants.spray(Gl.assets(true), ball))) {
                assertThat(at(each).y).isBetween(4.4f, 8.51f);
                Vector3f expected = upright == 1 ? Vector3f.UNIT_Y : at(each).normalize();
                assertThat(each.getTransform()
                                .getRotation()
                                .mult(Vector3f.UNIT_Y)
                                .distance(expected))
                        .isLessThan(0.08f);
                assertThat(each.getTransform().getScale().x).isBetween(0.745f, 1.26f);
            }
        }
        SettingChecks.checkSetters(plants, SettingsAccess.of(plants));
    }

    @Test
    void postersHangUprightAndWhollyOnWallsEvenOfAMirroredModel() {
        ClutterSprayer posters = new ClutterSprayer(BuiltInKinds.posters());
        posters.setWallDensity(3);
        List<ClutterInstance> all =
                Samples.all(posters.spray(Gl.assets(true), new Geometry("house", new Box(3, 2, 3)).scale(-1, 1, 1)));
        assertThat(all).hasSizeGreaterThan(100);
        for (ClutterInstance each : all) {
            Transform place = each.getTransform();
            assertThat(place.getRotation().mult(Vector3f.UNIT_Y).dot(at(each))).isCloseTo(3, within(0.01f));
            assertThat(place.getRotation().mult(Vector3f.UNIT_Z).y).isLessThan(-0.99f);
            for (int corner = 0; corner < 4; corner++) {
                Vector3f point =
                        place.transformVector(each.getKind().quads.get(0).corner(corner), null);
                assertThat(Math.max(Math.abs(point.y) - 2, Math.max(Math.abs(point.x), Math.abs(point.z)) - 3))
                        .isLessThan(0.01f);
            }
        }
    }

    @Test
    void aTerrainIsSprayedAtFullDetailWhateverItsIndices() {
        float[] heights = new float[33 * 33];
        IntStream.range(0, heights.length).forEach(i -> heights[i] = 0.4f * Noise.at(i, 0, 0));
        TerrainQuad terrain = new TerrainQuad("terrain", 17, 33, heights);
        terrain.scale(2, 1, 2).move(7, 3, 0);
        RayTracer tracer = new RayTracer(terrain);
        terrain.depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry patch) {
                patch.getMesh().clearBuffer(VertexBuffer.Type.Index);
            }
        });
        sprayer.setDensity(1);
        List<ClutterInstance> all = spray(terrain);
        assertThat(all.size()).isCloseTo(4096, withinPercentage(3));
        all.forEach(each -> assertThat(tracer.trace(at(each).add(0, 1, 0), new Vector3f(0, -1, 0))
                        .distance())
                .isCloseTo(1, within(0.003)));
    }

    @Test
    void surfacesOfNoAreaGiveNothing() {
        Node odd = new Node();
        odd.attachChild(
                triangles(0, 0, 0, 1, 0, 1, 2, 0, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, Float.NaN, 9, 9, 0, 0));
        odd.attachChild(new Geometry("line", new Line(Vector3f.ZERO, Vector3f.UNIT_X)));
        odd.attachChild(new Geometry("no buffers", new Mesh()));
        odd.attachChild(floor.scale(0));
        assertThat(spray(odd)).isEmpty();
        assertThat(spray(new Node())).isEmpty();
    }

    @Test
    void tooManyAreRefusedBeforeAnyIsMade() {
        sprayer.setDensity(10_000);
        sprayer.setMask((x, y, z) -> {
            throw new AssertionError("sampling has begun");
        });
        assertThatThrownBy(() -> spray(floor.scale(2))).hasMessageContaining("at most 50,000,000");
    }

    @Test
    void aJobRunsOffTheThreadShowsProgressAndCanBeCancelled() throws InterruptedException {
        ClutterNode node = Samples.node(card);
        SprayJob job = sprayer.prepare(floor, node);
        floor.scale(0);
        assertThatThrownBy(job::apply).hasMessageContaining("has not ended");
        Thread worker = new Thread(job);
        worker.start();
        worker.join();
        assertThat(job.getProgress()).isOne();
        assertThat(node.getInstanceCount()).isZero();
        assertThat(job.apply()).isCloseTo(6400, within(16)).isEqualTo(node.getInstanceCount());
        assertThat(job.apply()).isZero();

        floor.setLocalScale(8);
        AtomicReference<SprayJob> second = new AtomicReference<>();
        sprayer.setMask((x, y, z) -> {
            if (second.get().getProgress() > 0.1f) {
                second.get().cancel();
            }
            return 1;
        });
        second.set(sprayer.prepare(floor, node));
        second.get().run();
        assertThat(second.get().isDone()).isTrue();
        assertThat(second.get().getProgress()).isBetween(0.1f, 0.5f);
        assertThat(second.get().apply()).isZero();
    }

    private List<ClutterInstance> spray(Spatial surface) {
        return Samples.all(sprayer.spray(Gl.assets(true), surface));
    }

    private static Vector3f at(ClutterInstance instance) {
        return instance.getTransform().getTranslation();
    }

    /** The variance of the counts in unit squares. */
    private static double spreadOfCounts(List<ClutterInstance> all) {
        int[] counts = new int[41 * 41];
        all.forEach(each -> counts[(int) (at(each).x + 20) + 41 * (int) (at(each).z + 20)]++);
        return Arrays.stream(counts)
                .mapToDouble(count -> Math.pow(count - all.size() / 1600.0, 2))
                .average()
                .orElseThrow();
    }

    private static Geometry triangles(float... corners) {
        Mesh mesh = new Mesh();
        mesh.setBuffer(VertexBuffer.Type.Position, 3, corners);
        return new Geometry("triangles", mesh);
    }
}
