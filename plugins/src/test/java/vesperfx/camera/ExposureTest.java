package vesperfx.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.material.Material;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.core.internal.SceneFilter;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.View;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** The meter, its adaptation, the zones and the glow. */
class ExposureTest {
    private static final int SIZE = 96;

    /** Shows the exposure: a pixel's value is its light times that. */
    static ToneFilter plain() {
        ToneFilter filter = new ToneFilter();
        filter.setCurve(ToneCurve.LINEAR);
        filter.setGlow(0);
        filter.setDither(false);
        filter.setKey(0.18f);
        filter.setLeeway(0);
        filter.setMinExposure(-24);
        filter.setMaxExposure(24);
        return filter;
    }

    private static Pixels landscape(int size) {
        return Cards.paint(
                size,
                size,
                (x, y) -> new Vector3f(1, 0.6f, 0.3f).multLocal((float)
                        Math.pow(2, 3 * Math.sin(x * 7.0 / size) + 2.0 * y / size - 3)));
    }

    private static double exposureOf(ToneFilter filter, Pixels picture) {
        int darkest = IntStream.range(0, picture.count())
                .boxed()
                .filter(i -> picture.at(i).x > 0)
                .min(Comparator.comparing(i -> picture.at(i).x))
                .orElseThrow();
        return Cards.through(filter, picture, true).at(darkest).x / picture.at(darkest).x;
    }

    @Test
    void theBinsAreThoseCountedOnTheCpu() {
        Pixels picture = landscape(Histogram.SIZE);
        float[] expected = new float[Histogram.SIZE];
        for (int i = 0; i < picture.count(); i++) {
            expected[(int) (2 * (Math.log(Optics.luminance(picture.at(i))) / Math.log(2) + 16))]++;
        }
        SceneFilter showsBins = new SceneFilter("bins", Stage.GRADE, "VesperFX/MatDefs/core/Copy.j3md") {
            private final Histogram histogram = own(new Histogram());

            @Override
            protected void draw(View view, Material effect) {
                effect.setTexture("Texture", histogram.draw(view, this::bindInputs));
            }
        };
        Pixels bins = Cards.through(showsBins, picture, true).crop(0, 0, Histogram.SIZE, 1);
        assertThat(Cards.sum(bins)).isEqualTo(picture.count());
        for (int i = 0; i < expected.length; i++) {
            assertThat(bins.at(i).x).isCloseTo(expected[i], offset(0.01f * expected[i]));
        }
    }

    @ParameterizedTest
    @ValueSource(floats = {0.004f, 1, 16, 900})
    void theFirstFrameIsAdapted(float gain) {
        Pixels picture = landscape(SIZE).times(gain);
        assertThat(exposureOf(plain(), picture))
                .isCloseTo(0.18 / Optics.metered(picture, 0.2, 0.9), withinPercentage(2));
    }

    @Test
    void theMeanIsGeometricAtAnOddSize() {
        ToneFilter filter = plain();
        filter.setMeterFrom(0);
        filter.setMeterTo(1);
        Pixels halves = Cards.paint(334, 187, (x, y) -> Cards.grey(x < 167 ? 0.01 : 100));
        assertThat(exposureOf(filter, halves)).isCloseTo(0.18, withinPercentage(3));
    }

    @ParameterizedTest
    @ValueSource(floats = {1000, Float.POSITIVE_INFINITY, Float.NaN, -5})
    void aFewWildPixelsNeitherMoveItNorSpread(float factor) {
        Pixels calm = landscape(SIZE);
        Random random = new Random(1);
        Pixels wild = Cards.paint(SIZE, SIZE, (x, y) -> calm.at(x, y).mult(random.nextInt(100) == 0 ? factor : 1));
        assertThat(exposureOf(plain(), wild)).isCloseTo(exposureOf(plain(), calm), withinPercentage(5));
        assertThat(Cards.through(new ToneFilter(), wild, true).max()).isLessThan(1.01);
    }

    @ParameterizedTest
    @CsvSource({"0.01, 0.09", "0.1, 0.1", "0.3, 0.3", "5, 0.36"})
    void onlyWhatIsBeyondTheLeewayIsCorrected(float level, float shown) {
        Rig rig = Cards.rig(16, 16, true);
        wall(rig, Props.with(plain(), filter -> filter.setLeeway(1)), level);
        assertThat(rig.frame().center().x).isCloseTo(shown, withinPercentage(0.1));
    }

    @Test
    void oneLampInTheDarkLeavesItAlone() {
        Pixels lamp = Cards.paint(64, 64, (x, y) -> Cards.grey(x == 9 && y == 9 ? 0.001 : 0));
        assertThat(exposureOf(plain(), lamp)).isCloseTo(1, offset(1e-3));
    }

