package vesperfx.afterlight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static vesperfx.afterlight.StockComparison.filterWith;
import static vesperfx.testing.Props.grey;
import static vesperfx.testing.Props.rgb;

import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.math.Plane;
import com.jme3.math.Vector3f;
import com.jme3.scene.shape.Box;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vesperfx.testing.CpuLighting;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

/** Afterlights against a CPU sum over all lights, pixel by pixel. */
class AfterlightProofsTest {
    @ParameterizedTest
    @CsvSource({"true,false", "false,false", "true,true", "false,true"})
    void manyLightsEqualTheCpuSum(boolean gamma, boolean parallel) {
        Rig rig = yard(gamma);
        if (parallel) {
            rig.parallel(7);
        }
        List<Light> lights = Props.yardLights(256, 0.2f);
        rig.exactFilters(filterWith(lights));
        assertEqualsCpuSum(rig, lights);
    }

    @ParameterizedTest
    @CsvSource({"0,0", "0.4,0.3"})
    void theCameraPassesThroughALightWithNoHoleAndNoDoubleAdd(float yaw, float pitch) {
        Rig rig = Rig.offscreen(96, 72, true);
        Props.floor(rig.root, Props.matte(rig.assets, grey(0.8f)), 30);
        Props.add(rig.root, new Box(30, 9, 0.5f), Props.pbr(rig.assets, grey(0.8f), 0.7f, 0), 0, 9, -3);
        List<Light> lights = List.of(
                new PointLight(new Vector3f(0, 1.5f, 0), grey(1), 4),
                new SpotLight(new Vector3f(0, 2, 1), new Vector3f(0, -0.6f, -0.8f), 5, grey(2), 0.5f, 1.2f));
        rig.exactFilters(filterWith(lights));
        for (float z = 9; z > -2; z -= 0.45f) {
            rig.look(new Vector3f(0, 1.5f, z), new Vector3f(yaw * 10, 1.5f + pitch * 10, z - 10));
            assertEqualsCpuSum(rig, lights);
        }
    }

    @Test
    void radiiOfZeroAndInfinityReachEverything() {
        Rig rig = yard(true);
        List<Light> lights = new ArrayList<>(Props.yardLights(20, 0.5f));
        lights.add(new PointLight(new Vector3f(3, 500, 900), rgb(0.3f, 0, 0), 0));
        lights.add(new PointLight(new Vector3f(3, 5, 0), rgb(0, 0.3f, 0), Float.POSITIVE_INFINITY));
        lights.add(new SpotLight(new Vector3f(0, 9, 0), new Vector3f(0, -1, 0), 0, rgb(0, 0, 0.5f), 0.3f, 0.7f));
        lights.add(new SpotLight(
                new Vector3f(4, 9, 0), new Vector3f(0, -1, 0), Float.POSITIVE_INFINITY, grey(0.2f), 0.3f, 0.5f));
        lights.add(new PointLight(new Vector3f(0, 6, 9), grey(0.2f), 1e20f));
        lights.add(new PointLight(new Vector3f(0, 6, 9), grey(0.2f), 150));
        rig.exactFilters(filterWith(lights));
        assertEqualsCpuSum(rig, lights);
    }

    @Test
    void changesToLightsAreFollowedEachFrame() {
        Rig rig = yard(true);
        PointLight point = new PointLight(new Vector3f(0, 2, 1), grey(1), 5);
        SpotLight spot = new SpotLight(new Vector3f(3, 5, 1), new Vector3f(0, -1, 0), 12, grey(3), 0.3f, 0.7f);
        PointLight late = new PointLight(new Vector3f(-4, 2, 5), grey(1), 4);
        List<Light> shining = new ArrayList<>(List.of(point, spot));
        AfterlightFilter filter = filterWith(shining);
        rig.exactFilters(filter);
        List<Runnable> changes = List.of(
                () -> {},
                () -> point.getPosition().addLocal(-3, 0, 0),
                () -> point.setRadius(8),
                () -> point.getColor().set(0.2f, 1, 0.2f, 1),
                () -> spot.setDirection(new Vector3f(-2, -3, 1)),
                () -> spot.setSpotOuterAngle(1.1f),
                () -> spot.setSpotRange(7),
                () -> filter.addLight(spot),
                () -> point.setEnabled(!shining.remove(point)),
                () -> point.setEnabled(shining.add(point)),
                () -> Stream.of(late).peek(shining::add).forEach(filter::addLight),
                () -> Stream.of(point).peek(shining::remove).forEach(filter::removeLight),
                () -> Stream.of(late).peek(shining::remove).forEach(filter::removeLight),
                () -> rig.look(new Vector3f(-6, 5, 9), Vector3f.ZERO));
        for (Runnable change : changes) {
            change.run();
            assertEqualsCpuSum(rig, shining);
        }
    }

