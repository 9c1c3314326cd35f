package vesperfx.testapps.bench;

import com.jme3.light.DirectionalLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Spatial;
import com.jme3.shadow.DirectionalLightShadowFilter;
import com.jme3.shadow.EdgeFilteringMode;
import java.util.List;
import vesperfx.shadow.SunShadowFilter;
import vesperfx.testapps.scenes.Fair;
import vesperfx.testapps.scenes.Lamps;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.scenes.Walker;

/** Shadows: in the built-in fair, or in Bistro's street by {@code --model}. */
final class ShadowCases {
    private static final int RESOLUTION = 2048;

    /** A brisk walk, in a frame of 1/60 s. */
    private static final float STRIDE = 0.04f;

    private ShadowCases() {}

    static List<BenchCase> all() {
        return List.of(BenchCase.race("sun-shadows", false, ShadowCases::sun));
    }

    private static BenchCase.Field sun(Arena arena) {
        DirectionalLight sun = Outdoors.DAY.light();
        SunShadowFilter ours = new SunShadowFilter(sun);
        ours.setResolution(RESOLUTION);
        DirectionalLightShadowFilter stock = new DirectionalLightShadowFilter(arena.assets(), RESOLUTION, 4);
        stock.setLight(sun);
        stock.setShadowZExtend(ours.getDistance());
        stock.setEdgeFilteringMode(EdgeFilteringMode.PCF4);
        return new BenchCase.Field(
                walk(arena, sun), arena.with(walk(arena, sun), stock), arena.with(walk(arena, sun), ours));
    }

    /** A figure walks ahead of the camera, so that every cascade has something that moves. */
    private static Contestant walk(Arena arena, DirectionalLight sun) {
        Contestant contestant = arena.hasModel()
                ? arena.contestant(arena.model(), LightCases.STREET_EYE, LightCases.STREET_TARGET, 0.1f, 500)
                : arena.contestant(Fair.build(arena.assets()), Fair.EYE, Fair.TARGET, 0.1f, 500);
        Lamps.takeFrom(contestant.root());
        contestant.root().addLight(sun);
        contestant.root().setShadowMode(ShadowMode.CastAndReceive);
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
