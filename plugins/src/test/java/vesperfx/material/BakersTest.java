package vesperfx.material;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The bakers, against searches of every cell and closed forms. */
class BakersTest {
    @Property(tries = 25, seed = "8")
    void distancesEqualASearchOfEveryCell(@ForAll long seed) {
        Random random = new Random(seed);
        int width = random.nextInt(1, 12);
        int height = random.nextInt(1, 12);
        float tall = random.nextFloat(0.5f, 2);
        float[] cells = new float[width * height * random.nextInt(1, 6)];
        int[] solids = random.ints(random.nextInt(1, 6), 0, cells.length).toArray();
        Arrays.fill(cells, Distances.FAR);
        IntStream.of(solids).forEach(solid -> cells[solid] = 0);
        Distances.square(cells, width, height, tall);
        for (int i = 0; i < cells.length; i++) {
            int cell = i;
            double nearest = IntStream.of(solids)
                    .mapToDouble(solid -> Math.pow(around(solid - cell, width), 2)
                            + Math.pow(tall * around(solid / width - cell / width, height), 2)
                            + Math.pow(solid / (width * height) - cell / (width * height), 2))
                    .min()
                    .orElseThrow();
            assertThat((double) cells[i]).isCloseTo(nearest, offset(1e-3));
        }
    }

    @Property(tries = 10, seed = "9")
    void noConeHoldsAnotherTexel(@ForAll long seed) {
        Random random = new Random(seed);
        Heights heights = new Heights(random.nextInt(8, 40), random.nextInt(8, 40));
        for (int i = 0; i < heights.values.length; i++) {
            heights.values[i] = random.nextInt(60) == 0 ? random.nextFloat() : 0;
        }
        byte[] cones = Cones.bake(heights);
        double widest = 0;
        for (int i = 0; i < heights.values.length; i++) {
            double apex = (cones[4 * i + 1] & 255) / 255.0;
            double ratio = Cones.WIDEST * Math.pow((cones[4 * i + 2] & 255) / 255.0, 2);
            widest = Math.max(widest, ratio);
            double overlap = 0;
            for (int other = 0; other < heights.values.length; other++) {
                double away = Math.hypot(
                        around(other - i, heights.width) / heights.width,
                        around(other / heights.width - i / heights.width, heights.height) / heights.height);
                overlap = Math.max(overlap, ratio * (heights.values[other] - apex) - away);
            }
            assertThat(overlap).isLessThan(1e-5);
        }
        assertThat(widest).isGreaterThan(0.05);
    }

    /** Across a trench the horizon is its depth over its half width, and along it there is none. */
    @Test
    void theHorizonsOfATrenchAndAPitAreExact() {
        for (boolean pit : new boolean[] {false, true}) {
            Heights heights = new Heights(128, 128);
            for (int i = 0; i < heights.values.length; i++) {
                heights.values[i] = Math.hypot(i % 128 - 64, pit ? i / 128 - 64 : 0) < 8 ? 0 : 1;
            }
            float[] fit = Arrays.copyOfRange(
                    Horizons.bake(heights), Horizons.FLOATS * (64 * 128 + 64), Horizons.FLOATS * (64 * 128 + 65));
            assertThat(Horizons.UNIT * Math.sqrt(fit[2])).isCloseTo(16, withinPercentage(10));
            assertThat(Horizons.UNIT * Math.sqrt(Math.max(fit[3], 0))).isCloseTo(pit ? 16 : 0, offset(1.6));
            assertThat(Math.abs(fit[0]) + Math.abs(fit[1]) + Math.abs(fit[4])).isLessThan(1e-3f);
        }
    }

    private static double around(int difference, int period) {
        return Math.abs(Math.IEEEremainder(difference, period));
    }
}
