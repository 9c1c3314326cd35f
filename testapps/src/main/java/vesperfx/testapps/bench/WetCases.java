package vesperfx.testapps.bench;

import com.jme3.light.AmbientLight;
import com.jme3.light.PointLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.water.WaterFilter;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import vesperfx.afterlight.AfterlightFilter;
import vesperfx.testapps.scenes.Car;
import vesperfx.testapps.scenes.Lamps;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.scenes.Street;
import vesperfx.wet.LensDropsFilter;
import vesperfx.wet.MistFilter;
import vesperfx.wet.RainyGlassControl;
import vesperfx.wet.RainyGlassFilter;
import vesperfx.wet.Skyline;
import vesperfx.wet.SprayFilter;
import vesperfx.wet.WetSurfaceFilter;

/** The wet world against stock water, and against the bare street. */
final class WetCases {
    private static final int LAMPS = 200;

    private WetCases() {}

    static List<BenchCase> all() {
        return List.of(
                BenchCase.race("wet-street", false, WetCases::wetStreet),
                new BenchCase("wet-parts", false, WetCases::parts),
                BenchCase.race("rainy-glass", false, WetCases::rainyGlass),
                BenchCase.race("car-paint", false, WetCases::carPaint),
                BenchCase.race("spray", false, WetCases::spray));
    }

    /** The water lies just over the road, and keeps its defaults. */
    private static BenchCase.Field wetStreet(Arena arena) {
        Contestant peer = street(arena);
        WaterFilter water = new WaterFilter(peer.root(), Outdoors.NIGHT.light().getDirection());
        water.setWaterHeight(arena.hasModel() ? 0.45f : 0.05f);
        return new BenchCase.Field(
                lit(arena, street(arena)), lit(arena, peer, water), lit(arena, street(arena), new WetSurfaceFilter()));
    }

    /** Prints what each part adds to the same street. The peer is the surfaces alone, and ours all of the filter. */
    private static Result parts(Arena arena) {
        Map<String, Filter[]> parts = new LinkedHashMap<>();
        parts.put("bare", new Filter[0]);
        parts.put("surfaces and ripples", wet(0, 0));
        parts.put("with streaks and glints", wet(1, 0));
        parts.put("with the mirrored scene", wet(0, 1));
        parts.put("with both", wet(1, 1));
        parts.put("mist", new Filter[] {new MistFilter()});
        parts.put("lens", new Filter[] {new LensDropsFilter()});
        List<Double> times = arena.time(
                "wet-parts",
                parts.values().stream()
                        .map(filters -> lit(arena, street(arena), filters))
                        .toList());
        Iterator<Double> each = times.iterator();
        parts.keySet()
                .forEach(name ->
                        System.err.printf(Locale.ROOT, "  %-24s adds %5.0f ms%n", name, each.next() - times.get(0)));
        return new Result("wet-parts", times.get(0), times.get(1), times.get(4));
    }

    /** The base is the bare street; the peer has a dry pane over the whole view, and ours has rain on that. */
    private static BenchCase.Field rainyGlass(Arena arena) {
        return new BenchCase.Field(
                lit(arena, street(arena)),
                lit(arena, behindGlass(arena)),
                lit(arena, behindGlass(arena), new RainyGlassFilter()));
    }

    /**
     * A car of PBRLighting, against the same with the street's skyline on it. The street itself is not drawn: the two
     * would sort differently against it, and that would outweigh their shaders.
     */
    private static BenchCase.Field carPaint(Arena arena) {
        Contestant ours = nowhere(arena);
        Skyline skyline = Skyline.bake(Street.build(arena.assets()));
        park(arena, ours).depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry part) {
                part.setMaterial(skyline.paint(arena.assets(), part.getMaterial()));
            }
        });
        Contestant peer = nowhere(arena);
        park(arena, peer);
        return new BenchCase.Field(nowhere(arena), peer, ours);
    }

    private static Contestant nowhere(Arena arena) {
        Contestant contestant = arena.contestant(new Node("nothing"), Street.EYE, Street.TARGET, 0.1f, 500);
        contestant.root().addLight(Outdoors.DAY.light());
        contestant.root().addLight(new AmbientLight(ColorRGBA.Gray));
        return contestant;
    }

    /** The base is the bare street; the peer has a car in it, and ours has spray on that. */
    private static BenchCase.Field spray(Arena arena) {
        Contestant peer = street(arena);
        Contestant ours = street(arena);
        park(arena, peer);
        SprayFilter.setSprayed(park(arena, ours), true);
        return new BenchCase.Field(lit(arena, street(arena)), lit(arena, peer), lit(arena, ours, new SprayFilter()));
    }

    /** Puts a car across the view, four units ahead. */
    private static Spatial park(Arena arena, Contestant contestant) {
        Camera camera = contestant.viewPort().getCamera();
        Spatial car = Car.build(arena.assets(), ColorRGBA.Red).rotate(0, FastMath.HALF_PI, 0);
        contestant
                .root()
                .attachChild(
                        car.move(camera.getLocation().add(camera.getDirection().mult(4)))
                                .move(0, -1.5f, 0));
        return car;
    }

    private static Contestant behindGlass(Arena arena) {
        Contestant contestant = street(arena);
        Camera camera = contestant.viewPort().getCamera();
        Geometry pane = new Geometry("pane", new CenterQuad(2.2f, 1.3f));
        RainyGlassControl.apply(arena.assets(), pane);
        pane.lookAt(camera.getDirection().negate(), Vector3f.UNIT_Y);
        contestant.root().attachChild(pane.move(camera.getLocation().add(camera.getDirection())));
        return contestant;
    }

    private static Filter[] wet(float streaks, float reflections) {
        WetSurfaceFilter filter = new WetSurfaceFilter();
        filter.setStreaks(streaks);
        filter.setReflections(reflections);
        return new Filter[] {filter};
    }

    static Contestant street(Arena arena) {
        Contestant contestant = arena.hasModel()
                ? arena.contestant(arena.model(), LightCases.STREET_EYE, LightCases.STREET_TARGET, 0.1f, 500)
                : arena.contestant(Street.build(arena.assets()), Street.EYE, Street.TARGET, 0.1f, 500);
        Lamps.takeFrom(contestant.root());
        contestant.root().addLight(Outdoors.NIGHT.light());
        return contestant;
    }

    /** All three have the lamps as afterlights, so that stock water's second draw is not slowed by them. */
    private static Contestant lit(Arena arena, Contestant contestant, Filter... more) {
        AfterlightFilter afterlights = new AfterlightFilter();
        Random random = new Random(1);
        for (int i = 0; i < LAMPS; i++) {
            Vector3f place = arena.hasModel()
                    ? new Vector3f(random.nextFloat(-52, 12), random.nextFloat(2, 6), random.nextFloat(-70, 30))
                    : new Vector3f(random.nextFloat(-3.5f, 3.5f), random.nextFloat(2, 5), random.nextFloat(-35, 35));
            afterlights.addLight(new PointLight(
                    place, new ColorRGBA(random.nextFloat(), random.nextFloat(), random.nextFloat(), 1), 4));
        }
        return LightCases.withFilters(
                arena,
                contestant,
                Stream.concat(Stream.of(afterlights), Stream.of(more)).toArray(Filter[]::new));
    }
}
