package vesperfx.testapps.apps;

import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.List;
import vesperfx.camera.HighlightFilter;
import vesperfx.camera.OutlineFilter;
import vesperfx.testapps.scenes.Fair;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;

/** Ink on the whole scene, and a highlight on the car or the model. */
final class OutlinesApp implements TestApp {
    @Override
    public void start(Show show) {
        Spatial scene = CameraScene.byDay(show);
        OutlineFilter outlines = new OutlineFilter();
        outlines.setFadeStart(outlines.getFadeStart() * Math.max(1, CameraScene.scaleOf(show)));
        outlines.setFadeEnd(outlines.getFadeEnd() * Math.max(1, CameraScene.scaleOf(show)));
        HighlightFilter highlight = new HighlightFilter();
        highlight.select(show.model() == null ? ((Node) scene).getChild(Fair.CAR) : scene);
        CameraScene.addTone(show);
        show.filters().addFilter(highlight);
        show.choose(
                "Selection",
                List.of("shown", "hidden"),
                show.model() == null ? "shown" : "hidden",
                name -> highlight.setEnabled(name.equals("shown")));
        show.present(outlines);
    }
}
