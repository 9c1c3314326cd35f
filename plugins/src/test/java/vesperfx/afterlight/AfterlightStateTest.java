package vesperfx.afterlight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.jme3.light.AmbientLight;
import com.jme3.light.DefaultLightFilter;
import com.jme3.light.DirectionalLight;
import com.jme3.light.Light;
import com.jme3.light.LightFilter;
import com.jme3.light.LightList;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.material.MatParamOverride;
import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.material.RenderState.FaceCullMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.post.filters.ColorOverlayFilter;
import com.jme3.post.filters.TranslucentBucketFilter;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.OpaqueComparator;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Sphere;
import com.jme3.shader.VarType;
import com.jme3.shadow.DirectionalLightShadowFilter;
import com.jme3.shadow.SpotLightShadowRenderer;
import com.jme3.ui.Picture;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** With the state attached, a scene looks as stock jME draws it, and its materials get fewer lights. */
class AfterlightStateTest {
    private static final ColorRGBA CLEAR = new ColorRGBA(0.6f, 0.8f, 0.9f, 0.5f);

    private final Rig rig = Rig.offscreen(160, 120, true);
    private final List<Light> lamps = Props.yardLights(40, 0.6f);
    private final DirectionalLight sun =
            new DirectionalLight(new Vector3f(1, -2, -1).normalizeLocal(), Props.grey(0.1f));

    @BeforeEach
    void stage() {
        Props.yard(rig);
        rig.root.addLight(sun);
        rig.root.addLight(new AmbientLight(Props.grey(0.02f)));
        lamps.forEach(rig.root::addLight);
    }

    @ParameterizedTest
    @CsvSource({"1,filter,1", "4,filter,8", "1,renderer,8", "4,renderer,1", "4,none,48"})
    void itMatchesStockWithGlassSamplesAndShadows(int samples, String shadows, int batch) {
        rig.renderManager.setSinglePassLightBatchSize(batch);
        rig.root.setShadowMode(ShadowMode.CastAndReceive);
        Adoption.pane(rig.root, Props.phong(rig.assets, CLEAR, Props.grey(1), 30), -6, 0, 5);
        Adoption.pane(rig.root, Props.pbr(rig.assets, CLEAR, 0.4f, 0), -3, 0, 1);
        Adoption.pane(rig.root, Props.pbr(rig.assets, CLEAR, 0.4f, 0), 1, 0, 5).setQueueBucket(Bucket.Translucent);
        Filter first = new ColorOverlayFilter();
        if (shadows.equals("renderer")) {
            SpotLightShadowRenderer renderer = new SpotLightShadowRenderer(rig.assets, 256);
            renderer.setLight(new SpotLight(
                    new Vector3f(6, 9, 3), new Vector3f(-6, -9, -3).normalizeLocal(), 40, ColorRGBA.White, 0.5f, 0.9f));
            rig.viewPort.addProcessor(renderer);
        } else if (shadows.equals("filter")) {
            DirectionalLightShadowFilter filter = new DirectionalLightShadowFilter(rig.assets, 512, 2);
            filter.setLight(sun);
            first = filter;
        }
        rig.exactFilters(first, new TranslucentBucketFilter()).setNumSamples(samples);
        StockComparison pictures = Adoption.compare(rig);
        pictures.assertMatches("adopted, " + samples + " samples, shadows by " + shadows);
        assertThat(pictures.error()).isLessThan(0.015);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void glassThatOverlapsItselfKeepsItsMapsGlowAndFog(boolean pbr) {
        rig.root.detachAllChildren();
        rig.root.addLight(new PointLight(new Vector3f(3, 5, 5), Props.grey(6), 20));
        rig.exactFilters(new ColorOverlayFilter());
        rig.root.addLight(Props.probe());
        rig.renderManager.setSinglePassLightBatchSize(48);
        Material glass =
                pbr ? Props.pbr(rig.assets, CLEAR, 0.4f, 0.2f) : Props.phong(rig.assets, CLEAR, Props.grey(1), 30);
        glass.setTexture(pbr ? "BaseColorMap" : "DiffuseMap", Props.pattern(1, 0.3f, 1));
        glass.setTexture("NormalMap", Props.bumps());
        glass.setColor(pbr ? "Emissive" : "Ambient", Props.rgb(0.2f, 0, 0));
        glass.setBoolean("UseFog", true);
        glass.setColor("FogColor", Props.rgb(0, 0, 0.05f));
        glass.setFloat("ExpFog", 0.03f);
        glass.getAdditionalRenderState().setFaceCullMode(FaceCullMode.Off);
        Adoption.pane(rig.root, glass, 0, 0, 0).setMesh(Props.ball(3.5f));
        Adoption.compare(rig).assertMatches("a glass ball, " + (pbr ? "PBR" : "Phong"));
    }

    @Test
    void eachObjectIsDrawnAtMostTwiceHoweverManyLampsReachIt() {
        Adoption.pane(rig.root, Props.pbr(rig.assets, CLEAR, 0.4f, 0), -3, 0, 1);
        rig.step(0);
        int stock = rig.draws();
        rig.states.attach(new AfterlightState());
        rig.step(0);
        assertThat(stock).isGreaterThan(120);
        // Phong objects take a further draw when their ambient light comes after a full batch.
        assertThat(rig.draws()).isLessThanOrEqualTo(2 * rig.root.getQuantity() + 2 + 5);
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 400})
    void aLampLightsOnlyItsSubtreeEvenPastTheNumberOfGroups(int subtrees) {
        lamps.subList(5, lamps.size()).forEach(rig.root::removeLight);
        Random random = new Random(subtrees);
        List<Node> nodes = new ArrayList<>(List.of(rig.root));
        for (int i = 0; i < subtrees; i++) {
            Node node = new Node();
            nodes.get(random.nextInt(nodes.size())).attachChild(node);
            nodes.add(node);
            Vector3f place = new Vector3f(random.nextFloat(-7, 7), 2, random.nextFloat(-5, 6));
            float half = 3 / FastMath.sqrt(subtrees);
            Geometry tile = Props.add(
                    node,
                    new Box(half, 0.1f, half),
                    Props.matte(rig.assets, Props.grey(1)),
                    place.x,
                    1 + 0.002f * i,
                    place.z);
            (i % 5 == 0 ? tile : node).addLight(new PointLight(place.add(0, 1, 0), Props.grey(1), 7));
            if (i % 3 == 0) {
                node.addLight(lamps.get(10)); // one light may hang in many places
            }
        }
        rig.exactFilters(new ColorOverlayFilter());
        StockComparison pictures = Adoption.compare(rig);
        pictures.assertMatches(subtrees + " subtrees");
        assertThat(pictures.ours().minus(pictures.stock()).shareAbove(0.05)).isLessThan(0.001);
    }

