package vesperfx.wet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.light.PointLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Box;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.afterlight.AfterlightFilter;
import vesperfx.afterlight.BulkLights;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;
import vesperfx.weather.Shelter;

/** What the filter makes of stock materials, lamps and buildings. */
class WetSurfaceFilterTest {
    private static final Vector3f FLIP = new Vector3f(1, -1, 1);

    private final Rig rig = Rig.offscreen(320, 240, true);
    private final WetSurfaceFilter wet = new WetSurfaceFilter();
    private final Geometry floor = Props.floor(rig.root, Props.matte(rig.assets, ColorRGBA.Black), 100);
    private final FilterPostProcessor filters = rig.exactFilters(wet);

    @BeforeEach
    void standInAPuddle() {
        rig.look(new Vector3f(0, 2, 0), new Vector3f(0, 0, -10));
        WetOracles.flood(wet);
        wet.setReflections(0);
        wet.setStretch(1);
    }

    @Test
    void withNoWetnessThePictureIsExactlyTheDryOneAndOnlyCopied() {
        Props.yard(rig);
        Props.yardLights(5, 1).forEach(rig.root::addLight);
        rig.step(0);
        wet.setWetness(0);
        Pixels picture = rig.frame();
        int draws = rig.draws();
        rig.viewPort.removeProcessor(filters);
        assertThat(rig.frame().minus(picture).max()).isZero();
        assertThat(draws).isEqualTo(rig.draws() + 1);
    }

    @Test
    void porousSurfacesDarkenButNotMetalGlassUnlitOrOptedOutOnes() {
        rig.look(new Vector3f(0, 6, 1), Vector3f.ZERO);
        rig.root.addLight(new DirectionalLight(Vector3f.UNIT_Y.negate(), ColorRGBA.White));
        wet.setPuddles(0);
        wet.setStreaks(0);
        assertThat(kept(Props.pbr(rig.assets, ColorRGBA.Gray, 0.9f, 0))).isCloseTo(0.44, within(0.01));
        assertThat(kept(Props.pbr(rig.assets, ColorRGBA.White, 0.9f, 1))).isCloseTo(0.98, within(0.01));
        assertThat(kept(Props.pbr(rig.assets, ColorRGBA.Gray, 0.1f, 0))).isCloseTo(0.98, within(0.01));
        assertThat(kept(Props.unshaded(rig.assets, ColorRGBA.Gray))).isOne();
        WetSurfaceFilter.setReceiver(rig.root, false);
        assertThat(kept(Props.matte(rig.assets, ColorRGBA.Gray))).isOne();
        WetSurfaceFilter.setReceiver(floor, true);
        assertThat(kept(Props.matte(rig.assets, ColorRGBA.Gray))).isCloseTo(0.44, within(0.01));
    }

    @Test
    void aPorousSlopeMirrorsAQuarterOfWhatASealedOneDoesAndLevelGroundAsMuch() {
        rig.root.addLight(new DirectionalLight(Vector3f.UNIT_Y.negate(), ColorRGBA.White));
        wet.setPuddles(0);
        wet.setStreaks(0);
        // What the scene then loses is what the water mirrors.
        wet.setDarkening(0);
        Material porous = Props.pbr(rig.assets, ColorRGBA.Gray, 0.9f, 0);
        Material sealed = Props.pbr(rig.assets, ColorRGBA.Gray, 0.1f, 0);
        assertThat((1 - kept(porous)) / (1 - kept(sealed))).isCloseTo(1, within(0.02));
        floor.rotate(0, 0, 0.3f);
        assertThat((1 - kept(porous)) / (1 - kept(sealed))).isCloseTo(0.25, within(0.02));
    }

    @Test
    void aWallIsWetOutsideAndDryInside() {
        rig.root.addLight(new AmbientLight(ColorRGBA.White));
        Material brick = Props.matte(rig.assets, ColorRGBA.Gray);
        Props.add(rig.root, new Box(5, 2, 0.1f), brick, 0, 2, -5);
        Props.add(rig.root, new Box(5, 0.1f, 5), brick, 0, 4, -9.9f);
        rig.look(new Vector3f(0, 2, 0), new Vector3f(0, 2, -5));
        assertThat(kept(brick)).isLessThan(0.5);
        rig.look(new Vector3f(0, 2, -10), new Vector3f(0, 0.3f, -5));
        assertThat(kept(brick)).isOne();
    }

