package vesperfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import com.jme3.post.filters.BloomFilter;
import com.jme3.post.filters.ColorOverlayFilter;
import com.jme3.post.filters.FXAAFilter;
import com.jme3.post.filters.FogFilter;
import com.jme3.post.filters.ToneMapFilter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import vesperfx.camera.MotionBlurFilter;
import vesperfx.camera.ToneFilter;
import vesperfx.core.internal.FilterOrder;
import vesperfx.core.internal.SceneFilter;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** The contract's items on seeded, random sets of our filters among stock ones. */
class MixedFiltersTest {
    private static final int WIDTH = 80;
    private static final int HEIGHT = 60;
    private static final List<Supplier<Filter>> STOCK = List.of(
            () -> new BloomFilter(BloomFilter.GlowMode.Objects),
            () -> new FogFilter(ColorRGBA.Gray, 0.5f, 100),
            () -> new ColorOverlayFilter(Props.rgb(1, 0.9f, 0.8f)),
            () -> new ToneMapFilter(Vector3f.UNIT_XYZ.mult(4)),
            FXAAFilter::new);

    static LongStream seeds() {
        // In set 96, wet surfaces ask for the overhead map before the weather has had its turn.
        return LongStream.concat(LongStream.range(0, Integer.getInteger("vesperfx.mixes", 5)), LongStream.of(96));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSetDrawsAlikeHoweverItCameAboutAndLeavesNoTrace(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        List<FilterSubject> all = new ArrayList<>(Subjects.FILTERS);
        all.removeIf(subject -> subject.type().getPackageName().endsWith(".testing"));
        Collections.shuffle(all, random);
        Set<Class<?>> types = new HashSet<>();
        List<FilterSubject> chosen = all.stream()
                .filter(subject -> types.add(subject.type()))
                .limit(4)
                .toList();
        List<Supplier<Filter>> stock =
                STOCK.stream().filter(each -> random.nextBoolean()).toList();
        String name = chosen.stream()
                .map(subject -> subject.type().getSimpleName())
                .toList()
                .toString();
        // Motion blur's belt runs on with each frame, so that no two rigs would agree.
        Consumer<Rig> props = rig -> chosen.stream()
                .filter(subject -> subject.type() != MotionBlurFilter.class)
                .forEach(subject -> subject.props().accept(rig));

        Rig fresh = FilterPictures.staged(props, WIDTH, HEIGHT);
        FilterOrder.insert(fresh.exactFilters(made(stock)), ours(chosen));
        Pixels due = settled(fresh, chosen);

        Rig rig = FilterPictures.staged(props, WIDTH, HEIGHT);
        FilterPostProcessor processor = rig.exactFilters(made(stock));
        Pixels bare = rig.frame(0);

        assertThat(due.minus(bare).mean()).as(name).isGreaterThan(0.002);
        SceneFilter[] filters = ours(chosen);
        Map<String, Runnable> trips = new LinkedHashMap<>();
        trips.put(
                "added one by one",
                () -> Stream.of(filters).forEach(filter -> {
                    FilterOrder.insert(processor, filter);
                    rig.step(0);
                }));
        trips.put(
                "disabled in turns",
                () -> Stream.of(filters).forEach(filter -> {
                    filter.setEnabled(false);
                    rig.step(0);
                    filter.setEnabled(true);
                }));
        trips.put("resized", () -> {
            rig.resize(33, 19);
            rig.step(0);
            rig.resize(WIDTH, HEIGHT);
        });
        trips.forEach((trip, action) -> {
            action.run();
            assertThat(settled(rig, chosen).minus(due).shareAbove(FilterPictures.FEW_STEPS))
                    .as(name + ", " + trip)
                    .isLessThan(0.001);
        });
        assertThat(rig.frame(10).mean()).isFinite();
        Stream.of(filters).forEach(processor::removeFilter);
        assertThat(rig.frame(0).minus(bare).max()).as(name + ", removed").isLessThan(FilterPictures.ONE_STEP);
    }

    private static Filter[] made(List<Supplier<Filter>> stock) {
        return stock.stream().map(Supplier::get).toArray(Filter[]::new);
    }

    private static SceneFilter[] ours(List<FilterSubject> chosen) {
        return chosen.stream().map(subject -> subject.make().get()).toArray(SceneFilter[]::new);
    }

    /** An eye that has adapted to another picture would take its time. */
    private static Pixels settled(Rig rig, List<FilterSubject> chosen) {
        ToneFilter tone = ((FilterPostProcessor) rig.viewPort.getProcessors().get(0)).getFilter(ToneFilter.class);
        IntStream.rangeClosed(
                        0,
                        chosen.stream()
                                .mapToInt(FilterSubject::warmUpFrames)
                                .max()
                                .orElseThrow())
                .forEach(i -> rig.step(0));
        if (tone != null) {
            tone.cut();
        }
        return rig.frame(0);
    }
}
