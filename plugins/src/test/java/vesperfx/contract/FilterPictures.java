package vesperfx.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.light.DirectionalLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import com.jme3.post.filters.ColorOverlayFilter;
import com.jme3.post.filters.FogFilter;
import com.jme3.post.filters.TranslucentBucketFilter;
import com.jme3.renderer.Camera;
import com.jme3.renderer.TextureUnitException;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import vesperfx.core.internal.SceneFilter;
import vesperfx.testing.Gl;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

/** Items 1 to 7: wherever and whenever a filter runs, its picture is the one that it gives alone. */
final class FilterPictures {
    static final int WIDTH = 160;
    static final int HEIGHT = 120;

    /** The window's rounding. */
    static final double ONE_STEP = 1.5 / 255;

    /** Each further pass truncates to the processor's 5- and 6-bit mantissas. */
    static final double FEW_STEPS = 6.5 / 255;

    /** By subject and size. */
    private static final Map<List<Object>, Pixels> ALONE = new HashMap<>();

    private FilterPictures() {}

    static void hasAnEffect(FilterSubject subject) {
        assertThat(alone(subject, WIDTH, HEIGHT)
                        .minus(staged(subject.props(), WIDTH, HEIGHT).frame())
                        .mean())
                .isGreaterThan(0.02);
    }

    static void firstFrames(FilterSubject subject) {
        Rig rig = staged(subject.props(), WIDTH, HEIGHT);
        rig.filters(subject.make().get());
        assertAlone(subject, first(subject, rig));
        for (int[] size : new int[][] {{240, 150}, {90, 70}}) {
            rig.resize(size[0], size[1]);
            assertAlone(subject, first(subject, rig));
        }
    }

    static void amongStockFilters(FilterSubject subject) {
        Pixels expected = alone(subject, WIDTH, HEIGHT);
        Rig plain = staged(subject.props(), WIDTH, HEIGHT);
        BitSet interior = new RayTracer(plain.root).interior(plain.camera, 0.6f);
        for (int samples : new int[] {1, 4}) {
            for (int place = 0; place < 4; place++) {
                Rig rig = staged(subject.props(), WIDTH, HEIGHT);
                List<Filter> chain = new ArrayList<>(List.of(
                        new ColorOverlayFilter(),
                        new FogFilter(ColorRGBA.White, 0, 1000),
                        new TranslucentBucketFilter()));
                chain.add(place, subject.make().get());
                rig.filters(chain.toArray(Filter[]::new)).setNumSamples(samples);
                Pixels error = first(subject, rig).minus(expected);
                if (samples > 1) {
                    error = error.only(interior::get);
                }
                assertThat(error.shareAbove(FEW_STEPS))
                        .as("%d samples, place %d", samples, place)
                        .isLessThanOrEqualTo(samples > 1 && subject.meetsSurfaces() ? 0.03 : 0);
            }
        }
    }

    static void addedLate(FilterSubject subject) {
        for (Filter[] stock : new Filter[][] {{}, {new ColorOverlayFilter()}}) {
            Rig rig = staged(subject.props(), WIDTH, HEIGHT);
            FilterPostProcessor filters = rig.filters(stock);
            rig.step(0);
            filters.addFilter(subject.make().get());
            assertAlone(subject, first(subject, rig));
        }
    }

    static void comesBack(FilterSubject subject) throws TextureUnitException {
        Rig rig = staged(subject.props(), WIDTH, HEIGHT);
        Filter filter = subject.make().get();
        FilterPostProcessor filters = rig.filters(filter);
        List<List<Runnable>> trips = List.of(
                List.of(() -> filter.setEnabled(false), () -> filter.setEnabled(true)),
                List.of(() -> filters.removeFilter(filter), () -> filters.addFilter(filter)),
                List.of(filters::removeAllFilters, () -> filters.addFilter(filter)),
                List.of(() -> rig.viewPort.removeProcessor(filters), () -> rig.viewPort.addProcessor(filters)),
                List.of(() -> {}, Gl::restart),
                List.of(Gl::restart, () -> rig.resize(WIDTH, HEIGHT)));
        for (List<Runnable> trip : trips) {
            rig.step(0);
            trip.get(0).run();
            rig.step(0);
            trip.get(1).run();
            assertAlone(subject, first(subject, rig));
            // An upload that went to the wrong texture still works, until a game's materials take over the unit.
            for (int unit = 0; unit < 16; unit++) {
                rig.renderer.setTexture(unit, Props.leaves());
            }
            assertAlone(subject, first(subject, rig));
        }
    }

