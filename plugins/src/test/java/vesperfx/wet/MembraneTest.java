package vesperfx.wet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lwjgl.opengl.GL11;
import vesperfx.core.internal.SceneFilter;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.View;
import vesperfx.testing.Rig;

/** The ripples' lattice on the GPU, against the wave equation. */
class MembraneTest {
    private final Rig rig = Rig.offscreen(8, 8, true);
    private View view;

    @BeforeEach
    void findTheView() {
        rig.filters(new SceneFilter("probe", Stage.LENS, "VesperFX/MatDefs/core/Copy.j3md") {
            @Override
            protected void attach(View joined) {
                view = joined;
            }
        });
        rig.step(0);
    }

    /** Any shape is a sum of standing waves, and each must ring and fade by itself. */
    @Test
    void aStandingWaveHasTheSchemesFrequencyAndEnvelope() {
        Membrane water = flat(32, 0.5f, 0.98f);
        water.stamp(0, 0, 3, 1);
        double k = 2 * Math.PI * 3 / 32;
        double[] mode = new double[80];
        for (int step = 0; step < mode.length; step++) {
            water.step(0);
            float[] heights = read(water, 32);
            mode[step] = IntStream.range(0, 1024)
                    .mapToDouble(i -> heights[i] * Math.cos(k * (i % 32 + 0.5)))
                    .sum();
        }
        // A damped cosine obeys z(n + 1) = 2 r cos(w) z(n) - r^2 z(n - 1). Two instants give r and w.
        double determinant = mode[21] * mode[52] - mode[20] * mode[53];
        double twiceCosine = (mode[22] * mode[52] - mode[20] * mode[54]) / determinant;
        double envelope = Math.sqrt((mode[22] * mode[53] - mode[21] * mode[54]) / determinant);
        assertThat(envelope).isCloseTo(Math.sqrt(0.98), within(0.002));
        assertThat(Math.acos(twiceCosine / 2 / envelope))
                .isCloseTo(2 * Math.asin(0.5 * Math.sin(k / 2)), withinPercentage(1));
    }

    @Test
    void aRingTravelsAtTheWaveSpeedIsSymmetricAndCrossesTheBorder() {
        Membrane water = flat(256, 0.5f, 1);
        water.stamp(0, 0, 10, 1);
        double[] radii = new double[2];
        for (int i = 0; i < 2; i++) {
            IntStream.range(0, 90).forEach(step -> water.step(0));
            float[] heights = read(water, 256);
            radii[i] = IntStream.range(0, 128)
                            .mapToDouble(x -> x * heights[x] * heights[x])
                            .sum()
                    / IntStream.range(0, 128)
                            .mapToDouble(x -> heights[x] * heights[x])
                            .sum();
            for (int x = 0; x < 128; x++) {
                assertThat(new float[] {heights[255 - x], heights[256 * x], heights[256 * (255 - x)]})
                        .containsExactly(new float[] {heights[x], heights[x], heights[x]}, within(1e-4f));
            }
        }
        assertThat((radii[1] - radii[0]) / 90).isCloseTo(0.5, withinPercentage(5));
    }

    @Test
    void twoDropsAreTheSumOfEachAlone() {
        float[][] results = new float[3][];
        for (int which = 1; which <= 3; which++) {
            Membrane water = flat(32, 0.5f, 0.95f);
            water.stamp(9, 12, 2, which & 1);
            water.stamp(17, 15, 3, which >> 1);
            IntStream.range(0, 20).forEach(step -> water.step(0));
            results[which - 1] = read(water, 32);
        }
        assertThat(IntStream.range(0, 1024)
                        .mapToDouble(i -> Math.abs(results[2][i]))
                        .max()
                        .orElseThrow())
                .isGreaterThan(0.05);
        IntStream.range(0, 1024)
                .forEach(i -> assertThat(results[2][i]).isCloseTo(results[0][i] + results[1][i], within(1e-5f)));
    }

    @Test
    void aHundredThousandStepsOfRainStayFiniteAndLevel() {
        Membrane water = flat(16, 0.5f, 0.92f);
        IntStream.range(0, 100_000).forEach(step -> water.step(0.1f));
        float[] heights = read(water, 16);
        assertThat(IntStream.range(0, 256)
                        .mapToDouble(i -> Math.abs(heights[i]))
                        .max()
                        .orElseThrow())
                .isBetween(0.005, 5.0);
        assertThat(IntStream.range(0, 256).mapToDouble(i -> heights[i]).sum() / 256)
                .isCloseTo(0, within(0.05));
    }

    private Membrane flat(int size, float speed, float damping) {
        Membrane water = new Membrane(view, size, speed, damping);
        water.flatten();
        return water;
    }

    private float[] read(Membrane water, int size) {
        view.bind(water.heights());
        float[] heights = new float[size * size];
        GL11.glReadPixels(0, 0, size, size, GL11.GL_RED, GL11.GL_FLOAT, heights);
        return heights;
    }
}
