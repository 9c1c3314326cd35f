package vesperfx.sky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static vesperfx.sky.SkyOracles.direction;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.texture.Image.Format;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.fog.HeightFogFilter;
import vesperfx.testing.Pixels;
import vesperfx.testing.Rig;

/** The clear sky, against brute force. */
class ScatteringTest {
    private static final int SIZE = 9;

    @ParameterizedTest
    @CsvSource({"60, 1, 1, 1", "10, 1, 0.2, 1", "2, 1, 1, 1", "90, 0.5, 3, 0.0001", "-3, 1.4, 0.2, 2"})
    void itMatchesAnIntegralWithinFivePercentAboveFiveDegrees(float elevation, float gas, float haze, float ozone) {
        Rig rig = narrow();
        SkyState sky = SkyOracles.plainSky(rig, elevation, 200);
        SkyKey key = sky.getTrack().getKey(0);
        key.setGas(gas);
        key.setHaze(haze);
        key.setOzone(ozone);
        key.setBrightness(100); // to leave the dither far behind
        sky.setMultipleScattering(0);
        sky.setMoonlight(0);
        Atmosphere air = new Atmosphere(gas, haze, ozone);
        Random random = new Random(4);
        for (int i = 0; i < 50; i++) {
            // The first looks at the sun, where the sky changes fastest.
            Vector3f view = i == 0
                    ? direction(FastMath.clamp(elevation, 5, 89), 200)
                    : direction(5 + 84 * Math.pow(random.nextDouble(), 2), 360 * random.nextDouble());
            Vector3f seen = rig.look(Vector3f.ZERO, view).frame(0).center().divideLocal(sky.exposure());
            Vector3f due = air.single(view, direction(elevation, 200));
            for (int channel = 0; channel < 3; channel++) {
                // After sunset the night's own glow comes in, and the planet's shadow has an edge that the dome rounds.
                float slack = elevation < 0 ? 1.2f / sky.exposure() : 0;
                assertThat(seen.get(channel))
                        .as("%s, channel %d", view, channel)
                        .isCloseTo(due.get(channel), within(0.05f * due.get(channel) + slack));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"50, 70, 20", "50, 12, 20", "8, 45, 100"})
    void withItsFurtherBouncesItIsNearARandomWalk(float sunElevation, float elevation, float azimuth) {
        Rig rig = narrow();
        SkyState sky = SkyOracles.plainSky(rig, sunElevation, 200);
        sky.getTrack().getKey(0).setBrightness(100);
        Vector3f view = direction(elevation, azimuth);
        Vector3f seen = rig.look(Vector3f.ZERO, view).frame(0).center().divideLocal(sky.exposure());
        Atmosphere air = new Atmosphere(1, 0.2, 1);
        double due = air.walked(view, direction(sunElevation, 200), 2, 12_000);
        assertThat(air.single(view, direction(sunElevation, 200)).z / due).isLessThan(0.75);
        // The table takes that light as coming evenly from all around, which it does not.
        assertThat((double) seen.z).isCloseTo(due, withinPercentage(10));
    }

    @Test
    void bothPhaseFunctionsIntegrateToOne() {
        double[] sums = new double[2];
        for (int i = 0; i < 4000; i++) {
            float cosine = (i + 0.5f) / 2000 - 1;
            sums[0] += Air.gasPhase(cosine) * Math.PI / 1000;
            sums[1] += Air.hazePhase(cosine) * Math.PI / 1000;
        }
        assertThat(sums).containsExactly(new double[] {1, 1}, within(0.005));
    }

    @Test
    void theSunHasItsPlaceItsSizeAndTheColourThatTheAirLeavesIt() {
        Rig rig = Rig.offscreen(101, 101, true).look(Vector3f.ZERO, direction(7, 250));
        rig.camera.setFrustumPerspective(10.1f, 1, 1, 10);
        SkyState sky = SkyOracles.plainSky(rig, 7, 250);
        Pixels without = rig.frame(0);
        sky.setSunSize(4);
        Pixels disc = rig.frame(0).minus(without);
        assertThat(disc.shareAbove(0.4 * disc.center().x) * disc.count())
                .isCloseTo(Math.PI * 20 * 20, withinPercentage(5));
        assertThat(disc.at(68, 50).x).isCloseTo(disc.at(32, 50).x, withinPercentage(1));
        double[] through = new Atmosphere(1, 0.2, 1).sunlight(new double[] {0, 6360.0001, 0}, direction(7, 250));
        ColorRGBA light = sky.getSun().getColor();
        assertThat((double) light.b / light.r).isCloseTo(through[2] / through[0], withinPercentage(3));
        assertThat(sky.getSun().getDirection().dot(direction(7, 250))).isLessThan(-0.99999f);
    }

    @Test
    void withoutGammaCorrectionAndInAParallelCameraItLooksTheSame() {
        List<Pixels> pictures = new ArrayList<>();
        for (int mode = 0; mode < 3; mode++) {
            Rig rig = Rig.window(64, 48, mode != 1).look(Vector3f.ZERO, direction(25, 250));
            rig.camera.setFrustumPerspective(60, 4 / 3f, 1, 100);
            if (mode == 2) {
                rig.parallel(5);
            }
            rig.states.attach(new SkyState());
            pictures.add(rig.frame(0));
        }
        assertThat(pictures.get(1).minus(pictures.get(0)).mean()).isLessThan(0.008);
        assertThat(pictures.get(2).minus(pictures.get(0)).mean()).isLessThan(0.002);
    }

    @ParameterizedTest
    @ValueSource(strings = {"window", "processor", "fog"})
    void duskHasNoBandsInEightBits(String path) {
        List<Pixels> pictures = new ArrayList<>();
        for (Rig rig : List.of(Rig.window(128, 200, true), Rig.offscreen(128, 200, true))) {
            rig.camera.setFrustumPerspective(12, 0.02f, 1, 100);
            rig.look(Vector3f.ZERO, direction(25, 280));
            SkyState sky = SkyOracles.plainSky(rig, -3, 280);
            sky.setHdr(false);
            if (!path.equals("window")) {
                HeightFogFilter fog = new HeightFogFilter();
                fog.setDensity(path.equals("fog") ? 0.02f : 0);
                rig.filters(fog).setFrameBufferFormat(pictures.isEmpty() ? Format.RGB111110F : Format.RGBA32F);
            }
            pictures.add(rig.frame(0));
        }
        // In a band, rows have one value and then jump by a step. Here the means of rows follow the true gradient.
        double[] errors = new double[200];
        for (int y = 0; y < errors.length; y++) {
            double linear = 0;
            double shown = 0;
            for (int x = 0; x < 128; x++) {
                linear += pictures.get(1).at(x, y).z / 128;
                shown += pictures.get(0).at(x, y).z / 128;
            }
            errors[y] = 255 * (shown - (1.055 * Math.pow(linear, 1 / 2.4) - 0.055));
        }
        assertThat(Math.abs(pictures.get(0).at(0, 0).z - pictures.get(0).at(0, 199).z))
                .isGreaterThan(4f / 255);
        assertThat(IntStream.range(1, errors.length)
                        .mapToDouble(y -> Math.abs(errors[y] - errors[y - 1]))
                        .max()
                        .orElseThrow())
                .isLessThan(0.35);
    }

    private static Rig narrow() {
        Rig rig = Rig.offscreen(SIZE, SIZE, true);
        rig.camera.setFrustumPerspective(2, 1, 1, 10);
        return rig;
    }
}
