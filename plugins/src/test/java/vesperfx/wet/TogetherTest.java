package vesperfx.wet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.app.state.AppState;
import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.light.PointLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.post.filters.FXAAFilter;
import com.jme3.scene.Geometry;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.afterlight.AfterlightFilter;
import vesperfx.afterlight.AfterlightState;
import vesperfx.afterlight.BeamFilter;
import vesperfx.core.Quality;
import vesperfx.core.internal.FilterOrder;
import vesperfx.decal.Decal;
import vesperfx.decal.DecalFilter;
import vesperfx.decal.DecalState;
import vesperfx.testing.GlObjects;
import vesperfx.testing.Logs;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;
import vesperfx.weather.RainLayersFilter;
import vesperfx.weather.Shelter;
import vesperfx.weather.WeatherPreset;
import vesperfx.weather.WeatherState;

/** Where the wet world meets the other features. */
class TogetherTest {
    private static final int WIDTH = 128;
    private static final int HEIGHT = 96;
    private static final ColorRGBA PAINT = Props.rgb(0.7f, 0.2f, 0.1f);

    @Test
    void statesMayBeAttachedInAnyOrder() {
        try (Logs logs = new Logs()) {
            Pixels first = storm(0);
            for (int seed = 1; seed < 4; seed++) {
                assertThat(storm(seed).minus(first).max()).isLessThan(0.01);
            }
            assertThat(logs.lines()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(floats = {0.002f, 0.02f})
    void hazeAndMistTogetherTakeOnlyTheGreaterShare(float extinction) {
        Rig rig = Rig.offscreen(WIDTH, HEIGHT, true).look(Vector3f.ZERO, new Vector3f(0, 0, -1));
        rig.root.addLight(new AmbientLight(ColorRGBA.Black));
        Shelter.setCover(
                Props.add(rig.root, new CenterQuad(99, 99), Props.unshaded(rig.assets, Props.grey(0.5f)), 0, 0, -50),
                false);
        RainLayersFilter haze = new RainLayersFilter();
        haze.setHaze(extinction);
        MistFilter mist = new MistFilter();
        mist.setDensity(1);
        mist.setFog(0.3f);
        mist.setGlow(0);
        haze.setOpacity(0);
        rig.exactFilters(haze, mist);
        assertThat((double) rig.frame(0).center().x)
                .isCloseTo(0.5 * Math.min(0.7, Math.exp(-50 * extinction)), withinPercentage(2));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void waterTakesOnlyWhatItMirrorsFromAGlow(boolean ofDecal) {
        Rig rig = ground(ColorRGBA.Gray);
        Material glowing = ofDecal ? paint(rig) : ((Geometry) rig.root.getChild(0)).getMaterial();
        glowing.setColor("Emissive", Props.grey(0.5f));
        WetSurfaceFilter wet = water(0);
        rig.exactFilters(decals(ofDecal ? glowing : null), wet);
        float soaked = rig.frame(0).center().x;
        wet.setWetness(0);
        double mirrored = 0.02 + 0.98 * Math.pow(1 + rig.camera.getDirection().y - 0.08, 5);
        assertThat((double) soaked / rig.frame(0).center().x).isCloseTo(1 - mirrored, withinPercentage(3));
    }

    @ParameterizedTest
    @ValueSource(floats = {0, 1})
    void aDecalIsWettedOnceAsGroundOfItsColourIs(float puddles) {
        List<Pixels> pictures = new ArrayList<>();
        for (boolean painted : new boolean[] {false, true}) {
            Rig rig = ground(painted ? ColorRGBA.White : PAINT);
            rig.root.addLight(new DirectionalLight(new Vector3f(1, -2, -1).normalizeLocal()));
            rig.exactFilters(water(puddles), decals(painted ? paint(rig) : null));
            pictures.add(middle(rig.frame(0)));
        }
        assertThat(pictures.get(1).minus(pictures.get(0)).mean())
                .isLessThan(0.02 * pictures.get(0).mean());
    }

    @Test
    void aPuddleLiesLevelOverADecalsSteepBumps() {
        List<Pixels> pictures = new ArrayList<>();
        for (float lean : new float[] {0, 0.45f}) {
            Rig rig = mirroringALamp();
            Material bumpy = paint(rig);
            bumpy.setTexture("NormalMap", Props.texture((u, v) -> Props.rgb(0.5f + lean, 0.5f, 0.7f)));
            rig.exactFilters(water(1), decals(bumpy));
            pictures.add(middle(rig.frame(0)));
        }
        assertThat(pictures.get(0).max()).isGreaterThan(0.3);
        assertThat(pictures.get(1).minus(pictures.get(0)).mean())
                .isLessThan(0.05 * pictures.get(0).mean());
    }

    @Test
    void grassThatIsShadedAsTheGroundHoldsNoPuddle() {
        Rig rig = mirroringALamp();
        rig.exactFilters(water(1));
        double open = rig.frame(0).center().x;
        Geometry blade =
                Props.add(rig.root, new CenterQuad(1, 0.6f), Props.matte(rig.assets, ColorRGBA.Green), 0, 0, 0.1f);
        blade.getMesh().setBuffer(VertexBuffer.Type.Normal, 3, new float[] {0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0});
        Shelter.setCover(blade, false);
        assertThat(open).isGreaterThan(0.3);
        assertThat((double) rig.frame(0).center().x).isLessThan(0.05 * open);
    }

    @Test
    void waterMirrorsTheSkyAsTheHazeLeavesIt() {
        Rig rig = ground(ColorRGBA.Black).look(new Vector3f(0, 0.3f, 2), new Vector3f(0, 0.3f, 0));
        rig.root.addLight(new AmbientLight(ColorRGBA.Black));
        rig.viewPort.setBackgroundColor(ColorRGBA.Red);
        WetSurfaceFilter wet = water(1);
        wet.setReflections(1);
        RainLayersFilter layers = new RainLayersFilter();
        layers.setOpacity(0);
        layers.setHaze(0);
        rig.exactFilters(wet, layers);
        Pixels clear = rig.frame(0);
        layers.setHaze(0.005f);
        Pixels hazy = rig.frame(0);
        assertThat(clear.at(64, 36).x).isGreaterThan(0.1f);
        assertThat(hazy.at(64, 36).x / clear.at(64, 36).x).isCloseTo(hazy.at(64, 60).x, withinPercentage(5));
    }

    @Test
    void mistIsBackAtOnceWhenBothStatesAreEnabledAfterTheirUpdate() {
        Rig rig = ground(ColorRGBA.Gray);
        WetState wet = new WetState();
        List<AppState> states = List.of(new WeatherState(WeatherPreset.storm()), wet);
        rig.states.attachAll(states);
        rig.step(0);
        float fog = wet.getMist().getFog();
        states.forEach(state -> state.setEnabled(false));
        rig.step(0);
        states.forEach(state -> state.setEnabled(true));
        rig.states.render(rig.renderManager);
        assertThat(wet.getMist().getFog()).isEqualTo(fog).isPositive();
    }

    @Test
    void filtersShareTheirScratchImages() {
        Rig rig = mirroringALamp();
        WetOracles.addWindow(rig);
        rig.root.addLight(new PointLight(Vector3f.UNIT_Y, ColorRGBA.White, 9));
        FilterPostProcessor filters = rig.filters(new WetSurfaceFilter());
        rig.step(0);
        GlObjects made = new GlObjects();
        FilterOrder.insert(filters, new RainyGlassFilter(), new BeamFilter(), coarseLights());
        rig.step(0);
        assertThat(made.live(FrameBuffer.class)
                        .filter(buffer -> buffer.getWidth() % (WIDTH / 2) == 0)
                        .count())
                .isGreaterThanOrEqualTo(3);
        assertThat(made.live(Image.class)
                        .filter(image -> image.getFormat() == Image.Format.RGBA16F)
                        .map(Image::getWidth))
                .as("wet surfaces have only two images of half size at once, and these lights need three")
                .containsExactly(WIDTH / 2);
    }

    private static AfterlightFilter coarseLights() {
        AfterlightFilter lights = new AfterlightFilter();
        lights.setQuality(Quality.MEDIUM);
        lights.addLight(new PointLight(Vector3f.UNIT_Y, ColorRGBA.White, 9));
        return lights;
    }

    private static Pixels storm(int seed) {
        Rig rig = ground(ColorRGBA.Gray);
        rig.root.addLight(new PointLight(new Vector3f(0, 2, -1), ColorRGBA.White, 9));
        WetOracles.addWindow(rig);
        rig.filters(new BeamFilter(), new FXAAFilter());
        DecalState decals = new DecalState();
        decals.getFilter().addDecal(new Decal(paint(rig), Vector3f.ZERO, Vector3f.UNIT_Y, 2));
        List<AppState> states = new ArrayList<>(
                List.of(new AfterlightState(), decals, new WeatherState(WeatherPreset.storm()), new WetState()));
        Collections.shuffle(states, new Random(seed * 7919L));
        rig.states.attachAll(states);
        IntStream.range(0, 2).forEach(frame -> rig.step(Rig.TPF));
        return rig.frame();
    }

    private static Rig ground(ColorRGBA color) {
        Rig rig = Rig.offscreen(WIDTH, HEIGHT, true).look(new Vector3f(0, 2, 5), Vector3f.ZERO);
        Props.floor(rig.root, Props.pbr(rig.assets, color, 0.8f, 0), 40);
        return rig;
    }

    /** Its light does not reach the ground, and its mirror image is in the middle. */
    private static Rig mirroringALamp() {
        Rig rig = ground(ColorRGBA.Gray);
        rig.root.addLight(new PointLight(new Vector3f(0, 2, -5), ColorRGBA.White, 1.5f));
        return rig;
    }

    private static WetSurfaceFilter water(float puddles) {
        WetSurfaceFilter wet = new WetSurfaceFilter();
        wet.setPuddles(puddles);
        wet.setMask(Props.texture((u, v) -> ColorRGBA.White));
        wet.setRainfall(0);
        wet.setReflections(0);
        return wet;
    }

    private static Material paint(Rig rig) {
        Material paint = new Material(rig.assets, Decal.DEFINITION);
        paint.setColor("BaseColor", PAINT);
        return paint;
    }

    private static DecalFilter decals(Material look) {
        DecalFilter decals = new DecalFilter();
        if (look != null) {
            decals.addDecal(new Decal(look, Vector3f.ZERO, Vector3f.UNIT_Y, 8));
        }
        return decals;
    }

    private static Pixels middle(Pixels picture) {
        return picture.crop(WIDTH / 2 - 10, HEIGHT / 2 - 10, 20, 20);
    }
}
