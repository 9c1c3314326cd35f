package vesperfx.testapps.apps;

import com.jme3.post.filters.FXAAFilter;
import com.jme3.scene.Spatial;
import com.jme3.texture.Image.Format;
import vesperfx.afterlight.AfterlightState;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.testapps.scenes.Lamps;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.scenes.Passage;
import vesperfx.testapps.scenes.Street;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;

/** A scene that is lit the stock way, and the one line. Off is stock jME, so the two pictures should match. */
final class AdoptLightsApp implements TestApp {
    @Override
    public void start(Show show) {
        Spatial model = show.model();
        if (model == null) {
            show.root().attachChild(Passage.build(show.assets()));
            show.view(Street.EYE, Street.TARGET);
        } else {
            Lamps.light(model);
        }
        Outdoors.NIGHT.surround(show.assets(), show.root());
        // Stock adds its lights batch by batch, and the default format would round each time.
        show.filters().setFrameBufferFormat(Format.RGBA16F);
        show.filters().addFilter(new FXAAFilter());
        show.setBatchSize(16);

        AfterlightState afterlights = new AfterlightState();
        show.present(afterlights);
        show.offer(SettingsAccess.of(afterlights.getFilter()).list(), () -> {});
    }
}
