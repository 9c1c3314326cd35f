package vesperfx.afterlight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static vesperfx.afterlight.StockComparison.filterWith;
import static vesperfx.testing.Props.grey;
import static vesperfx.testing.Props.rgb;

import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.light.LightProbe;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.filters.BloomFilter;
import com.jme3.post.ssao.SSAOFilter;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Quad;
import com.jme3.shadow.DirectionalLightShadowFilter;
import com.jme3.util.SkyFactory;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vesperfx.testing.Logs;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** What afterlights accept, what they leave alone, and how they get on with the rest of a frame. */
class AfterlightFilterTest {
    private final Rig rig = Rig.offscreen(65, 65, true).look(new Vector3f(0, 0, 8), Vector3f.ZERO);
    private final PointLight lamp = new PointLight(new Vector3f(0, 0, 2), grey(1), 9);
    private final AfterlightFilter filter = filterWith(List.of(lamp));

    /** The stock falloff of the lamp, straight onto the wall. */
    private final float onWall = (1 - 2 / 9f) / (1 + 4 / 9f);

    @Test
    void otherKindsOfLightAreRefusedByName() {
        DirectionalLight sun = new DirectionalLight();
        sun.setName("sun");
        assertThatThrownBy(() -> filter.addLight(sun))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("DirectionalLight 'sun'");
        assertThatThrownBy(() -> filter.addLight(new AmbientLight())).hasMessageContaining("AmbientLight");
        assertThatThrownBy(() -> filter.addLight(new LightProbe())).hasMessageContaining("LightProbe");
        assertThatThrownBy(() -> filter.addLight(null)).isInstanceOf(IllegalArgumentException.class);
        filter.removeLight(sun);
        assertThat(filter.getLights()).containsExactly(lamp);
    }

    @Test
    void theMostLightsDrawAndOneMoreIsRefused() {
        wall();
        Random random = new Random(1);
        for (int i = 1; i < AfterlightFilter.MAX_LIGHTS; i++) {
            Vector3f place = new Vector3f(random.nextFloat(-3, 3), random.nextFloat(-3, 3), random.nextFloat(-90, -2));
            filter.addLight(new PointLight(place, 1));
        }
        assertThatThrownBy(() -> filter.addLight(new PointLight())).hasMessageContaining("262144");
        filter.removeLight(lamp);
        filter.addLight(lamp);
        rig.exactFilters(filter);
        assertThat(rig.frame().center().x).isCloseTo(onWall, withinPercentage(1));
    }

    @TestFactory
    Stream<DynamicTest> anUnusableLightIsSkippedWithOneWarningUntilItIsMended() {
        Map<String, Consumer<SpotLight>> faults = Map.of(
                "position", spot -> spot.getPosition().setY(Float.NaN),
                "infinite position", spot -> spot.getPosition().setY(Float.POSITIVE_INFINITY),
                "colour", spot -> spot.getColor().g = Float.NaN,
                "range", spot -> spot.setSpotRange(Float.NaN),
                "direction", spot -> spot.getDirection().setX(Float.NaN),
                "zero direction", spot -> spot.getDirection().zero(),
                "inner angle", spot -> spot.setSpotInnerAngle(Float.NaN),
                "outer angle", spot -> spot.setSpotOuterAngle(Float.NaN));
        wall();
        rig.exactFilters(filter);
        return faults.entrySet().stream()
                .map(fault -> dynamicTest(fault.getKey(), () -> {
                    Pixels clean = rig.frame();
                    SpotLight spot = new SpotLight();
                    spot.setName("broken");
                    aim(spot);
                    fault.getValue().accept(spot);
                    filter.addLight(spot);
                    try (Logs logs = new Logs()) {
                        rig.step(0);
                        assertThat(rig.frame().minus(clean).max()).isZero();
                        assertThat(logs.lines()).singleElement().asString().contains("SpotLight 'broken'", "NaN");
                    }
                    aim(spot);
                    assertThat(rig.frame().minus(clean).max()).isGreaterThan(0.1);
                    filter.removeLight(spot);
                }));
    }

    @Test
    void unshadedThingsAndTheSkyStayAsTheyAre() {
        rig.root.attachChild(
                SkyFactory.createSky(rig.assets, Props.pattern(1, 0.2f, 1), SkyFactory.EnvMapType.EquirectMap));
        Props.add(rig.root, new Box(1, 1, 0.1f), Props.unshaded(rig.assets, rgb(0.2f, 0.4f, 0.6f)), 0, 0, 0);
        filter.addLight(new PointLight(Vector3f.ZERO, grey(1), 0));
        Pixels before = rig.frame();
        rig.exactFilters(filter);
        assertThat(rig.frame().minus(before).max()).isZero();
    }