    @Test
    void lampsOnAModelsRootAreAdoptedToo() {
        Node model = new Node();
        List.copyOf(rig.root.getChildren()).subList(0, 7).forEach(model::attachChild);
        rig.root.attachChild(model);
        lamps.forEach(rig.root::removeLight);
        lamps.forEach(model::addLight);
        Adoption.compare(rig).assertMatches("lamps on a model");
        assertThat(rig.draws()).isLessThan(35);
    }

    @Test
    void itFollowsLampsThatComeMoveAndGo() {
        AfterlightState state = new AfterlightState();
        PointLight lamp = new PointLight(new Vector3f(0, 2, 5), Props.grey(3), 9);
        rig.exactFilters(new ColorOverlayFilter());
        rig.states.attach(state);
        for (Runnable change : List.<Runnable>of(
                () -> rig.root.addLight(lamp),
                () -> lamp.setPosition(new Vector3f(4, 2, 1)),
                () -> lamp.setEnabled(false),
                () -> lamp.setEnabled(true),
                () -> rig.root.removeLight(lamp))) {
            Pixels before = rig.frame(0);
            change.run();
            Pixels ours = rig.frame(0);
            state.setEnabled(false);
            Pixels stock = rig.frame(0);
            state.setEnabled(true);
            assertThat(ours.minus(stock).mean())
                    .isLessThan(0.05 * ours.minus(before).mean());
        }
    }

    @Test
    void chosenLampsStayInTheColourPass() {
        AfterlightState state = new AfterlightState();
        state.setKeptForward(light -> lamps.indexOf(light) % 2 == 0);
        Adoption.compare(rig, state).assertMatches("half kept");
        int half = rig.draws();
        state.setKeptForward(light -> false);
        rig.step(0);
        assertThat(half).isGreaterThan(rig.draws() + 25);
        assertThatThrownBy(() -> state.setKeptForward(null)).hasMessageContaining("KeptForward");
    }

    @Test
    void withNoLampItAddsNothingAndAfterTheLastItDrawsNothingMore() {
        lamps.forEach(rig.root::removeLight);
        Pixels bare = rig.frame(0);
        int draws = rig.draws();
        rig.states.attach(new AfterlightState());
        rig.step(0);
        assertThat(rig.viewPort.getProcessors()).isEmpty();
        rig.root.addLight(lamps.get(0));
        assertThat(rig.frame(0).minus(bare).max()).isGreaterThan(0.05);
        rig.root.removeLight(lamps.get(0));
        assertThat(rig.frame(0).minus(bare).max()).isZero();
        assertThat(rig.draws()).isEqualTo(draws);
    }

