package vesperfx.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import java.awt.image.Raster;
import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.shadow.ShadowState;
import vesperfx.testing.ControlTrips;
import vesperfx.testing.Folders;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;
import vesperfx.testing.SettingChecks;

class ApertureTest {
    private final Rig rig = Rig.offscreen(128, 128, true);
    private final DirectionalLight sun = new DirectionalLight();
    private final TerrainShadowFilter filter = new TerrainShadowFilter();

    ApertureTest() {
        rig.look(new Vector3f(0, 200, 1e-3f), Vector3f.ZERO).parallel(60);
        rig.root.addLight(sun);
        rig.exactFilters(filter);
        filter.setSunRadius(0.5f);
    }

    private <S extends Spatial> S baked(S ground, boolean horizons) {
        rig.root.attachChild(ground);
        ApertureBaker baker = new ApertureBaker(ground);
        baker.setHorizons(horizons);
        ground.addControl(baker.bake());
        assertThat(baker.getProgress()).isOne();
        return ground;
    }

    private void sunAt(double elevation, double bearing) {
        double up = Math.toRadians(elevation);
        double round = Math.toRadians(bearing);
        sun.setDirection(new Vector3f((float) (Math.cos(up) * Math.cos(round)), (float) Math.sin(up), (float)
                        (Math.cos(up) * Math.sin(round)))
                .negateLocal());
    }

    /** The share of its light that each pixel keeps, or NaN where it had next to none. */
    private double[] kept() {
        filter.setEnabled(false);
        Pixels lit = rig.frame();
        filter.setEnabled(true);
        Pixels shaded = rig.frame();
        return IntStream.range(0, lit.count())
                .mapToDouble(i -> lit.at(i).x < 0.03 ? Double.NaN : shaded.at(i).x / lit.at(i).x)
                .toArray();
    }

