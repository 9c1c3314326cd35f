package vesperfx.bounce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.material.RenderState.FaceCullMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.scene.shape.Sphere;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.occlusion.OcclusionState;
import vesperfx.testing.ControlTrips;
import vesperfx.testing.Gl;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** Lights are given to the filter alone, so that a picture holds nothing but what it adds. */
class RadiosityTest {
    private static final int SIDE = 400;
    private static final int STRIDE = 7;

    /** For the tests that need the whole {@link #SIDE}. */
    private static final String FINE = "fine";

    private Rig rig;
    private final RadiosityFilter filter = new RadiosityFilter();
    private final Material white = Props.matte(Gl.assets(true), Props.grey(0.73f));

    @BeforeEach
    void addTheFilter(TestInfo test) {
        int side = test.getTags().contains(FINE) ? SIDE : SIDE / 3;
        rig = Rig.offscreen(side, side, true);
        filter.setRayBudget(1_000_000);
        rig.exactFilters(filter);
    }

    @Test
    @Tag(FINE)
    void aCornellBoxUnderItsPanelIsWithin15PercentOfAPathTracer() {
        cornellBox();
        Geometry panel = Props.add(
                rig.root, new CenterQuad(0.6f, 0.6f), Props.unshaded(rig.assets, Props.grey(12)), 0, 1.99f, 0);
        panel.rotate(FastMath.HALF_PI, 0, 0);
        Pixels bare = rig.frame(0);
        panel.addControl(new AreaLightControl());
        Pixels due = new PathTracer(rig, List.of()).aimingAt(panel).indirect(STRIDE, 12, 12, 1e9f);
        // The boxes' fronts get all their light from a few square decimetres, on which 512 leave only a few lights.
        assertThat(patchErrors("panel-512", settled().minus(bare), due).getAverage())
                .isLessThan(0.1);
        filter.setVirtualLights(2048);
        assertThat(patchErrors("panel-2048", settled().minus(bare), due).getMax())
                .isLessThan(0.15);
    }

    @Test
    @Tag(FINE)
    void soIsOneUnderALampWithItsDirectLight() {
        cornellBox();
        Light lamp = new PointLight(new Vector3f(0, 1.6f, 0.2f), ColorRGBA.White, 20);
        rig.root.addLight(lamp);
        Pixels direct = rig.frame(0);
        filter.addLight(lamp);
        Pixels due = new PathTracer(rig, List.of(lamp)).indirect(STRIDE, 12, 12, 1e9f);
        assertThat(patchErrors("lamp", settled(), due.minus(direct.times(-1))).getMax())
                .isLessThan(0.15);

        filter.setVirtualLights(256);
        double few = settled().minus(direct).mean();
        filter.setVirtualLights(1024);
        assertThat(settled().minus(direct).mean()).isCloseTo(few, withinPercentage(10));
    }

    /**
     * Every part of a sphere sees every other alike, so each bounce adds the albedo times the last, and three stand for
     * all. The card's 3% is for lights that are not softened, which adds a few more where a surface is hollow.
     */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void insideASphereEachBounceAddsItsPowerOfTheAlbedo(int bounces) {
        Props.add(rig.root, new Sphere(40, 60, 5, false, true), Props.matte(rig.assets, Props.grey(0.5f)), 0, 0, 0);
        filter.addLight(new PointLight(Vector3f.ZERO, ColorRGBA.White, 0));
        filter.setBounces(bounces);
        filter.setVirtualLights(2048);
        filter.setShadows(false);
        assertThat(settled().mean())
                .isCloseTo(0.5 * (1 - (bounces < 3 ? Math.pow(0.5, bounces) : 0)), withinPercentage(6));
    }

