package vesperfx.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vesperfx.testing.Blob;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** Lightning against Lambert's law, a pole's shadow, and the clock. */
class LightningTest {
    private final Rig rig = Dark.rig(200, 200);
    private final LightningFilter lightning = new LightningFilter();
    private final List<Vector3f> directions = new ArrayList<>();

    LightningTest() {
        rig.root.getLocalLightList().get(0).setColor(Props.grey(0.1f));
        Props.floor(rig.root, Props.matte(rig.assets, Props.grey(0.5f)), 30);
        rig.camera.setLocation(new Vector3f(0, 20, 0));
        rig.camera.lookAt(Vector3f.ZERO, new Vector3f(0, 0, -1));
        rig.parallel(8);
        lightning.setFlashRate(0);
        lightning.setColor(ColorRGBA.White);
        lightning.addThunderListener((direction, distance) -> directions.add(direction));
        rig.exactFilters(lightning);
    }

    @Test
    void aStrokeAddsLambertsLightAndAPoleCastsItsShadowButGlassDoesNot() {
        Dark.block(rig, new Vector3f(0, 2, 0), 0.3f, 2, 0.3f);
        Dark.glass(Dark.block(rig, new Vector3f(0, 9, 0), 30, 0.1f, 30));
        lightning.setSkyGlow(0);
        Pixels bare = rig.frame(0);
        lightning.strike(0);
        Pixels added = rig.frame(0).minus(bare).save("lightning");
        Vector3f toFlash = directions.get(0);
        double lit = 0.5 * toFlash.y * lightning.getStrength();
        assertThat((double) added.at(5, 5).x).isCloseTo(lit, withinPercentage(2));

        Vector3f away = new Vector3f(-toFlash.x, 0, -toFlash.z).normalizeLocal();
        float end = 0.6f;
        while (brightnessAt(added, away.mult(end)) < lit / 2) {
            end += 0.02f;
        }
        double corner = 0.3 / Math.max(Math.abs(away.x), Math.abs(away.z));
        assertThat((double) end).isCloseTo(4 / Math.tan(Math.asin(toFlash.y)) + corner, within(2 * 96.0 / 1024));

        Dark.run(rig, 3, 20);
        assertThat(rig.frame().minus(bare).max()).isZero();
    }

    @Test
    void aFlashComesFromTwoSidesAndNoMapIsDrawnWhileItShows() {
        Dark.block(rig, new Vector3f(0, 2, 0), 0.3f, 2, 0.3f);
        lightning.setFlashRate(30);
        lightning.setSkyGlow(0);
        Pixels bare = rig.frame(0);
        int idle = rig.draws();
        Set<Integer> inFlash = new HashSet<>();
        List<Vector2f> shadows = new ArrayList<>();
        int mapFrames = 0;
        for (int i = 0; i < 150; i++) {
            Pixels added = rig.frame(1 / 30f).minus(bare);
            if (Dark.environment(rig).getLightning() > 0) {
                inFlash.add(rig.draws());
                double top = added.max();
                Pixels shadow = new Pixels(200, 200, new float[120_000]);
                IntStream.range(0, 40_000)
                        .filter(k -> added.magnitude(k) < 0.3 * top)
                        .forEach(k -> shadow.rgb()[3 * k] = 1);
                Blob.in(shadow).forEach(blob -> shadows.add(blob.center()));
            } else if (rig.draws() > idle) {
                mapFrames++;
            }
        }
        assertThat(inFlash).hasSize(1);
        assertThat(mapFrames).isBetween(2, 8);
        assertThat(shadows.stream().limit(10)).anyMatch(place -> place.distance(shadows.get(0)) > 15);
    }

    @Test
    void thunderComesAfterTheDistanceOverTheSpeedOfSoundEvenWithFlashesOff() {
        lightning.setFlashing(false);
        Pixels bare = rig.frame();
        lightning.strike(686);
        int frames = 0;
        for (; directions.isEmpty(); frames++) {
            assertThat(rig.frame(0.05f).minus(bare).max()).isZero();
            assertThat(Dark.environment(rig).getLightning()).isZero();
        }
        assertThat(frames).isBetween(40, 41);
        assertThatThrownBy(() -> lightning.strike(Float.NaN)).hasMessageContaining("Distance must be");
        assertThatThrownBy(() -> IntStream.range(0, 300).forEach(i -> lightning.strike(1)))
                .hasMessageContaining("at most 256");
    }

    @Test
    void removedInAFlashItLeavesTheEnvironmentDark() {
        lightning.strike(0);
        rig.step(0);
        assertThat(Dark.environment(rig).getLightning()).isOne();
        rig.viewPort.clearProcessors();
        assertThat(Dark.environment(rig).getLightning()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"6, 1", "60, 1", "60, 5"})
    void noSecondHoldsThreeStrokesAndTheLightIsTheSameAtAnyFrameRate(double perMinute, double timeScale) {
        double[] energies = new double[2];
        for (int mode = 0; mode < 2; mode++) {
            int rate = mode == 0 ? 30 : 120;
            Flashes flashes = new Flashes();
            List<Double> rises = new ArrayList<>();
            float[] last = new float[2];
            for (int frame = 0; frame < 3600 * rate; frame++) {
                flashes.advance(timeScale / rate, perMinute / 60, lightning.getStrokeLimit(), timeScale);
                flashes.nextThunder();
                float level = flashes.level(0) + flashes.level(1);
                if (level > last[0] && last[0] <= last[1]) {
                    rises.add(frame / (double) rate);
                }
                last = new float[] {level, last[0]};
                energies[mode] += level / rate;
            }
            assertThat(rises.size())
                    .isGreaterThan(perMinute == 6 ? 900 : 3000)
                    .isLessThan(perMinute == 6 ? 1250 : 7200);
            assertThat(IntStream.range(2, rises.size())
                            .mapToDouble(i -> rises.get(i) - rises.get(i - 2))
                            .min()
                            .orElseThrow())
                    .isGreaterThan(1);
            assertThat(flashes.pending()).isLessThan(10);
        }
        assertThat(energies[0]).isCloseTo(energies[1], withinPercentage(0.1));
    }

    private double brightnessAt(Pixels picture, Vector3f point) {
        Vector2f place = Dark.project(rig.camera, point);
        return picture.at((int) place.x, (int) place.y).x;
    }
}
