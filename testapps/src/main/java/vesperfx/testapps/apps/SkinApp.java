package vesperfx.testapps.apps;

import vesperfx.core.internal.FilterOrder;
import vesperfx.material.SkinFilter;
import vesperfx.material.Skins;
import vesperfx.material.TranslucencyControl;
import vesperfx.material.TranslucencyFilter;
import vesperfx.testapps.scenes.Bust;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;

/** A head in stock PBR, and the same as skin. */
final class SkinApp implements TestApp {
    @Override
    public void start(Show show) {
        Sitting sitting = new Sitting(show, Bust::build);
        sitting.light(30, 50);
        new MaterialSliders(Sitting.converting(() -> Skins.apply(show.assets(), sitting.ours)))
                .number("Scatter", 0, 10)
                .flag("SkinHighlights")
                .number("Highlights", 0, 3)
                .number("Roughness", 0, 1)
                .offer(show);
        sitting.ours.addControl(new TranslucencyControl());
        show.present(new SkinFilter());
        FilterOrder.insert(show.filters(), new TranslucencyFilter());
    }
}
