package vesperfx.fog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.light.PointLight;
import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.material.TechniqueDef.LightMode;
import com.jme3.material.logic.TechniqueDefLogic;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.filters.ColorOverlayFilter;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.CenterQuad;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.afterlight.AfterlightState;
import vesperfx.testing.Logs;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;
import vesperfx.weather.PrecipitationFilter;
import vesperfx.weather.RainLayersFilter;
import vesperfx.weather.Shelter;

/** Glass, particles and rain, each by its own distance. */
class BlendedInFogTest {
    private static final int SIZE = 32;
    private static final double STEPS = 2.0 / 255;

    private final Rig rig = Rig.offscreen(SIZE, SIZE, true).look(new Vector3f(0, 2, 0), new Vector3f(0, 4, -10));
    private final HeightFogFilter fog = HeightFogTest.fog(0.06f, 0.05f);

    @ParameterizedTest
    @CsvSource({
        "Alpha, Transparent",
        "Alpha, Translucent",
        "Alpha, Opaque",
        "PremultAlpha, Transparent",
        "Additive, Transparent",
        "AlphaAdditive, Translucent",
        "Modulate, Transparent"
    })
    void aPaneBeforeAFarWallMatchesAMarchFromFrontToBack(BlendMode mode, Bucket bucket) {
        Props.add(rig.root, new Box(99, 99, 1), Props.unshaded(rig.assets, Props.rgb(0.1f, 0.9f, 0.2f)), 0, 0, -41);
        Pixels behind = FogMarch.over(rig.frame(0), rig, fog);
        Vector3f tint = new Vector3f(0.4f, 0.1f, 0);
        float alpha = 0.5f;
        pane(Props.unshaded(rig.assets, new ColorRGBA(tint).setAlpha(alpha)), mode)
                .setQueueBucket(bucket);
        Pixels due = RayTracer.paint(rig.camera, (sight, pixel) -> {
            float through = (float) FogMarch.through(sight, -10 / sight.direction().z, fog);
            Vector3f wall = behind.at(pixel);
            return switch (mode) {
                case Alpha -> wall.interpolateLocal(FogMarch.mix(tint, fog, through), alpha);
                case PremultAlpha -> wall.interpolateLocal(FogMarch.mix(tint.divide(alpha), fog, through), alpha);
                case Additive -> wall.add(tint.mult(through));
                case AlphaAdditive -> wall.add(tint.mult(through * alpha));
                default -> wall.mult(Vector3f.UNIT_XYZ.clone().interpolateLocal(tint, through));
            };
        });
        rig.exactFilters(fog);
        for (int frame = 0; frame < 2; frame++) {
            assertThat(rig.frame(0).minus(due).max()).isLessThan(STEPS);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "phong, MultiPass, false",
        "phong, SinglePass, false",
        "pbr, SinglePass, false",
        "pbr, SinglePass, true",
        "own, SinglePass, false"
    })
    void aPaneWithAlphaOneMatchesAnOpaqueOneHoweverManyPassesItsLightsTake(
            String kind, LightMode mode, boolean afterlights) {
        rig.renderManager.setPreferredLightMode(mode);
        rig.root.addLight(new AmbientLight(Props.grey(0.1f)));
        rig.root.addLight(new DirectionalLight(new Vector3f(0, 0, -1), Props.rgb(0.3f, 0, 0)));
        rig.root.addLight(new DirectionalLight(new Vector3f(0.6f, 0, -0.8f), Props.rgb(0, 0.4f, 0)));
        rig.root.addLight(new PointLight(new Vector3f(0, 3, -6), Props.rgb(0, 0, 2), 30));
        Material material =
                switch (kind) {
                    case "phong" -> Props.matte(rig.assets, ColorRGBA.White);
                    case "pbr" -> Props.pbr(rig.assets, ColorRGBA.White, 0.9f, 0);
                    default -> new Material(rig.assets, "Common/MatDefs/Misc/ShowNormals.j3md");
                };
        Geometry pane = pane(material, BlendMode.Off);
        material.getAdditionalRenderState().setDepthWrite(true);
        pane.setQueueBucket(Bucket.Opaque);
        rig.exactFilters(fog);
        Pixels opaque = rig.frame(0);
        TechniqueDefLogic logic = material.getActiveTechnique().getDef().getLogic();
        pane.setQueueBucket(Bucket.Transparent);
        material.getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
        material.getAdditionalRenderState().setDepthWrite(false);
        if (afterlights) {
            rig.states.attach(new AfterlightState());
        }
        assertThat(rig.frame(0).minus(opaque).max()).isLessThan(2 * STEPS);
        assertThat(material.getActiveTechnique().getDef().getLogic()).isSameAs(logic);
    }