    @Test
    void anOffAxisProjectionAndAnObliqueClipPlaneAreRight() {
        Rig rig = yard(true);
        List<Light> lights = Props.yardLights(40, 0.5f);
        rig.exactFilters(filterWith(lights));
        rig.step(0);
        rig.camera.setFrustum(0.2f, 200, -0.05f, 0.19f, 0.06f, -0.12f);
        assertEqualsCpuSum(rig, lights);
        rig.camera.setClipPlane(new Plane(new Vector3f(0, -1, 0), -5), Plane.Side.Negative);
        assertEqualsCpuSum(rig, lights);
    }

    @Test
    void tenKilometresFromTheOriginLooksTheSame() {
        Pixels[] pictures = new Pixels[2];
        for (int i = 0; i < 2; i++) {
            Vector3f shift = new Vector3f(7000, 100, -7000).mult(i);
            Rig rig = yard(true);
            rig.root.move(shift);
            rig.camera.setLocation(rig.camera.getLocation().add(shift));
            rig.exactFilters(filterWith(Props.lights(3, 60, shift.add(0, 1.8f, 0), new Vector3f(8, 1.5f, 7), 3, 0.5f)));
            pictures[i] = rig.frame();
        }
        assertThat(pictures[1].minus(pictures[0]).mean()).isLessThan(0.02 * pictures[0].mean());
    }

    @Test
    void lightScalesWithAlbedoWithLightsAndWithTheSettings() {
        Vector3f dark = lit(0.2f, 0, filter -> {});
        assertThat(lit(0.8f, 0, filter -> {}).x / dark.x).isCloseTo(4, withinPercentage(2));
        assertThat(lit(0.2f, 0, filter -> filter.addLight(lamp())).x / dark.x).isCloseTo(2, withinPercentage(0.1));
        assertThat(lit(0.2f, 0, filter -> filter.setStrength(3)).x / dark.x).isCloseTo(3, withinPercentage(0.1));
        float highlight = lit(0.2f, 0.5f, filter -> {}).x - dark.x;
        assertThat(highlight).isGreaterThan(dark.x);
        assertThat(lit(0.2f, 0.5f, filter -> filter.setSpecular(2)).x - dark.x)
                .isCloseTo(2 * highlight, withinPercentage(0.1));
    }

    @Test
    void thousandsOfLightsCostNoMoreDrawsAndOneChangesOnlyItsFootprint() {
        Rig rig = yard(true);
        PointLight one = new PointLight(new Vector3f(0, 0.5f, 5), grey(1), 1.5f);
        AfterlightFilter filter = filterWith(List.of(one));
        rig.exactFilters(filter);
        Pixels alone = rig.frame();
        assertThat(rig.draws()).as("what no light reaches is drawn once").isLessThan(rig.root.getQuantity() + 6);

        Props.lights(5, 3000, new Vector3f(0, 0.4f, 0), new Vector3f(10, 0.3f, 10), 0.6f, 0.1f)
                .forEach(filter::addLight);
        Pixels all = rig.frame();
        assertThat(rig.draws()).isEqualTo(2 * rig.root.getQuantity() + 2);
        one.setEnabled(false);
        assertThat(alone.max()).isGreaterThan(0.1);
        assertThat(all.minus(rig.frame()).minus(alone).max()).isLessThan(1e-4);
    }

    private static PointLight lamp() {
        return new PointLight(new Vector3f(0, 2, -2), grey(1), 9);
    }

    private static Vector3f lit(float albedo, float specular, Consumer<AfterlightFilter> change) {
        Rig rig = Rig.offscreen(33, 33, true).look(new Vector3f(0, 3, 3), Vector3f.ZERO);
        Props.floor(rig.root, Props.phong(rig.assets, grey(albedo), grey(specular), 10), 9);
        AfterlightFilter filter = filterWith(List.of(lamp()));
        change.accept(filter);
        rig.exactFilters(filter);
        return rig.frame().center();
    }

    private static Rig yard(boolean gamma) {
        Rig rig = Rig.offscreen(160, 120, gamma);
        Props.yard(rig);
        return rig;
    }

    /** Every pixel away from an edge is within 2% + 1/255, and one that no light reaches is untouched. */
    private static void assertEqualsCpuSum(Rig rig, List<Light> lights) {
        RayTracer tracer = new RayTracer(rig.root);
        Pixels expected = CpuLighting.render(rig, tracer, lights);
        BitSet interior = tracer.interior(rig.camera, 0.1f);
        Pixels error = rig.frame().minus(expected);
        assertThat(expected.max()).isGreaterThan(0.02);
        for (int i = interior.nextSetBit(0); i >= 0; i = interior.nextSetBit(i + 1)) {
            float allowed = expected.magnitude(i) == 0 ? 1e-4f : 0.02f * expected.magnitude(i) + 1 / 255f;
            if (!(error.magnitude(i) <= allowed)) {
                assertThat(error.magnitude(i))
                        .as(
                                "error at %d, %d, where %s is due",
                                i % error.width(), i / error.width(), expected.magnitude(i))
                        .isLessThanOrEqualTo(allowed);
            }
        }
    }
}
