package vesperfx.testapps.bench;

import com.jme3.asset.AssetManager;
import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.Camera;
import com.jme3.scene.Node;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vesperfx.afterlight.AfterlightFilter;
import vesperfx.afterlight.AfterlightState;
import vesperfx.afterlight.BeamFilter;
import vesperfx.afterlight.BulkLights;
import vesperfx.core.Quality;
import vesperfx.testapps.scenes.City;
import vesperfx.testapps.scenes.Lamps;
import vesperfx.testapps.scenes.Outdoors;

/** Afterlights against the same lights in stock jME. */
final class LightCases {
    /** A view down Bistro's street. */
    static final Vector3f STREET_EYE = new Vector3f(-14, 2.2f, 6);

    static final Vector3f STREET_TARGET = new Vector3f(0, 3, -14);

    /** Blocks on a side of the city with 100,920 lamps. */
    private static final int LARGE_SIDE = 116;

    private LightCases() {}

    static List<BenchCase> all() {
        return List.of(
                BenchCase.race(
                        "lights-street", true, arena -> adopted(arena, () -> street(arena, 1000), street(arena, 0))),
                BenchCase.race("lights-lamps", true, LightCases::ownLamps),
                BenchCase.race("lights-merged", false, arena -> city(arena, City::merged)),
                BenchCase.race("lights-split", false, arena -> city(arena, City::split)),
                BenchCase.race("lights-100k", false, LightCases::manyLights),
                BenchCase.race("lights-none", false, LightCases::none),
                new BenchCase("lights-few", true, LightCases::breakEven),
                new BenchCase("lights-options", true, LightCases::options));
    }

    /** With a still camera, afterlights would reuse their lists. */
    static Contestant restless(Contestant contestant) {
        Camera camera = contestant.viewPort().getCamera();
        Vector3f step = new Vector3f(0.001f, 0, 0);
        contestant.eachFrame(() -> camera.setLocation(camera.getLocation().add(step.negateLocal())));
        return contestant;
    }

    static Contestant withFilters(Arena arena, Contestant contestant, Filter... filters) {
        FilterPostProcessor processor = new FilterPostProcessor(arena.assets());
        Stream.of(filters).forEach(processor::addFilter);
        contestant.viewPort().addProcessor(processor);
        return restless(contestant);
    }

    private static Contestant moonlit(Contestant contestant) {
        contestant.root().addLight(Outdoors.NIGHT.light());
        return contestant;
    }

    /** The model, with lamps scattered through the street's bounds. */
    private static Contestant street(Arena arena, int lamps) {
        Contestant street = moonlit(arena.contestant(arena.model(), STREET_EYE, STREET_TARGET, 0.1f, 500));
        Random random = new Random(1);
        for (int i = 0; i < lamps; i++) {
            Vector3f place = new Vector3f(random.nextFloat(-52, 12), random.nextFloat(1, 8), random.nextFloat(-70, 30));
            street.root()
                    .addLight(new PointLight(
                            place, new ColorRGBA(random.nextFloat(), random.nextFloat(), random.nextFloat(), 1), 4));
        }
        return street;
    }

    private static Contestant adopting(Arena arena, Contestant contestant, Consumer<AfterlightFilter> change) {
        change.accept(arena.attach(contestant, new AfterlightState(contestant.viewPort()))
                .getFilter());
        return restless(contestant);
    }

    private static BenchCase.Field adopted(Arena arena, Supplier<Contestant> lit, Contestant bare) {
        return new BenchCase.Field(bare, StockLighting.best(lit), adopting(arena, lit.get(), filter -> {}));
    }

    private static BenchCase.Field ownLamps(Arena arena) {
        Contestant bare = street(arena, 0);
        System.err.printf(
                "  the model has %d lamps%n", Lamps.takeFrom(bare.root()).size());
        return adopted(arena, () -> street(arena, 0), bare);
    }

