package vesperfx.testapps.apps;

import com.jme3.light.PointLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.filters.FXAAFilter;
import com.jme3.scene.Node;
import com.jme3.texture.Image.Format;
import java.util.ArrayList;
import java.util.List;
import vesperfx.camera.ToneFilter;
import vesperfx.camera.ToneZoneControl;
import vesperfx.testapps.scenes.Fair;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.scenes.Room;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;

/** A walk from a dark room out into the sun and back, with the meter's histogram. */
final class ExposureApp implements TestApp {
    /** The door is at this x, in the room's back wall. */
    private static final float DOOR = 1.9f;

    @Override
    public void start(Show show) {
        ToneFilter tone = new ToneFilter();
        tone.setShowHistogram(true);
        tone.setLeeway(0.75f);
        if (show.model() == null) {
            build(show);
        } else {
            CameraScene.atDusk(show);
        }
        show.filters().addFilter(new FXAAFilter());
        show.present(tone);
    }

    private static void build(Show show) {
        show.filters().setFrameBufferFormat(Format.RGBA16F);
        Node room = Room.withBackDoor(show.assets());
        Outdoors.fill(room, new ColorRGBA(0.01f, 0.011f, 0.014f, 1));
        room.addLight(new PointLight(new Vector3f(0.4f, 2.2f, 0.8f), new ColorRGBA(0.07f, 0.045f, 0.022f, 1), 9));
        room.addLight(new PointLight(new Vector3f(DOOR, 1.4f, -5.4f), new ColorRGBA(0.1f, 0.11f, 0.13f, 1), 4.5f));
        // The default limit keeps night dark. Indoors the eye may open further.
        ToneZoneControl indoors = new ToneZoneControl(3, 3, 6);
        indoors.limitExposure(-10, 4);
        room.addControl(indoors);
        show.root().attachChild(room);

        Node outside = new Node("outside");
        outside.attachChild(Fair.build(show.assets()).move(DOOR + 0.9f, -0.01f, -41.2f));
        Outdoors.DAY.surround(show.assets(), outside);
        show.root().attachChild(outside);

        List<Vector3f> stops = new ArrayList<>();
        for (float z : new float[] {3.6f, 3.6f, -2, -12, -22, -12, -2}) {
            stops.add(new Vector3f(z > 0 ? 1.6f : DOOR, 1.5f, z));
            stops.add(new Vector3f(z > 0 ? 0 : DOOR + 0.3f, 1.2f, z - 6));
        }
        show.tour(stops);
    }
}
