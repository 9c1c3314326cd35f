package vesperfx.testapps.apps;

import com.jme3.post.filters.FXAAFilter;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.List;
import vesperfx.camera.FocusFilter;
import vesperfx.camera.NearFadeControl;
import vesperfx.camera.NearFadeFilter;
import vesperfx.testapps.scenes.Fair;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;

/** A figure at dusk before strings of bulbs. Things fade away as the camera flies into them. */
final class DepthOfFieldApp implements TestApp {
    @Override
    public void start(Show show) {
        Spatial scene = CameraScene.atDusk(show);
        FocusFilter filter = new FocusFilter();
        filter.setFNumber(1.2f);
        filter.setFocalLength(Math.max(1, 85 * CameraScene.scaleOf(show)));
        Spatial subject = show.model() == null ? ((Node) scene).getChild(Fair.HERO) : scene;
        if (show.model() == null) {
            for (String name : List.of(Fair.HERO, Fair.CAR, Fair.PINWHEEL)) {
                ((Node) scene).getChild(name).addControl(new NearFadeControl(1.2f, 0.3f));
            }
            show.filters().addFilter(new NearFadeFilter());
        }
        show.choose(
                "Focus", List.of("subject", "centre", "distance"), subject == scene ? "centre" : "subject", name -> {
                    filter.setTarget(name.equals("subject") ? subject : null);
                    filter.setAutoFocus(name.equals("centre"));
                });
        CameraScene.addTone(show);
        show.filters().addFilter(new FXAAFilter());
        show.present(filter);
    }
}