    static void inOtherViewports(FilterSubject subject) {
        Rig inset = staged(subject.props(), 2 * WIDTH, 2 * HEIGHT);
        inset.camera.setViewPort(0.25f, 0.75f, 0.5f, 1);
        inset.filters(subject.make().get());
        for (int frame = 0; frame < 2; frame++) {
            assertAlone(subject, first(subject, inset).crop(WIDTH / 2, HEIGHT, WIDTH, HEIGHT));
        }

        Rig offscreen = stage(subject.props(), Rig.offscreen(WIDTH, HEIGHT, false));
        offscreen.filters(subject.make().get());
        Rig window = stage(subject.props(), Rig.window(WIDTH, HEIGHT, false));
        window.filters(subject.make().get());
        Pixels seen = first(subject, window);
        assertThat(first(subject, offscreen)
                        .minus(seen)
                        .only(i -> seen.magnitude(i) < 1)
                        .max())
                .isLessThan(ONE_STEP);

        // The processor fits a camera to the whole window, so the halves here are half as wide and half as high.
        Rig split = staged(subject.props(), 2 * WIDTH, 2 * HEIGHT);
        Camera second = split.camera.clone();
        split.camera.setViewPort(0, 0.5f, 0, 0.5f);
        second.setViewPort(0.5f, 1, 0, 0.5f);
        second.setLocation(second.getLocation().add(-3, 0, 0));
        split.filters(subject.make().get());
        split.filters(split.addView(second), subject.make().get());
        Rig moved = staged(subject.props(), WIDTH, HEIGHT);
        moved.camera.setLocation(second.getLocation());
        moved.filters(subject.make().get());
        Pixels right = first(subject, moved);
        for (int frame = 0; frame < 2; frame++) {
            Pixels both = first(subject, split);
            assertAlone(subject, both.crop(0, 0, WIDTH, HEIGHT));
            assertThat(both.crop(WIDTH, 0, WIDTH, HEIGHT).minus(right).max()).isLessThan(ONE_STEP);
        }
    }

    static void oddSizes(FilterSubject subject) {
        assertMatchesOracle(subject, stage(subject.props(), Rig.offscreen(333, 187, true)));
        Rig rig = staged(subject.props(), WIDTH, HEIGHT);
        rig.filters(subject.make().get());
        rig.step(0);
        rig.resize(1, 1);
        rig.step(0);
        // A camera of no size is NaN, and the engine's own assertions then refuse to draw a scene.
        rig.root.setCullHint(Spatial.CullHint.Always);
        rig.resize(0, 0);
        rig.step(0);
        rig.root.setCullHint(Spatial.CullHint.Inherit);
        rig.resize(WIDTH, HEIGHT);
        assertAlone(subject, first(subject, rig));
    }

    static void matchesItsOracle(FilterSubject subject) {
        for (int mode = 0; mode < 4; mode++) {
            Rig rig = stage(subject.props(), Rig.offscreen(WIDTH, HEIGHT, mode % 2 == 0));
            if (mode >= 2) {
                rig.parallel(7);
            }
            assertMatchesOracle(subject, rig);
        }
    }

    static Rig staged(Consumer<Rig> props, int width, int height) {
        return stage(props, Rig.window(width, height, true));
    }

    static Rig stage(Consumer<Rig> props, Rig rig) {
        Props.yard(rig);
        props.accept(rig);
        rig.root.addLight(new DirectionalLight(new Vector3f(1, -2, -1).normalizeLocal(), Props.grey(0.1f)));
        return rig;
    }

    /** The first frame that counts. Time stands still, so that animated effects can be compared. */
    static Pixels first(FilterSubject subject, Rig rig) {
        for (int i = 0; i < subject.warmUpFrames(); i++) {
            rig.step(0);
        }
        return rig.frame(0);
    }

    static void assertAlone(FilterSubject subject, Pixels picture) {
        assertThat(picture.minus(alone(subject, picture.width(), picture.height()))
                        .max())
                .isLessThan(ONE_STEP);
    }

    private static void assertMatchesOracle(FilterSubject subject, Rig rig) {
        subject.oracle().accept(rig, subject.make().get());
    }

    /** An oracle for each pixel, from the rig and its picture without the filter. */
    static BiConsumer<Rig, SceneFilter> exactly(BiFunction<Rig, Pixels, Pixels> due) {
        return within(0.01, due);
    }

    /** The same, with a mean error of up to a share of the effect. */
    static BiConsumer<Rig, SceneFilter> within(double share, BiFunction<Rig, Pixels, Pixels> due) {
        return (rig, filter) -> {
            Pixels bare = rig.frame(0);
            Pixels expected = due.apply(rig, bare);
            rig.exactFilters(filter);
            assertThat(rig.frame(0).minus(expected).mean())
                    .isLessThan(share * expected.minus(bare).mean());
        };
    }

    private static Pixels alone(FilterSubject subject, int width, int height) {
        return ALONE.computeIfAbsent(List.of(subject, width, height), unused -> drawAlone(subject, width, height));
    }

    private static Pixels drawAlone(FilterSubject subject, int width, int height) {
        Rig rig = staged(subject.props(), width, height);
        rig.filters(subject.make().get());
        rig.step(0);
        rig.step(0);
        return first(subject, rig);
    }
}