    private static BenchCase.Field city(Arena arena, Function<AssetManager, Node> builder) {
        Supplier<Contestant> scene = () -> overlooking(arena, builder.apply(arena.assets()), 2000);
        List<Light> lamps = City.lamps();
        Contestant peer = StockLighting.best(() -> {
            Contestant contestant = scene.get();
            lamps.forEach(contestant.root()::addLight);
            return contestant;
        });
        AfterlightFilter afterlights = new AfterlightFilter();
        lamps.forEach(afterlights::addLight);
        return new BenchCase.Field(scene.get(), peer, withFilters(arena, scene.get(), afterlights));
    }

    private static Contestant overlooking(Arena arena, Node city, float far) {
        return moonlit(arena.contestant(city, City.LOOKOUT, City.LOOKOUT_TARGET, 0.5f, far));
    }

    /** The base is the large city unlit, and the peer the small one with its lamps. The camera sees to the end. */
    private static BenchCase.Field manyLights(Arena arena) {
        Node large = City.merged(arena.assets(), LARGE_SIDE);
        List<Contestant> lit = IntStream.of(20, LARGE_SIDE)
                .mapToObj(side -> {
                    BulkLights lamps = new BulkLights();
                    City.lamps(side).forEach(lamps::add);
                    AfterlightFilter afterlights = new AfterlightFilter();
                    afterlights.addLights(lamps);
                    Node city = side == LARGE_SIDE ? (Node) large.clone() : City.merged(arena.assets());
                    System.err.printf(
                            Locale.ROOT, "  %,d lamps, %,d triangles%n", lamps.size(), city.getTriangleCount());
                    return withFilters(arena, overlooking(arena, city, 8000), afterlights);
                })
                .toList();
        return new BenchCase.Field(overlooking(arena, large, 8000), lit.get(0), lit.get(1));
    }

    /** The state with nothing to adopt. Base and peer are both the bare scene, and so show the noise. */
    private static BenchCase.Field none(Arena arena) {
        Supplier<Contestant> scene = () -> restless(overlooking(arena, City.split(arena.assets()), 2000));
        Contestant ours = scene.get();
        arena.attach(ours, new AfterlightState(ours.viewPort()));
        return new BenchCase.Field(scene.get(), scene.get(), ours);
    }

    /** Prints both frames for more and more lamps, all near the view. The result is the first in which ours wins. */
    private static Result breakEven(Arena arena) {
        Result result = new Result("lights-few", 0, 0, 0);
        for (int count = 2; count <= 128 && result.peer() <= result.ours(); count += Math.max(2, count / 2)) {
            int lamps = count;
            Supplier<Contestant> lit = () -> {
                Contestant street = street(arena, 0);
                Random random = new Random(1);
                for (int i = 0; i < lamps; i++) {
                    Vector3f place = STREET_EYE.clone().interpolateLocal(STREET_TARGET, random.nextFloat(0.2f, 1.5f));
                    street.root()
                            .addLight(
                                    new PointLight(place.addLocal(random.nextFloat(-4, 4), 0, 0), ColorRGBA.White, 8));
                }
                return street;
            };
            result = arena.race("lights-few", adopted(arena, lit, street(arena, 0)));
            System.err.printf(
                    Locale.ROOT, "  %d lamps: stock %.0f ms, ours %.0f ms%n", lamps, result.peer(), result.ours());
        }
        return result;
    }

    /** Prints the street's frame with each option. The peer is the default, and ours the lowest quality. */
    private static Result options(Arena arena) {
        Map<String, Contestant> field = new LinkedHashMap<>();
        field.put("no lamps", street(arena, 0));
        for (Quality quality : List.of(Quality.HIGH, Quality.MEDIUM, Quality.LOW)) {
            field.put(quality.name(), adopting(arena, street(arena, 1000), filter -> filter.setQuality(quality)));
        }
        field.put("contact shadows", adopting(arena, street(arena, 1000), filter -> filter.setContactShadows(true)));
        field.put("beams", withFilters(arena, adopting(arena, street(arena, 1000), filter -> {}), new BeamFilter()));
        List<Double> times = arena.time("lights-options", List.copyOf(field.values()));
        Iterator<Double> each = times.iterator();
        field.keySet().forEach(name -> System.err.printf(Locale.ROOT, "  %-16s %5.0f ms%n", name, each.next()));
        return new Result("lights-options", times.get(0), times.get(1), times.get(3));
    }
}
