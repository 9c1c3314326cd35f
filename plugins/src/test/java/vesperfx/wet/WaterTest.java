package vesperfx.wet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Box;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vesperfx.core.Environment;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;
import vesperfx.testing.SettingChecks;
import vesperfx.weather.Shelter;

/** Where water stands and how it moves, as a game's own shader sees it from straight above. */
class WaterTest {
    private static final int SIZE = 128;
    private static final int NORMAL = 0;
    private static final int AMOUNTS = 1;

    private final Rig rig = Rig.offscreen(SIZE, SIZE, true);
    private final WetSurfaceFilter wet = new WetSurfaceFilter();
    private final Material probe = new Material(rig.assets, "probes/WaterProbe.j3md");
    private final Geometry floor = Props.floor(rig.root, probe, 30);

    @BeforeEach
    void lookDown() {
        rig.camera.setLocation(new Vector3f(0, 2, 0));
        rig.camera.lookAtDirection(Vector3f.UNIT_Y.negate(), Vector3f.UNIT_Z.negate());
        rig.parallel(2);
        rig.exactFilters(wet);
    }

    @Test
    void theExampleShaderIsDarkenedOnceAndIsDryWithoutWater() {
        floor.setMaterial(new Material(rig.assets, "MatDefs/Slate.j3md"));
        wet.setPuddles(0);
        assertThat(rig.frame(0).center().x).isCloseTo(0.5f * 0.45f, within(1e-3f));
        WetSurfaceFilter.setReceiver(floor, false);
        assertThat(rig.frame(0).center().x).isEqualTo(0.5f);
        assertThat(floor.getWorldMatParamOverrides()).isEmpty();
        WetSurfaceFilter.setReceiver(floor, true);
        assertThat(rig.frame(0).center().x).isCloseTo(0.5f * 0.45f, within(1e-3f));
        wet.setWetness(0);
        assertThat(rig.frame(0).center().x).isEqualTo(0.5f);
        assertThat(floor.getMaterial().getParams()).isEmpty();
    }

    @Test
    void aPuddleHidesTheBumpsAndItsShoreBlendsThem() {
        Vector3f bump = new Vector3f(0.3f, 1, 0).normalizeLocal();
        WetOracles.flood(wet);
        probe.setVector3("Bump", bump);
        assertThat(rig.frame(0).center().distance(Vector3f.UNIT_Y)).isLessThan(1e-4f);
        wet.setMask(WetOracles.level(0));
        Vector3f film = rig.frame(0).center();
        assertThat(film.angleBetween(Vector3f.UNIT_Y)).isGreaterThan(0.1f);
        wet.setMask(WetOracles.level(0.035f));
        float share = show(AMOUNTS).center().y;
        assertThat(share).isBetween(0.4f, 0.6f);
        assertThat(show(NORMAL)
                        .center()
                        .angleBetween(
                                film.interpolateLocal(Vector3f.UNIT_Y, share).normalizeLocal()))
                .isLessThan(FastMath.DEG_TO_RAD);
    }

    @Test
    void theLevelIsAboutTheShareOfGroundUnderWaterAndSlopesHoldNone() {
        rig.parallel(12);
        for (float level : new float[] {0, 0.3f, 0.7f}) {
            wet.setPuddles(level);
            Pixels water = show(AMOUNTS);
            assertThat(IntStream.range(0, water.count())
                                    .filter(i -> water.rgb()[3 * i + 1] > 0)
                                    .count()
                            / (double) water.count())
                    .isCloseTo(level, within(0.02));
        }
        rig.parallel(2);
        floor.rotate(0.3f, 0, 0);
        WetOracles.flood(wet);
        assertThat(show(AMOUNTS).center().distance(Vector3f.UNIT_X))
                .as("wet, with no puddle")
                .isLessThan(1e-3f);
    }

