package vesperfx.testapps.bench;

import com.jme3.light.AmbientLight;
import com.jme3.light.PointLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.post.filters.ColorOverlayFilter;
import com.jme3.post.ssao.SSAOFilter;
import com.jme3.renderer.Camera;
import com.jme3.scene.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import vesperfx.bounce.ColorBleedFilter;
import vesperfx.bounce.RadiosityFilter;
import vesperfx.core.Quality;
import vesperfx.occlusion.OccluderControl;
import vesperfx.occlusion.OcclusionFilter;

/** Occlusion and bounced light: in the built-in street, or in Bistro's by {@code --model}. */
final class IndirectCases {
    private static final int SPHERES = 1000;

    private IndirectCases() {}

    static List<BenchCase> all() {
        return List.of(
                BenchCase.race("occlusion", false, arena -> againstStock(arena, Quality.MEDIUM)),
                BenchCase.race("occlusion-low", false, arena -> againstStock(arena, Quality.LOW)),
                new BenchCase("occlusion-options", false, IndirectCases::options),
                new BenchCase("occluders", false, IndirectCases::occluders),
                new BenchCase("bounce", false, IndirectCases::bounce),
                new BenchCase("bounce-cpu", false, IndirectCases::tracing));
    }

    private static BenchCase.Field againstStock(Arena arena, Quality quality) {
        return new BenchCase.Field(
                street(arena),
                arena.with(street(arena), new SSAOFilter()),
                arena.with(street(arena), occlusion(quality)));
    }

    private static Result options(Arena arena) {
        Map<String, Contestant> field = new LinkedHashMap<>();
        BiConsumer<String, Filter> add = (name, filter) -> field.put(name, arena.with(street(arena), filter));
        field.put("base", street(arena));
        add.accept("stock", new SSAOFilter());
        for (Quality quality : List.of(Quality.MEDIUM, Quality.LOW, Quality.HIGH)) {
            add.accept(quality.name(), occlusion(quality));
            OcclusionFilter careless = occlusion(quality);
            careless.setSparesGlow(false);
            add.accept(quality + ", not sparing glow", careless);
        }
        SSAOFilter approximate = new SSAOFilter();
        approximate.setApproximateNormals(true);
        add.accept("stock, normals from depth", approximate);
        add.accept("a processor that copies", new ColorOverlayFilter());
        return arena.parts("occlusion-options", field);
    }

    /** Balls of a limb's size, all in view, with nothing from the depth buffer. They have no meshes. */
    private static Result occluders(Arena arena) {
        OcclusionFilter filter = new OcclusionFilter();
        filter.setScreenSpace(false);
        Contestant ours = arena.with(street(arena), filter);
        Camera camera = ours.viewPort().getCamera();
        Vector3f ahead = camera.getDirection().setY(0).normalizeLocal();
        Random random = new Random(1);
        for (int i = 0; i < SPHERES; i++) {
            Node holder = new Node("sphere");
            holder.addControl(new OccluderControl(OccluderControl.Shape.SPHERE, 0.12f, 0.12f, 0.12f));
            ours.root()
                    .attachChild(holder.move(camera.getLocation())
                            .move(ahead.mult(random.nextFloat(5, 25)))
                            .move(camera.getLeft().multLocal(random.nextFloat(-2.5f, 2.5f)))
                            .move(0, random.nextFloat(-1.6f, 0), 0));
        }
        List<Double> medians = arena.time("occluders", List.of(street(arena), ours));
        return new Result("occluders", medians.get(0), medians.get(0), medians.get(1));
    }

    /** The first has 512 virtual lights from one lamp, at rest. */
    private static Result bounce(Arena arena) {
        Map<String, Contestant> field = new LinkedHashMap<>();
        field.put("base", street(arena));
        field.put("radiosity", radiosity(arena, false, filter -> {}));
        field.put("radiosity, a moving lamp", radiosity(arena, true, filter -> {}));
        field.put("radiosity, no shadows", radiosity(arena, false, filter -> filter.setShadows(false)));
        field.put("radiosity, LOW", radiosity(arena, false, filter -> filter.setQuality(Quality.LOW)));
        field.put("radiosity, 16 lights", radiosity(arena, false, filter -> filter.setVirtualLights(16)));
        field.put("colour bleed", arena.with(street(arena), new ColorBleedFilter()));
        Result all = arena.parts("bounce", field);
        return new Result("bounce", all.base(), all.base(), all.peer());
    }

    /** The Java side alone: with the lamp at rest as the peer, and moving. */
    private static Result tracing(Arena arena) {
        List<Double> medians = arena.timeOutsideRenderer(
                "bounce-cpu",
                timed -> List.of(
                        street(timed), radiosity(timed, false, filter -> {}), radiosity(timed, true, filter -> {})));
        return new Result("bounce-cpu", medians.get(0), medians.get(1), medians.get(2));
    }

    private static Contestant radiosity(Arena arena, boolean moves, Consumer<RadiosityFilter> change) {
        RadiosityFilter filter = new RadiosityFilter();
        change.accept(filter);
        Contestant contestant = arena.with(street(arena), filter);
        Camera camera = contestant.viewPort().getCamera();
        PointLight lamp =
                new PointLight(camera.getLocation().add(camera.getDirection().mult(6)), ColorRGBA.White, 20);
        filter.addLight(lamp);
        int budget = filter.getRayBudget();
        filter.setRayBudget(1_000_000);
        while (!filter.isSettled()) {
            contestant.frame();
        }
        filter.setRayBudget(budget);
        if (moves) {
            contestant.eachFrame(() -> lamp.setPosition(lamp.getPosition().add(0.01f, 0, 0)));
        }
        return contestant;
    }

    private static OcclusionFilter occlusion(Quality quality) {
        OcclusionFilter filter = new OcclusionFilter();
        filter.setQuality(quality);
        return filter;
    }

    private static Contestant street(Arena arena) {
        Contestant contestant = WetCases.street(arena);
        contestant.root().addLight(new AmbientLight(ColorRGBA.DarkGray));
        return contestant;
    }
}
