package vesperfx.fog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.light.DirectionalLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import com.jme3.shadow.DirectionalLightShadowFilter;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import com.jme3.water.WaterFilter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.core.Environment;
import vesperfx.sky.SkyState;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

class HeightFogTest {
    private static final int SIZE = 48;

    @ParameterizedTest
    @CsvSource({
        // eye's height, pitch in degrees, density, falloff
        "2, 0, 0.03, 0.1",
        "2, 50, 0.08, 0.1",
        "2, -50, 0.004, 0.1",
        "60, -70, 0.05, 0.1",
        "2, 0, 0.03, 0",
        "2, 10, 0.03, 1e-6",
        "-20, 60, 0.01, 0.1"
    })
    void whatItLetsThroughMatchesAMarchWithinOnePercent(float height, float pitch, float density, float falloff) {
        Rig rig = Rig.offscreen(SIZE, SIZE + 1, true); // an odd height has a row that is exactly level
        Vector3f eye = new Vector3f(3, height, 0);
        rig.look(
                eye, eye.add(0, FastMath.sin(pitch * FastMath.DEG_TO_RAD), -FastMath.cos(pitch * FastMath.DEG_TO_RAD)));
        Geometry wall = Props.add(rig.root, new Box(12, 99, 1), Props.unshaded(rig.assets, ColorRGBA.White), 0, 0, 0);
        wall.setLocalRotation(rig.camera.getRotation());
        wall.setLocalTranslation(rig.camera.getDirection().multLocal(45).addLocal(eye));
        rig.viewPort.setBackgroundColor(ColorRGBA.White);
        HeightFogFilter fog = fog(density, falloff);
        fog.setColor(ColorRGBA.Black);
        rig.exactFilters(fog);
        Pixels seen = rig.frame(0);
        Pixels due = FogMarch.over(RayTracer.paint(rig.camera, (sight, pixel) -> Vector3f.UNIT_XYZ), rig, fog);
        assertThat(due.center().x).isBetween(0.02f, 0.99f);
        for (int i = 0; i < seen.count(); i++) {
            assertThat(seen.at(i).x).isCloseTo(due.at(i).x, within(0.01f * due.at(i).x + 1e-5f));
        }
    }

    @ParameterizedTest
    @ValueSource(floats = {-1e6f, -3000, 1e5f, 1e7f})
    void anEyeFarUnderTheGroundOrAboveTheAirSeesNoNan(float height) {
        Rig rig = Rig.offscreen(16, 16, true);
        rig.states.attach(new SkyState());
        rig.exactFilters(fog(1, 5));
        for (float pitch : new float[] {-100, 0, 100}) {
            rig.look(new Vector3f(0, height, 0), new Vector3f(0, height + 100 * pitch, -100));
            assertThat(rig.frame(0).mean()).isBetween(0.01, 2.0);
        }
    }

    @ParameterizedTest
    @ValueSource(floats = {0, 6.1f, 12, 17.8f, 18.6f})
    void aFarHillMeltsIntoTheHorizonAtAnyHourAndBearing(float hour) {
        for (boolean thick : new boolean[] {true, false}) {
            Rig rig = Rig.offscreen(SIZE, SIZE, true);
            SkyState sky = new SkyState();
            sky.setHour(hour);
            sky.setCloudCover(0);
            sky.setSunSize(0);
            sky.setMoonSize(0);
            rig.states.attach(sky);
            // Either the fog hides the hill, and leaves the sky a little way up alone; or there is none, and it fades.
            HeightFogFilter fog = fog(thick ? 0.25f : 0, 0.1f);
            fog.setFadeDistance(thick ? 0 : 100);
            rig.exactFilters(fog);
            Geometry hill = Props.add(rig.root, new Box(40, 6, 40), Props.unshaded(rig.assets, ColorRGBA.Red), 0, 0, 0);
            for (int bearing = 0; bearing < 8; bearing++) {
                Vector3f way = new Vector3f(
                        FastMath.sin(bearing * FastMath.QUARTER_PI), 0, FastMath.cos(bearing * FastMath.QUARTER_PI));
                rig.look(Vector3f.ZERO, way);
                hill.setLocalTranslation(way.mult(170));
                Pixels with = rig.frame(0);
                hill.setLocalTranslation(way.mult(-170));
                assertThat(with.minus(rig.frame(0)).max())
                        .as("bearing " + bearing)
                        .isLessThan(0.04 * with.center().length() + 0.002);
            }
        }
    }

    @Test
    void underASunsetItIsRedderAndBrighterTowardsTheSunAndPlainWhenAsked() {
        Rig rig = Rig.offscreen(16, 16, true);
        SkyState sky = new SkyState();
        sky.setHour(17.9f);
        sky.setHdr(true);
        rig.states.attach(sky);
        HeightFogFilter fog = fog(1, 0);
        rig.exactFilters(fog);
        Vector3f west = rig.look(Vector3f.ZERO, new Vector3f(-1, 0, 0)).frame(0).center();
        Vector3f east = rig.look(Vector3f.ZERO, new Vector3f(1, 0, 0)).frame(0).center();
        assertThat(west.x).isGreaterThan(1.5f * east.x).isGreaterThan(3 * west.z);
        fog.setMatchesSky(false);
        assertThat(rig.frame(0).center().distance(fog.getColor().toVector3f())).isLessThan(0.01f);
    }

