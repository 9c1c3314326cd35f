package vesperfx.sky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vesperfx.fog.FogState;
import vesperfx.testing.ControlTrips;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

class CloudFilterTest {
    private static final int SIZE = 96;

    private final Rig rig = Rig.offscreen(SIZE, SIZE, true).look(new Vector3f(0, 0, 12), Vector3f.ZERO);
    private final CloudFilter filter = new CloudFilter();

    @BeforeEach
    void smoothThem() {
        filter.setRoughness(0);
        rig.exactFilters(filter);
    }

    @Test
    void theRimGlowsByTheOpacityOfAllSpritesTogetherAndOnlyAgainstTheSun() {
        DirectionalLight sun = new DirectionalLight(Vector3f.UNIT_Z, ColorRGBA.White);
        rig.root.addLight(sun);
        List<Vector3f> centers = List.of(new Vector3f(-1, 0, 0), new Vector3f(1, 0, -1));
        centers.forEach(center -> SkyOracles.addCloud(rig, center, 3, ColorRGBA.Black));
        filter.setGlow(1);
        filter.setGlowThreshold(0.6f);
        filter.setGlowSoftness(0.3f);
        Pixels due = RayTracer.paint(rig.camera, (sight, pixel) -> {
            float opacity = 1
                    - centers.stream()
                            .map(center -> 1 - SkyOracles.opacity(sight, center, 3, 99))
                            .reduce(1f, (a, b) -> a * b);
            float past = FastMath.saturate((opacity - 0.3f) / 0.6f);
            return Vector3f.UNIT_XYZ.mult(
                    opacity * FastMath.pow(-sight.direction().z, 8) * (1 - past * past * (3 - 2 * past)));
        });
        Pixels seen = rig.frame(0);
        assertThat(seen.center().x).isZero();
        assertThat(seen.minus(due).mean()).isLessThan(0.08 * due.mean());
        sun.setDirection(Vector3f.UNIT_Z.negate());
        assertThat(rig.frame(0).max()).isZero();
    }

    @Test
    void theNearerOfTwoLiesOverTheOtherFromEitherSide() {
        rig.root.addLight(new AmbientLight(ColorRGBA.White));
        SkyOracles.addCloud(rig, new Vector3f(0, 0, 2), 3, ColorRGBA.Red).setThickness(1);
        SkyOracles.addCloud(rig, new Vector3f(0, 0, -2), 3, ColorRGBA.Blue).setThickness(1);
        Vector3f front = rig.frame(0).center();
        Vector3f back =
                rig.look(new Vector3f(0, 0, -12), Vector3f.ZERO).frame(0).center();
        assertThat(front.z / front.x).isCloseTo(FastMath.exp(-1), within(0.01f));
        assertThat(back.x / back.z).isCloseTo(FastMath.exp(-1), within(0.01f));
    }

    @Test
    void flyingThroughItThinsEvenlyAndTheFarPlaneDoesNotCutIt() {
        rig.root.addLight(new AmbientLight(ColorRGBA.Black));
        rig.viewPort.setBackgroundColor(ColorRGBA.White);
        SkyOracles.addCloud(rig, Vector3f.ZERO, 100, ColorRGBA.Black);
        for (float z : new float[] {400, 100, 50, 0, -60, -101}) {
            rig.look(new Vector3f(0, 0, z), new Vector3f(0, 0, z - 1));
            assertThat(1 - rig.frame(0).center().x).isCloseTo(FastMath.saturate((z + 100) / 200), within(0.02f));
        }
    }

    @Test
    void itsPatternDoesNotTurnWithTheCameraAndFogHidesItByItsOwnDistance() {
        filter.setRoughness(1);
        SkyOracles.addCloud(rig, Vector3f.ZERO, 4, ColorRGBA.White).setPuffs(9);
        Pixels upright = rig.frame(0);
        rig.camera.lookAt(Vector3f.ZERO, Vector3f.UNIT_Y.negate());
        Pixels rolled = rig.frame(0);
        Pixels turnedBack = RayTracer.paint(rig.camera, (sight, pixel) -> rolled.at(rolled.count() - 1 - pixel));
        assertThat(turnedBack.minus(upright).mean())
                .isLessThan(0.1 * upright.mean())
                .isLessThan(0.2 * rolled.minus(upright).mean());

        FogState fog = new FogState();
        fog.getFilter().setColor(ColorRGBA.Black);
        fog.getFilter().setDensity(0.1f);
        fog.getFilter().setFalloff(0);
        rig.states.attach(fog);
        assertThat(-10 * Math.log(rig.frame(0).mean() / rolled.mean())).isBetween(9.0, 13.0);
    }

    @Test
    void itIsClonedSavedAndCarried() {
        CloudControl cloud = SkyOracles.addCloud(rig, Vector3f.ZERO, 3, Props.rgb(1, 0.5f, 0));
        cloud.setPuffs(6);
        cloud.setSeed(5);
        ControlTrips.check(cloud.getSpatial(), CloudFilter::new, unused -> {});
    }
}
