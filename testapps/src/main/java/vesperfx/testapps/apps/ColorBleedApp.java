package vesperfx.testapps.apps;

import com.jme3.light.SpotLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import vesperfx.bounce.ColorBleedFilter;
import vesperfx.testapps.scenes.Lamps;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;

/** The room with a spot light on each coloured wall, or a model in the sun. */
final class ColorBleedApp implements TestApp {
    @Override
    public void start(Show show) {
        ColorBleedFilter filter = new ColorBleedFilter();
        Spatial model = show.model();
        if (model == null) {
            Indoors.build(show, 0.05f).setColor(new ColorRGBA(0.3f, 0.28f, 0.25f, 1));
            for (int side = -1; side <= 1; side += 2) {
                Vector3f way = new Vector3f((float) side, -0.08f, -0.1f).normalizeLocal();
                ColorRGBA color = ColorRGBA.White.mult(3);
                show.root().addLight(new SpotLight(new Vector3f(0, 1.6f, -0.1f), way, 20, color, 0.3f, 0.55f));
            }
        } else {
            Lamps.takeFrom(model);
            Outdoors.DAY.surround(show.assets(), show.root());
            filter.setRadius(5 * Indoors.scaleOf(model));
        }
        show.present(filter);
    }
}