    @Test
    void lightShowsThroughTheHolesOfAnUnshadedCutOut() {
        wall();
        Material fence = Props.unshaded(rig.assets, ColorRGBA.Blue);
        fence.setTexture("ColorMap", Props.leaves());
        fence.setFloat("AlphaDiscardThreshold", 0.5f);
        Props.add(rig.root, new Quad(4, 4), fence, -2, -2, 1);
        StockComparison.of(rig, List.of(lamp)).assertMatches("unshaded fence");
    }

    @ParameterizedTest
    @CsvSource({"1,0", "4,0", "1,0.5"})
    void lightOnAWallShowsThroughGlassNotOverIt(int samples, float discardThreshold) {
        wall();
        Material glass = Props.unshaded(rig.assets, new ColorRGBA(0, 0, 1, 0.75f));
        glass.getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
        glass.setFloat("AlphaDiscardThreshold", discardThreshold);
        Props.add(rig.root, new Quad(2, 2), glass, -1, -1.1f, 3).setQueueBucket(Bucket.Transparent);
        rig.exactFilters(filter).setNumSamples(samples);
        assertThat(rig.frame()
                        .center()
                        .distance(new Vector3f(1, 1, 1).mult(onWall / 4).add(0, 0, 0.75f)))
                .isLessThan(0.003f);
    }

    @Test
    void transparentObjectsAreStillHiddenByOpaqueOnes() {
        wall();
        Props.add(rig.root, new Box(1, 1, 0.1f), seeThrough(), 0, 0, -3).setQueueBucket(Bucket.Transparent);
        Props.add(rig.root, new Box(0.3f, 0.3f, 0.1f), seeThrough(), 1.5f, 0, 1).setQueueBucket(Bucket.Transparent);
        StockComparison.of(rig, List.of(lamp)).assertMatches("glass before and behind a wall");
    }

    @Test
    void stockPassesOverTheQueueDoNotAddTheLightAgain() {
        wall();
        BloomFilter bloom = new BloomFilter(BloomFilter.GlowMode.Objects);
        rig.exactFilters(filter, new SSAOFilter(1, 0, 1, 0.1f), bloom);
        assertThat(rig.frame().center().x).isCloseTo(onWall, withinPercentage(2));
    }

    @Test
    void afterAStockShadowFilterLampsCanStayOutOfTheShadow() {
        wall().setShadowMode(ShadowMode.Receive);
        Props.add(rig.root, new Box(0.7f, 0.7f, 0.1f), Props.matte(rig.assets, grey(1)), 3, 0, 3)
                .setShadowMode(ShadowMode.Cast);
        DirectionalLightShadowFilter shadows = new DirectionalLightShadowFilter(rig.assets, 256, 1);
        shadows.setLight(new DirectionalLight(new Vector3f(-1, 0, -1).normalizeLocal()));
        shadows.setShadowIntensity(0.75f);
        rig.exactFilters(shadows, filter);
        assertThat(rig.frame().center().x).isCloseTo(onWall / 4, withinPercentage(1));
        filter.setBeforeTransparent(false);
        assertThat(rig.frame().center().x).isCloseTo(onWall, withinPercentage(1));
    }

    @Test
    void withNoLightInViewTheSceneIsDrawnOnce() {
        wall();
        rig.exactFilters(filter);
        rig.step(0);
        int lit = rig.draws();
        lamp.setPosition(new Vector3f(0, 0, 30));
        assertThat(rig.frame().max()).isZero();
        assertThat(lit).as("surface, colour, light, copy").isEqualTo(4);
        assertThat(rig.draws()).as("colour, copy").isEqualTo(2);
    }

    @Test
    void theStoredSampleOpensWithItsSettingsAndLights() {
        AfterlightFilter loaded =
                rig.assets.loadFilter("stored/afterlight-0.j3f").getFilter(AfterlightFilter.class);
        assertThat(List.of(loaded.getStrength(), loaded.getSpecular())).containsExactly(2f, 0.5f);
        assertThat(loaded.isBeforeTransparent()).isFalse();
        assertThat(loaded.getLights()).hasExactlyElementsOfTypes(PointLight.class, SpotLight.class);
        assertThat(((PointLight) loaded.getLights().get(0)).getPosition()).isEqualTo(new Vector3f(1, 2, 3));
    }

    private Geometry wall() {
        return Props.add(rig.root, new Box(9, 9, 0.5f), Props.matte(rig.assets, grey(1)), 0, 0, -0.5f);
    }

    private Material seeThrough() {
        Material glass = Props.unshaded(rig.assets, new ColorRGBA(0, 0, 0.3f, 0.5f));
        glass.getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
        return glass;
    }

    private static void aim(SpotLight spot) {
        spot.setPosition(new Vector3f(0, 0, 3));
        spot.setDirection(new Vector3f(0, 0, -1));
        spot.setColor(grey(1));
        spot.setSpotRange(9);
        spot.setSpotInnerAngle(0.3f);
        spot.setSpotOuterAngle(0.6f);
    }
}
