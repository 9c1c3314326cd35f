package vesperfx.weather;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The search for roof edges, on grids alone. */
class EavesTest {
    private static final int SIZE = 40;

    @Property(tries = 100, seed = "4")
    void aLevelRoofDripsAllRoundAndNowhereElse(@ForAll long seed) {
        Random random = new Random(seed);
        int left = random.nextInt(5, 15);
        int near = random.nextInt(5, 15);
        int width = random.nextInt(1, 20);
        int depth = random.nextInt(3, 20);
        float ground = random.nextBoolean() ? Float.NEGATIVE_INFINITY : -3;
        float top = random.nextFloat(-2.9f, 5);
        float[] heights = new float[SIZE * SIZE];
        for (int i = 0; i < heights.length; i++) {
            boolean inside = i % SIZE >= left && i % SIZE < left + width && i / SIZE >= near && i / SIZE < near + depth;
            heights[i] = inside ? top : ground;
        }
        List<Integer> found = new ArrayList<>();
        Eaves.find(heights, SIZE, 0.1f, (x, z, roof, height) -> {
            assertThat(List.of(heights[z * SIZE + x], heights[roof], height)).containsExactly(ground, top, top);
            assertThat(Math.abs(roof % SIZE - x) + Math.abs(roof / SIZE - z)).isOne();
            found.add(z * SIZE + x);
        });
        assertThat(found)
                .doesNotHaveDuplicates()
                .hasSize(top - ground <= 1.2f ? 0 : 2 * width + (width < 3 ? 0 : 2 * depth));
    }
}