    @Test
    void aTorchOnARedWallTurnsTheRoomRed() {
        cornellBox();
        SpotLight torch =
                new SpotLight(new Vector3f(0.5f, 1.5f, 0.5f), Vector3f.UNIT_X.negate(), 20, Props.grey(10), 0.1f, 0.3f);
        filter.addLight(torch);
        Pixels red = settled();
        assertThat(red.center().x).isGreaterThan(5 * red.center().y);
        assertThat(red.mean())
                .isCloseTo(
                        31
                                * new PathTracer(rig, List.of(torch))
                                        .indirect(31, 512, 12, 1e9f)
                                        .mean(),
                        withinPercentage(12));

        torch.setColor(Props.grey(5));
        assertThat(rig.frame(0).minus(red.times(0.5f)).max())
                .as("a colour shows at once")
                .isLessThan(0.002);
        torch.setEnabled(false);
        IntStream.range(0, 12).forEach(frame -> assertThat(rig.frame(0).max()).isZero());
        torch.setEnabled(true);
        assertThat(rig.frame(0).minus(red.times(0.5f)).max())
                .as("and so does the switch")
                .isLessThan(0.002);
        torch.setDirection(new Vector3f(1, 0, -0.5f).normalizeLocal());
        Pixels green = settled();
        assertThat(green.center().y).isGreaterThan(2 * green.center().x);
        filter.removeLight(torch);
        assertThat(rig.frame(0).max()).isZero();
    }

    @Test
    void aSunBouncesOffTheGroundWhereverTheCameraGoes() {
        Props.floor(rig.root, white, 500);
        Geometry wall = Props.add(rig.root, new Box(1, 1, 0.1f), white, 0, 2, 0);
        Props.add(rig.root, new Sphere(8, 8, 900, false, true), Props.unshaded(rig.assets, ColorRGBA.Blue), 0, 0, 0);
        Light sun = new DirectionalLight(new Vector3f(0.1f, -1, -0.05f).normalizeLocal());
        filter.addLight(sun);
        filter.setBounces(1);
        for (float x : new float[] {0, 7, 300}) {
            wall.setLocalTranslation(x, 2, 0);
            rig.look(new Vector3f(x, 2, 2), wall.getLocalTranslation());
            assertThat(settled().center().x).isCloseTo(0.73f * 0.73f / 2, withinPercentage(20));
        }
    }

    @Test
    void aWallOffTheScreenKeepsBouncedLightOut() {
        Props.floor(rig.root, white, 10);
        Props.add(rig.root, new Box(10, 0.1f, 10), white, 0, 3, 0);
        Props.add(rig.root, new Box(0.1f, 2, 10), white, 0, 1.5f, 0).rotate(0, 0.5f, 0);
        filter.addLight(new PointLight(new Vector3f(-2, 1.5f, 0), ColorRGBA.White, 10));
        rig.look(new Vector3f(1, 2, 0), new Vector3f(2.5f, 0, 0));
        double shadowed = settled().mean();
        filter.setShadows(false);
        assertThat(shadowed).isLessThan(0.1 * settled().mean());
    }

    @Test
    void aMovingLampDoesNotFlicker() {
        cornellBox();
        PointLight lamp = new PointLight(new Vector3f(-0.5f, 1.6f, 0.2f), ColorRGBA.White, 20);
        filter.addLight(lamp);
        Pixels before = settled();
        filter.setRayBudget(2048);
        Pixels change = rig.frame().minus(before);
        assertThat(change.max()).as("at rest").isZero();
        for (int frame = 0; frame < 40; frame++) {
            lamp.setPosition(lamp.getPosition().add(0.017f, 0, 0));
            Pixels now = rig.frame();
            assertThat(now.minus(before).minus(change).mean())
                    .as("the change of the change")
                    .isLessThan(0.015 * now.mean());
            change = now.minus(before);
            before = now;
        }
        Pixels after = settled();
        filter.refresh();
        assertThat(settled().minus(after).max())
                .as("where it came from leaves no trace")
                .isLessThan(1e-3);
    }

    @Test
    void theBudgetSetsHowLongThePathsTake() {
        Props.add(rig.root, new Sphere(8, 8, 5, false, true), white, 0, 0, 0);
        filter.addLight(new PointLight(Vector3f.ZERO, ColorRGBA.White, 0));
        filter.setRayBudget(1000);
        int frames = 0;
        for (; !filter.isSettled(); frames++) {
            rig.step(0);
        }
        assertThat(frames).isBetween(510 * 65 / 1000, 510 * 65 / 1000 + 10);
    }

