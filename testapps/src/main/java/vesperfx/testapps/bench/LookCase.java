package vesperfx.testapps.bench;

import com.jme3.post.filters.BloomFilter;
import com.jme3.post.filters.FogFilter;
import com.jme3.post.filters.ToneMapFilter;
import com.jme3.post.ssao.SSAOFilter;
import com.jme3.renderer.Camera;
import com.jme3.shadow.DirectionalLightShadowFilter;
import com.jme3.shadow.EdgeFilteringMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import vesperfx.core.Quality;
import vesperfx.look.LookState;
import vesperfx.testapps.scenes.Outdoors;

/** The one-line look at each quality, beside the stock filters that a game would stack for as much. */
final class LookCase {
    private LookCase() {}

    static Result measure(Arena arena) {
        Map<String, Contestant> field = new LinkedHashMap<>();
        field.put("bare", lit(arena));
        DirectionalLightShadowFilter shadows = new DirectionalLightShadowFilter(arena.assets(), 2048, 3);
        shadows.setLight(Outdoors.DAY.light());
        shadows.setShadowZExtend(100);
        shadows.setEdgeFilteringMode(EdgeFilteringMode.PCF4);
        field.put(
                "stock",
                arena.with(
                        lit(arena),
                        shadows,
                        new SSAOFilter(),
                        new FogFilter(),
                        new BloomFilter(),
                        new ToneMapFilter()));
        for (Quality quality : List.of(Quality.MEDIUM, Quality.LOW, Quality.HIGH)) {
            Contestant contestant = lit(arena);
            arena.attach(contestant, new LookState(quality, contestant.viewPort()));
            field.put(quality.name(), contestant);
        }
        field.values().forEach(contestant -> {
            Camera camera = contestant.viewPort().getCamera();
            contestant.eachFrame(() -> camera.setLocation(camera.getLocation().add(0, 0, -0.02f)));
        });
        return arena.parts("look", field);
    }

    private static Contestant lit(Arena arena) {
        Contestant contestant = ShadowCases.street(arena);
        contestant.root().addLight(Outdoors.DAY.light());
        return contestant;
    }
}
