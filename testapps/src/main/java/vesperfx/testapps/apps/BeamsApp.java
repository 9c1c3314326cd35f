package vesperfx.testapps.apps;

import com.jme3.light.SpotLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.post.filters.FXAAFilter;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import vesperfx.afterlight.AfterlightState;
import vesperfx.afterlight.BeamFilter;
import vesperfx.testapps.scenes.Clockwork;
import vesperfx.testapps.scenes.Lamps;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.scenes.Street;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;

/** Lamps, headlights and a searchlight in a hazy street, or a model's own lamps. */
final class BeamsApp implements TestApp {
    @Override
    public void start(Show show) {
        Spatial model = show.model();
        if (model == null) {
            show.root().attachChild(Street.build(show.assets()));
            show.view(Street.EYE, Street.TARGET);
            Street.lamps().subList(0, Street.POSTS).forEach(show.root()::addLight);
            for (float x : new float[] {0.1f, 1.4f}) {
                show.root()
                        .addLight(spot(
                                new Vector3f(x, 0.7f, 2),
                                new Vector3f(-0.25f, -0.03f, 1),
                                new ColorRGBA(7, 8, 9, 1),
                                0.4f));
            }
            sweep(show.root(), spot(new Vector3f(3.4f, 6, 9), Vector3f.UNIT_Z, new ColorRGBA(8, 22, 40, 1), 0.25f));
        } else {
            Lamps.light(model);
        }
        Outdoors.NIGHT.surround(show.assets(), show.root());
        show.attach(new AfterlightState());
        show.filters().addFilter(new FXAAFilter());
        show.present(new BeamFilter());
    }

    private static SpotLight spot(Vector3f place, Vector3f direction, ColorRGBA color, float angle) {
        return new SpotLight(place, direction.normalize(), 25, color, angle / 2, angle);
    }

    private static void sweep(Node root, SpotLight searchlight) {
        root.addLight(searchlight);
        Vector3f direction = new Vector3f();
        root.addControl(new Clockwork(time -> searchlight.setDirection(direction
                .set(-0.8f, -1, 0.3f + 0.7f * FastMath.sin(0.6f * time))
                .normalizeLocal())));
    }
}
