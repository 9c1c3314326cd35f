package vesperfx.testapps.apps;

import com.jme3.light.DirectionalLight;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.texture.Image.Format;
import vesperfx.afterlight.AfterlightFilter;
import vesperfx.camera.ToneFilter;
import vesperfx.testapps.scenes.Fair;
import vesperfx.testapps.scenes.Lamps;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.scenes.Street;
import vesperfx.testapps.shell.Show;

/** The fair, or the model, for the camera's apps. */
final class CameraScene {
    private CameraScene() {}

    /** In the sun, with stock shadows. Returns the fair or the model. */
    static Spatial byDay(Show show) {
        Spatial scene = place(show);
        Lamps.takeFrom(scene);
        scene.setShadowMode(ShadowMode.CastAndReceive);
        DirectionalLight sun = Outdoors.DAY.surround(show.assets(), show.root());
        show.filters().addFilter(Outdoors.shadows(show.assets(), sun, 45 * scaleOf(show)));
        return scene;
    }

    /** With the lamps on. */
    static Spatial atDusk(Show show) {
        Spatial scene = place(show);
        AfterlightFilter afterlights = new AfterlightFilter();
        (show.model() == null ? Street.lamps() : Lamps.takeFrom(scene)).forEach(afterlights::addLight);
        afterlights.setStrength(show.model() == null ? 1 : Lamps.GLTF_GAIN);
        show.filters().addFilter(afterlights);
        Outdoors.DUSK.surround(show.assets(), show.root());
        return scene;
    }

    /** Adds a tone filter that leaves the exposure alone. */
    static void addTone(Show show) {
        ToneFilter tone = new ToneFilter();
        tone.setAutoExposure(false);
        show.filters().addFilter(tone);
    }

    /** What a metre is to the scene. */
    static float scaleOf(Show show) {
        Spatial model = show.model();
        return model == null ? 1 : Indoors.scaleOf(model);
    }

    private static Spatial place(Show show) {
        show.filters().setFrameBufferFormat(Format.RGBA16F);
        Spatial model = show.model();
        if (model != null) {
            return model;
        }
        Node fair = Fair.build(show.assets());
        show.root().attachChild(fair);
        show.view(Fair.EYE, Fair.TARGET);
        return fair;
    }
}
