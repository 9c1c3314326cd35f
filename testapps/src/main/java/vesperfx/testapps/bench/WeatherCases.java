package vesperfx.testapps.bench;

import com.jme3.effect.ParticleEmitter;
import com.jme3.effect.ParticleMesh;
import com.jme3.effect.shapes.EmitterBoxShape;
import com.jme3.material.Material;
import com.jme3.material.TechniqueDef;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.post.filters.DepthOfFieldFilter;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.scenes.Street;
import vesperfx.testapps.scenes.Textures;
import vesperfx.weather.PrecipitationFilter;
import vesperfx.weather.RainLayersFilter;
import vesperfx.weather.WeatherPreset;
import vesperfx.weather.WeatherState;

/** The weather's parts against the stock ways to make rain, and against the bare street. */
final class WeatherCases {
    private static final int DROPS = 100_000;

    /** The side of the cube of drops, and how far ahead its centre is, at the filter's default range. */
    private static final float SIDE = 12;

    private static final float AHEAD = 5;

    private WeatherCases() {}

    static List<BenchCase> all() {
        return List.of(
                BenchCase.race("rain-drops", false, WeatherCases::drops),
                new BenchCase("rain-drops-cpu", false, WeatherCases::cpu),
                BenchCase.race("rain-layers", false, WeatherCases::layers),
                new BenchCase("storm", false, WeatherCases::storm));
    }

    /** Both fill the same cube with streaks of the same size. Ours includes its processor. */
    private static BenchCase.Field drops(Arena arena) {
        PrecipitationFilter ours = rainOf(DROPS);
        ParticleEmitter emitter = new ParticleEmitter("rain", ParticleMesh.Type.Triangle, DROPS);
        float length = ours.getFallSpeed() * ours.getStreakTime();
        // A particle is square, so it gets the area of a streak.
        float halfSize = FastMath.sqrt(length * ours.getDropSize()) / 2;
        Vector3f center = Street.TARGET
                .subtract(Street.EYE)
                .normalizeLocal()
                .multLocal(AHEAD)
                .addLocal(Street.EYE);
        Vector3f half = new Vector3f(SIDE / 2, SIDE / 2, SIDE / 2);
        emitter.setShape(new EmitterBoxShape(center.subtract(half), center.add(half)));
        emitter.setStartSize(halfSize);
        emitter.setEndSize(halfSize);
        emitter.setGravity(0, 0, 0);
        emitter.setLowLife(1e6f);
        emitter.setHighLife(1e6f);
        emitter.setParticlesPerSec(0);
        emitter.getParticleInfluencer().setInitialVelocity(new Vector3f(0, -0.01f, 0));
        Material material = new Material(arena.assets(), "Common/MatDefs/Misc/Particle.j3md");
        material.setTexture("Texture", Textures.paint(8, 8, (u, v) -> ColorRGBA.Gray));
        emitter.setMaterial(material);
        emitter.emitAllParticles();
        Contestant peer = open(arena);
        peer.root().attachChild(emitter);
        return new BenchCase.Field(open(arena), peer, arena.with(open(arena), ours));
    }

    /** A frame's time outside the renderer's calls, for 1,000, 100,000 and a million drops. */
    private static Result cpu(Arena arena) {
        List<Double> medians = arena.timeOutsideRenderer(
                "rain-drops-cpu",
                timed -> Stream.of(1000, DROPS, PrecipitationFilter.MAX_DROPS)
                        .map(count -> timed.with(open(timed), rainOf(count)))
                        .toList());
        return new Result("rain-drops-cpu", medians.get(0), medians.get(1), medians.get(2));
    }

    private static BenchCase.Field layers(Arena arena) {
        return new BenchCase.Field(
                open(arena),
                arena.with(open(arena), new DepthOfFieldFilter()),
                arena.with(open(arena), new RainLayersFilter()));
    }

    /** The peer is the same street with only the processor that the weather needs. */
    private static Result storm(Arena arena) {
        Map<String, Contestant> field = new LinkedHashMap<>();
        field.put("bare", walking(arena));
        field.put("clear weather", stormy(arena, weather -> weather.setPreset(WeatherPreset.clear())));
        field.put("storm", stormy(arena, weather -> {}));
        field.put("near drops", stormy(arena, weather -> only(weather, weather.getPrecipitation())));
        field.put("layers", stormy(arena, weather -> only(weather, weather.getRainLayers())));
        field.put("splashes", stormy(arena, weather -> only(weather, weather.getSplashes())));
        field.put("drips", stormy(arena, weather -> only(weather, weather.getDrips())));
        field.put("lightning, during a flash", stormy(arena, weather -> {
            only(weather, weather.getLightning());
            weather.getLightning().setHeldFlash(1);
        }));
        Contestant redrawing = walking(arena);
        WeatherState redrawn = arena.attach(redrawing, new WeatherState(WeatherPreset.storm(), redrawing.viewPort()));
        redrawn.getLightning().setFlashRate(0);
        redrawing.eachFrame(redrawn.getShelter()::invalidate);
        field.put("storm, both maps redrawn", redrawing);
        return arena.parts("storm", field);
    }

    private static void only(WeatherState weather, Filter part) {
        Stream.of(
                        weather.getPrecipitation(),
                        weather.getRainLayers(),
                        weather.getSplashes(),
                        weather.getDrips(),
                        weather.getLightning())
                .forEach(each -> each.setEnabled(each == part));
    }

    private static Contestant stormy(Arena arena, Consumer<WeatherState> change) {
        Contestant contestant = walking(arena);
        WeatherState weather = arena.attach(contestant, new WeatherState(WeatherPreset.storm(), contestant.viewPort()));
        weather.getLightning().setFlashRate(0);
        change.accept(weather);
        return contestant;
    }

    private static Contestant walking(Arena arena) {
        Contestant contestant = arena.hasModel()
                ? arena.contestant(arena.model(), LightCases.STREET_EYE, LightCases.STREET_TARGET, 0.1f, 500)
                : arena.contestant(Street.build(arena.assets()), Street.EYE, Street.TARGET, 0.1f, 500);
        contestant.root().addLight(Outdoors.NIGHT.light());
        if (!arena.hasModel()) {
            Street.lamps().forEach(contestant.root()::addLight);
            contestant.lighting(TechniqueDef.LightMode.SinglePass, 8);
        }
        Camera camera = contestant.viewPort().getCamera();
        contestant.eachFrame(() -> camera.setLocation(
                camera.getLocation().add(camera.getDirection().mult(1.5f / 60))));
        return contestant;
    }

    /** Bare ground far below, so that nothing hides or shelters either side's rain. */
    private static Contestant open(Arena arena) {
        Material plain = new Material(arena.assets(), "Common/MatDefs/Misc/Unshaded.j3md");
        plain.setColor("Color", ColorRGBA.DarkGray);
        Spatial ground = new Geometry("ground", new Box(200, 1, 200), plain).move(0, -10, 0);
        return arena.contestant(ground, Street.EYE, Street.TARGET, 0.1f, 500);
    }

    private static PrecipitationFilter rainOf(int drops) {
        PrecipitationFilter filter = new PrecipitationFilter();
        filter.setDensity((float) drops / (SIDE * SIDE * SIDE));
        return filter;
    }
}
