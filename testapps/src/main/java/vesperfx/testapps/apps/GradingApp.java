package vesperfx.testapps.apps;

import com.jme3.math.ColorRGBA;
import com.jme3.post.filters.FXAAFilter;
import com.jme3.scene.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import vesperfx.camera.ColorTable;
import vesperfx.camera.GradeBuilder;
import vesperfx.camera.ToneFilter;
import vesperfx.camera.ToneZoneControl;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;

/** Grades from the presets and the builder, and a zone with one of its own under the bridge. */
final class GradingApp implements TestApp {
    @Override
    public void start(Show show) {
        CameraScene.byDay(show);
        Map<String, ColorTable> looks = new LinkedHashMap<>();
        looks.put(
                "teal-orange",
                new GradeBuilder()
                        .curve(0, 0, 0.25f, 0.2f, 0.7f, 0.77f, 1, 1)
                        .balance(GradeBuilder.Tones.SHADOWS, -0.08f, 0.02f, 0.07f)
                        .balance(GradeBuilder.Tones.HIGHLIGHTS, 0.14f, 0.02f, -0.14f)
                        .saturation(1.15f)
                        .build());
        looks.put("night", ColorTable.dayForNight());
        looks.put(
                "sepia",
                new GradeBuilder()
                        .saturation(0)
                        .tint(new ColorRGBA(1.1f, 0.94f, 0.72f, 1))
                        .build());
        looks.put("monochrome", ColorTable.monochrome());
        looks.put("none", new ColorTable());
        ToneFilter tone = new ToneFilter();
        show.choose("Look", List.copyOf(looks.keySet()), "teal-orange", name -> tone.setGrade(looks.get(name)));
        if (show.model() == null) {
            ToneZoneControl zone = new ToneZoneControl(4, 3, 8);
            zone.setBlend(6);
            zone.setGrade(new GradeBuilder()
                    .tint(new ColorRGBA(0.7f, 1.05f, 0.75f, 1))
                    .contrast(1.2f)
                    .build());
            Node tunnel = new Node("tunnel");
            tunnel.addControl(zone);
            show.root().attachChild(tunnel.move(0, 1, -14));
        }
        show.filters().addFilter(new FXAAFilter());
        show.present(tone);
    }
}
