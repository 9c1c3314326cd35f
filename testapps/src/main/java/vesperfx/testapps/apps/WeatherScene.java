package vesperfx.testapps.apps;

import com.jme3.light.Light;
import com.jme3.post.filters.FXAAFilter;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.List;
import vesperfx.afterlight.AfterlightFilter;
import vesperfx.testapps.scenes.Lamps;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.scenes.Street;
import vesperfx.testapps.shell.Show;

/** The street, or the model, by night or by day, for the weather's apps. */
final class WeatherScene {
    private final Show show;
    private final AfterlightFilter afterlights = new AfterlightFilter();
    private final Node surroundings = new Node("surroundings");

    private WeatherScene(Show show) {
        this.show = show;
    }

    /** A model that has no lamps of its own opens by day. */
    static void build(Show show) {
        WeatherScene scene = new WeatherScene(show);
        Spatial model = show.model();
        List<Light> lamps = model == null ? Street.lamps() : Lamps.takeFrom(model);
        if (model == null) {
            show.root().attachChild(Street.build(show.assets()));
            show.view(Street.EYE, Street.TARGET);
        }
        lamps.forEach(scene.afterlights::addLight);
        scene.afterlights.setStrength(model == null ? 1 : Lamps.GLTF_GAIN);
        show.filters().addFilter(scene.afterlights);
        show.filters().addFilter(new FXAAFilter());
        show.root().attachChild(scene.surroundings);
        show.choose("Time", List.of("night", "day"), lamps.isEmpty() ? "day" : "night", scene::setTime);
    }

    private void setTime(String time) {
        Node root = show.root();
        surroundings.detachAllChildren();
        root.getLocalLightList().clone().forEach(root::removeLight);
        (time.equals("day") ? Outdoors.DAY : Outdoors.NIGHT).surround(show.assets(), root);
        surroundings.attachChild(root.getChild(root.getQuantity() - 1));
        afterlights.setEnabled(time.equals("night"));
    }
}
