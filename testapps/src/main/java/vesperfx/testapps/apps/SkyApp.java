package vesperfx.testapps.apps;

import com.jme3.asset.DesktopAssetManager;
import com.jme3.light.Light;
import com.jme3.light.LightList;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.terrain.geomipmap.TerrainQuad;
import com.jme3.texture.Texture;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Noise;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.fog.FogState;
import vesperfx.sky.CloudControl;
import vesperfx.sky.CloudState;
import vesperfx.sky.SkyProjection;
import vesperfx.sky.SkySequence;
import vesperfx.sky.SkyState;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.scenes.Textures;
import vesperfx.testapps.scenes.Valley;
import vesperfx.testapps.shell.Models;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;
import vesperfx.weather.WeatherPreset;
import vesperfx.weather.WeatherState;

/** A day in a minute, with clouds to fly through and a storm on a button. */
final class SkyApp implements TestApp {
    private static final float BLEND_SECONDS = 6;
    private static final List<String> SLIDERS = List.of(
            "Hour",
            "DayLength",
            "CloudCover",
            "CloudHeight",
            "CloudSpeed",
            "Heading",
            "MoonPhase",
            "MultipleScattering");

    /** The panorama of the command line. */
    private @Nullable Texture panorama;

    /** It takes a captured sky too, for the valley. */
    @Override
    public Spatial load(Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".hdr")) {
            return ValleyScene.load(file);
        }
        panorama = Models.picture(file);
        return Valley.build(new DesktopAssetManager(true));
    }

    @Override
    public void start(Show show) {
        SkyState sky = new SkyState();
        sky.setHour(15.5f);
        sky.setDayLength(60);
        sky.setCloudSpeed(show.isScripted() ? sky.getCloudSpeed() : 40);
        FogState fog = new FogState();
        show.present(sky);
        show.present(fog);
        Spatial ground = ValleyScene.build(show, sky);
        ValleyScene.fit(fog.getFilter(), ground, ground instanceof TerrainQuad ? 1.5f : 0.1f);
        if (ground instanceof TerrainQuad) {
            addClouds(show);
        }
        show.onSwitch(stockSky(show));

        WeatherState weather = new WeatherState(WeatherPreset.clear());
        show.present(weather);
        show.choose("Weather", List.of("fair", "drizzle", "storm"), "fair", name -> {
            WeatherPreset preset = name.equals("fair")
                    ? WeatherPreset.clear()
                    : name.equals("storm") ? WeatherPreset.storm() : WeatherPreset.drizzle();
            preset.setHaze(preset.getHaze() / 4); // to see across the valley
            weather.blendTo(preset, weather.isInitialized() ? BLEND_SECONDS : 0);
        });
        show.choose("Sky", List.of("air", "pictures"), panorama == null ? "air" : "pictures", name -> {
            sky.setSequence(name.equals("air") ? null : pictures());
            sky.setCloudCover(name.equals("pictures") && panorama != null ? 0 : new SkyState().getCloudCover());
        });
        show.offer(
                SettingsAccess.of(sky).list().stream()
                        .filter(each -> SLIDERS.contains(each.name()))
                        .toList(),
                () -> {});
        show.offer(
                SettingsAccess.of(weather.getLightning()).list().stream()
                        .filter(each -> each.name().equals("HeldFlash"))
                        .toList(),
                () -> {});
        show.report(
                () -> String.format(Locale.ROOT, "%02d:%02d", (int) sky.getHour(), (int) (sky.getHour() * 60) % 60));
    }

    /** What the off key shows. */
    private static Consumer<Boolean> stockSky(Show show) {
        Node stock = new Node("stock sky");
        show.root().attachChild(stock);
        Outdoors.DAY.surround(show.assets(), show.root());
        stock.attachChild(show.root().getChild(show.root().getQuantity() - 1));
        LightList lights = show.root().getLocalLightList();
        Light probe = lights.get(lights.size() - 1);
        return on -> {
            stock.setCullHint(on ? Spatial.CullHint.Always : Spatial.CullHint.Inherit);
            probe.setEnabled(!on);
        };
    }

    private static void addClouds(Show show) {
        float[][] places = {{500, 430, -350}, {-150, 330, 520}, {-500, 520, -250}, {900, 480, 700}};
        for (int i = 0; i < places.length; i++) {
            CloudControl cloud = new CloudControl();
            cloud.setSeed(i);
            Node node = new Node("cloud");
            node.addControl(cloud);
            show.root()
                    .attachChild(node.move(places[i][0], places[i][1], places[i][2])
                            .scale(1.5f)
                            .rotate(0, 1.2f, 0));
        }
        show.present(new CloudState());
    }

    /** The panorama, or four painted gradients with a range of far hills. */
    private SkySequence pictures() {
        SkySequence sequence = new SkySequence();
        if (panorama != null) {
            sequence.add(12, 0.8f, new SkySequence.Layer(panorama, SkyProjection.SPHERE));
            return sequence;
        }
        float[][] skies = {
            {0, 0.1f, 0.1f, 0.22f, 0.02f, 0.03f, 0.1f},
            {6.2f, 1, 0.72f, 0.55f, 0.35f, 0.42f, 0.68f},
            {12, 0.8f, 0.92f, 0.95f, 0.2f, 0.55f, 0.85f},
            {17.8f, 1, 0.5f, 0.35f, 0.33f, 0.2f, 0.5f}
        };
        for (float[] sky : skies) {
            ColorRGBA low = new ColorRGBA(sky[1], sky[2], sky[3], 1);
            ColorRGBA high = new ColorRGBA(sky[4], sky[5], sky[6], 1);
            Texture gradient =
                    Textures.paint(1, 256, (u, v) -> low.clone().interpolateLocal(high, 1 - FastMath.exp(-5 * v)));
            Texture hills = Textures.paint(
                    1024,
                    64,
                    (u, v) -> low.clone()
                            .interpolateLocal(high, 0.7f)
                            .multLocal(0.85f)
                            .setAlpha(50
                                    * (0.2f
                                            + 0.25f * Noise.tiled(20 * u, 0, 20, 1)
                                            + 0.08f * Noise.tiled(70 * u, 0, 70, 2)
                                            - v)));
            sequence.add(
                    sky[0],
                    1,
                    new SkySequence.Layer(gradient, SkyProjection.DOME),
                    new SkySequence.Layer(hills, SkyProjection.CYLINDER));
        }
        return sequence;
    }
}