    @Test
    void aPaintedMaskLiesWhereItsOriginAndSizeSay() {
        Texture2D mask = Props.texture((u, v) -> Props.grey(u > 0.5f && v < 0.25f ? 1 : 0));
        mask.setWrap(Texture.WrapMode.EdgeClamp);
        wet.setMask(mask);
        wet.setMaskSize(4);
        wet.setMaskOrigin(new Vector3f(-2, 0, -2));
        Pixels water = show(AMOUNTS);
        assertThat(Stream.of(at(water, 1, -1.5f), at(water, -1, -1.5f), at(water, 1, 1.5f), at(water, 1, -0.8f))
                        .map(each -> each.y))
                .containsExactly(1f, 0f, 0f, 0f);
    }

    @Test
    void ripplesAreFixedInTheWorldWhateverTheMeshesAndScaleWithTheirTile() {
        WetOracles.flood(wet);
        wet.setRainfall(1);
        rig.parallel(0.5f);
        Pixels whole = rig.frame(0);
        assertThat(IntStream.range(0, whole.count())
                        .mapToDouble(i -> Math.abs(whole.rgb()[3 * i]))
                        .max()
                        .orElseThrow())
                .isGreaterThan(0.1);
        floor.removeFromParent();
        Props.floor(rig.root, probe, 5).move(-5, 0, 1);
        Props.floor(rig.root, probe, 7).move(7, 0, -2).rotate(0, FastMath.HALF_PI, 0);
        assertThat(rig.frame(0).minus(whole).max()).isLessThan(2 / 255.0);
        rig.camera.setLocation(new Vector3f(0.25f, 2, 0));
        assertThat(rig.frame(0)
                        .crop(0, 0, 96, SIZE)
                        .minus(whole.crop(32, 0, 96, SIZE))
                        .max())
                .isLessThan(2 / 255.0);
        rig.camera.setLocation(new Vector3f(0, 2, 0));
        rig.parallel(1);
        wet.setRippleTile(6);
        assertThat(rig.frame(0).minus(whole).max()).isLessThan(2 / 255.0);
    }

    @Test
    void ripplesRunByFixedStepsAndPause() {
        WetOracles.flood(wet);
        wet.setRainfall(1);
        Pixels first = rig.frame(0);
        IntStream.range(0, 11).forEach(i -> rig.step(1 / 120f));
        Pixels fast = rig.frame(1 / 120f);
        WaterTest slow = new WaterTest();
        slow.lookDown();
        WetOracles.flood(slow.wet);
        slow.wet.setRainfall(1);
        slow.rig.step(0);
        slow.rig.step(0.05f);
        assertThat(fast.minus(first).max()).isGreaterThan(0.05);
        assertThat(slow.rig.frame(0.05f).minus(fast).max()).isZero();
        Environment.of(slow.rig.renderManager).setTimeScale(0);
        assertThat(slow.rig.frame(1).minus(fast).max()).isZero();
    }

    @Test
    void aFootstepSendsOutOneRingThatDiesAndDoesNotRepeat() {
        WetOracles.flood(wet);
        Pixels calm = rig.frame(0);
        wet.disturb(new Vector3f(0.5f, 0, -0.5f), 0.12f, 1);
        wet.disturb(new Vector3f(15, 0, 1), 0.12f, 1);
        IntStream.range(0, 59).forEach(i -> rig.step(Rig.TPF));
        Pixels ring = rig.frame().minus(calm);
        Vector2f middle = WetOracles.onScreen(rig, new Vector3f(0.5f, 0, -0.5f));
        IntToDoubleFunction metres = i -> middle.distance(new Vector2f(i % SIZE, i / SIZE)) / 32;
        assertThat(ring.only(i -> Math.abs(metres.applyAsDouble(i) - 0.8) < 0.2).max())
                .isGreaterThan(0.03);
        assertThat(ring.only(i -> metres.applyAsDouble(i) > 1.4).max()).isLessThan(0.002);
        rig.camera.setLocation(new Vector3f(16, 2, 0));
        assertThat(rig.frame().minus(calm).max()).isZero();
        assertThatThrownBy(() -> wet.disturb(Vector3f.NAN, 1, 1)).hasMessageContaining("Point");
        assertThatThrownBy(() -> wet.disturb(Vector3f.ZERO, 0, 1)).hasMessageContaining("Radius");
    }

