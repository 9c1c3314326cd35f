package vesperfx.testapps.apps;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.core.internal.setting.Settings;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;
import vesperfx.weather.WeatherPreset;
import vesperfx.weather.WeatherState;

/** Every kind of weather, with smooth changes between them. */
final class WeatherApp implements TestApp {
    private static final float BLEND_SECONDS = 4;

    @Override
    public void start(Show show) {
        WeatherScene.build(show);
        Map<String, WeatherPreset> presets = new LinkedHashMap<>();
        presets.put("clear", WeatherPreset.clear());
        presets.put("drizzle", WeatherPreset.drizzle());
        presets.put("rain", WeatherPreset.rain());
        presets.put("storm", WeatherPreset.storm());
        presets.put("snow", WeatherPreset.snow());
        presets.put("blizzard", WeatherPreset.blizzard());
        presets.put("sleet", WeatherPreset.sleet());
        presets.put("hail", WeatherPreset.hail());

        WeatherState weather = new WeatherState();
        WeatherPreset sliders = new WeatherPreset();
        Settings shown = SettingsAccess.of(sliders);
        show.present(weather);
        show.choose("Preset", List.copyOf(presets.keySet()), "storm", name -> {
            shown.copy(SettingsAccess.of(requireNonNull(presets.get(name))));
            weather.blendTo(sliders, weather.isInitialized() ? BLEND_SECONDS : 0);
        });
        show.offer(
                SettingsAccess.of(weather.getLightning()).list().stream()
                        .filter(setting -> Set.of("Flashing", "HeldFlash").contains(setting.name()))
                        .toList(),
                () -> {});
        show.offer(shown.list(), () -> weather.setPreset(sliders));
    }
}
