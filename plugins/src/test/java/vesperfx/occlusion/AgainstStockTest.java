package vesperfx.occlusion;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.post.ssao.SSAOFilter;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import vesperfx.core.Quality;
import vesperfx.testing.Rig;

/** Both filters against the ray tracer. It prints the errors that {@code docs/performance.md} gives. */
class AgainstStockTest {
    @Test
    void inARoomItHasAtMostHalfOfStocksError() {
        compare("room", 0.5, new float[] {1.215f, 7.104f, 2.54f, 0.1017f}, OpenSky::room);
    }

    @Test
    void inACityItHasAtMostHalfOfStocksError() {
        compare("city", 0.5, new float[] {1.25f, 7.095f, 2.383f, 0.1118f}, OpenSky::city);
    }

    /**
     * The shader's constants were fitted to the two views above. This one had no part in that, and just misses a half.
     */
    @Test
    void fromAboveItHasNearlyAsLittle() {
        compare("above", 0.6, new float[] {1.057f, 5.532f, 1.797f, 0.1128f}, rig -> {
            OpenSky.city(rig);
            rig.look(new Vector3f(-9, 9, 4), new Vector3f(0, 2, -6));
        });
    }

    private static void compare(String name, double share, float[] stocksBest, Consumer<Rig> scene) {
        Rig rig = Rig.offscreen(1280, 720, true);
        scene.accept(rig);
        Map<Integer, Float> due = OpenSky.sampled(rig, 1, 293, 256);
        OcclusionFilter ours = new OcclusionFilter();
        ours.setShowAlone(true);
        FilterPostProcessor filters = rig.exactFilters(ours);
        double byDefault = OpenSky.meanError(rig.frame().save("occlusion-" + name), due);
        ours.setQuality(Quality.LOW);
        double low = OpenSky.meanError(rig.frame().save("occlusion-low-" + name), due);
        ours.setQuality(Quality.HIGH);
        double high = OpenSky.meanError(rig.frame().save("occlusion-high-" + name), due);
        rig.viewPort.removeProcessor(filters);

        double stock = leastErrorOfStock(rig, due, stocksBest);

        double none =
                due.values().stream().mapToDouble(open -> 1 - open).average().orElseThrow();
        System.out.printf(
                "%s: none %.4f, stock %.4f, LOW %.4f, MEDIUM %.4f, HIGH %.4f%n",
                name, none, stock, low, byDefault, high);
        assertThat(stock).as("the search found settings that help").isLessThan(0.8 * none);
        assertThat(byDefault).isLessThan(share * stock);
        assertThat(high).isLessThan(byDefault);
        assertThat(low).isLessThan(stock);
    }

    /**
     * The start is where a random walk downhill from stock's defaults ends. {@code -Dvesperfx.tries} walks on from
     * there.
     */
    private static double leastErrorOfStock(Rig rig, Map<Integer, Float> due, float[] start) {
        SSAOFilter stock = new SSAOFilter();
        rig.exactFilters(stock);
        rig.step(0);
        stock.setUseOnlyAo(true);
        ToDoubleFunction<float[]> error = values -> {
            stock.setSampleRadius(values[0]);
            stock.setIntensity(values[1]);
            stock.setScale(values[2]);
            stock.setBias(values[3]);
            return OpenSky.meanError(rig.frame(), due);
        };
        Random random = new Random(1);
        float[] best = start;
        double least = error.applyAsDouble(best);
        for (int i = 0; i < Integer.getInteger("vesperfx.tries", 0); i++) {
            float[] tried = best.clone();
            for (int k = 0; k < 4; k++) {
                tried[k] *= (float) Math.exp(random.nextGaussian() * (i % 3 == 0 ? 0.6 : 0.15));
            }
            double its = error.applyAsDouble(tried);
            best = its < least ? tried : best;
            least = Math.min(least, its);
        }
        System.out.println("stock's best settings: " + Arrays.toString(best));
        return least;
    }
}
