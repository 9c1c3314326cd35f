package vesperfx.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import com.jme3.post.SceneProcessor;
import com.jme3.post.filters.BloomFilter;
import com.jme3.post.filters.ColorOverlayFilter;
import com.jme3.post.filters.FogFilter;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Node;
import com.jme3.scene.control.UpdateControl;
import com.jme3.scene.shape.Box;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.testing.Logs;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;
import vesperfx.testing.SettingChecks;

/** Presets, changes between them, the wind, and the state's manners towards a game's processor. */
class WeatherStateTest {
    private final Rig rig = Dark.rig(160, 120);
    private final WeatherState weather = new WeatherState(WeatherPreset.storm());

    @Test
    void aChangeIsSmoothAlsoWhenItIsRedirected() {
        rig.states.attach(weather);
        weather.blendTo(WeatherPreset.snow(), 2);
        List<Float> speeds = new ArrayList<>();
        for (int frame = 0; frame < 125; frame++) {
            if (frame == 30) {
                weather.blendTo(WeatherPreset.hail(), 3);
            }
            rig.step(1 / 30f);
            speeds.add(weather.getPrecipitation().getFallSpeed());
            assertThat(Dark.environment(rig).getRainfall())
                    .isEqualTo(weather.getCurrent().getRainfall());
        }
        assertThat(speeds.get(29)).isBetween(5f, 9f);
        assertThat(IntStream.range(1, 125)
                        .mapToDouble(i -> Math.abs(speeds.get(i) - speeds.get(i - 1)))
                        .max()
                        .orElseThrow())
                .isLessThan(0.3);
        assertThat(weather.isBlending()).isFalse();
        assertThat(valuesOf(weather.getCurrent())).isEqualTo(valuesOf(WeatherPreset.hail()));
    }

    @Test
    void snowFromAClearSkyIsSnowFromItsFirstFlake() {
        weather.setPreset(WeatherPreset.clear());
        rig.states.attach(weather);
        assertThat(rig.frame().max()).isZero();
        weather.blendTo(WeatherPreset.snow(), 10);
        rig.step(1);
        assertThat(weather.getCurrent().getFallSpeed())
                .isEqualTo(WeatherPreset.snow().getFallSpeed());
        assertThat(weather.getCurrent().getDensity()).isBetween(0.1f, 0.5f);
    }

    @Test
    void throughGustsAndAChangeThePictureIsTheSameAt30And120FramesASecond() {
        List<Pixels> pictures = new ArrayList<>();
        for (int rate : new int[] {30, 120}) {
            Rig game = Dark.rig(160, 120);
            Dark.block(game, new Vector3f(0, -2, 0), 30, 0.1f, 30);
            WeatherState state = new WeatherState(WeatherPreset.sleet());
            game.states.attach(state);
            game.exactFilters();
            state.blendTo(WeatherPreset.snow(), 1);
            Dark.run(game, 1.5, rate);
            state.getRainLayers().setHaze(0);
            pictures.add(game.frame(0));
        }
        assertThat(pictures.get(0).minus(pictures.get(1)).mean())
                .isLessThan(0.1 * pictures.get(0).mean());
    }

    @Test
    void atATimeScaleOfZeroAllStandsStill() {
        Props.yard(rig);
        rig.states.attach(weather);
        weather.blendTo(WeatherPreset.snow(), 1);
        weather.getLightning().strike(100);
        Pixels earlier = rig.frame();
        rig.step(Rig.TPF);
        Dark.environment(rig).setTimeScale(0);
        rig.step(Rig.TPF);
        Pixels paused = rig.frame();
        Dark.run(rig, 1, 10);
        assertThat(rig.frame().minus(paused).max()).isZero();
        assertThat(paused.minus(earlier).mean()).isGreaterThan(0.01);
    }

    @Test
    void gustsStayWithinTheirShareAndDoNotHaveTheSceneDrawnAgain() {
        Dark.block(rig, new Vector3f(0, 5, 20), 1, 1, 1);
        weather.getLightning().setFlashRate(0);
        rig.states.attach(weather);
        rig.step(36_000);
        rig.step(0);
        int idle = rig.draws();
        Vector3f steady = WeatherPreset.storm().getWind();
        double most = 0;
        for (int i = 0; i < 100; i++) {
            rig.step(0.5f);
            most = Math.max(most, Dark.environment(rig).getWind().distance(steady) / steady.length());
            assertThat(rig.draws()).isEqualTo(idle);
        }
        assertThat(most).isBetween(0.3, (double) WeatherPreset.storm().getGustiness());
    }

    @Test
    void itJoinsTheGamesProcessorInOrderAndTakesAwayOnlyItsOwn() {
        Filter water = new FogFilter();
        Filter bloom = new BloomFilter(BloomFilter.GlowMode.Objects);
        FilterPostProcessor games = rig.filters(water, bloom);
        Dark.environment(rig).setRainfall(0.25f);
        rig.states.attach(weather);
        try (Logs logs = new Logs()) {
            rig.step(0);
            assertThat(logs.lines()).isEmpty();
        }
        assertThat(games.getFilterList()).hasSize(7).startsWith(water).endsWith(weather.getRainLayers(), bloom);
        rig.states.detach(weather);
        rig.step(0);
        assertThat(games.getFilterList()).containsExactly(water, bloom);
        assertThat(rig.viewPort.getProcessors()).containsExactly(games);
        assertThat(Dark.environment(rig).getWind()).isEqualTo(Vector3f.ZERO);
        assertThat(Dark.environment(rig).getRainfall()).isEqualTo(0.25f);
    }

