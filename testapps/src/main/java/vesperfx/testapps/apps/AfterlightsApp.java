package vesperfx.testapps.apps;

import com.jme3.light.Light;
import com.jme3.post.filters.FXAAFilter;
import com.jme3.scene.Spatial;
import java.util.List;
import vesperfx.afterlight.AfterlightFilter;
import vesperfx.testapps.scenes.City;
import vesperfx.testapps.scenes.Lamps;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.scenes.Traffic;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;

/** Thousands of lamps and headlights on a city, or a model's own lights. */
final class AfterlightsApp implements TestApp {
    @Override
    public void start(Show show) {
        AfterlightFilter afterlights = new AfterlightFilter();
        show.present(afterlights);
        show.filters().addFilter(new FXAAFilter());

        Spatial model = show.model();
        if (model == null) {
            Traffic traffic = new Traffic(show.assets());
            show.root().attachChild(City.merged(show.assets()));
            show.root().attachChild(traffic.node());
            show.view(City.LOOKOUT, City.LOOKOUT_TARGET);
            City.lamps().forEach(afterlights::addLight);
            traffic.lights().forEach(afterlights::addLight);
        } else {
            List<Light> own = Lamps.takeFrom(model);
            (own.isEmpty() ? Lamps.scatterOver(model) : own).forEach(afterlights::addLight);
            afterlights.setStrength(own.isEmpty() ? 1 : Lamps.GLTF_GAIN);
        }
        Outdoors.NIGHT.surround(show.assets(), show.root());
    }
}
