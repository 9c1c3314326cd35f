package vesperfx.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Setting;
import vesperfx.testing.SettingChecks;

/** The simulation in plain Java, against what nature and the rules demand. */
class ErosionTest {
    private final ErosionRules rules = closed();

    static ErosionRules closed() {
        ErosionRules rules = new ErosionRules();
        rules.setOpenBorders(false);
        rules.setEvaporation(0);
        return rules;
    }

    static double sum(float[] values) {
        return IntStream.range(0, values.length).mapToDouble(i -> values[i]).sum();
    }

    static double distance(float[] one, float[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> Math.abs(one[i] - other[i]))
                .sum();
    }

    @Test
    void aClosedBasinKeepsItsWaterAndItsGround() {
        float[] start = Hills.of(24, 20, (x, z) -> Hills.rough(3 * x, 3 * z));
        Erosion erosion = new Erosion(24, 20, start, 2, rules);
        rules.setRainRate(0.002f);
        erosion.run(500);
        rules.setRainRate(0);
        erosion.run(9500);
        assertThat(sum(erosion.getDepths()))
                .isCloseTo(480 * 500 * 0.002 * erosion.getStepTime(), withinPercentage(0.1));
        double moved = distance(erosion.getHeights(), start);
        assertThat(moved).isGreaterThan(50);
        assertThat(sum(erosion.getHeights()) + sum(erosion.getLoads())).isCloseTo(sum(start), within(0.001 * moved));
    }

    @Test
    void rainWearsASlopeAndRaisesThePlainBelowAndHardRockWearsLess() {
        float[] start = Hills.of(40, 3, (x, z) -> Math.max(-0.4 * x, 0));
        rules.setRainRate(0.001f);
        rules.setSoilDepth(0);
        double[] worn = new double[2];
        for (int i = 0; i < 2; i++) {
            rules.setRockSoftness(0.001f * (i + 1));
            Erosion erosion = new Erosion(40, 3, start, 1, rules);
            erosion.run(800);
            worn[i] = start[50] - erosion.getHeights()[50];
            assertThat(erosion.getHeights()[62]).isGreaterThan(start[62] + 0.001f);
        }
        assertThat(worn[0]).isPositive();
        assertThat(worn[1] / worn[0]).isCloseTo(2, within(0.1));
    }

    @Test
    void aCliffCrumblesIntoScreeAtTheSandsSlope() {
        rules.setSoilDepth(0);
        rules.setRockSlope(50);
        rules.setSandSlope(25);
        Erosion erosion = new Erosion(60, 2, Hills.of(60, 2, (x, z) -> x < 0 ? 12 : 0), 1, rules);
        erosion.run(6000);
        float[] heights = erosion.getHeights();
        assertThat(IntStream.range(0, 59)
                        .mapToDouble(i -> heights[i] - heights[i + 1])
                        .max()
                        .orElseThrow())
                .isCloseTo(Math.tan(Math.toRadians(50)), within(0.01));
        assertThat((double) heights[32] - heights[33]).isCloseTo(Math.tan(Math.toRadians(25)), within(0.01));
    }

    @Test
    void ripplesLevelOutUnderWaterAndStayOnDryLand() {
        float[] start = Hills.of(16, 2, (x, z) -> 0.1 * Math.sin(x * Math.PI / 2));
        rules.setCapacity(0);
        Erosion erosion = new Erosion(16, 2, start, 1, rules);
        erosion.run(300);
        assertThat(erosion.getHeights()).containsExactly(start, within(1e-6f));
        rules.setRainRate(0.1f);
        erosion.run(1000);
        assertThat(distance(erosion.getHeights(), new float[32])).isLessThan(0.3 * distance(start, new float[32]));
    }

    @Property(tries = 60, seed = "7")
    void noRulesMakeItBlowUp(@ForAll long seed) {
        Random random = new Random(seed);
        ErosionRules wild = extreme(random);
        float cell = new float[] {0.001f, 1, 10_000}[random.nextInt(3)];
        float relief = cell * new float[] {0, 1, 1000}[random.nextInt(3)];
        Erosion erosion = new Erosion(9, 7, Hills.of(9, 7, (x, z) -> relief * random.nextFloat()), cell, wild);
        erosion.run(600);
        double rained = 63 * 600.0 * wild.getRainRate() * erosion.getStepTime();
        assertThat(distance(erosion.getDepths(), new float[63])).isLessThanOrEqualTo(1.001 * rained);
        for (float height : erosion.getHeights()) {
            assertThat(height).isBetween(-4 * cell - 0.01f, relief + 20 * cell + 0.01f);
        }
    }

    /** Each rule at one end of its range, or at its default. */
    static ErosionRules extreme(Random random) {
        ErosionRules wild = new ErosionRules();
        wild.setOpenBorders(random.nextBoolean());
        wild.setRainRate(0.001f);
        for (Setting setting : SettingsAccess.of(wild).list()) {
            if (setting instanceof FloatSetting number && random.nextInt(3) > 0) {
                number.set(
                        random.nextBoolean()
                                ? number.range().min()
                                : number.range().max());
            }
        }
        return wild;
    }

    @Test
    void badInputIsRefused() {
        SettingChecks.checkSetters(rules, SettingsAccess.of(rules));
        assertThatThrownBy(() -> new Erosion(2, 2, new float[] {0, 0, Float.NaN, 0}, 1, rules))
                .hasMessageContaining("column 0 of row 1");
        assertThatThrownBy(() -> new Erosion(4000, 2, new float[8000], 1, rules))
                .hasMessageContaining("2049");
        assertThatThrownBy(() -> new Erosion(2, 2, new float[4], 0, rules)).hasMessageContaining("CellSize");
    }
}
