package vesperfx.shadow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.light.DirectionalLight;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.afterlight.Airlight;
import vesperfx.afterlight.BeamFilter;
import vesperfx.core.Quality;
import vesperfx.fog.HeightFogFilter;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.weather.PrecipitationFilter;

/** Shafts, beams, fog and rain in shadow, against marches on the CPU. */
class ShadowedAirTest extends Ground {
    private static final Vector3f BALL = new Vector3f(0, 4, 0);

    private final DirectionalLight sun = new DirectionalLight(new Vector3f(1, -1, 0.3f).normalizeLocal());
    private final LampShadowFilter lamps = new LampShadowFilter();
    private final BeamFilter beams = new BeamFilter();
    private final SpotLight spot =
            new SpotLight(new Vector3f(0, 7, 0), new Vector3f(0, -1, 0), 12, Props.grey(4), 0.5f, 0.6f);

    ShadowedAirTest() {
        super(144, 96);
        beams.setQuality(Quality.HIGH);
        beams.setMist(0);
        beams.setGlare(0);
        beams.setDensity(0.03f);
        white.setColor("Diffuse", ColorRGBA.Black);
        floor();
        rig.look(new Vector3f(0, 2.5f, 8), new Vector3f(0, 2.5f, 0));
    }

    @ParameterizedTest
    @CsvSource({
        "none, false, HIGH, 0.02",
        "own, false, HIGH, 0.03",
        "CASCADES, false, HIGH, 0.03",
        "CASCADES, true, HIGH, 0.04",
        "FACETS, true, HIGH, 0.04",
        "CASCADES, false, MEDIUM, 0.05"
    })
    void theSunShowsWhereItReachesTheAir(String maps, boolean eyeInShadow, Quality quality, double share) {
        rig.root.addLight(sun);
        for (int i = 0; i < 4 && !maps.equals("none"); i++) {
            Props.add(
                    rig.root,
                    new Box(0.9f, 0.1f, eyeInShadow ? 20 : 5),
                    white,
                    4 * i - (eyeInShadow ? 13.5f : 12),
                    8,
                    -2);
        }
        LightShaftFilter shafts = new LightShaftFilter();
        shafts.setDensity(0.05f);
        shafts.setFalloff(0.1f);
        shafts.setDistance(20);
        shafts.setQuality(quality);
        Pixels bare = rig.frame();
        Pixels due = Sunbeams.over(rig, bare, shafts);
        SunShadowFilter shadows = smallMaps();
        shadows.setEnabled(maps.length() > 4);
        shadows.setLayout(maps.equals("FACETS") ? SunLayout.FACETS : SunLayout.CASCADES);
        rig.exactFilters(shadows, shafts);
        assertThat(errorOf(rig.frame().save("shafts " + maps), due, bare)).isLessThan(share);
    }

    private static SunShadowFilter smallMaps() {
        return Props.with(new SunShadowFilter(), shadows -> shadows.setResolution(512));
    }

    @Test
    void withNothingInTheWayABeamIsTheClosedForm() {
        rig.root.addLight(spot);
        rig.root.addLight(new PointLight(new Vector3f(3, 2, 0), ColorRGBA.Red, 5));
        rig.exactFilters(lamps, beams);
        Pixels closed = rig.frame();
        lamps.setAllLamps(true);
        lamps.setPicture(spot, Props.texture((u, v) -> ColorRGBA.White));
        assertThat(rig.frame().minus(closed).mean()).isLessThan(0.03 * closed.mean());
        assertThat(lamps.isShadowing(spot)).isTrue();
    }

