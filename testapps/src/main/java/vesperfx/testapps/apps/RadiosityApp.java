package vesperfx.testapps.apps;

import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.List;
import vesperfx.afterlight.AfterlightState;
import vesperfx.bounce.AreaLightControl;
import vesperfx.bounce.RadiosityFilter;
import vesperfx.testapps.scenes.Clockwork;
import vesperfx.testapps.scenes.Lamps;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.scenes.Room;
import vesperfx.testapps.scenes.Street;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;

/** A torch that sweeps the dark room, the street lit by its signs alone, or a model by its lamps and what glows. */
final class RadiosityApp implements TestApp {
    @Override
    public void start(Show show) {
        RadiosityFilter filter = new RadiosityFilter();
        if (show.isScripted()) {
            filter.setRayBudget(1_000_000); // so that a picture of the first frames is whole
        }
        Spatial model = show.model();
        if (model == null) {
            Node room = torchlit(show, filter);
            Node street = neon(show);
            show.choose("Scene", List.of("room", "street"), "room", name -> {
                boolean indoors = name.equals("room");
                (indoors ? street : room).removeFromParent();
                show.root().attachChild(indoors ? room : street);
                room.getLocalLightList().forEach(light -> light.setEnabled(indoors));
                show.moveTo(
                        indoors ? Room.EYE : new Vector3f(-1.6f, 1.7f, 11),
                        indoors ? Room.TARGET : new Vector3f(1.2f, 1.8f, 0));
            });
        } else {
            Lamps.light(model);
            model.getLocalLightList().forEach(light -> {
                if (light instanceof PointLight || light instanceof SpotLight) {
                    filter.addLight(light);
                }
            });
            model.addControl(new AreaLightControl());
            Outdoors.NIGHT.surround(show.assets(), show.root());
            show.attach(new AfterlightState());
        }
        show.present(filter);
        show.report(() -> filter.isSettled() ? "The paths are up to date" : "Tracing");
    }

    private static Node torchlit(Show show, RadiosityFilter filter) {
        Node room = Room.build(show.assets());
        SpotLight torch = new SpotLight(
                new Vector3f(1.6f, 1.5f, 2.2f),
                Vector3f.UNIT_X.negate(),
                40,
                new ColorRGBA(9, 8.2f, 7, 1),
                0.12f,
                0.34f);
        room.addLight(torch);
        filter.addLight(torch);
        room.addControl(new Clockwork(seconds -> {
            float angle = 1.1f * FastMath.cos(0.25f * seconds) + 0.05f;
            torch.setDirection(new Vector3f(-FastMath.sin(angle), -0.02f, -FastMath.cos(angle)));
        }));
        return room;
    }

    private static Node neon(Show show) {
        Node street = Street.build(show.assets());
        Geometry signs = Street.signs(show.assets());
        signs.addControl(new AreaLightControl(10));
        street.attachChild(signs);
        Outdoors.NIGHT.surround(show.assets(), street);
        return street;
    }
}
