package vesperfx.wet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The drops' laws, with no window. */
class DropletsTest {
    @Property(tries = 25, seed = "7")
    void waterIsConservedThroughMergesTrailsDryingAndWipers(@ForAll int seed) {
        Random random = new Random(seed);
        Droplets pane = new Droplets(1 + random.nextInt(40), 1 + random.nextInt(40), random.nextBoolean(), seed);
        for (int step = 0; step < 600; step++) {
            if (step % 100 == 0) {
                pane.setGravity(random.nextFloat(-0.7f, 0.7f), random.nextFloat(-0.7f, 0.7f));
                pane.land(0.5f, 0.5f, random.nextFloat(1, 30));
                pane.wipe(3, 3, 1, 15, random.nextFloat(6), random.nextFloat(-1, 1));
            }
            pane.step(step < 300 ? 8 : 0, seed % 2 == 0);
        }
        assertThat(sum(pane, Droplets.MASS) + pane.left()).isCloseTo(pane.landed(), withinPercentage(0.001));
    }

    @Test
    void aClosedPaneKeepsAllItsWater() {
        Droplets pane = upright(30, 30, true);
        IntStream.range(0, 200).forEach(i -> pane.step(20, false));
        double before = sum(pane, Droplets.MASS);
        IntStream.range(0, 300).forEach(i -> pane.step(0, false));
        assertThat(before).isGreaterThan(100);
        assertThat(sum(pane, Droplets.MASS)).isCloseTo(before, withinPercentage(0.001));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void itStaysFiniteAndBoundedForAHundredThousandSteps(boolean wraps) {
        Droplets pane = upright(16, 16, wraps);
        IntStream.range(0, 100_000).forEach(i -> pane.step(4, true));
        assertThat(IntStream.range(0, Droplets.FLOATS)
                        .mapToDouble(field -> sum(pane, field))
                        .sum())
                .isFinite();
        assertThat(sum(pane, Droplets.MASS)).isBetween(5.0, 256.0);
        assertThat(sum(pane, Droplets.MASS) + pane.left()).isCloseTo(pane.landed(), withinPercentage(0.01));
    }

    @Test
    void aDropUnderTheGripSticksAndOneOverItRunsAndNeverClimbs() {
        Droplets pane = upright(20, 100, false);
        pane.setUnevenness(0);
        pane.land(5, 90, 0.9f);
        pane.land(15, 90, 1.1f);
        float y = 90;
        for (int step = 0; step < 90; step++) {
            pane.step(0, false);
            assertThat(pane.values()[Droplets.FLOATS + Droplets.Y]).isLessThanOrEqualTo(y);
            y = pane.values()[Droplets.FLOATS + Droplets.Y];
        }
        assertThat(pane.values()[Droplets.Y]).isEqualTo(90);
        assertThat(y).isLessThan(85);
        assertThat(pane.count()).as("it has left beads").isGreaterThan(4);
    }

    @Test
    void twoDropsThatTouchBecomeOneAtTheirCentreOfMass() {
        Droplets pane = upright(10, 10, false);
        pane.land(5, 5, 0.1f);
        pane.land(5.4f, 5, 0.3f);
        pane.step(0, false);
        assertThat(pane.count()).isOne();
        assertThat(pane.values()[Droplets.X]).isCloseTo(5.3f, within(1e-4f));
    }

    @Test
    void dropsWanderButDoNotDrift() {
        double[] drifts = IntStream.range(0, 1000)
                .mapToDouble(seed -> {
                    Droplets pane = new Droplets(20, 40, false, seed);
                    pane.setGravity(0, -1);
                    pane.land(10, 39, 3);
                    IntStream.range(0, 40).forEach(i -> pane.step(0, false));
                    return pane.values()[Droplets.X] - 10;
                })
                .toArray();
        double spread =
                Math.sqrt(Arrays.stream(drifts).map(drift -> drift * drift).sum() / 1000);
        assertThat(spread).isGreaterThan(0.3);
        assertThat(Math.abs(Arrays.stream(drifts).sum() / 1000)).isLessThan(3 * spread / Math.sqrt(1000));
    }

    @Test
    void aDropIsDrawnIntoAWetTrailBesideIt() {
        Droplets pane = upright(20, 60, false);
        pane.setUnevenness(0);
        pane.land(10.5f, 59, 4);
        IntStream.range(0, 100).forEach(i -> pane.step(0, false));
        pane.wipe(0, 0, 0, 100, 0, 3);
        pane.land(11.5f, 58, 2);
        IntStream.range(0, 30).forEach(i -> pane.step(0, false));
        assertThat(pane.values()[Droplets.X]).isBetween(10f, 11.1f);
    }

    private static Droplets upright(int columns, int rows, boolean wraps) {
        Droplets pane = new Droplets(columns, rows, wraps, 1);
        pane.setGravity(0, -1);
        return pane;
    }

    private static double sum(Droplets pane, int field) {
        return IntStream.range(0, pane.count())
                .mapToDouble(i -> pane.values()[i * Droplets.FLOATS + field])
                .sum();
    }
}