    /** The lamp is above the picture, and in the second case the eye is in the ball's shadow. */
    @ParameterizedTest
    @ValueSource(floats = {8, 0.6f})
    void aBallShadowsABeam(float eye) {
        rig.root.addLight(spot);
        Props.add(rig.root, Props.ball(0.8f), white, BALL.x, BALL.y, BALL.z);
        rig.look(new Vector3f(0, 1.5f, eye), new Vector3f(0, 1.5f, 0));
        rig.exactFilters(lamps, beams);
        Pixels closed = rig.frame();
        lamps.addLamp(spot);
        float cone = FastMath.asin(0.8f / 3);
        Pixels open = Airlight.march(rig, List.of(spot), beams);
        Pixels due = Airlight.march(
                rig,
                List.of(spot),
                beams,
                way -> way.length() > 3 && -way.normalize().y > Math.cos(cone) ? Vector3f.ZERO : Vector3f.UNIT_XYZ);
        assertThat(open.minus(due).mean()).isGreaterThan(0.1 * open.mean());
        Pixels lost = closed.minus(rig.frame().save("beam " + eye));
        assertThat(lost.minus(open.minus(due)).mean()).isLessThan(0.03 * open.mean());
    }

    @Test
    void aBeamHasItsPicturesColours() {
        rig.root.addLight(spot);
        rig.exactFilters(lamps, beams);
        lamps.setPicture(
                spot, Props.texture((u, v) -> u < 0.5f ? ColorRGBA.Red : ColorRGBA.Green), new Vector3f(0, 0, -1));
        Pixels due = Airlight.march(rig, List.of(spot), beams, way -> way.x < 0 ? Vector3f.UNIT_X : Vector3f.UNIT_Y);
        // The steps are averaged over three pixels, which mixes the colours where they meet.
        IntPredicate apart = i -> Math.abs(i % 144 - 71.5) > 1;
        assertThat(rig.frame().minus(due).only(apart).mean()).isLessThan(0.05 * due.mean());
        lamps.setPicture(spot, Props.texture((u, v) -> Props.grey(((int) (64 * u) + (int) (64 * v)) % 2)));
        Pixels half = Airlight.march(rig, List.of(spot), beams).times(0.5f);
        assertThat(rig.frame().minus(half).mean()).as("a fine checker").isLessThan(0.05 * half.mean());
    }

    /** A roof over the near half of an even fog, before a wall. */
    @Test
    void fogLosesItsShareInShadowOnlyIfItIsToldTo() {
        sun.setDirection(new Vector3f(0, -1, 0));
        rig.root.addLight(sun);
        Props.add(rig.root, new Box(50, 0.1f, 10), white, 0, 30, 10);
        Props.add(rig.root, new Box(50, 10, 0.1f), white, 0, 0, -8.1f);
        HeightFogFilter fog = new HeightFogFilter();
        fog.setDensity(0.05f);
        fog.setFalloff(0);
        fog.setColor(ColorRGBA.White);
        rig.exactFilters(smallMaps(), fog);
        assertThat((double) rig.frame().center().x).isCloseTo(1 - Math.exp(-0.8), withinPercentage(2));
        fog.setShadowing(0.5f);
        assertThat((double) rig.frame().center().x)
                .isCloseTo(1 - Math.exp(-0.8) - 0.5 * (1 - Math.exp(-0.4)), withinPercentage(3));
    }

    /** The light comes in under no roof, but a wall keeps it from all the drops. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void rainIsDarkInShadow(boolean bySun) {
        sun.setDirection(new Vector3f(1, -0.1f, 0).normalizeLocal());
        rig.root.addLight(bySun ? sun : new PointLight(new Vector3f(-32, 3, 0), ColorRGBA.White, 0));
        Geometry wall = Props.add(rig.root, new Box(0.1f, 60, 90), white, -30, 0, 0);
        lamps.setAllLamps(true);
        PrecipitationFilter drops = new PrecipitationFilter();
        drops.setDistance(8);
        drops.setDropSize(0.03f);
        rig.exactFilters(smallMaps(), lamps, drops);
        double shaded = rig.frame(0).mean();
        wall.setShadowMode(ShadowMode.Off);
        IntStream.range(0, 4).forEach(i -> rig.step(0));
        assertThat(rig.frame(0).mean()).isGreaterThan(0.001).isGreaterThan(100 * shaded);
    }
}
