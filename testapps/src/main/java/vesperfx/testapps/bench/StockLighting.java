package vesperfx.testapps.bench;

import com.jme3.material.TechniqueDef;
import com.jme3.material.TechniqueDef.LightMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.Locale;
import java.util.function.Supplier;

/** Finds the light mode and batch size in which stock jME draws a scene fastest. */
final class StockLighting {
    private static final int FIRST_BATCH = 16;
    private static final int LARGEST_BATCH = 128;
    private static final int MOST_FRAMES = 5;
    private static final double BUDGET_MILLISECONDS = 4000;

    private StockLighting() {}

    /** Returns the fastest of the contestants that the factory can make. */
    static Contestant best(Supplier<Contestant> factory) {
        Contestant single = factory.get();
        int best = FIRST_BATCH;
        double bestTime = time(single.lighting(LightMode.SinglePass, best));
        // The cost has one minimum, so walk each way until it rises.
        for (double step : new double[] {0.5, 2}) {
            for (int batch = (int) (FIRST_BATCH * step);
                    batch >= 1 && batch <= LARGEST_BATCH;
                    batch = (int) (batch * step)) {
                double time = time(single.lighting(LightMode.SinglePass, batch));
                if (time >= bestTime) {
                    break;
                }
                best = batch;
                bestTime = time;
            }
        }
        single.lighting(LightMode.SinglePass, best);
        if (!hasMultiPassTechnique(single.root())) {
            return single;
        }
        Contestant multi = factory.get().lighting(LightMode.MultiPass, best);
        boolean multiWins = time(multi) < bestTime;
        (multiWins ? single : multi).close();
        return multiWins ? multi : single;
    }

    /** PBRLighting has none, and so draws the same in both modes. */
    private static boolean hasMultiPassTechnique(Spatial spatial) {
        if (spatial instanceof Geometry geometry) {
            return geometry
                    .getMaterial()
                    .getMaterialDef()
                    .getTechniqueDefs(TechniqueDef.DEFAULT_TECHNIQUE_NAME)
                    .stream()
                    .anyMatch(technique -> technique.getLightMode() == LightMode.MultiPass);
        }
        return spatial instanceof Node node
                && node.getChildren().stream().anyMatch(StockLighting::hasMultiPassTechnique);
    }

    /** The least of a few frames, since the first also compiles the shaders. */
    private static double time(Contestant contestant) {
        double least = Double.MAX_VALUE;
        double spent = 0;
        for (int i = 0; i < 2 || (i < MOST_FRAMES && spent < BUDGET_MILLISECONDS); i++) {
            double time = contestant.frame();
            least = Math.min(least, time);
            spent += time;
        }
        System.err.printf(Locale.ROOT, "  stock %s: %.0f ms%n", contestant, least);
        return least;
    }
}
