package vesperfx.testapps.apps;

import static java.util.Objects.requireNonNull;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.List;
import java.util.Map;
import java.util.Set;
import vesperfx.afterlight.BeamFilter;
import vesperfx.core.internal.FilterOrder;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.testapps.scenes.Car;
import vesperfx.testapps.scenes.Clockwork;
import vesperfx.testapps.scenes.Cobbles;
import vesperfx.testapps.scenes.Street;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;
import vesperfx.weather.WeatherPreset;
import vesperfx.weather.WeatherState;
import vesperfx.wet.DrainControl;
import vesperfx.wet.SprayFilter;
import vesperfx.wet.WetState;

/** A storm, and what it does to the street. */
final class WetStreetApp implements TestApp {
    private static final Set<String> DRIVEN = Set.of("Wetness", "Puddles", "Rainfall");

    @Override
    public void start(Show show) {
        WeatherScene.build(show);
        WeatherState weather = new WeatherState();
        WetState wet = new WetState();
        show.attach(weather);
        show.present(wet);
        weather.getLightning().setFlashing(false);
        BeamFilter glare = new BeamFilter();
        glare.setDensity(0); // the weather has its own haze
        FilterOrder.insert(show.filters(), glare);

        Map<String, WeatherPreset> presets = Map.of(
                "storm", WeatherPreset.storm(), "drizzle", WeatherPreset.drizzle(), "clear", WeatherPreset.clear());
        show.choose("Preset", List.of("storm", "drizzle", "clear"), "storm", name -> {
            weather.blendTo(requireNonNull(presets.get(name)), weather.isInitialized() ? 3 : 0);
            if (!wet.isInitialized()) {
                wet.setWetness(1); // so that clear weather opens just after the rain
            }
        });
        show.offer(SettingsAccess.of(wet).list(), () -> {});
        show.offer(
                SettingsAccess.of(wet.getSurfaces()).list().stream()
                        .filter(setting -> !DRIVEN.contains(setting.name()))
                        .toList(),
                () -> {});
        show.setBrush("splash", (point, erase) -> wet.getSurfaces().disturb(point, 0.12f, 0.3f));
        if (show.model() == null) {
            furnish(show, wet);
        }
    }

    private static void furnish(Show show, WetState wet) {
        Node root = show.root();
        Cobbles.pave((Geometry) root.getChild("road"));
        root.attachChild(Street.signs(show.assets()));
        Spatial car =
                Car.build(show.assets(), new ColorRGBA(0.5f, 0.3f, 0.02f, 1)).move(-1.4f, 0, 9);
        SprayFilter.setSprayed(car, true);
        root.attachChild(car);
        Node drain = new Node("drain");
        drain.addControl(new DrainControl());
        root.attachChild(drain.move(0.9f, 0, 17));
        Vector3f foot = new Vector3f();
        int[] steps = {0};
        root.addControl(new Clockwork(time -> {
            if (time > 0.6f * (float) steps[0]) {
                wet.getSurfaces()
                        .disturb(
                                foot.set(0.2f * (float) (steps[0] % 2) - 0.6f, 0, 18 - 0.6f * (float) (steps[0] % 10)),
                                0.12f,
                                0.6f);
                steps[0]++;
            }
        }));
        show.view(Street.EYE, new Vector3f(0.8f, 1.1f, 8));
    }
}
