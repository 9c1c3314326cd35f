package vesperfx.testapps.apps;

import com.jme3.math.ColorRGBA;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Spatial;
import com.jme3.terrain.geomipmap.TerrainQuad;
import java.util.List;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.shadow.SunShadowFilter;
import vesperfx.terrain.ApertureBaker;
import vesperfx.terrain.SmoothTerrain;
import vesperfx.terrain.SnowState;
import vesperfx.terrain.TerrainShadowFilter;
import vesperfx.testapps.scenes.Fair;
import vesperfx.testapps.scenes.Lamps;
import vesperfx.testapps.shell.Show;
import vesperfx.weather.WeatherPreset;
import vesperfx.weather.WeatherState;

/** Snow that falls on a street, a model or the mountains, and melts again. */
final class SnowApp extends MountainScene {
    @Override
    public void start(Show show) {
        SnowState snow = new SnowState();
        snow.getFilter().setCover(0.8f);
        Spatial scene = show.model();
        if (scene == null) {
            scene = Fair.build(show.assets());
            show.root().attachChild(scene);
            show.view(Fair.EYE.add(0, 2.6f, 2), Fair.TARGET.add(0, -1.2f, 0));
        }
        if (scene instanceof TerrainQuad) {
            SmoothTerrain terrain = smoothed(show, terrain(show));
            terrain.addControl(new ApertureBaker(terrain).bake());
            show.filters().addFilter(new TerrainShadowFilter());
            snow.getFilter().setSnowLine(90);
            snow.getFilter().setLineSoftness(120);
            snow.getFilter().setGrain(0.5f);
        } else {
            Lamps.takeFrom(scene);
            scene.setShadowMode(ShadowMode.CastAndReceive);
            show.filters().addFilter(new SunShadowFilter());
        }
        light(show, 28, 100).setColor(new ColorRGBA(1.1f, 1, 0.85f, 1));
        WeatherState weather = new WeatherState(WeatherPreset.clear());
        show.attach(weather);
        show.present(snow);
        show.offer(SettingsAccess.of(snow.getFilter()).list(), () -> {});
        show.offer(SettingsAccess.of(snow).list(), () -> {});
        show.choose(
                "Weather",
                List.of("clear", "snow", "rain"),
                "clear",
                name -> weather.setPreset(
                        name.equals("clear")
                                ? WeatherPreset.clear()
                                : name.equals("snow") ? WeatherPreset.snow() : WeatherPreset.rain()));
    }
}
