package vesperfx.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.core.internal.setting.Range;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** The curves, against their formulas. */
class ToneCurveTest {
    private static final Pixels RAMP = Cards.paint(257, 1, (x, y) -> Cards.grey(16 * Math.pow(x / 256.0, 2)));

    static ToneFilter fixed(ToneCurve curve) {
        ToneFilter filter = ExposureTest.plain();
        filter.setAutoExposure(false);
        filter.setCurve(curve);
        return filter;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 1, 100})
    void anyGreyIsPhotographedAlike(double level) {
        ToneFilter filter = ExposureTest.plain();
        filter.setCurve(ToneCurve.PHOTOGRAPHIC);
        filter.setWhite(2);
        assertThat(Cards.through(filter, Cards.paint(8, 8, (x, y) -> Cards.grey(level)), true)
                        .center()
                        .x)
                .isCloseTo(0.1594f, offset(0.001f));
    }

    @Test
    void thePhotographicCurveKeepsRatiosAndEndsAtWhite() {
        Pixels seen = Cards.through(
                fixed(ToneCurve.PHOTOGRAPHIC),
                Cards.paint(2, 1, (x, y) -> x == 0 ? Cards.grey(4) : new Vector3f(1, 0.5f, 0.1f)),
                true);
        assertThat(seen.at(0).x).isCloseTo(1, offset(1e-4f));
        assertThat(seen.at(1).divide(seen.at(1).x).distance(new Vector3f(1, 0.5f, 0.1f)))
                .isLessThan(1e-4f);
    }

    @Test
    void theNeutralCurveKeepsDimColoursAndTheHueOfBrightOnes() {
        Vector3f lamp = new Vector3f(1, 0.4f, 0.05f);
        Pixels light = Cards.paint(257, 1, (x, y) -> lamp.mult(4 * RAMP.at(x).x));
        Pixels seen = Cards.through(fixed(ToneCurve.NEUTRAL), light, true);
        for (int x = 1; x < seen.count(); x++) {
            Vector3f color = seen.at(x);
            assertThat((color.y - color.z) / (color.x - color.z)).isCloseTo(0.35f / 0.95f, offset(1e-3f));
            assertThat(color.x).isGreaterThan(seen.at(x - 1).x).isLessThan(1);
            if (light.at(x).x <= 0.7f) {
                assertThat(color.distance(light.at(x))).isLessThan(1e-5f);
            }
        }
        assertThat(seen.at(256).z).as("a very bright lamp pales").isGreaterThan(0.8f);
    }

    @Test
    void theSplinePassesThroughItsPointsAndNeverFalls() {
        ToneFilter filter = fixed(ToneCurve.SPLINE);
        filter.setSpline(0, 0.02f, 0.25f, 0.3f, 1, 0.9f, 16, 1);
        Pixels seen = Cards.through(filter, RAMP, true);
        int[] columns = {0, 32, 64, 256};
        for (int i = 0; i < columns.length; i++) {
            assertThat(seen.at(columns[i]).x).isCloseTo(filter.getSpline()[2 * i + 1], offset(1e-4f));
        }
        assertThat(IntStream.range(0, 257).mapToObj(x -> seen.at(x).x).toList()).isSorted();
        // Hermite's form on the middle piece, whose chord is 0.8, with the weighted harmonic means as slopes.
        double start = 3.0 / (1.75 / 1.12 + 1.25 / 0.8);
        double end = 47.25 / (30.75 / 0.8 + 16.5 / (0.1 / 15));
        for (int x = 32; x <= 64; x++) {
            double t = (RAMP.at(x).x - 0.25) / 0.75;
            double due = (1 + 2 * t) * (1 - t) * (1 - t) * 0.3
                    + t * t * (3 - 2 * t) * 0.9
                    + 0.75 * t * (1 - t) * ((1 - t) * start - t * end);
            assertThat((double) seen.at(x).x).isCloseTo(due, offset(1e-3));
        }
    }

    @Test
    void pointsInALineGiveThatLine() {
        ToneFilter filter = fixed(ToneCurve.SPLINE);
        filter.setSpline(0, 0, 1, 0.0625f, 12, 0.75f, 16, 1);
        assertThat(Cards.through(filter, RAMP, true).minus(RAMP.times(1 / 16f)).max())
                .isLessThan(1e-5);
    }

    @Property(tries = 200, seed = "1")
    void noSplineOvershootsItsPoints(@ForAll long seed) {
        Random random = new Random(seed);
        float[] points = new float[2 * random.nextInt(2, 17)];
        for (int i = 0; i < points.length; i += 2) {
            points[i] = i == 0 ? 0 : points[i - 2] + 0.001f + FastMath.pow(random.nextFloat(), 4);
            points[i + 1] = random.nextInt(8) / 7f;
        }
        MonotoneSpline spline = new MonotoneSpline("s", points, Range.between(0, 99), Range.between(0, 1));
        for (int i = 0; i + 2 < points.length; i += 2) {
            for (int step = 0; step <= 10; step++) {
                assertThat(spline.at(FastMath.interpolateLinear(step / 10f, points[i], points[i + 2])))
                        .isBetween(
                                Math.min(points[i + 1], points[i + 3]) - 1e-4f,
                                Math.max(points[i + 1], points[i + 3]) + 1e-4f);
            }
        }
    }

    @Test
    void aBadSplineIsRefusedAndTheOldOneStays() {
        ToneFilter filter = new ToneFilter();
        float[] before = filter.getSpline();
        for (float[] bad :
                new float[][] {null, {0, 0}, {0, 0, 1}, {1, 0, 1, 1}, {0, 0, 1, 2}, {0, 0, Float.NaN, 1}, new float[34]
                }) {
            assertThatThrownBy(() -> filter.setSpline(bad))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining("Spline");
        }
        assertThat(filter.getSpline()).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void ditheringShowsALevelBetweenTwoSteps(boolean gamma) {
        Rig rig = Rig.window(64, 64, gamma).look(Vector3f.ZERO, new Vector3f(0, 0, -1));
        Geometry wall = Cards.add(rig, 5, 0, 0, 64, 64, ColorRGBA.Black);
        ToneFilter filter = fixed(ToneCurve.NEUTRAL);
        filter.setDither(true);
        rig.exactFilters(filter);
        assertThat(rig.frame().max()).isZero();
        double[] seen = new double[4];
        for (int i = 0; i < seen.length; i++) {
            double shown = (60 + i / 4.0) / 255;
            wall.getMaterial().setColor("Color", Props.grey((float) (gamma ? Optics.decode(shown) : shown)));
            seen[i] = 255 * rig.frame().mean();
            assertThat(seen[i] - seen[0]).isCloseTo(i / 4.0, withinPercentage(25));
        }
    }
}
