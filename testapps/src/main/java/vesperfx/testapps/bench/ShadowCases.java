package vesperfx.testapps.bench;

import com.jme3.light.DirectionalLight;
import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.post.filters.LightScatteringFilter;
import com.jme3.post.ssao.SSAOFilter;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Spatial;
import com.jme3.shadow.DirectionalLightShadowFilter;
import com.jme3.shadow.EdgeFilteringMode;
import com.jme3.shadow.PointLightShadowFilter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import vesperfx.afterlight.AfterlightFilter;
import vesperfx.shadow.LampShadowFilter;
import vesperfx.shadow.LightShaftFilter;
import vesperfx.shadow.SkyShadowFilter;
import vesperfx.shadow.SunLayout;
import vesperfx.shadow.SunShadowFilter;
import vesperfx.testapps.scenes.Clockwork;
import vesperfx.testapps.scenes.Fair;
import vesperfx.testapps.scenes.Lamps;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.scenes.Walker;

/** Shadows: in the built-in fair, or in Bistro's street by {@code --model}. */
final class ShadowCases {
    private static final int RESOLUTION = 2048;

    /** A brisk walk, in a frame of 1/60 s. */
    private static final float STRIDE = 0.04f;

    private static final int LAMPS = 16;

    private ShadowCases() {}

    static List<BenchCase> all() {
        return List.of(
                BenchCase.race("sun-shadows", false, arena -> sun(arena, SunLayout.CASCADES)),
                BenchCase.race("sun-facets", false, arena -> sun(arena, SunLayout.FACETS)),
                BenchCase.race("lamp-shadows", false, ShadowCases::lamps),
                BenchCase.race("light-shafts", false, ShadowCases::shafts),
                BenchCase.race("sky-shadows", false, ShadowCases::sky));
    }

    private static BenchCase.Field sun(Arena arena, SunLayout layout) {
        DirectionalLight sun = Outdoors.DAY.light();
        SunShadowFilter ours = new SunShadowFilter(sun);
        ours.setResolution(RESOLUTION);
        ours.setLayout(layout);
        DirectionalLightShadowFilter stock = new DirectionalLightShadowFilter(arena.assets(), RESOLUTION, 4);
        stock.setLight(sun);
        stock.setShadowZExtend(ours.getDistance());
        stock.setEdgeFilteringMode(EdgeFilteringMode.PCF4);
        return new BenchCase.Field(
                walk(arena, sun), arena.with(walk(arena, sun), stock), arena.with(walk(arena, sun), ours));
    }

    /** All three light the street with the same afterlights, and the maps are of one size. */
    private static BenchCase.Field lamps(Arena arena) {
        Contestant base = still(arena);
        Camera camera = base.viewPort().getCamera();
        Vector3f ahead = camera.getDirection().setY(0).normalizeLocal();
        LampShadowFilter ours = new LampShadowFilter();
        ours.setMaxLamps(LAMPS);
        List<Filter> stock = new ArrayList<>();
        for (int i = 0; i < LAMPS; i++) {
            Vector3f place = camera.getLocation().add(ahead.mult(2 + 1.5f * i)).addLocal(0, 1.5f, 0);
            place.addLocal(camera.getLeft().multLocal(i % 2 == 0 ? 1.5f : -1.5f));
            PointLight lamp = new PointLight(place, ColorRGBA.Gray, 8);
            ours.addLamp(lamp);
            PointLightShadowFilter shadows = new PointLightShadowFilter(arena.assets(), ours.getResolution());
            shadows.setLight(lamp);
            shadows.setEdgeFilteringMode(EdgeFilteringMode.PCF4);
            stock.add(shadows);
        }
        return new BenchCase.Field(
                lit(arena, base, ours.getLamps(), List.of()),
                lit(arena, still(arena), ours.getLamps(), stock),
                lit(arena, still(arena), ours.getLamps(), List.of(ours)));
    }

    private static Contestant lit(Arena arena, Contestant contestant, List<Light> lamps, List<Filter> shadows) {
        AfterlightFilter afterlights = new AfterlightFilter();
        lamps.forEach(afterlights::addLight);
        return arena.with(
                contestant,
                Stream.concat(Stream.of(afterlights), shadows.stream()).toArray(Filter[]::new));
    }

    /** The sun is in view, as stock needs it. No other filter has shadows, so ours draws maps of its own. */
    private static BenchCase.Field shafts(Arena arena) {
        DirectionalLight sun = Outdoors.DAY.light();
        Contestant base = walk(arena, sun);
        Vector3f toSun = base.viewPort().getCamera().getDirection().addLocal(0.1f, 0.4f, 0);
        sun.setDirection(toSun.negate().normalizeLocal());
        return new BenchCase.Field(
                base,
                arena.with(walk(arena, sun), new LightScatteringFilter(toSun.mult(3000))),
                arena.with(walk(arena, sun), new LightShaftFilter()));
    }

    /** Stock has no such shadows, and its ambient occlusion comes nearest. */
    private static BenchCase.Field sky(Arena arena) {
        DirectionalLight sun = Outdoors.DAY.light();
        return new BenchCase.Field(
                walk(arena, sun),
                arena.with(walk(arena, sun), new SSAOFilter()),
                arena.with(walk(arena, sun), new SkyShadowFilter()));
    }

    /** The camera stands, and one figure walks about before it. */
    private static Contestant still(Arena arena) {
        Contestant contestant = street(arena);
        contestant.root().depthFirstTraversal(spatial -> spatial.removeControl(Clockwork.class));
        Camera camera = contestant.viewPort().getCamera();
        Vector3f place = camera.getDirection().setY(0).multLocal(6).addLocal(camera.getLocation());
        contestant.root().attachChild(Walker.circling(arena.assets(), place.addLocal(0, -1.45f, 0), 1));
        return contestant;
    }

    static Contestant street(Arena arena) {
        Contestant contestant = arena.hasModel()
                ? arena.contestant(arena.model(), LightCases.STREET_EYE, LightCases.STREET_TARGET, 0.1f, 500)
                : arena.contestant(Fair.build(arena.assets()), Fair.EYE, Fair.TARGET, 0.1f, 500);
        Lamps.takeFrom(contestant.root());
        contestant.root().setShadowMode(ShadowMode.CastAndReceive);
        return contestant;
    }

    /** A figure walks ahead of the camera, so that every cascade has something that moves. */
    private static Contestant walk(Arena arena, DirectionalLight sun) {
        Contestant contestant = street(arena);
        contestant.root().addLight(sun);
        Camera camera = contestant.viewPort().getCamera();
        Vector3f step = camera.getDirection().setY(0).normalizeLocal().multLocal(STRIDE);
        Spatial walker = Walker.build(arena.assets(), ColorRGBA.White, 0)
                .move(camera.getLocation())
                .move(step.mult(100))
                .move(0, -1.5f, 0);
        contestant.root().attachChild(walker);
        contestant.eachFrame(() -> {
            camera.setLocation(camera.getLocation().add(step));
            walker.move(step);
        });
        return contestant;
    }
}