    /** Of the ground that faces the sun: the share that is wrongly lit or shaded, and the share that is in shadow. */
    private double[] errorAgainst(RayTracer truth) {
        double[] kept = kept();
        double[] counts = new double[3];
        for (int i = 0; i < kept.length; i += 3) {
            RayTracer.Hit hit = truth.see(rig.camera, i % 128 + 0.5f, i / 128 + 0.5f);
            if (hit != null && !Double.isNaN(kept[i])) {
                boolean shaded = truth.trace(
                                hit.position().add(0, 0.02f, 0),
                                sun.getDirection().negate())
                        != null;
                counts[0] += shaded == kept[i] > 0.5 ? 1 : 0;
                counts[1] += shaded ? 1 : 0;
                counts[2]++;
            }
        }
        return new double[] {counts[0] / counts[2], counts[1] / counts[2]};
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void hillsShadeEachOtherAsRaysFindOnEitherTerrain(boolean stock) {
        baked(
                        stock
                                ? Hills.stock(129, Hills::rolling, Hills.white())
                                : Hills.smooth(129, 129, Hills::rolling, Hills.white()),
                        true)
                .rotate(0, 0.5f, 0);
        RayTracer truth = new RayTracer(
                Hills.mesh(129, 129, Hills::rolling, Hills.white()).rotate(0, 0.5f, 0));
        for (int[] hour : new int[][] {{4, 15}, {6, 133}, {5, 200}}) {
            sunAt(hour[0], hour[1]);
            double[] error = errorAgainst(truth);
            assertThat(error[1]).isGreaterThan(0.015);
            assertThat(error[0]).isLessThan(0.003 + 0.1 * error[1]);
        }
    }

    /** The figures of the docs. */
    @ParameterizedTest
    @CsvSource({"true, 0.09", "false, 0.2"})
    void onRealMountainsItsErrorIsAsStated(boolean horizons, double most) throws IOException {
        Raster map = ImageIO.read(
                        Folders.assets().resolve("terrain/mountains512.png").toFile())
                .getRaster();
        DoubleBinaryOperator height = (x, z) -> 0.16
                * map.getSample(
                        (int) Math.min(Math.max(2 * x + 256, 0), 511),
                        (int) Math.min(Math.max(2 * z + 256, 0), 511),
                        0);
        baked(Hills.smooth(257, 257, height, Hills.white()), horizons).setPixelError(0.1f);
        rig.parallel(128);
        RayTracer truth = new RayTracer(Hills.mesh(257, 257, height, Hills.white()));
        for (int elevation : new int[] {5, 15, 30}) {
            sunAt(elevation, 35);
            double[] error = errorAgainst(truth);
            System.out.printf(
                    "horizons %b, sun at %d: %.3f wrong, %.3f in shadow%n", horizons, elevation, error[0], error[1]);
            assertThat(error[0]).isLessThan(most);
        }
    }

    @Test
    void theFloorOfAConicalPitSeesItsCone() {
        baked(Hills.smooth(129, 129, (x, z) -> Math.max(0, Math.min(Math.hypot(x, z), 50) - 4), Hills.white()), false);
        double opening = Math.atan(50 / 46.0);
        for (int off : new int[] {-3, 3}) {
            sunAt(90 - Math.toDegrees(opening) + off, 70);
            assertThat(kept()[64 * 128 + 64]).isCloseTo(off > 0 ? 1 : 0, within(0.02));
        }
        sun.setEnabled(false);
        rig.root.addLight(new AmbientLight(ColorRGBA.White));
        filter.setSkyStrength(1);
        assertThat(kept()[64 * 128 + 64]).isCloseTo(Math.pow(Math.sin(opening), 2), within(0.02));
    }

    @Test
    void aModelsVerticesHaveConesOfTheirOwn() {
        baked(Hills.mesh(33, 33, (x, z) -> Math.max(0, Math.min(Math.hypot(x, z), 12) - 2), Hills.white()), true)
                .scale(4);
        sun.setEnabled(false);
        rig.root.addLight(new AmbientLight(ColorRGBA.White));
        filter.setSkyStrength(1);
        double[] kept = kept();
        assertThat(kept[64 * 128 + 64]).isCloseTo(144 / 244.0, within(0.06));
        assertThat(kept[2 * 128 + 2]).isCloseTo(1, within(0.03));
    }

    @Test
    void itTakesOverFromTheCascadesWithNoGapAndNoDoubling() {
        baked(Hills.smooth(129, 129, (x, z) -> x > 40 ? 30 : 0, Hills.white()), true);
        rig.root.setShadowMode(ShadowMode.CastAndReceive);
        rig.root.addLight(new AmbientLight(Props.grey(0.2f)));
        rig.camera.setParallelProjection(false);
        rig.camera.setFrustumPerspective(45, 1, 1, 300);
        rig.look(new Vector3f(0, 12, 60), new Vector3f(0, 0, 25));
        sunAt(20, 0);
        filter.setSkyStrength(0);
        ShadowState cascades = new ShadowState();
        cascades.getSun().setDistance(45);
        cascades.getSun().setResolution(256);
        rig.states.attach(cascades);
        Pixels both = rig.frame();
        IntStream.range(0, 95)
                .forEach(row -> assertThat(both.at(64, row).x).as("row " + row).isCloseTo(0.2f, within(0.015f)));
        filter.setEnabled(false);
        assertThat(rig.frame().at(64, 94).x).isGreaterThan(0.5f);
    }

    @Test
    void whatStandsInAShadowSharesItUpToTheReach() {
        SmoothTerrain ground = baked(Hills.smooth(129, 129, (x, z) -> x > 40 ? 30 : 0, Hills.white()), true);
        Props.add(rig.root, new Box(5, 4, 5), Hills.white(), 0, 4, 0);
        sunAt(20, 0);
        assertThat(kept()[64 * 128 + 64]).isLessThan(1e-3);
        ground.getControl(ApertureControl.class).setReach(6);
        assertThat(kept()[64 * 128 + 64]).isOne();
    }

    @Test
    void theControlIsClonedAndSaved() {
        SmoothTerrain ground = Hills.smooth(33, 33, (x, z) -> Math.hypot(x, z), Hills.white());
        ground.scale(0.2f).rotate(FastMath.HALF_PI, 0, 0);
        ground.addControl(new ApertureBaker(ground).bake());
        ControlTrips.check(ground, TerrainShadowFilter::new, copy -> {});
    }

    @Test
    void aBakeCanBeStopped() {
        ApertureBaker baker = new ApertureBaker(Hills.smooth(9, 9, Hills::rolling, Hills.white()));
        SettingChecks.checkSetters(baker, SettingsAccess.of(baker));
        baker.cancel();
        assertThatThrownBy(baker::bake).isInstanceOf(CancellationException.class);
    }
}