    @TestFactory
    Stream<DynamicTest> whatItCannotLightAlikeKeepsItsLamps() {
        Map<String, Consumer<Geometry>> oddities = Map.of(
                "vertex lighting", ball -> ball.getMaterial().setBoolean("VertexLighting", true),
                "a ramp", ball -> ball.getMaterial().setTexture("ColorRamp", Props.pattern(2, 0, 0.05f)),
                "an override",
                        ball -> ball.addMatParamOverride(new MatParamOverride(VarType.Boolean, "VertexLighting", true)),
                "no depth test",
                        ball -> ball.getMaterial().getAdditionalRenderState().setDepthTest(false),
                "an unknown material", ball -> ball.setMaterial(new Material(rig.assets, "probes/Lamplit.j3md")),
                "an unlit material with a surface",
                        ball -> {
                            ball.setMaterial(new Material(rig.assets, "MatDefs/Paint.j3md"));
                            ball.getMaterial().setColor("Color", Props.grey(0.5f));
                        },
                "glass in the opaque bucket",
                        ball -> {
                            ball.setMaterial(Props.pbr(rig.assets, CLEAR, 0.5f, 0));
                            ball.getMaterial().getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
                        });
        // The ball is drawn last, as a game that relies on the order would see to.
        rig.viewPort.getQueue().setGeometryComparator(Bucket.Opaque, new OpaqueComparator() {
            @Override
            public int compare(Geometry first, Geometry second) {
                return Boolean.compare(first.getMesh() instanceof Sphere, second.getMesh() instanceof Sphere);
            }
        });
        rig.exactFilters(new ColorOverlayFilter());
        return oddities.entrySet().stream()
                .map(oddity -> dynamicTest(oddity.getKey(), () -> {
                    Geometry ball = Props.add(rig.root, Props.ball(3), Props.matte(rig.assets, Props.grey(1)), 0, 1, 3);
                    oddity.getValue().accept(ball);
                    AfterlightState state = new AfterlightState();
                    StockComparison pictures = Adoption.compare(rig, state);
                    rig.states.detach(state);
                    ball.removeFromParent();
                    pictures.assertMatches(oddity.getKey());
                    assertThat(pictures.ours().minus(pictures.stock()).max()).isLessThan(0.04);
                }));
    }

    @Test
    void aGamesOwnLightFilterStillDecidesAndIsNeverReplaced() {
        Spatial floor = rig.root.getChild(0);
        LightFilter stock = new DefaultLightFilter();
        LightFilter own = new LightFilter() {
            @Override
            public void setCamera(Camera camera) {
                stock.setCamera(camera);
            }

            @Override
            public void filterLights(Geometry geometry, LightList lights) {
                stock.filterLights(geometry, lights);
                if (geometry == floor) {
                    lamps.subList(5, lamps.size()).forEach(lights::remove);
                }
            }
        };
        rig.renderManager.setLightFilter(own);
        Adoption.compare(rig).assertMatches("a game's filter");
        assertThat(rig.renderManager.getLightFilter()).isSameAs(own);
        assertThat(rig.draws()).isLessThan(40);
    }

    @Test
    void probesAreStillPicked() {
        rig.root.addLight(Props.probe());
        rig.root.addLight(new AmbientLight(Props.grey(0.3f)));
        rig.exactFilters(new ColorOverlayFilter());
        Adoption.compare(rig).assertMatches("with a probe");
    }

    @Test
    void otherViewportsWithTheSameCameraAndSceneAreUntouched() {
        Rig window = Rig.window(160, 120, true);
        Props.yard(window);
        lamps.forEach(window.root::addLight);
        window.addView(window.camera);
        Pixels stock = window.frame(0);
        window.states.attach(new AfterlightState());
        assertThat(window.frame(0).minus(stock).max()).isZero();
    }

    @Test
    void aRenderFilterOrAForcedMaterialLeavesTheLampsToStock() {
        rig.renderManager.setRenderFilter(geometry -> geometry.getName().equals("prop") || geometry instanceof Picture);
        LightFilter before = rig.renderManager.getLightFilter();
        Adoption.compare(rig).assertMatches("a render filter");
        rig.renderManager.setForcedMaterial(Props.unshaded(rig.assets, ColorRGBA.Red));
        rig.step(0);
        assertThat(rig.renderManager.getLightFilter()).isSameAs(before);
    }

    @Test
    void lampsCanBeKeptOutOfTheSunsShadows() {
        rig.root.setShadowMode(ShadowMode.CastAndReceive);
        sun.setColor(ColorRGBA.Black);
        rig.root.getLocalLightList().remove(1);
        Pixels unshadowed = rig.frame(0);
        DirectionalLightShadowFilter shadows = new DirectionalLightShadowFilter(rig.assets, 512, 2);
        shadows.setLight(sun);
        rig.exactFilters(shadows);
        double darkening = rig.frame(0).minus(unshadowed).mean();
        AfterlightState state = new AfterlightState();
        rig.states.attach(state);
        rig.step(0);
        state.getFilter().setBeforeTransparent(false);
        assertThat(rig.frame(0).minus(unshadowed).mean()).isLessThan(0.1 * darkening);
    }
}
