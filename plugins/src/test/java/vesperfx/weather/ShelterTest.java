package vesperfx.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.jme3.collision.CollisionResults;
import com.jme3.effect.ParticleEmitter;
import com.jme3.effect.ParticleMesh;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.BatchNode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.instancing.InstancedNode;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.util.BufferUtils;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.clutter.ClutterKind;
import vesperfx.clutter.ClutterLibrary;
import vesperfx.clutter.ClutterNode;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.progressive.Boulders;
import vesperfx.progressive.Disk;
import vesperfx.progressive.ProgressiveNode;
import vesperfx.progressive.ProgressiveStreamingState;
import vesperfx.testing.Folders;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;
import vesperfx.testing.SettingChecks;

/** Shelter against rays, what counts as cover, and when the map is drawn again. */
class ShelterTest {
    private static final Vector3f ROOF = new Vector3f(6, 4, 6);
    private static final Vector3f UNDER = new Vector3f(6, 0, 6);

    private final Rig rig = Dark.rig(32, 32);
    private final Shelter shelter = Dark.shelter(rig);

    @Test
    void aStreamedModelSheltersWithItsDetailAndNotWithItsCoarsestLevel() {
        Geometry hill = Boulders.lit(rig.assets, 60, false);
        hill.scale(20);
        RayTracer tracer = new RayTracer(hill);
        rig.root.attachChild(new Disk(rig.assets, Disk.bake(ProgressiveNode.of(hill))).open());
        rig.camera.setLocation(new Vector3f(0, 24, 0));
        Dark.environment(rig).setWind(Vector3f.ZERO);
        rig.states.attach(new ProgressiveStreamingState());
        rain();
        Disk.settle(rig);
        IntStream.range(0, 20).forEach(frame -> rig.step(Rig.TPF));
        for (int i = 0; i < 100; i++) {
            Vector3f ground = tracer.trace(
                            new Vector3f(i % 10 * 2 - 9.1f, 40, i / 10 * 2 - 9.1f), new Vector3f(0, -1, 0))
                    .position();
            assertThat(shelter.isSheltered(ground.add(0, 0.5f, 0))).isFalse();
            assertThat(shelter.isSheltered(ground.add(0, -0.5f, 0))).isTrue();
        }
        rig.states.cleanup();
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "4, 0", "4, 10000"})
    void theMapAgreesWithRaysAlongTheFall(float wind, float far) {
        Random random = new Random(1);
        Vector3f home = new Vector3f(far, far / 20, -far);
        for (int i = 0; i < 40; i++) {
            Vector3f place = new Vector3f(random.nextFloat(-25, 25), random.nextFloat(2, 9), random.nextFloat(-25, 25));
            Dark.block(rig, place.add(home), random.nextFloat(1, 4), 0.1f, random.nextFloat(1, 4))
                    .rotate(random.nextFloat(), random.nextFloat(3), 0);
        }
        rig.camera.setLocation(home);
        Dark.environment(rig).setWind(new Vector3f(wind, 0, -wind / 2));
        rain();
        assertThat(shelter.getDirection().distance(new Vector3f(wind, -9, -wind / 2).normalizeLocal()))
                .isLessThan(1e-5f);
        assertAgrees(() -> home.add(random.nextFloat(-25, 25), random.nextFloat(0, 6), random.nextFloat(-25, 25)));
    }

    @Test
    void underBistrosAwningsItAgreesWithRays() {
        rig.root.attachChild(Folders.loadModel(rig.assets, Folders.assets().resolve("scenes/bistro/bistro.gltf")));
        rig.root.updateGeometricState();
        List<Vector3f> cloth = new ArrayList<>();
        rig.root.depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry part
                    && part.getName().matches("paris_building_(10_18__5525|05_63__5287).*")) {
                Stream.of(BufferUtils.getVector3Array(part.getMesh().getFloatBuffer(VertexBuffer.Type.Position)))
                        .forEach(vertex -> cloth.add(part.localToWorld(vertex, null)));
            }
        });
        rig.camera.setLocation(new Vector3f(0, 2, -35));
        rain();
        Random random = new Random(2);
        assertAgrees(() -> cloth.get(random.nextInt(cloth.size()))
                .add(random.nextFloat(-1, 1), random.nextFloat(-1.8f, -0.6f), random.nextFloat(-1, 1)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void solidThingsCountAndOthersDoNot(boolean fromTheMap) {
        if (fromTheMap) {
            rain();
        }
        Map<String, Consumer<Geometry>> covers = Map.of(
                "plain", roof -> {},
                "glass", Dark::glass,
                "one face, seen from behind",
                        roof -> {
                            roof.setMesh(new CenterQuad(4, 4));
                            roof.rotate(FastMath.HALF_PI, 0, 0);
                        },
                "hidden, and said to cover",
                        roof -> {
                            roof.setCullHint(CullHint.Always);
                            Shelter.setCover(roof, true);
                        },
                "instanced, off screen",
                        roof -> {
                            roof.getMaterial().setBoolean("UseInstancing", true);
                            under(new InstancedNode("copies"), roof).instance();
                        },
                "batched", roof -> under(new BatchNode("batch"), roof).batch());
        Map<String, Consumer<Geometry>> others = Map.of(
                "sky", roof -> roof.setQueueBucket(Bucket.Sky),
                "hidden", roof -> under(new Node(), roof).setCullHint(CullHint.Always),
                "opted out above", roof -> Shelter.setCover(under(new Node(), roof), false),
                "a beam of light",
                        roof -> roof.getMaterial().getAdditionalRenderState().setBlendMode(BlendMode.AlphaAdditive),
                "skinned", roof -> roof.getMesh().setBuffer(VertexBuffer.Type.BoneIndex, 4, new byte[96]),
                "carried", roof -> under(new Node(), roof).setUserData("AttachedBone", "hand"),
                "lines", roof -> roof.getMesh().setMode(Mesh.Mode.Lines),
                "particles", roof -> replace(roof, smoke()),
                "clutter", roof -> replace(roof, litter()));
        for (Map<String, Consumer<Geometry>> kinds : List.of(covers, others)) {
            kinds.forEach((name, change) -> {
                rig.root.detachAllChildren();
                change.accept(Dark.block(rig, ROOF, 2, 0.1f, 2));
                rig.step(0);
                assertThat(shelter.isSheltered(UNDER)).as(name).isEqualTo(kinds == covers);
                assertThat(shelter.isSheltered(ROOF.add(0, 0.1f, 0)))
                        .as("on top of " + name)
                        .isFalse();
            });
        }
    }

    @Test
    void rainComesThroughTheHolesOfACutOut() {
        Geometry leaves = Dark.block(rig, new Vector3f(0, 4, 0), 4, 0.001f, 4);
        leaves.setMesh(new CenterQuad(8, 8));
        leaves.rotate(-FastMath.HALF_PI, 0, 0).setMaterial(Props.matte(rig.assets, ColorRGBA.White));
        leaves.getMaterial().setTexture("DiffuseMap", Props.leaves());
        leaves.getMaterial().setFloat("AlphaDiscardThreshold", 0.5f);
        rain();
        assertThat(Stream.of(-3, -1, 1, 3).map(x -> shelter.isSheltered(new Vector3f(x, 0, 3))))
                .containsExactly(false, true, false, true);
    }

    @Test
    void aBoxSheltersWhereItIsTurnedAndScaledToAndSurvivesSaving() {
        Node box = Shelter.box(4, 1, 0.5f);
        box.move(ROOF).rotate(0, FastMath.HALF_PI, 0).scale(2, 1, 1);
        rig.root.attachChild(BinaryExporter.saveAndLoad(rig.assets, box));
        for (Runnable mode : List.<Runnable>of(() -> {}, this::rain)) {
            mode.run();
            assertThat(Stream.of(UNDER.add(0, 0, 7.5f), ROOF, UNDER.add(1, 0, 0), ROOF.add(0, 1.1f, 0))
                            .map(shelter::isSheltered))
                    .containsExactly(true, true, false, false);
        }
        assertThat(rig.root.collideWith(new Ray(UNDER, Vector3f.UNIT_Y), new CollisionResults()))
                .isZero();
        assertThatThrownBy(() -> Shelter.box(1, 0, 1)).hasMessageContaining("HalfY must be between");
        assertThatThrownBy(() -> shelter.isSheltered(Vector3f.NAN)).isInstanceOf(IllegalArgumentException.class);
        SettingChecks.checkSetters(shelter, SettingsAccess.of(shelter));
    }

    @Test
    void theSceneIsDrawnAgainOnlyWhenThatIsNeededAndAMovingThingCostsOnlyItself() {
        for (int i = 0; i < 20; i++) {
            Dark.block(rig, new Vector3f(i - 10, 4, 20), 0.4f, 0.1f, 0.4f);
        }
        Geometry car = Dark.block(rig, ROOF, 1, 0.5f, 1);
        rain();
        int idle = drawsAfter(() -> {});
        assertThat(drawsAfter(() -> rig.camera.setLocation(new Vector3f(8, 1, 0))))
                .isEqualTo(idle);
        assertThat(drawsAfter(() -> Dark.environment(rig).setWind(new Vector3f(0.2f, 0, 0))))
                .isEqualTo(idle);
        assertThat(drawsAfter(() -> rig.camera.setLocation(new Vector3f(14, 1, 0))))
                .isEqualTo(idle + 21);
        assertThat(drawsAfter(() -> Dark.environment(rig).setWind(new Vector3f(1, 0, 0))))
                .isEqualTo(idle + 21);
        assertThat(drawsAfter(shelter::invalidate)).isEqualTo(idle + 21);

        assertThat(drawsAfter(() -> car.move(0.1f, 0, 0))).isEqualTo(idle + 21);
        shelter.isSheltered(UNDER);
        assertThat(drawsAfter(() -> car.move(5, 0, 0))).isEqualTo(idle + 1);
        assertThat(Stream.of(UNDER, UNDER.add(5.5f, 0, 0)).map(shelter::isSheltered))
                .containsExactly(false, true);
        assertThat(rig.draws()).as("no read-back for a question").isEqualTo(idle + 1);
        assertThat(drawsAfter(() -> {})).isEqualTo(idle);
        assertThat(IntStream.range(0, 600).map(i -> drawsAfter(() -> {})).filter(draws -> draws != idle))
                .as("it settles once")
                .containsExactly(idle + 21);
        assertThat(drawsAfter(car::removeFromParent)).isEqualTo(idle + 20);
        assertThat(shelter.isSheltered(UNDER.add(5.5f, 0, 0))).isFalse();
    }

    @Test
    void itAnswersFarFromTheCameraAndAfterTheRainHasStopped() {
        Geometry roof = Dark.block(rig, ROOF.add(500, 0, 0), 2, 0.1f, 2);
        Filter rain = rain();
        assertThat(shelter.isSheltered(UNDER.add(500, 0, 0))).isTrue();
        rain.setEnabled(false);
        roof.setLocalTranslation(ROOF);
        assertThat(Stream.of(UNDER, UNDER.add(500, 0, 0)).map(shelter::isSheltered))
                .containsExactly(true, false);
    }

    private Filter rain() {
        Filter rain = new RainLayersFilter();
        rig.filters(rain);
        rig.step(0);
        return rain;
    }

    private int drawsAfter(Runnable change) {
        change.run();
        rig.step(0);
        return rig.draws();
    }

    private <N extends Node> N under(N parent, Spatial child) {
        rig.root.attachChild(parent);
        parent.attachChild(child);
        return parent;
    }

    private void replace(Spatial old, Spatial with) {
        old.removeFromParent();
        rig.root.attachChild(with.move(ROOF));
    }

    private Spatial smoke() {
        ParticleEmitter smoke = new ParticleEmitter("smoke", ParticleMesh.Type.Triangle, 4);
        smoke.setMaterial(Props.unshaded(rig.assets, ColorRGBA.Black));
        smoke.setFaceNormal(Vector3f.UNIT_Y);
        smoke.setStartSize(2);
        smoke.setCullHint(CullHint.Never);
        smoke.setInWorldSpace(false);
        smoke.emitAllParticles();
        return smoke;
    }

    private Spatial litter() {
        ClutterKind sheet = ClutterKind.flat("sheet", Props.pattern(1, 1, 1), 4, 4);
        ClutterNode litter = new ClutterNode("litter", new ClutterLibrary(rig.assets, List.of(sheet)));
        litter.add(sheet, Vector3f.ZERO, Quaternion.IDENTITY, 1);
        return litter;
    }

    /** Points within a texel of an edge, or of the surface above them, are left out. */
    private void assertAgrees(Supplier<Vector3f> points) {
        RayTracer tracer = new RayTracer(rig.root);
        Vector3f down = shelter.getDirection();
        Predicate<Vector3f> covered = point -> {
            RayTracer.Hit fromAbove = tracer.trace(point.subtract(down.mult(100)), down);
            return tracer.trace(point, down.negate()) != null || (fromAbove != null && fromAbove.distance() < 100);
        };
        float texel = shelter.getExtent() / 1024;
        int[] counts = new int[3];
        for (int i = 0; i < 3000; i++) {
            Vector3f point = points.get();
            boolean expected = covered.test(point);
            if (IntStream.range(0, 4)
                            .allMatch(k -> covered.test(point.add((k % 2 * 2 - 1) * texel, 0, (k / 2 * 2 - 1) * texel))
                                    == expected)
                    && covered.test(point.subtract(down.mult(0.3f))) == expected) {
                counts[shelter.isSheltered(point) != expected ? 2 : expected ? 1 : 0]++;
            }
        }
        System.out.println("Shelter: open, covered, wrong = " + Arrays.toString(counts));
        assertThat(Math.min(counts[0], counts[1])).isGreaterThan(200);
        assertThat(counts[2]).isLessThan((counts[0] + counts[1]) / 100);
    }
}