    @Test
    void shelteredGroundIsDryWithASoftEdgeAndAPassingCarLeavesNoPatch() {
        wet.setPuddles(0);
        Material grey = Props.unshaded(rig.assets, ColorRGBA.Gray);
        Props.add(rig.root, new Box(5, 0.1f, 5), grey, -5, 3, 0);
        Geometry car = Props.add(rig.root, new Box(0.5f, 0.1f, 1), grey, 1.5f, 3, 0);
        rig.step(0);
        car.move(0, 0, 0.1f);
        Pixels water = show(AMOUNTS);
        assertThat(at(water, -0.3f, 0).x).isZero();
        assertThat(at(water, 0.7f, 0).x).isOne();
        assertThat(at(water, 1.5f, 0).x).isOne();
        double between = IntStream.range(0, water.count())
                .filter(i -> Math.abs(water.rgb()[3 * i] - 0.5) < 0.45)
                .count();
        assertThat(between / SIZE / 32).as("the edge's width").isBetween(0.15, 0.7);
    }

    @Test
    void theFarEdgeOfShelterKeepsItsDistanceWhileTheCameraWalks() {
        wet.setPuddles(0);
        floor.scale(4);
        rig.parallel(64);
        rig.root.attachChild(Shelter.box(200, 0.5f, 200).move(0, 5, 0));
        Pixels first = show(AMOUNTS);
        assertThat(at(first, 30, 0).x).isZero();
        assertThat(at(first, 38, 0).x).isOne();
        for (int x = 3; x <= 30; x += 3) {
            rig.camera.setLocation(new Vector3f(x, 2, 0));
            assertThat(show(AMOUNTS).minus(first).max()).as("at %s", x).isLessThan(0.01);
        }
    }

    @Test
    void aSwirlTurnsRigidlyAndRingsMoveInward() {
        rig.parallel(1);
        Pixels before = show(2);
        probe.setFloat("Phase", 0.25f);
        Pixels after = show(2);
        for (int i = 0; i < before.count(); i += 7) {
            // A quarter turn takes (x, z) to (-z, x), and z runs down the picture.
            Vector3f slope = before.at(i % SIZE, i / SIZE);
            assertThat(after.at(i / SIZE, SIZE - 1 - i % SIZE).distance(new Vector3f(-slope.y, slope.x, 0)))
                    .isLessThan(0.01f);
        }
        probe.setFloat("Phase", 0);
        before = show(3);
        probe.setFloat("Phase", 5f / 64);
        after = show(3);
        for (int x = 80; x < 120; x++) {
            assertThat(after.at(x, 64).x).isCloseTo(before.at(x + 5, 64).x, within(0.02f));
        }
    }

    @Test
    void aDrainFollowsItsParentEndsAtItsRadiusAndIsClonedAndSaved() {
        WetOracles.flood(wet);
        Pixels calm = rig.frame(0);
        DrainControl control = new DrainControl();
        SettingChecks.checkSetters(control, SettingsAccess.of(control));
        control.setRadius(0.4f);
        Node drain = new Node();
        drain.addControl(control);
        Node copy = (Node) BinaryExporter.saveAndLoad(rig.assets, drain.clone());
        control.setRadius(5);
        rig.root.attachChild(copy.scale(2).move(1, 0, 0));
        Pixels swirl = rig.frame(0).minus(calm);
        IntToDoubleFunction metres = i -> Math.hypot(i % SIZE - 95.5, i / SIZE - 63.5) / 32;
        assertThat(swirl.only(i -> metres.applyAsDouble(i) > 0.81).max()).isZero();
        assertThat(swirl.only(i -> metres.applyAsDouble(i) > 0.5).max()).isGreaterThan(0.03);

        rig.root.move(10_000, 0, 0);
        Shelter.of(rig.renderManager, rig.viewPort).invalidate(); // ground that moves holds no puddles
        rig.camera.setLocation(new Vector3f(10_000, 2, 0));
        assertThat(rig.frame(0).minus(calm).minus(swirl).max()).isLessThan(0.02);
    }

    private Pixels show(int what) {
        probe.setInt("Show", what);
        return rig.frame(0);
    }

    private Vector3f at(Pixels picture, float x, float z) {
        Vector2f place = WetOracles.onScreen(rig, new Vector3f(x, 0, z));
        return picture.at((int) place.x, (int) place.y);
    }
}