    @Test
    void eachSampleOfAnEdgeGetsTheFogOfItsOwnSurface() {
        Rig rig = Rig.offscreen(SIZE, SIZE, true).look(Vector3f.ZERO, new Vector3f(0, 0, -1));
        Props.add(rig.root, new Box(99, 99, 1), Props.unshaded(rig.assets, ColorRGBA.Red), 0, 0, -150);
        Props.add(rig.root, new Box(0.1f, 0.1f, 0.001f), Props.unshaded(rig.assets, ColorRGBA.Green), 0, 0, -0.5f)
                .rotate(0, 0, 0.3f);
        HeightFogFilter fog = fog(0.05f, 0);
        fog.setColor(ColorRGBA.Blue);
        rig.exactFilters(fog).setNumSamples(4);
        Pixels seen = rig.frame(0);
        assertThat(IntStream.range(0, seen.count())
                        .filter(i -> seen.at(i).y > 0.2f && seen.at(i).y < 0.8f)
                        .count())
                .isGreaterThan(20);
        for (int i = 0; i < seen.count(); i++) {
            assertThat(seen.at(i).x).as("the far wall shows").isLessThan(0.002f);
            assertThat(seen.at(i).y + seen.at(i).z).isCloseTo(1, within(0.01f));
        }
    }

    @ParameterizedTest
    @CsvSource({"filter, 1", "filter, 4", "renderer, 1"})
    void stockShadowsLieUnderItAndGlassOverIt(String kind, int samples) {
        Function<Boolean, Pixels> picture = fogged -> {
            Rig rig = Rig.offscreen(SIZE, SIZE, true);
            Props.yard(rig);
            rig.root.setShadowMode(ShadowMode.CastAndReceive);
            DirectionalLight sun = new DirectionalLight(new Vector3f(1, -0.7f, 0.3f).normalizeLocal());
            rig.root.addLight(sun);
            List<Filter> chain = new ArrayList<>();
            if (kind.equals("filter")) {
                chain.add(Props.with(
                        new DirectionalLightShadowFilter(rig.assets, 256, 1), shadows -> shadows.setLight(sun)));
            } else {
                rig.viewPort.addProcessor(Props.with(
                        new DirectionalLightShadowRenderer(rig.assets, 256, 1), shadows -> shadows.setLight(sun)));
            }
            rig.exactFilters(chain.toArray(Filter[]::new)).setNumSamples(samples);
            FogState state = new FogState();
            state.getFilter().setDensity(0.1f);
            if (!fogged) {
                Pixels due = FogMarch.over(rig.frame(0), rig, state.getFilter());
                BitSet interior = new RayTracer(rig.root).interior(rig.camera, 0.6f);
                return RayTracer.paint(
                        rig.camera,
                        (sight, pixel) -> interior.get(pixel)
                                ? due.at(pixel).interpolateLocal(Vector3f.UNIT_Y, 0.5f)
                                : Vector3f.NAN);
            }
            rig.states.attach(state);
            Sprites.add(
                    rig,
                    rig.camera.getDirection().multLocal(0.21f).addLocal(rig.camera.getLocation()),
                    1,
                    new ColorRGBA(0, 1, 0, 0.5f));
            return rig.frame(0);
        };
        Pixels due = picture.apply(false);
        assertThat(picture.apply(true)
                        .minus(due)
                        .only(i -> !Float.isNaN(due.at(i).x))
                        .shareAbove(0.015))
                .isLessThan(0.01);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void stockWaterIsFoggedByItsOwnSurfaceAndUnderItThereIsNoFog(boolean lake) {
        Rig rig = Rig.offscreen(SIZE, SIZE, true).look(new Vector3f(0, 4, 0), new Vector3f(0, 0, -8));
        WaterFilter water = new WaterFilter(rig.root, new Vector3f(0, -1, 0));
        water.setWaterHeight(-2);
        if (lake) {
            water.setCenter(new Vector3f(0, 0, -10));
            water.setRadius(6);
        }
        HeightFogFilter fog = fog(0.05f, 0.1f);
        fog.setEnabled(false);
        rig.exactFilters(water, fog);
        Pixels bare = rig.frame(0);
        fog.setEnabled(true);
        Pixels due = RayTracer.paint(rig.camera, (sight, pixel) -> {
            double range = -6 / sight.direction().y;
            boolean wet = range > 0 && (!lake || sight.at(range).distance(new Vector3f(0, -2, -10)) < 6);
            return FogMarch.mix(
                    bare.at(pixel), fog, FogMarch.through(sight, wet ? range : Double.POSITIVE_INFINITY, fog));
        });
        assertThat(due.center().distance(fog.getColor().toVector3f())).isGreaterThan(0.1f);
        assertThat(rig.frame(0).minus(due).shareAbove(0.01)).isLessThan(0.005);
        Pixels under =
                rig.look(new Vector3f(0, -4, -10), new Vector3f(0, -4, -20)).frame(0);
        fog.setEnabled(false);
        assertThat(rig.frame(0).minus(under).max()).isLessThan(1e-4);
    }

    @Test
    void theStateTellsTheEnvironmentTheDensityAtTheEye() {
        Rig rig = Rig.offscreen(8, 8, true).look(new Vector3f(0, 50, 0), new Vector3f(0, 50, -1));
        FogState state = new FogState();
        rig.states.attach(state);
        rig.step(0);
        assertThat(Environment.of(rig.renderManager).getFogDensity()).isCloseTo(0.003f / 2.71828f, within(1e-6f));
        state.setEnabled(false);
        assertThat(Environment.of(rig.renderManager).getFogDensity()).isZero();
    }

    static HeightFogFilter fog(float density, float falloff) {
        HeightFogFilter fog = new HeightFogFilter();
        fog.setDensity(density);
        fog.setFalloff(falloff);
        return fog;
    }
}