    @Test
    void aVolumeFogsThePaneThatIsInItAndNotOneBeforeIt() {
        fog.setDensity(0);
        FogVolumeControl volume = new FogVolumeControl(FogVolumeControl.Shape.BOX, 50, 50, 4);
        volume.setSoftness(0);
        Node node = new Node();
        node.addControl(volume);
        rig.root.attachChild(node.move(0, 0, -10));
        rig.look(Vector3f.ZERO, new Vector3f(0, 0, -1));
        Geometry pane = pane(Props.unshaded(rig.assets, ColorRGBA.Black), BlendMode.Alpha);
        rig.exactFilters(fog);
        assertThat((double) rig.frame(0).center().x).isCloseTo(0.5 * (1 - Math.exp(-0.3 * 4)), within(STEPS));
        pane.move(0, 0, 5);
        assertThat(rig.frame(0).center().x).isZero();
    }

    @Test
    void aTranslucentPaneThatTheEngineDrawsIntoAnInsetIsFoggedAlike() {
        Rig window = Rig.window(2 * SIZE, 2 * SIZE, true).look(new Vector3f(0, 2, 0), new Vector3f(0, 4, -10));
        Geometry pane = pane(Props.unshaded(rig.assets, ColorRGBA.Red), BlendMode.Alpha);
        pane.setQueueBucket(Bucket.Translucent);
        window.root.attachChild(pane);
        window.camera.setViewPort(0.5f, 1, 0.5f, 1);
        window.filters(fog, new ColorOverlayFilter());
        Pixels inset = window.frame(0).crop(SIZE, SIZE, SIZE, SIZE);
        Rig whole = Rig.window(SIZE, SIZE, true).look(new Vector3f(0, 2, 0), new Vector3f(0, 4, -10));
        whole.root.attachChild(pane);
        whole.exactFilters(HeightFogTest.fog(0.06f, 0.05f));
        assertThat(inset.center().y).isGreaterThan(0.2f);
        assertThat(inset.minus(whole.frame(0)).max()).isLessThan(STEPS);
    }

    @Test
    void aShaderThatCannotBeCoatedIsDrawnAsItIsAndNamedOnce() {
        pane(new Material(rig.assets, "probes/Ancient.j3md"), BlendMode.Alpha);
        rig.exactFilters(fog);
        try (Logs logs = new Logs()) {
            rig.step(0);
            assertThat(rig.frame(0).center()).isEqualTo(Vector3f.UNIT_X);
            assertThat(logs.lines()).singleElement().asString().contains("Ancient", "neither fogs");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void rainIsDimmedByTheFogBeforeItAndNotByThatBehind(boolean layers) {
        rig.resize(128, 96);
        rig.look(Vector3f.ZERO, new Vector3f(0, 0, -1));
        rig.root.addLight(new AmbientLight(ColorRGBA.White));
        PrecipitationFilter drops = new PrecipitationFilter();
        drops.setDistance(4);
        RainLayersFilter far = new RainLayersFilter();
        far.setHaze(0);
        fog.setColor(ColorRGBA.Black);
        fog.setFalloff(0);
        fog.setDensity(0);
        rig.exactFilters(fog, layers ? far : drops);
        Pixels clear = rig.frame(0);
        fog.setDensity(0.1f);
        Pixels fogged = rig.frame(0);
        double[] ranges = IntStream.range(0, clear.count())
                .filter(i -> clear.at(i).x > 0.01)
                .mapToDouble(i -> -10 * Math.log(fogged.at(i).x / clear.at(i).x))
                .toArray();
        assertThat(ranges.length).isGreaterThan(100);
        assertThat(Arrays.stream(ranges).min().orElseThrow()).isBetween(layers ? 1.99 : 0.3, layers ? 4 : 2.0);
        assertThat(Arrays.stream(ranges).max().orElseThrow()).isBetween(layers ? 8 : 3.0, layers ? 32.1 : 4.01);
    }

    @Test
    void rainsHazeDoesNotBringBackWhatTheFogHides() {
        rig.root.addLight(new AmbientLight(ColorRGBA.White));
        RainLayersFilter haze = new RainLayersFilter();
        haze.setOpacity(0);
        fog.setDensity(0.2f);
        fog.setFalloff(0);
        rig.exactFilters(fog, haze);
        Pixels empty = rig.frame(0);
        Shelter.setCover(
                Props.add(rig.root, new Box(9, 20, 1), Props.unshaded(rig.assets, ColorRGBA.Red), 0, 0, -50), false);
        assertThat(rig.frame(0).minus(empty).max()).isLessThan(0.002);
    }

    private Geometry pane(Material material, BlendMode mode) {
        material.getAdditionalRenderState().setBlendMode(mode);
        material.getAdditionalRenderState().setDepthWrite(false);
        Geometry pane = Props.add(rig.root, new CenterQuad(40, 40), material, 0, 0, -10);
        pane.setQueueBucket(Bucket.Transparent);
        return pane;
    }
}