    @Test
    void limitsHoldAndCompensationGoesBeyondThem() {
        ToneFilter filter = plain();
        filter.setMinExposure(-1);
        filter.setMaxExposure(2);
        Rig rig = Cards.rig(16, 16, true);
        Geometry wall = wall(rig, filter, 0.001f);
        assertThat(rig.frame().center().x).isCloseTo(0.004f, withinPercentage(0.1));
        filter.setCompensation(1.5f);
        assertThat(rig.frame().center().x).isCloseTo(0.004f * FastMath.sqrt(8), withinPercentage(0.1));
        filter.setCompensation(0);
        filter.cut();
        wall.getMaterial().setColor("Color", Props.grey(1.5f));
        assertThat(rig.frame().center().x).isCloseTo(0.75f, withinPercentage(0.1));
        filter.setAutoExposure(false);
        filter.setCompensation(-2);
        assertThat(rig.frame().center().x).isCloseTo(0.375f, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({"30, 2, 3", "120, 2, 3", "30, -2, 1", "120, -2, 1"})
    void itFollowsAStepAtItsSpeedAtAnyFrameRate(int rate, float stops, float speed) {
        Rig rig = Cards.rig(16, 16, true);
        Geometry wall = wall(rig, plain(), 1);
        rig.step(0);
        wall.getMaterial().setColor("Color", Props.grey(FastMath.pow(2, stops)));
        for (int frame = 1; frame <= rate / 2; frame++) {
            double left = Math.log(rig.frame(1f / rate).center().x / 0.18) / Math.log(2);
            assertThat(left).isCloseTo(stops * Math.exp(-speed * frame / rate), withinPercentage(1));
        }
    }

    @Test
    void itStartsAdaptedAfterAPause() {
        Rig rig = Cards.rig(16, 16, true);
        ToneFilter filter = plain();
        Geometry wall = wall(rig, filter, 1);
        rig.step(0);
        filter.setEnabled(false);
        wall.getMaterial().setColor("Color", Props.grey(0.01f));
        filter.setEnabled(true);
        assertThat(rig.frame().center().x).isCloseTo(0.18f, withinPercentage(1));
    }

    /** The zone is turned and scaled, so that its face is 3 from its origin along the world's x. */
    @ParameterizedTest
    @CsvSource({"2.9, 1", "4, 0.5", "5.1, 0"})
    void aZoneReplacesTheLimitsAndAddsItsStops(float away, float weight) {
        Rig rig = Cards.rig(16, 16, true);
        ToneFilter filter = plain();
        filter.setMaxExposure(1);
        wall(rig, filter, 0.001f);
        ToneZoneControl zone = new ToneZoneControl(9, 1, 1.5f);
        zone.limitExposure(-3, 3);
        zone.setCompensation(0.5f);
        Node holder = new Node();
        holder.addControl(zone);
        rig.root.attachChild(holder.rotate(0, FastMath.HALF_PI, 0).scale(2).move(away, 0, 0));
        assertThat(rig.frame().center().x)
                .isCloseTo(0.001f * FastMath.pow(2, 1 + 2.5f * weight), withinPercentage(0.5));
    }

    @ParameterizedTest
    @CsvSource({"256, 192, 0, 1", "333, 371, -2, 1", "256, 192, 0, 2"})
    void glowIsTheExposedExcessSpreadEvenly(int width, int height, float stops, float zoneFactor) {
        ToneFilter filter = plain();
        filter.setAutoExposure(false);
        filter.setCompensation(stops);
        filter.setGlow(0.2f);
        Rig rig = Cards.rig(width, height, true);
        Cards.add(rig, 5, width / 2 - 2, height / 2 - 2, width / 2 + 2, height / 2 + 2, Props.rgb(12, 0.3f, 0.15f));
        rig.root.addControl(Props.with(new ToneZoneControl(), zone -> zone.setGlow(zoneFactor)));
        rig.exactFilters(filter);
        Pixels picture = rig.frame();
        filter.setGlow(0);
        Pixels added = picture.minus(rig.frame());
        // Red is cut off in the lamp, and green is not.
        Pixels halo = Cards.paint(width, height, (x, y) -> Cards.grey(added.at(x, y).y * 12 / 0.3f));
        assertThat(Cards.sum(halo))
                .isCloseTo(0.2 * zoneFactor * 16 * (12 * Math.pow(2, stops) - 1), withinPercentage(2));
        assertThat(Cards.spread(halo, 0))
                .isGreaterThan(0.03 * height)
                .isCloseTo(Cards.spread(halo, 1), withinPercentage(8));
        Vector3f near = picture.at(width / 2 + 6, height / 2);
        assertThat(near.z / near.y).isCloseTo(0.5f, offset(0.01f));
    }

    @Test
    void theChartShowsWhereTheLightIs() {
        ToneFilter filter = plain();
        filter.setShowHistogram(true);
        filter.setCompensation(3);
        Pixels chart = Cards.through(filter, Cards.paint(400, 100, (x, y) -> Cards.grey(4.5)), true);
        // Two pixels a bin; 4.5 is 2.17 stops above 1.
        assertThat(IntStream.range(264, 392)
                        .filter(x -> chart.at(x, 15).distance(new Vector3f(0.9f, 0.5f, 0.08f)) < 0.01))
                .containsExactly(264 + 2 * 36, 264 + 2 * 36 + 1);
    }

    private static Geometry wall(Rig rig, ToneFilter filter, float level) {
        rig.exactFilters(filter);
        return Cards.add(rig, 5, 0, 0, 16, 16, Props.grey(level));
    }
}
