package vesperfx.testapps.apps;

import com.jme3.light.PointLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.scenes.Room;
import vesperfx.testapps.shell.Models;
import vesperfx.testapps.shell.Show;

/** The room, for the apps of occlusion and bounced light. */
final class Indoors {
    private Indoors() {}

    /** Returns the lamp under its ceiling. */
    static PointLight build(Show show, float ambient) {
        show.root().attachChild(Room.build(show.assets()));
        show.view(Room.EYE, Room.TARGET);
        Outdoors.fill(show.root(), new ColorRGBA(ambient, ambient, ambient, 1));
        PointLight lamp = new PointLight(new Vector3f(0.4f, 2.2f, 0.8f), ColorRGBA.White, 9);
        show.root().addLight(lamp);
        return lamp;
    }

    /** What a metre of a room is to a model: less for a small thing, and more for a landscape. */
    static float scaleOf(Spatial model) {
        float size = Models.bounds(model).getExtent(null).length();
        return FastMath.clamp(Math.min(size / 3, Math.max(1, size / 200)), 0.001f, 1000);
    }
}
