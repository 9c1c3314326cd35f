package vesperfx.testapps.apps;

import com.jme3.light.DirectionalLight;
import com.jme3.post.filters.FXAAFilter;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Spatial;
import com.jme3.shadow.DirectionalLightShadowFilter;
import com.jme3.shadow.EdgeFilteringMode;
import java.nio.file.Path;
import java.util.List;
import vesperfx.shadow.SunShadowFilter;
import vesperfx.testapps.scenes.Fair;
import vesperfx.testapps.scenes.Lamps;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;

/** A street or a model in the sun, with stock's shadows to hold against ours. */
final class SunShadowsApp implements TestApp {
    @Override
    public Spatial load(Path file) {
        return ValleyScene.load(file);
    }

    @Override
    public void start(Show show) {
        SunShadowFilter filter = new SunShadowFilter();
        Spatial scene = show.model();
        if (scene == null) {
            scene = Fair.build(show.assets());
            show.root().attachChild(scene);
            show.view(Fair.EYE.add(0, 1.2f, 1), Fair.TARGET.add(0, -1.2f, 0));
        } else {
            Lamps.takeFrom(scene);
            scene.setShadowMode(ShadowMode.CastAndReceive);
            float scale = Indoors.scaleOf(scene);
            filter.setDistance(filter.getDistance() * scale * Math.max(1, Math.min(scale, 4)));
            filter.setPenumbraWidth(filter.getPenumbraWidth() * scale);
        }
        DirectionalLight sun = Outdoors.DAY.surround(show.assets(), show.root());
        SunAngles.offer(show, sun, 42, 60);
        show.setKey("tint the cascades", () -> filter.setShowCascades(!filter.isShowCascades()));
        DirectionalLightShadowFilter stock = new DirectionalLightShadowFilter(show.assets(), filter.getResolution(), 4);
        stock.setLight(sun);
        stock.setShadowZExtend(filter.getDistance());
        stock.setEdgeFilteringMode(EdgeFilteringMode.PCF4);
        show.filters().addFilter(stock);
        show.filters().addFilter(new FXAAFilter());
        show.present(filter);
        show.choose("Shadows", List.of("ours", "stock"), "ours", name -> {
            stock.setEnabled(name.equals("stock"));
            filter.setStrength(name.equals("stock") ? 0 : 1);
        });
    }
}