    @Test
    void itFollowsTheScenesMeshesColoursAndMaps() {
        cornellBox();
        filter.addLight(new SpotLight(new Vector3f(0, 1, 0.9f), Vector3f.UNIT_Y, 20, Props.grey(10), 0.1f, 0.3f));
        filter.setBounces(1);
        Material cloth = Props.pbr(rig.assets, ColorRGBA.White, 1, 0);
        Geometry sheet = Props.add(rig.root, new Box(0.3f, 0.01f, 0.3f), cloth, 0, 1.7f, 0.9f);
        Vector3f plain = settled().at(SIDE / 6, 9);
        cloth.setTexture("BaseColorMap", Props.texture((u, v) -> new ColorRGBA(1, 0.5f, 0, 0.2f)));
        Vector3f tinted = settled().at(SIDE / 6, 9).divideLocal(plain);
        assertThat(tinted.distance(new Vector3f(1, 0.214f, 0))).isLessThan(0.02f);
        cloth.setFloat("AlphaDiscardThreshold", 0.5f);
        Vector3f through = settled().at(SIDE / 6, 9);
        assertThat(through.z).isPositive();
        sheet.removeFromParent();
        assertThat(settled().at(SIDE / 6, 9).distance(through)).isLessThan(0.02f * through.length());
    }

    @Test
    void everyKindOfGlowGivesTheSameLight() {
        Props.floor(rig.root, white, 10);
        rig.look(new Vector3f(0, 2, 3), new Vector3f(0, 0, 1.5f));
        ColorRGBA glow = Props.rgb(1, 0.5f, 0.25f);
        Geometry sign = Props.add(rig.root, new CenterQuad(1, 1), Props.unshaded(rig.assets, glow), 0, 1, 0);
        sign.addControl(new AreaLightControl());
        Vector3f due = settled().center();
        assertThat(due.x).isCloseTo(0.73f * 1.5f / (FastMath.PI * 3.25f * 3.25f), withinPercentage(12));
        Material additive = Props.unshaded(rig.assets, glow);
        additive.getAdditionalRenderState().setBlendMode(BlendMode.Additive);
        Material emissive = Props.pbr(rig.assets, ColorRGBA.Black, 1, 0);
        emissive.setColor("Emissive", Props.rgb(0.5f, 0.25f, 0.125f));
        List<Material> bloomed =
                List.of(Props.unshaded(rig.assets, ColorRGBA.Black), Props.matte(rig.assets, ColorRGBA.Black));
        bloomed.forEach(material -> material.setColor("GlowColor", glow));
        for (Material material : List.of(additive, emissive, bloomed.get(0), bloomed.get(1))) {
            sign.setMaterial(material);
            assertThat(settled().center().distance(due)).isLessThan(0.05f * due.x);
        }
    }

    @Test
    void anotherStateDoesNotMakeItBlink() {
        cornellBox();
        filter.addLight(new PointLight(new Vector3f(0, 1.6f, 0), ColorRGBA.White, 20));
        Pixels before = settled();
        rig.states.attach(new OcclusionState());
        assertThat(rig.frame(0).minus(before).max()).isLessThan(1e-3);
    }

    @Test
    void aLampShinesOutOfItsOwnBulb() {
        cornellBox();
        filter.addLight(new PointLight(new Vector3f(0, 1.6f, 0), ColorRGBA.White, 20));
        float open = settled().center().x;
        Material glass = Props.unshaded(rig.assets, ColorRGBA.White);
        glass.getAdditionalRenderState().setFaceCullMode(FaceCullMode.Off);
        Props.add(rig.root, Props.ball(0.05f), glass, 0, 1.6f, 0);
        assertThat(settled().center().x).isCloseTo(open, withinPercentage(5));
    }

