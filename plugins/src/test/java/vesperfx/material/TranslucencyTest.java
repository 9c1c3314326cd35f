package vesperfx.material;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static vesperfx.testing.Props.grey;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.light.DirectionalLight;
import com.jme3.light.PointLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.CenterQuad;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vesperfx.afterlight.AfterlightFilter;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.shadow.SunShadowFilter;
import vesperfx.testing.Gl;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.SettingChecks;

class TranslucencyTest extends Easel {
    private static final Vector3f LEFT = new Vector3f(0.6f, 0.3f, 0.1f);

    private final TranslucencyFilter filter = new TranslucencyFilter();
    private final FilterPostProcessor filters = rig.exactFilters(filter);

    private Geometry slab(float thickness) {
        Geometry slab = add(new Box(1, 1, thickness / 2), ColorRGBA.White, 1, 0);
        slab.addControl(Flesh.plain(0.2f));
        return slab;
    }

    private static void assertBeer(Vector3f seen, double light, double path) {
        for (int channel = 0; channel < 3; channel++) {
            assertThat((double) seen.get(channel))
                    .isCloseTo(light * Math.pow(LEFT.get(channel), path / 0.2), withinPercentage(5));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.02, 0", "0.2, 0", "0.5, 0", "0.2, 30", "0.2, 60"})
    void aSlabFollowsBeersLaw(float thickness, float degrees) {
        slab(thickness).getControl(TranslucencyControl.class).setBlur(0.3f);
        float cosine = FastMath.cos(degrees * FastMath.DEG_TO_RAD);
        sunFrom(FastMath.sin(degrees * FastMath.DEG_TO_RAD), 0, -cosine);
        assertBeer(rig.frame().center(), cosine, thickness / cosine);
    }

    @Test
    void aBallIsAsThickAsItsChordsAlsoWhenPosed() {
        Geometry ball = addBall(ColorRGBA.White, 1, 0);
        ball.addControl(Flesh.plain(1.5f));
        sunFrom(0, 0, -1);
        Function<Vector3f, Vector3f> due = normal -> new Vector3f(
                        FastMath.pow(0.6f, normal.z / 0.75f),
                        FastMath.pow(0.3f, normal.z / 0.75f),
                        FastMath.pow(0.1f, normal.z / 0.75f))
                .multLocal(normal.z);
        assertThat(errorOnBall(rig.frame(), due)).isLessThan(0.012);
        ball.move(-0.3f, -0.2f, 0);
        Props.boneOf(ball).setTranslation(0.3f, 0, 0);
        morph(ball, new Vector3f(0, 0.2f, 0));
        rig.step(0);
        assertThat(errorOnBall(rig.frame(), due)).isLessThan(0.012);
    }

    @Test
    void lightFromTheFrontAddsNothing() {
        slab(0.1f);
        sunFrom(0.3f, 0, 1);
        Pixels with = rig.frame();
        filter.setEnabled(false);
        assertThat(rig.frame().minus(with).max()).isLessThan(1e-4);
    }

    @Test
    void lampsAndAfterlightsShineThroughWithTheirFalloff() {
        slab(0.2f);
        PointLight lamp = new PointLight(new Vector3f(0, 0, -1.9f), Props.grey(2), 10);
        rig.root.addLight(lamp);
        double arriving = 2 * (1 - 0.2) / (1 + 4 / 10.0);
        assertBeer(rig.frame().center(), arriving, 0.2);
        rig.root.removeLight(lamp);
        AfterlightFilter lamps = new AfterlightFilter();
        lamps.addLight(lamp);
        filters.addFilter(lamps);
        assertBeer(rig.frame().center(), arriving, 0.2);
        // Within the bound.
        lamp.setPosition(new Vector3f(0, 0, -0.4f));
        assertBeer(rig.frame().center(), 2 * 0.95 / 1.025, 0.2);
    }

    @Test
    void aBoneThrowsASoftShadowInside() {
        Node body = new Node();
        rig.root.attachChild(body);
        Geometry flesh = add(new Box(1, 1, 0.2f), ColorRGBA.White, 1, 0);
        Geometry bone = add(new Box(0.3f, 0.9f, 0.05f), ColorRGBA.White, 1, 0);
        body.attachChild(flesh);
        body.attachChild(bone);
        TranslucencyControl.setBone(bone, true);
        TranslucencyControl control = Flesh.plain(0.4f);
        control.setBlur(0.4f);
        body.addControl(control);
        sunFrom(0, 0, -1);
        Pixels seen = rig.frame();
        assertThat(seen.center().x).isZero();
        assertBeer(at(seen, 0.6f, 0), 1, 0.2);
        // The disc's radius is 0.17, and half a radius out a fifth of it is still hidden.
        assertThat(IntStream.range(40, 80)
                        .mapToDouble(y -> seen.at(79, y).x)
                        .average()
                        .orElseThrow())
                .isCloseTo(0.6 * 0.82, within(0.04));
    }

    @Test
    void aClearSlabScattersOnce() {
        TranslucencyControl control = slab(0.2f).getControl(TranslucencyControl.class);
        control.setClarity(1);
        control.setRefractiveIndex(1);
        sunFrom(0, 0, -1);
        Pixels middle = rig.frame().crop(40, 40, 40, 40);
        for (int channel : new int[] {0, 1, 2}) {
            double depth = -Math.log(LEFT.get(channel));
            assertThat(IntStream.range(0, middle.count())
                            .mapToDouble(i -> middle.at(i).get(channel))
                            .average()
                            .orElseThrow())
                    .isCloseTo(-Math.log(LEFT.x) * Math.exp(-depth), withinPercentage(5));
        }
    }

    @Test
    void whatShadowsABodyKeepsItsGlowAway() {
        rig.look(new Vector3f(0, 0, 5), Vector3f.ZERO);
        slab(0.2f);
        add(new Box(2, 2, 0.1f), ColorRGBA.Black, 1, 0).move(-2, 0, -4);
        rig.root.setShadowMode(ShadowMode.CastAndReceive);
        SunShadowFilter shadows = new SunShadowFilter(sunFrom(0, 0, -1));
        shadows.setDistance(15);
        shadows.setResolution(256);
        filters.addFilter(shadows);
        Pixels seen = rig.frame();
        assertBeer(at(seen, 0.5f, 0), 1, 0.2);
        assertThat(at(seen, -0.5f, 0).x).isLessThan(0.01f);
    }

    @Test
    void aCutOutLeafGlowsInItsOwnColour() {
        Geometry leaf = add(new CenterQuad(2, 2), ColorRGBA.White, 1, 0);
        leaf.getMaterial().setTexture("BaseColorMap", Props.leaves());
        leaf.getMaterial().setFloat("AlphaDiscardThreshold", 0.5f);
        leaf.addControl(Flesh.plain(0.5f));
        DirectionalLight sun = sunFrom(0, 0, 1);
        Pixels front = rig.frame();
        sun.setDirection(Vector3f.UNIT_Z);
        assertThat(rig.frame().minus(front).max()).isLessThan(0.01);
        assertThat(front.mean()).isGreaterThan(0.02);
    }

    @Test
    void theControlIsClonedAndSavedAndChecksItsSettings() {
        Geometry slab = slab(0.2f);
        TranslucencyControl control = slab.getControl(TranslucencyControl.class);
        SettingChecks.checkSetters(control, SettingsAccess.of(control));
        sunFrom(0, 0, -1);
        Vector3f far = new Vector3f(7000, 0, 7000);
        rig.camera.setLocation(far.add(0, 0, 5));
        for (Spatial copy : List.of(slab.clone(), BinaryExporter.saveAndLoad(rig.assets, slab))) {
            rig.root.detachAllChildren();
            rig.root.attachChild(copy.move(far));
            assertBeer(rig.frame().center(), 1, 0.2);
        }
    }

    @Test
    void jadeThatIsLitFromTheFrontGlowsGreen() {
        addBall(ColorRGBA.White, 1, 0).addControl(TranslucencyControl.jade());
        sunFrom(0, 0, 1);
        Vector3f with = rig.frame().center();
        filter.setEnabled(false);
        Vector3f glow = with.subtract(rig.frame().center());
        assertThat(glow.y).isGreaterThan(1.5f * Math.max(glow.x, glow.z));
    }

    @Test
    void theGlowIsAddedAlsoWhenItIsTheContextsFirstBlend() {
        Material material = slab(0.2f).getMaterial();
        material.setColor("Emissive", ColorRGBA.White);
        material.setFloat("EmissiveIntensity", 1);
        material.setFloat("EmissivePower", 1);
        sunFrom(0, 0, -1);
        Gl.restart();
        assertBeer(rig.frame().center().subtract(grey(1)), 1, 0.2);
    }

    @Test
    void aColourThatWouldGainLightIsRefused() {
        TranslucencyControl control = TranslucencyControl.wax();
        assertThatThrownBy(() -> control.setColor(Props.rgb(0, 2, 0))).hasMessageContaining("0 to 1");
        assertThat(control.getColor()).isEqualTo(TranslucencyControl.wax().getColor());
    }
}
