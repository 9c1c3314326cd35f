package vesperfx.testapps.city;

import com.jme3.scene.Spatial;
import java.util.Locale;
import java.util.stream.Collectors;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.testapps.scenes.Downtown;
import vesperfx.testapps.scenes.ModelTown;
import vesperfx.testapps.scenes.Town;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;
import vesperfx.testapps.shell.UsageException;

/** A tour of the night city, or of a model with the same effects. */
public final class NightCityApp implements TestApp {
    @Override
    public void start(Show show) {
        Spatial model = show.model();
        Town town = model == null ? Downtown.build(show.assets()) : ModelTown.of(model, show.assets());
        show.tour(town.tour());
        NightCity city;
        try {
            city = new NightCity(town, show.assets(), show.states(), show.filters(), show.root());
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()), e); // a model past one of the library's limits
        }
        city.states().forEach(show::attach);
        city.parts().forEach(show::present);
        if (show.isScripted()) {
            city.governor().setClock(() -> 0);
        }
        show.offer(SettingsAccess.of(city.governor()).list().subList(0, 1), () -> {});
        show.offer(SettingsAccess.of(city.sky()).list().subList(0, 2), () -> {});
        show.report(() -> city.governor().getKnobs().stream()
                .map(knob -> String.format(Locale.ROOT, "%.2f", knob.getLevel()))
                .collect(Collectors.joining("  ", "The governor's knobs: ", "")));
    }
}
