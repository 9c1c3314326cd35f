package vesperfx.weather;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.scene.Geometry;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import vesperfx.testing.Pixels;
import vesperfx.testing.Rig;
import vesperfx.wet.MistFilter;

/** Black glass passes one less its alpha of what lies behind it, though rain is drawn later. */
class BehindGlassTest {
    static Stream<Named<Supplier<Filter>>> filters() {
        return Stream.of(
                Named.of("near drops", PrecipitationFilter::new),
                Named.of("layers", Dark::streaksOnly),
                Named.of("haze", () -> {
                    RainLayersFilter haze = new RainLayersFilter();
                    haze.setOpacity(0);
                    haze.setGloom(0);
                    return haze;
                }),
                Named.of("mist", MistFilter::new));
    }

    @ParameterizedTest
    @MethodSource("filters")
    void eachPaneBeforeItDimsIt(Supplier<Filter> filter) {
        Pixels open = picture(filter, rig -> {});
        Pixels glazed = picture(filter, rig -> {
            pane(rig, 0.25f, 0.5f);
            pane(rig, 0.3f, 0.4f);
        });
        assertThat(open.mean()).isGreaterThan(0.001);
        assertThat(glazed.minus(open.times(0.5f * 0.6f)).mean()).isLessThan(0.02 * open.mean());
    }

    @ParameterizedTest
    @MethodSource("filters")
    void aPaneBehindItDoesNotAndNorDoesOneBehindTheWall(Supplier<Filter> filter) {
        Pixels open = picture(filter, rig -> {});
        assertThat(picture(filter, rig -> pane(rig, 59.9f, 0.9f)).minus(open).mean())
                .isLessThan(0.01 * open.mean());
        Pixels glazed = picture(filter, rig -> {
            pane(rig, 0.25f, 0.5f);
            pane(rig, 70, 0.9f);
        });
        assertThat(glazed.minus(open.times(0.5f)).mean()).isLessThan(0.02 * open.mean());
    }

    private static Pixels picture(Supplier<Filter> filter, Consumer<Rig> glaze) {
        Rig rig = Dark.rig(128, 96);
        Dark.wall(rig, 60);
        glaze.accept(rig);
        rig.exactFilters(filter.get());
        return rig.frame(0);
    }

    private static void pane(Rig rig, float distance, float alpha) {
        Geometry pane = Dark.glass(Dark.block(rig, new Vector3f(0, 0, -distance), distance, distance, 0.001f));
        pane.getMaterial().setColor("Color", new ColorRGBA(0, 0, 0, alpha));
        Shelter.setCover(pane, false);
    }
}
