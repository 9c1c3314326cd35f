package vesperfx.testapps.apps;

import java.util.Locale;
import java.util.stream.Stream;
import vesperfx.camera.PaintFilter;
import vesperfx.camera.ToneFilter;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;

/** The scene as a cartoon, a painting, a watercolour or a sketch. */
final class AbstractionApp implements TestApp {
    @Override
    public void start(Show show) {
        CameraScene.byDay(show);
        PaintFilter filter = new PaintFilter();
        show.choose(
                "Preset",
                Stream.of(PaintFilter.Preset.values())
                        .map(preset -> preset.name().toLowerCase(Locale.ROOT))
                        .toList(),
                "cartoon",
                name -> filter.apply(PaintFilter.Preset.valueOf(name.toUpperCase(Locale.ROOT))));
        show.filters().addFilter(new ToneFilter());
        show.present(filter);
    }
}