    @Test
    void itMovesToAProcessorThatTheGameAddsLaterAndBackWhenThatGoes() {
        rig.states.attach(weather);
        Pixels alone = rig.frame(0);
        FilterPostProcessor games = rig.filters(new ColorOverlayFilter());
        assertThat(rig.frame(0).minus(alone).max()).isLessThan(0.03);
        assertThat(rig.viewPort.getProcessors()).containsExactly(games);
        rig.viewPort.removeProcessor(games);
        assertThat(rig.frame(0).minus(alone).max()).isZero();
        assertThat(games.getFilterList()).hasSize(1);
    }

    @Test
    void detachedInTheFrameThatTheGameAddsAProcessorItLeavesThatWorking() {
        rig.states.attach(weather);
        rig.step(0);
        rig.root.addControl(new UpdateControl());
        rig.root.getControl(UpdateControl.class).enqueue(() -> {
            rig.states.detach(weather);
            return rig.filters(new ColorOverlayFilter());
        });
        rig.step(0);
        rig.viewPort.setBackgroundColor(ColorRGBA.Red);
        assertThat(rig.frame().center()).isEqualTo(Vector3f.UNIT_X);
    }

    @Test
    void itStaysAfterShadowsAndWaterThatComeLaterAndOutlivesAClearedChain() {
        rig.states.attach(weather);
        Pixels alone = rig.frame(0);
        FilterPostProcessor added =
                (FilterPostProcessor) rig.viewPort.getProcessors().get(0);
        SceneProcessor shadows = new DirectionalLightShadowRenderer(rig.assets, 16, 1);
        Filter fog = new FogFilter(ColorRGBA.White, 0, 1000);
        rig.viewPort.addProcessor(shadows);
        added.addFilter(fog);
        rig.step(0);
        assertThat(rig.viewPort.getProcessors()).containsExactly(shadows, added);
        assertThat(added.getFilterList()).hasSize(6).startsWith(fog);
        assertThat(BinaryExporter.saveAndLoad(rig.assets, added).getFilterList())
                .hasSize(6);
        added.removeAllFilters();
        assertThat(rig.frame(0).minus(alone).max()).isZero();
    }

    @Test
    void theProcessorThatItAddsKeepsTranslucentThingsBehindWalls() {
        Dark.block(rig, new Vector3f(-1, 0, -3), 1, 3, 0.1f);
        Props.add(rig.root, new Box(9, 9, 0.1f), Props.unshaded(rig.assets, ColorRGBA.Red), 0, 0, -6)
                .setQueueBucket(Bucket.Translucent);
        Pixels bare = rig.frame();
        weather.setPreset(WeatherPreset.clear());
        rig.states.attach(weather);
        assertThat(rig.frame().minus(bare).max()).isZero();
    }

    @Test
    void itsThunderListenersMayChangeTheScene() {
        weather.addThunderListener((direction, distance) -> rig.root.attachChild(new Node("rumble " + distance)));
        rig.addView(rig.camera.clone());
        weather.getLightning().strike(34);
        rig.states.attach(weather);
        Dark.run(rig, 0.2, 30);
        assertThat(rig.root.getChild("rumble 34.0")).isNotNull();
    }

    @Test
    void presetsCheckTheirValuesAndAreSaved() {
        WeatherPreset preset = WeatherPreset.blizzard();
        SettingChecks.checkSetters(preset, SettingsAccess.of(preset));
        SettingChecks.changeAll(preset, SettingsAccess.of(preset));
        assertThat(valuesOf(BinaryExporter.saveAndLoad(rig.assets, preset))).isEqualTo(valuesOf(preset));
        assertThatThrownBy(() -> weather.blendTo(null, 1)).hasMessage("Preset must not be null");
        assertThatThrownBy(() -> weather.blendTo(preset, -1)).hasMessageContaining("Seconds must be");
        assertThat(valuesOf(weather.getPreset())).isEqualTo(valuesOf(WeatherPreset.storm()));
    }

    @Test
    void theStoredSampleOpensWhole() {
        Node stored = (Node) rig.assets.loadModel("stored/weather-0.j3o");
        WeatherPreset preset = stored.getUserData("Preset");
        assertThat(List.of(preset.getDensity(), preset.getFlutter(), preset.getWind()))
                .containsExactly(12f, 0.2f, new Vector3f(1, 0, 3));
        rig.root.attachChild(stored);
        assertThat(Stream.of(0, 10).map(x -> Dark.shelter(rig).isSheltered(new Vector3f(x, 0, 0))))
                .as("a box, and a roof that has opted out")
                .containsExactly(true, false);

        FilterPostProcessor filters = rig.assets.loadFilter("stored/weather-0.j3f");
        assertThat(filters.getFilterList()).hasSize(5);
        assertThat(filters.getFilter(PrecipitationFilter.class).getDistance()).isEqualTo(6);
        assertThat(filters.getFilter(DripFilter.class).getEmitters())
                .map(DripEmitter::getEnd)
                .containsExactly(new Vector3f(1, 3, -4));
        rig.viewPort.addProcessor(filters);
        assertThat(rig.frame().mean()).isPositive();
    }

    private static List<Object> valuesOf(WeatherPreset preset) {
        return SettingChecks.values(SettingsAccess.of(preset));
    }
}