    @Test
    void whatIsBrokenOrEmptyGivesNoLightAndNoNan() {
        cornellBox();
        PointLight lamp = new PointLight(Vector3f.NAN, ColorRGBA.White, 5);
        filter.addLight(lamp);
        rig.root.addControl(new AreaLightControl());
        Props.add(rig.root, new Box(1, 1, 1), Props.unshaded(rig.assets, ColorRGBA.White), 0, 1, 0)
                .scale(0);
        assertThat(settled().max()).isZero();
        lamp.setPosition(new Vector3f(0, 1.6f, 0));
        assertThat(settled().mean()).isBetween(0.02, 1.0);
        assertThatThrownBy(() -> filter.addLight(new AmbientLight())).hasMessageContaining("Ambient");
        assertThatThrownBy(() -> filter.addLight(null)).hasMessageContaining("not null");
    }

    @Test
    void theControlIsClonedSavedAndMoved() {
        Node sign = new Node();
        Props.add(sign, new Box(4, 4, 0.1f), Props.matte(rig.assets, ColorRGBA.White), 0, 0, 0);
        Material neon = Props.pbr(rig.assets, ColorRGBA.Black, 1, 0);
        neon.setColor("Emissive", ColorRGBA.Red);
        Props.add(sign, new Box(0.5f, 0.2f, 0.1f), neon, 0, 0, 2);
        sign.addControl(new AreaLightControl(10));
        ControlTrips.check(
                sign, () -> Props.with(new RadiosityFilter(), each -> each.setRayBudget(100_000)), spatial -> {});
    }

    private void cornellBox() {
        Props.add(rig.root, new Box(1.2f, 0.1f, 1.1f), white, 0, -0.1f, -0.1f);
        Props.add(rig.root, new Box(1.2f, 0.1f, 1.1f), white, 0, 2.1f, -0.1f);
        Props.add(rig.root, new Box(1.2f, 1, 0.1f), white, 0, 1, -1.1f);
        Props.add(rig.root, new Box(0.1f, 1, 1), Props.matte(rig.assets, Props.rgb(0.63f, 0.065f, 0.05f)), -1.1f, 1, 0);
        Props.add(rig.root, new Box(0.1f, 1, 1), Props.matte(rig.assets, Props.rgb(0.14f, 0.45f, 0.09f)), 1.1f, 1, 0);
        Props.add(rig.root, new Box(0.3f, 0.6f, 0.3f), white, -0.33f, 0.6f, -0.3f)
                .rotate(0, 0.3f, 0);
        Props.add(rig.root, new Box(0.3f, 0.3f, 0.3f), white, 0.35f, 0.3f, 0.35f)
                .rotate(0, -0.3f, 0);
        rig.look(new Vector3f(0, 1, 3.1f), Vector3f.UNIT_Y);
    }

    private Pixels settled() {
        Pixels picture = rig.frame(0);
        for (int frame = 0; !filter.isSettled(); frame++) {
            assertThat(frame).isLessThan(60);
            picture = rig.frame(0);
        }
        return picture;
    }

    /** The picture in 5 by 5 patches, each by the length of its mean colour's error. */
    private static DoubleSummaryStatistics patchErrors(String name, Pixels ours, Pixels due) {
        ours.save("cornell-" + name);
        double[] errors = new double[25];
        for (int patch = 0; patch < errors.length; patch++) {
            Vector3f error = new Vector3f();
            Vector3f sum = new Vector3f();
            int side = SIDE / 5;
            for (int i = 0; i < side * side; i++) {
                int pixel = (patch / 5 * side + i / side) * SIDE + patch % 5 * side + i % side;
                if (pixel % STRIDE == 0) {
                    error.addLocal(ours.at(pixel)).subtractLocal(due.at(pixel));
                    sum.addLocal(due.at(pixel));
                }
            }
            errors[patch] = error.length() / sum.length();
        }
        System.out.println("Cornell box, " + name + ": " + Arrays.stream(errors).summaryStatistics());
        return Arrays.stream(errors).summaryStatistics();
    }
}
