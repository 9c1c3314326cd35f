package vesperfx.testapps.apps;

import com.jme3.light.PointLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.filters.FXAAFilter;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Spatial;
import java.util.List;
import vesperfx.afterlight.AfterlightState;
import vesperfx.shadow.LampShadowFilter;
import vesperfx.testapps.scenes.Fair;
import vesperfx.testapps.scenes.Lamps;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.scenes.Street;
import vesperfx.testapps.scenes.Walker;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;

/** The fair at night with a fence and a walker, or a model with its lamps. Every lamp may cast. */
final class LampShadowsApp implements TestApp {
    @Override
    public void start(Show show) {
        LampShadowFilter filter = new LampShadowFilter();
        filter.setAllLamps(true);
        Spatial model = show.model();
        if (model == null) {
            show.root().attachChild(Fair.build(show.assets()));
            show.root().attachChild(Street.fence(show.assets()).move(-2.1f, 0, 14));
            show.root().attachChild(Walker.circling(show.assets(), new Vector3f(-0.2f, 0, 15.6f), 1));
            show.view(Fair.EYE.add(0.6f, 1.6f, 0.5f), Fair.TARGET.add(-0.6f, -1.4f, 1));
            Street.lamps().forEach(show.root()::addLight);
            show.root().addLight(new PointLight(new Vector3f(-3.3f, 1.3f, 16), new ColorRGBA(2.2f, 2.8f, 4, 1), 9));
        } else {
            Lamps.light(model);
            filter.setClearance(filter.getClearance() * Indoors.scaleOf(model));
        }
        show.root().setShadowMode(ShadowMode.CastAndReceive);
        Outdoors.NIGHT.surround(show.assets(), show.root());
        AfterlightState afterlights = new AfterlightState();
        show.attach(afterlights);
        show.filters().addFilter(new FXAAFilter());
        show.present(filter);
        show.choose(
                "Lamps",
                List.of("afterlights", "stock"),
                "afterlights",
                name -> afterlights.setEnabled(name.equals("afterlights")));
    }
}
