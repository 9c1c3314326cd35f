package vesperfx.testapps.apps;

import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;
import vesperfx.weather.RainLayersFilter;

/** The rain layers alone. */
final class RainLayersApp implements TestApp {
    @Override
    public void start(Show show) {
        WeatherScene.build(show);
        show.present(new RainLayersFilter());
    }
}
