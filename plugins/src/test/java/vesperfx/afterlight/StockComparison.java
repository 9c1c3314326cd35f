package vesperfx.afterlight;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.light.Light;
import com.jme3.post.FilterPostProcessor;
import java.util.List;
import java.util.Locale;
import vesperfx.testing.Pixels;
import vesperfx.testing.Rig;

/** One scene drawn three ways: without the lights, with them as stock lights, and with them as afterlights. */
record StockComparison(Pixels base, Pixels stock, Pixels ours) {
    /** Stock gets all its lights in one batch, since it weights later batches by the surface's alpha. */
    private static final int BATCH = 8;

    static StockComparison of(Rig rig, List<Light> lights) {
        assertThat(lights.size()).isLessThan(BATCH);
        rig.renderManager.setSinglePassLightBatchSize(BATCH);
        Pixels base = rig.frame(0);
        lights.forEach(rig.root::addLight);
        Pixels stock = rig.frame(0);
        lights.forEach(rig.root::removeLight);
        FilterPostProcessor processor = rig.filters(filterWith(lights));
        Pixels ours = rig.frame(0);
        rig.viewPort.removeProcessor(processor);
        return new StockComparison(base, stock, ours);
    }

    static AfterlightFilter filterWith(List<? extends Light> lights) {
        AfterlightFilter filter = new AfterlightFilter();
        lights.forEach(filter::addLight);
        return filter;
    }

    /** The mean of what the stock lights add. */
    double added() {
        return stock.minus(base).mean();
    }

    /** The mean error, as a share of what the stock lights add. */
    double error() {
        return ours.minus(stock).mean() / added();
    }

    void assertMatches(String name) {
        base.save(name + "-base");
        stock.save(name + "-stock");
        ours.save(name + "-ours");
        System.out.printf(Locale.ROOT, "error against stock: %5.2f%%  %s%n", 100 * error(), name);
        assertThat(added()).as("light added to " + name).isGreaterThan(5e-4);
        assertThat(error()).as("error on " + name).isLessThan(0.05);
    }
}