    @ParameterizedTest
    @ValueSource(floats = {0, 1.3f, 3.5f})
    void aLampOfAnyKindShowsAtItsMirrorPointFarPastItsRadius(float azimuth) {
        Quaternion turn = new Quaternion().fromAngles(0, azimuth, 0);
        rig.look(new Vector3f(0, 2, 0), turn.mult(new Vector3f(0, 0, -10)));
        Vector3f place = turn.mult(new Vector3f(5, 4, -20));
        PointLight lamp = new PointLight(place, Props.grey(0.1f), 2);
        rig.root.addLight(lamp);
        Pixels stock = rig.frame(0);
        assertThat(WetOracles.brightest(stock).distance(WetOracles.onScreen(rig, place.mult(FLIP))))
                .isLessThan(2);
        lamp.setEnabled(false);
        assertThat(rig.frame(0).max()).isZero();

        AfterlightFilter afterlights = new AfterlightFilter();
        BulkLights bulk = new BulkLights();
        bulk.add(place, Props.grey(0.1f), 2);
        afterlights.addLights(bulk);
        filters.addFilter(afterlights);
        assertThat(rig.frame(0).minus(stock).max()).isLessThan(0.01 * stock.max());
    }

    /** A flat mirror sends on Fresnel's share of what the lamp's image would give the eye. */
    @Test
    void aStreakHoldsTheLightThatAMirrorWould() {
        Vector3f place = new Vector3f(0, 6, -20);
        rig.look(new Vector3f(0, 2, 0), place.mult(FLIP));
        rig.root.addLight(new PointLight(place, Props.grey(2), 2));
        wet.setStreaks(0.001f);
        Pixels picture = rig.frame(0);
        double pixel = Math.pow(2 * Math.tan(Math.toRadians(25)) / 240, 2);
        double range = Math.hypot(8, 20);
        double due = Math.PI * 0.002 * 2 / (range * range) * (0.02 + 0.98 * Math.pow(1 - 8 / range, 5));

        assertThat(picture.mean() * picture.count() * pixel / due).isBetween(0.8, 1.15);
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 30})
    void aStreakIsLongerThanItIsWideByOneOverTheSineAndByTheStretch(int degrees) {
        rig.camera.setFrustumPerspective(8, 4 / 3f, 0.2f, 200);
        float sine = FastMath.sin(degrees * FastMath.DEG_TO_RAD);
        Vector3f toEye = new Vector3f(0, sine, FastMath.sqrt(1 - sine * sine));
        rig.look(toEye.mult(3), Vector3f.ZERO);
        rig.root.addLight(new PointLight(toEye.mult(90).multLocal(1, 1, -1), Props.grey(0.2f), 20));
        assertThat(slenderness(rig.frame(0))).isCloseTo(1 / sine, withinPercentage(20));
        wet.setStretch(2);
        assertThat(slenderness(rig.frame(0))).isCloseTo(2 / sine, withinPercentage(20));
    }

    @Test
    void aLampAboveTheScreenStreaksUnlessARoofOffTheScreenIsInTheWay() {
        Vector3f place = new Vector3f(0, 12, -20);
        rig.look(new Vector3f(0, 2, 0), place.mult(FLIP));
        rig.root.addLight(new PointLight(place, Props.grey(0.2f), 5));
        assertThat(WetOracles.brightest(rig.frame(0)).distance(new Vector2f(160, 120)))
                .isLessThan(2);
        Props.add(rig.root, new Box(4, 4, 2), floor.getMaterial(), 0, 7, -12);
        assertThat(WetOracles.around(rig.frame(0), new Vector2f(160, 120), 10).max())
                .isZero();
    }

    @Test
    void aBlockerPutsAStreakOutInTheSameFrameButAThingBesideOrBeforeItDoesNot() {
        Vector3f place = new Vector3f(0, 4, -20);
        rig.root.addLight(new PointLight(place, Props.grey(0.1f), 2));
        Vector2f image = WetOracles.onScreen(rig, place.mult(FLIP));
        double open = WetOracles.around(rig.frame(0), image, 5).mean();
        // The mirrored ray meets the ground 6.7 ahead and is 1.6 high at 12. The lamp itself stays in sight.
        Geometry van = Props.add(rig.root, new Box(1, 1.2f, 0.3f), floor.getMaterial(), 0, 1.2f, -12);
        assertThat(WetOracles.around(rig.frame(0), image, 5).max()).isZero();
        van.move(3, 0, 0);
        assertThat(WetOracles.around(rig.frame(0), image, 5).mean()).isCloseTo(open, withinPercentage(1));
        van.setLocalScale(0.15f);
        van.setLocalTranslation(0, 1.9f, -2);
        assertThat(WetOracles.around(rig.frame(0), image, 5).mean()).isCloseTo(open, withinPercentage(1));
    }

    @Test
    void aBeamCutsOutOnlyThePartOfAStreakThatItShades() {
        wet.setPuddles(0);
        rig.root.addLight(new PointLight(new Vector3f(0, 4, -20), Props.grey(0.1f), 2));
        Pixels open = rig.frame(0);
        // From 1.6 to 2.4 high, it shades the ground from 5 to 10 ahead.
        Shelter.setCover(Props.add(rig.root, new Box(3, 0.4f, 0.1f), floor.getMaterial(), 0, 2, -14), false);
        Pixels cut = rig.frame(0);
        for (float ahead : new float[] {4, 7, 15}) {
            Vector2f at = WetOracles.onScreen(rig, new Vector3f(0, 0, -ahead));
            assertThat(WetOracles.around(cut, at, 2).mean()
                            / WetOracles.around(open, at, 2).mean())
                    .as("%s ahead", ahead)
                    .isCloseTo(ahead == 7 ? 0 : 1, within(0.05));
        }
    }

    @Test
    void ofThousandsOfLampsTheBrightestStreakAndBrokenOnesAreSkipped() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            rig.root.addLight(new PointLight(
                    new Vector3f(random.nextFloat(-30, -10), 4, -60), Props.grey(random.nextFloat(1, 2)), 1));
        }
        rig.root.addLight(new PointLight(new Vector3f(0, 4, -20), Props.grey(Float.NaN), 2));
        Vector3f place = new Vector3f(5, 4, -20);
        rig.root.addLight(new PointLight(place, Props.grey(1), 2));
        Pixels picture = rig.frame(0);
        assertThat(picture.mean()).isFinite();
        assertThat(WetOracles.around(picture, WetOracles.onScreen(rig, place.mult(FLIP)), 2)
                        .mean())
                .isGreaterThan(0.3);
    }

    @ParameterizedTest
    @ValueSource(floats = {0, 0.5f})
    void aPuddleMirrorsBuildingsAsRaysDoAndTheSkyElsewhere(float roll) {
        rig.look(new Vector3f(0, 2, 0), new Vector3f(0, 1.5f, -10));
        rig.camera.setRotation(rig.camera.getRotation().mult(new Quaternion().fromAngles(0, 0, roll)));
        rig.viewPort.setBackgroundColor(ColorRGBA.Blue);
        rig.root.addLight(new AmbientLight(ColorRGBA.Blue));
        Props.add(rig.root, new Box(1.5f, 2, 1), Props.unshaded(rig.assets, ColorRGBA.Red), -2, 2, -14);
        Props.add(rig.root, new Box(2, 3, 1), Props.unshaded(rig.assets, ColorRGBA.Green), 3, 3, -22);
        wet.setReflections(1);
        RayTracer rays = new RayTracer(rig.root);
        Pixels due = rays.render(rig.camera, hit -> {
            Vector3f ray = hit.position()
                    .subtract(rig.camera.getLocation())
                    .normalizeLocal()
                    .multLocal(FLIP);
            RayTracer.Hit seen = rays.trace(hit.position().add(0, 1e-3f, 0), ray);
            ColorRGBA color = seen == null
                    ? ColorRGBA.Blue
                    : seen.geometry().getMaterial().getParamValue("Color");
            return hit.geometry() != floor
                    ? new Vector3f()
                    : color.toVector3f().multLocal(0.02f + 0.98f * FastMath.pow(1 - ray.y - 0.01f, 5));
        });
        Pixels error = rig.frame(0).save("mirror" + roll).minus(due).only(i -> due.magnitude(i) > 0);
        assertThat(error.mean()).isLessThan(0.1 * due.mean());
        assertThat(error.shareAbove(0.1)).isLessThan(0.015);
    }

    @Test
    void wetGroundDrawsASignOutTowardsTheViewerAndKeepsItsLight() {
        rig.root.addLight(new AmbientLight(ColorRGBA.Black));
        Props.add(rig.root, new Box(0.7f, 0.5f, 0.1f), Props.unshaded(rig.assets, ColorRGBA.White), 0, 3, -18);
        wet.setReflections(1);
        Pixels sharp = rig.frame(0).crop(0, 0, 320, 160);
        wet.setPuddles(0);
        Pixels rough = rig.frame(0).crop(0, 0, 320, 160);
        assertThat(spread(rough).y).isGreaterThan(2.5f * spread(sharp).y);
        assertThat(spread(rough).x).isLessThan(1.3f * spread(sharp).x);
        assertThat(rough.mean() / sharp.mean()).isBetween(0.5, 1.1);
    }

    @Test
    void storedFilesOpen() {
        FilterPostProcessor stored = rig.assets.loadFilter("stored/wet-0.j3f");
        assertThat(stored.getFilter(WetSurfaceFilter.class).getPuddles()).isEqualTo(0.6f);
        assertThat(stored.getFilter(WetSurfaceFilter.class).getMask().getImage().getWidth())
                .isEqualTo(2);
        assertThat(stored.getFilterList()).hasSize(5);
        Node scene = (Node) rig.assets.loadModel("stored/wet-0.j3o");
        assertThat(scene.getControl(DrainControl.class).getRadius()).isEqualTo(2);
        assertThat(scene.getControl(WiperControl.class).getPeriod()).isEqualTo(3);
        assertThat(scene.getChild("window").getControl(RainyGlassControl.class).getShadowLight())
                .isSameAs(scene.getLocalLightList().get(0));
        assertThat(scene.<Skyline>getUserData("skyline").getHeight(0, 0)).isCloseTo(1, within(0.1f));
        assertThat(((Geometry) scene.getChild("car")).getMaterial().getParam("SkylineMap"))
                .isNotNull();
    }

    private double kept(Material material) {
        floor.setMaterial(material);
        wet.setWetness(0);
        double dry = rig.frame(0).center().x;
        wet.setWetness(1);
        return rig.frame(0).center().x / dry;
    }

    /** Of the part that is at least half as bright as the peak. */
    private static double slenderness(Pixels picture) {
        double half = picture.max() / 2;
        Vector2f spread = spread(picture.only(i -> picture.magnitude(i) > half));
        return spread.y / spread.x;
    }

    static Vector2f spread(Pixels picture) {
        double[] sums = new double[5];
        for (int i = 0; i < picture.count(); i++) {
            double x = i % picture.width();
            double y = i / picture.width();
            double[] terms = {1, x, y, x * x, y * y};
            for (int k = 0; k < 5; k++) {
                sums[k] += terms[k] * picture.magnitude(i);
            }
        }
        return new Vector2f((float) Math.sqrt(sums[3] / sums[0] - Math.pow(sums[1] / sums[0], 2)), (float)
                Math.sqrt(sums[4] / sums[0] - Math.pow(sums[2] / sums[0], 2)));
    }

    @Test
    void aWallAndGroundSeenFromAboveGlintAtTheLampsMirrorPoint() {
        Vector3f place = new Vector3f(1, 3, -3);
        rig.root.addLight(new PointLight(place, Props.grey(0.2f), 20));
        rig.look(new Vector3f(0, 8, 0), new Vector3f(0, 0, -1));
        assertThat(WetOracles.brightest(rig.frame(0)).distance(WetOracles.onScreen(rig, place.mult(FLIP))))
                .isLessThan(2);

        Props.add(rig.root, new Box(9, 4, 1), floor.getMaterial(), 0, 4, -7);
        rig.look(new Vector3f(0, 3, 0), new Vector3f(0, 3, -6));
        // The wall's grain breaks it up.
        assertThat(WetOracles.brightest(rig.frame(0)).distance(WetOracles.onScreen(rig, new Vector3f(1, 3, -9))))
                .isLessThan(10);
    }
}
