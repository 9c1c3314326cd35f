package vesperfx.testapps.bench;

import com.jme3.asset.AssetManager;
import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.Camera;
import com.jme3.scene.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import vesperfx.afterlight.AfterlightFilter;
import vesperfx.testapps.scenes.City;
import vesperfx.testapps.scenes.Outdoors;

/** Afterlights against the same lights in the scene graph. */
final class LightCases {
    /** A view down Bistro's street. */
    static final Vector3f STREET_EYE = new Vector3f(-14, 2.2f, 6);

    static final Vector3f STREET_TARGET = new Vector3f(0, 3, -14);

    private LightCases() {}

    static List<BenchCase> all() {
        return List.of(
                BenchCase.race("lights-street", true, LightCases::street),
                BenchCase.race("lights-merged", false, arena -> city(arena, City::merged)),
                BenchCase.race("lights-split", false, arena -> city(arena, City::split)));
    }

    private static BenchCase.Field street(Arena arena) {
        Random random = new Random(1);
        List<Light> lamps = new ArrayList<>();
        for (int i = 0; i < 1000; i++) {
            Vector3f place = new Vector3f(random.nextFloat(-52, 12), random.nextFloat(1, 8), random.nextFloat(-70, 30));
            lamps.add(new PointLight(
                    place, new ColorRGBA(random.nextFloat(), random.nextFloat(), random.nextFloat(), 1), 4));
        }
        return field(arena, lamps, () -> arena.contestant(arena.model(), STREET_EYE, STREET_TARGET, 0.1f, 500));
    }

    private static BenchCase.Field city(Arena arena, Function<AssetManager, Node> builder) {
        return field(
                arena,
                City.lamps(),
                () -> arena.contestant(builder.apply(arena.assets()), City.LOOKOUT, City.LOOKOUT_TARGET, 0.5f, 2000));
    }

    private static BenchCase.Field field(Arena arena, List<Light> lamps, Supplier<Contestant> scene) {
        Supplier<Contestant> moonlit = () -> {
            Contestant contestant = scene.get();
            contestant.root().addLight(Outdoors.NIGHT.light());
            return contestant;
        };
        Contestant peer = StockLighting.best(() -> {
            Contestant contestant = moonlit.get();
            lamps.forEach(contestant.root()::addLight);
            return contestant;
        });

        AfterlightFilter afterlights = new AfterlightFilter();
        lamps.forEach(afterlights::addLight);
        FilterPostProcessor filters = new FilterPostProcessor(arena.assets());
        filters.addFilter(afterlights);
        Contestant ours = moonlit.get();
        ours.viewPort().addProcessor(filters);
        // With a still camera, afterlights would reuse their lists.
        Camera camera = ours.viewPort().getCamera();
        Vector3f step = new Vector3f(0.001f, 0, 0);
        ours.eachFrame(() -> camera.setLocation(camera.getLocation().add(step.negateLocal())));
        return new BenchCase.Field(moonlit.get(), peer, ours);
    }
}
