package vesperfx.afterlight;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.post.filters.ColorOverlayFilter;
import com.jme3.scene.shape.Quad;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import vesperfx.core.Quality;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

/** With MSAA, each surface in a pixel takes its own light. */
class MultisamplingTest {
    private final Rig rig = Rig.offscreen(120, 90, true);

    @ParameterizedTest
    @EnumSource(names = {"HIGH", "MEDIUM"})
    void edgesMatchStock(Quality quality) {
        Props.yard(rig);
        List<Light> lamps = List.of(
                new PointLight(new Vector3f(7, 4, 6), Props.grey(4), 30),
                new PointLight(new Vector3f(-2, 1, -9), Props.rgb(3, 1, 0), 14));
        FilterPostProcessor filters = rig.exactFilters(new ColorOverlayFilter());
        filters.setNumSamples(4);
        lamps.forEach(rig.root::addLight);
        Pixels stock = rig.frame();
        lamps.forEach(rig.root::removeLight);
        AfterlightFilter filter = StockComparison.filterWith(lamps);
        filter.setQuality(quality);
        filters.addFilter(filter);
        BitSet interior = new RayTracer(rig.root).interior(rig.camera, 0.45f);
        double onEdges = stock.only(i -> !interior.get(i)).mean();
        double error = rig.frame().minus(stock).only(i -> !interior.get(i)).mean();
        assertThat(onEdges).isGreaterThan(0.005);
        assertThat(error / onEdges).isLessThan(quality == Quality.HIGH ? 0.015 : 0.08);
    }

    @Test
    void aLampInTheGapBehindASilhouetteLightsNothing() {
        rig.look(new Vector3f(0, 0, 10), Vector3f.ZERO);
        Material white = Props.matte(rig.assets, Props.grey(1));
        Props.add(rig.root, new Quad(40, 40), white, -20, -20, -6);
        Props.add(rig.root, new Quad(3, 3), white, 0, -1, 6).rotate(0, 0, 0.4f);
        AfterlightFilter filter = new AfterlightFilter();
        for (int z = -3; z <= 4; z++) {
            filter.addLight(new PointLight(new Vector3f(-0.3f, 0, z + 0.4f), Props.grey(50), 1.5f));
        }
        rig.exactFilters(filter).setNumSamples(4);
        assertThat(rig.frame().max()).isZero();
    }
}
