package vesperfx.sky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static vesperfx.sky.SkyOracles.direction;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.shadow.DirectionalLightShadowFilter;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** What the sky does to stock materials. */
class SkyLightTest {
    private final Rig rig = Rig.offscreen(9, 9, true);

    @ParameterizedTest
    @ValueSource(floats = {40, 3, -4})
    void aMatteSurfaceShowsTheCosineIntegralOfTheSkyThatIsDrawn(float elevation) {
        SkyState sky = SkyOracles.plainSky(rig, elevation, 110);
        sky.setGroundColor(ColorRGBA.Black);
        sky.getTrack().getKey(0).setSunTint(ColorRGBA.Black);
        List<Vector3f[]> samples = new ArrayList<>();
        int count = 300;
        for (int i = 0; i < count; i++) {
            Vector3f way = direction(Math.toDegrees(Math.asin((i + 0.5) / count)), 137.508 * i);
            samples.add(
                    new Vector3f[] {way, rig.look(Vector3f.ZERO, way).frame(0).center()});
        }
        Material white = Props.pbr(rig.assets, ColorRGBA.White, 1, 0);
        Geometry card = Props.add(rig.root, new CenterQuad(9, 9), white, 0, 0, 0);
        List<Vector3f[]> pairs = new ArrayList<>();
        for (int i = 0; i < 26; i++) {
            Vector3f normal = direction(Math.toDegrees(Math.asin((i + 0.5) / 13 - 1)), 137.508 * i);
            Vector3f due = new Vector3f();
            samples.forEach(sample -> due.scaleAdd(2 * Math.max(sample[0].dot(normal), 0) / count, sample[1], due));
            card.lookAt(normal, Vector3f.UNIT_Y);
            rig.look(normal, Vector3f.ZERO);
            white.setColor("BaseColor", ColorRGBA.Black);
            Vector3f sheen = rig.frame(0).center();
            white.setColor("BaseColor", ColorRGBA.White);
            pairs.add(new Vector3f[] {rig.frame(0).center().subtractLocal(sheen), due});
        }
        double peak = pairs.stream().mapToDouble(pair -> pair[1].length()).max().orElseThrow();
        assertThat(pairs)
                .allSatisfy(
                        pair -> assertThat((double) pair[0].distance(pair[1])).isLessThan(0.05 * peak));

        card.setMaterial(Props.matte(rig.assets, ColorRGBA.White));
        Vector3f mean = samples.stream()
                .map(sample -> sample[1])
                .reduce(Vector3f::add)
                .orElseThrow()
                .divide(2f * count);
        assertThat(rig.frame(0).center().distance(mean))
                .as("Lighting has the mean")
                .isLessThan(0.03f * mean.length());
    }

    @ParameterizedTest
    @ValueSource(floats = {9, 17.5f})
    void aMirrorShowsTheSkyOfThatHourInEveryDirection(float hour) {
        SkyState sky = SkyOracles.plainSky(rig, 0, 0);
        sky.setTrack(new SkyTrack());
        for (float each : sky.getTrack().getHours()) {
            sky.getTrack().getKey(each).setSunTint(ColorRGBA.Black);
            sky.getTrack().getKey(each).setAmbientTint(ColorRGBA.White);
        }
        rig.step(0);
        sky.setHour(hour);
        Geometry mirror =
                Props.add(rig.root, new CenterQuad(9, 9), Props.pbr(rig.assets, ColorRGBA.White, 0, 1), 0, 0, 0);
        for (int i = 0; i < 12; i++) {
            Vector3f way = direction(12 + 6 * i, 137.508 * i);
            Vector3f due = rig.look(way, way.mult(2)).frame(0).center();
            mirror.lookAt(way, Vector3f.UNIT_Y);
            assertThat(rig.look(way, Vector3f.ZERO).frame(0).center().distance(due))
                    .as("%s", way)
                    .isLessThan(0.06f * due.length());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void stockShadowsShowWhenAddedLateAndFadeWithTheSun(boolean asRenderer) {
        Rig yard = Rig.offscreen(48, 48, true);
        Props.yard(yard);
        yard.root.setShadowMode(ShadowMode.CastAndReceive);
        SkyState sky = new SkyState();
        yard.states.attach(sky);
        FilterPostProcessor filters = yard.filters();
        Pixels unshadowed = yard.frame(0);
        DirectionalLightShadowFilter filter = new DirectionalLightShadowFilter(yard.assets, 256, 1);
        DirectionalLightShadowRenderer renderer = new DirectionalLightShadowRenderer(yard.assets, 256, 1);
        filter.setLight(sky.getSun());
        renderer.setLight(sky.getSun());
        if (asRenderer) {
            yard.viewPort.getProcessors().add(0, renderer);
        } else {
            filters.addFilter(filter);
        }
        Supplier<Float> intensity = asRenderer ? renderer::getShadowIntensity : filter::getShadowIntensity;
        assertThat(yard.frame(0).minus(unshadowed).shareAbove(0.05)).isBetween(0.01, 0.3);
        assertThat(intensity.get()).isCloseTo(0.7f, within(0.02f));
        sky.setHour(18.1f);
        yard.step(0);
        assertThat(intensity.get()).isLessThan(0.02f);
        sky.setHour(12);
        sky.setCloudCover(1);
        filter.setShadowIntensity(0.5f);
        renderer.setShadowIntensity(0.5f);
        yard.step(0);
        assertThat(intensity.get()).isBetween(0.05f, 0.3f);
        sky.setEnabled(false);
        assertThat(intensity.get()).isEqualTo(0.5f);
    }

    @Test
    void theGroundLightsWhatFacesDownAndWithoutTheProbePbrHasNoAmbientLight() {
        SkyState sky = SkyOracles.plainSky(rig, 90, 0);
        sky.setGroundColor(Props.rgb(0.5f, 0, 0));
        Geometry card =
                Props.add(rig.root, new CenterQuad(9, 9), Props.pbr(rig.assets, ColorRGBA.White, 1, 0), 0, 0, 0);
        card.lookAt(direction(89, 0), Vector3f.UNIT_Y);
        float above = rig.look(direction(89, 0), Vector3f.ZERO).frame(0).center().x;
        card.lookAt(direction(-89, 0), Vector3f.UNIT_Y);
        assertThat(rig.look(direction(-89, 0), Vector3f.ZERO).frame(0).center().x)
                .isCloseTo(0.5f * above, withinPercentage(4));
        sky.setProbe(false);
        assertThat(rig.frame(0).center().x).isZero();
    }
}
