package vesperfx.afterlight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.scene.shape.Box;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vesperfx.core.Environment;
import vesperfx.core.Quality;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** Beams, glow and glare, against a ray march. */
class BeamFilterTest {
    private final Rig rig = Rig.offscreen(81, 61, true).look(new Vector3f(0, 0, 10), Vector3f.ZERO);
    private final BeamFilter air = new BeamFilter();

    @BeforeEach
    void plainAir() {
        air.setQuality(Quality.HIGH);
        air.setMist(0);
        air.setGlare(0);
        Props.add(rig.root, new Box(1, 9, 0.1f), Props.unshaded(rig.assets, ColorRGBA.Black), 2, 0, 0);
    }

    @ParameterizedTest
    @CsvSource({
        "sideways,-3,1,0,1,-0.2,0,0.01",
        "sideways in thick fog,-3,1,0,1,-0.2,0,0.2",
        "towards the camera,0,0.5,-2,0.1,0,1,0.01",
        "away,0.5,-1,6,0,0.1,-1,0.01",
        "from behind the camera,0.3,0.3,11,0,0,-1,0.03"
    })
    void aBeamMatchesTheMarch(String name, float x, float y, float z, float dx, float dy, float dz, float density) {
        air.setDensity(density);
        for (float inner : new float[] {0.1f, 0.395f}) {
            SpotLight lamp = new SpotLight(
                    new Vector3f(x, y, z), new Vector3f(dx, dy, dz).normalizeLocal(), 14, Props.grey(5), inner, 0.4f);
            assertMatches(name, lamp, 0.03);
        }
    }

    @ParameterizedTest
    @CsvSource({"0,8,0.001", "0,8,0.2", "-3,8,0.02", "11,6,0.02", "3,0,0.02"})
    void aGlowMatchesTheMarch(float z, float radius, float density) {
        air.setDensity(density);
        assertMatches("glow", new PointLight(new Vector3f(1, 0.3f, z), Props.rgb(3, 2, 1), radius), 0.03);
    }

    @ParameterizedTest
    @CsvSource({"MEDIUM,0.05", "LOW,0.12"})
    void lowerQualitiesStayNear(Quality quality, double limit) {
        air.setQuality(quality);
        assertMatches("glow-" + quality, new PointLight(new Vector3f(0, 0, -2), Props.grey(3), 8), limit);
    }

    @Test
    void aBeamThatLeavesFromBehindTheCameraShowsNothing() {
        air.setGlare(1);
        rig.root.addLight(new SpotLight(new Vector3f(0, 0, 10.5f), Vector3f.UNIT_Z, 30, Props.grey(50), 0.5f, 1.2f));
        rig.exactFilters(air);
        assertThat(rig.frame().max()).isZero();
    }

    @Test
    void glareShowsAtALampUnlessAWallHidesItOrItFacesAway() {
        air.setDensity(0);
        air.setGlare(2);
        air.setGlareRadius(2);
        SpotLight lamp = new SpotLight(new Vector3f(0, 0, -1), Vector3f.UNIT_Z, 9, Props.grey(3), 0.3f, 0.5f);
        rig.root.addLight(lamp);
        rig.exactFilters(air);
        assertThat(rig.frame().center().x).isCloseTo(6, withinPercentage(1));
        lamp.setDirection(new Vector3f(0, 0, -1));
        assertThat(rig.frame().max()).isZero();
        lamp.setDirection(Vector3f.UNIT_Z);
        lamp.setPosition(new Vector3f(2.2f, 0, -1));
        assertThat(rig.frame().max()).isZero();
        lamp.setPosition(new Vector3f(2.2f, 0, -0.1f)); // within its own housing
        assertThat(rig.frame().max()).isGreaterThan(2);
    }

    @Test
    void itFindsSceneLampsAfterlightsAndBulkLightsOnceEach() {
        List<Light> lamps = Props.lights(1, 9, Vector3f.ZERO, new Vector3f(4, 3, 2), 4, 2);
        lamps.subList(0, 3).forEach(rig.root::addLight);
        AfterlightState state = new AfterlightState();
        lamps.subList(3, 6).forEach(state.getFilter()::addLight);
        BulkLights set = new BulkLights();
        lamps.subList(6, 9).forEach(set::add);
        state.getFilter().addLights(set);
        rig.states.attach(state);
        rig.exactFilters(air);
        assertNear(rig.frame(), Airlight.march(rig, lamps, air), 0.03);
        air.setIncludeBulk(false);
        air.setChosen(light -> light != lamps.get(0) && light != lamps.get(5));
        assertNear(rig.frame(), Airlight.march(rig, lamps.subList(1, 5), air), 0.03);
    }

    @Test
    void mistDriftsWithTheWindAndKeepsTheMeanBrightness() {
        rig.root.addLight(new PointLight(new Vector3f(0, 0, 1), Props.grey(3), 12));
        rig.exactFilters(air);
        Pixels even = rig.frame(0);
        air.setMist(1);
        Pixels first = rig.frame(0);
        assertThat(first.minus(even).mean()).isGreaterThan(0.05 * even.mean());
        assertThat(first.mean()).isCloseTo(even.mean(), withinPercentage(20));
        // Whoever goes with the wind sees the same mist.
        Vector3f wind = Environment.of(rig.renderManager).getWind(new Vector3f());
        rig.look(rig.camera.getLocation().add(wind), wind);
        rig.root.move(wind);
        ((PointLight) rig.root.getLocalLightList().get(0)).getPosition().addLocal(wind);
        assertNear(rig.frame(1), first, 0.002);
    }

    private void assertMatches(String name, Light lamp, double limit) {
        rig.root.addLight(lamp);
        FilterPostProcessor filters = rig.exactFilters(air);
        Pixels ours = rig.frame().save("beam-" + name);
        Pixels due = Airlight.march(rig, List.of(lamp), air);
        assertNear(ours, due, limit);
        if (air.getQuality() == Quality.HIGH) {
            assertThat(ours.only(i -> due.magnitude(i) == 0).max()).isLessThan(0.01 * due.max());
        }
        rig.viewPort.removeProcessor(filters);
        rig.root.removeLight(lamp);
    }

    private static void assertNear(Pixels ours, Pixels due, double limit) {
        assertThat(due.mean()).isGreaterThan(1e-4);
        assertThat(ours.minus(due).mean() / due.mean()).isLessThan(limit);
    }
}
