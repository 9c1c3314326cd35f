package vesperfx.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static vesperfx.testing.Props.grey;

import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import com.jme3.post.filters.BloomFilter;
import com.jme3.post.filters.ColorOverlayFilter;
import com.jme3.post.filters.FXAAFilter;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.afterlight.AfterlightFilter;
import vesperfx.testing.GainProbe;
import vesperfx.testing.GlObjects;
import vesperfx.testing.Logs;
import vesperfx.testing.Rig;

/** The base class: order, handing on, and misuse. */
class SceneFilterTest {
    private final Rig rig = Rig.offscreen(16, 16, true);

    @Test
    void insertPutsAFilterAtItsStageAmongStockOnes() {
        Filter bloom = new BloomFilter();
        Filter fxaa = new FXAAFilter();
        FilterPostProcessor filters = rig.filters(bloom, fxaa);
        rig.step(0);
        SceneFilter grade = new GainProbe(Stage.GRADE);
        SceneFilter rain = new GainProbe(Stage.RAIN);
        SceneFilter lens = new GainProbe(Stage.LENS);
        try (Logs logs = new Logs()) {
            Stream.of(grade, rain, lens).forEach(filter -> FilterOrder.insert(filters, filter));
            rig.step(0);
            assertThat(logs.lines()).isEmpty();
        }
        assertThat(filters.getFilterList()).containsExactly(rain, bloom, lens, grade, fxaa);
    }

    @Test
    void aFilterThatDrawsInTheSceneJoinsOursAndLeavesFxaaLast() {
        Filter rain = new GainProbe(Stage.RAIN);
        Filter fxaa = new FXAAFilter();
        FilterPostProcessor filters = rig.filters(rain, fxaa);
        rig.step(0);
        SceneFilter lights = new AfterlightFilter();
        FilterOrder.insert(filters, lights);
        assertThat(filters.getFilterList()).containsExactly(lights, rain, fxaa);
    }

    @Test
    void aWrongOrderGetsOneWarning() {
        assertThat(warnings(new FXAAFilter(), new GainProbe(Stage.GRADE)))
                .singleElement()
                .asString()
                .contains("GRADE belongs before FXAA");
        assertThat(warnings(new GainProbe(Stage.GRADE), new BloomFilter()))
                .singleElement()
                .asString()
                .contains("GRADE belongs after Bloom");
        assertThat(warnings(new GainProbe(Stage.GRADE), new GainProbe(Stage.RAIN)))
                .hasSize(1);
        assertThat(warnings(new FXAAFilter(), new AfterlightFilter())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void idleFiltersHandThePictureOnWithoutACopy(int samples) {
        rig.viewPort.setBackgroundColor(grey(0.8f));
        rig.exactFilters(new AfterlightFilter(), new AfterlightFilter(), new GainProbe())
                .setNumSamples(samples);
        GlObjects made = new GlObjects();
        assertThat(rig.frame().center().x).isCloseTo(0.2f, within(1e-3f));
        assertThat(made.live(FrameBuffer.class).filter(buffer -> buffer.getWidth() == 16))
                .as("the scene, the probe's target and the output")
                .hasSize(3);
    }

    @Test
    void aLongChainTakesTwoBuffersAndNoRenderBuffer() {
        rig.viewPort.setBackgroundColor(grey(0.8f));
        FilterPostProcessor filters = rig.exactFilters(new ColorOverlayFilter());
        rig.step(0);
        long renderBuffers = GlObjects.renderBuffers();
        GlObjects made = new GlObjects();
        for (int i = 0; i < 5; i++) {
            FilterOrder.insert(filters, new GainProbe(Stage.RAIN));
        }
        assertThat(rig.frame().center().x * 1024).isCloseTo(0.8f, within(5e-3f));
        assertThat(made.live(Image.class).filter(image -> image.getFormat() == Image.Format.RGBA32F))
                .hasSize(2);
        assertThat(GlObjects.renderBuffers()).isEqualTo(renderBuffers);
    }

    @Test
    void oneFilterInTwoViewportsIsRefusedButMayMove() {
        Filter filter = new GainProbe();
        FilterPostProcessor first = rig.filters(filter);
        rig.step(0);
        FilterPostProcessor second = rig.filters(rig.addView(rig.camera.clone()));
        rig.step(0);
        first.removeAllFilters();
        second.addFilter(filter);
        rig.step(0);
        assertThatThrownBy(() -> first.addFilter(filter)).hasMessageContaining("two FilterPostProcessors");
    }

    private List<String> warnings(Filter... chain) {
        try (Logs logs = new Logs()) {
            FilterPostProcessor filters = rig.filters(chain);
            rig.step(0);
            rig.step(0);
            rig.viewPort.removeProcessor(filters);
            return logs.lines();
        }
    }
}
