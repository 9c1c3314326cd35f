package vesperfx.testapps.apps;

import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Spatial;
import com.jme3.terrain.Terrain;
import com.jme3.terrain.geomipmap.TerrainQuad;
import java.util.List;
import vesperfx.core.internal.Sizes;
import vesperfx.shadow.SunShadowFilter;
import vesperfx.terrain.ApertureBaker;
import vesperfx.terrain.TerrainShadowFilter;
import vesperfx.testapps.shell.Show;

/** Mountains under a low sun, or a model, with baked shadows beyond the cascades. */
final class TerrainShadowsApp extends MountainScene {
    @Override
    public void start(Show show) {
        Spatial loaded = ground(show);
        Spatial ground = loaded instanceof TerrainQuad stock ? smoothed(show, stock) : loaded;
        ground.setShadowMode(ShadowMode.CastAndReceive);
        SunShadowFilter cascades = new SunShadowFilter(light(show, 14, 105));
        cascades.setDistance(ground instanceof Terrain ? 300 : 6 * Sizes.radiusOf(ground.getWorldBound()));
        show.filters().addFilter(cascades);
        show.present(new TerrainShadowFilter());
        show.choose(
                "Cascades",
                List.of("on", "off"),
                ground instanceof Terrain ? "on" : "off",
                name -> cascades.setEnabled(name.equals("on")));
        List<String> bakes = ground instanceof Terrain ? List.of("horizons", "cones") : List.of("cones");
        show.choose("Baked", bakes, bakes.get(0), name -> {
            ApertureBaker baker = Sitting.converting(() -> new ApertureBaker(ground));
            baker.setHorizons(name.equals("horizons"));
            baker.setRays(48);
            ground.addControl(baker.bake());
        });
    }
}
