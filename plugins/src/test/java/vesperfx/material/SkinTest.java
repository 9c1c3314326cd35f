package vesperfx.material;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static vesperfx.testing.Props.grey;

import com.jme3.light.PointLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.post.filters.ColorOverlayFilter;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.CenterQuad;
import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.afterlight.AfterlightFilter;
import vesperfx.core.Quality;
import vesperfx.shadow.SunShadowFilter;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;

class SkinTest extends Easel {
    /** In world units. Across the edge, a pixel is a fifth of one. */
    private static final float MILLIMETRE = 10 * PIXEL;

    private Material skin(Geometry geometry) {
        Material material = Skins.apply(rig.assets, geometry).get(0);
        material.setFloat("Scatter", Flesh.REAL);
        material.setFloat("WorldUnit", 1 / MILLIMETRE);
        return material;
    }

    @ParameterizedTest
    @CsvSource({"0, MEDIUM", "90, HIGH", "45, MEDIUM", "20, MEDIUM"})
    void aShadowsEdgeFollowsTheProfile(float degrees, Quality quality) {
        rig.look(new Vector3f(0, 0, 3), Vector3f.ZERO).parallel(2.4f);
        Material material = skin(add(new CenterQuad(9, 9), Props.rgb(0.8f, 0.5f, 0.4f), 1, 0));
        material.setFloat("Highlights", 0);
        Node turned = new Node();
        Props.add(turned, new Box(5, 9, 0.01f), Props.unshaded(rig.assets, ColorRGBA.Red), -5, 0, 4);
        rig.root.attachChild(turned.rotate(0, 0, degrees * FastMath.DEG_TO_RAD));
        rig.root.setShadowMode(ShadowMode.CastAndReceive);
        SunShadowFilter shadows = new SunShadowFilter(sunFrom(0, 0, 1));
        shadows.setDistance(5);
        shadows.setCascades(1);
        shadows.setResolution(1024);
        shadows.setPenumbraWidth(0);
        SkinFilter filter = new SkinFilter();
        filter.setQuality(quality);
        rig.exactFilters(shadows, filter);
        Pixels seen = rig.frame().save("skin edge " + degrees);
        Vector3f across = turned.getLocalRotation().mult(Vector3f.UNIT_X);
        double[] worst = new double[3];
        for (int i = 0; i < 60; i++) {
            int x = SIDE / 2 + Math.round((i - 30) * across.x);
            int y = SIDE / 2 + Math.round((i - 30) * across.y);
            double millimetres = 2 * (place(x) * across.x + place(y) * across.y) / MILLIMETRE;
            // The shadow's own edge is a pixel wide.
            for (int channel = 0; channel < 3 && Math.abs(millimetres) > 0.09; channel++) {
                double share = seen.at(x, y).get(channel) / new Vector3f(0.8f, 0.5f, 0.4f).get(channel);
                worst[channel] = Math.max(worst[channel], Math.abs(share - Flesh.past(-millimetres, channel)));
            }
        }
        System.out.printf(
                Locale.ROOT,
                "skin at %.0f degrees, %s: %.3f %.3f %.3f%n",
                degrees,
                quality,
                worst[0],
                worst[1],
                worst[2]);
        assertThat(Arrays.stream(worst).max().orElseThrow()).isLessThan(0.1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void nothingBleedsOntoTheBackgroundOrFromIt(int samples) {
        Geometry patch = add(new CenterQuad(1.2f, 1.2f), ColorRGBA.White, 1, 0);
        patch.rotate(0, 0, 0.3f);
        skin(patch).setTexture("BaseColorMap", Props.pattern(1, 0.2f, 1));
        patch.getMaterial().setFloat("Highlights", 0);
        add(new CenterQuad(9, 9), Props.rgb(0, 5, 0), 1, 0).move(0, 0, -0.01f);
        sunFrom(0, 0, 1);
        SkinFilter filter = new SkinFilter();
        rig.exactFilters(filter, new ColorOverlayFilter()).setNumSamples(samples);
        Pixels with = rig.frame();
        int draws = rig.draws();
        filter.setEnabled(false);
        assertThat(with.minus(rig.frame()).shareAbove(0.02))
                .as("and its colours stay sharp")
                .isLessThan(samples > 1 ? 0.002 : 1e-9);
        assertThat(rig.draws()).isLessThan(draws);
    }

    @Test
    void theHighlightIsKelemensAndStaysSharp() {
        Geometry ball = addBall(ColorRGBA.Black, 0.5f, 0);
        skin(ball);
        Vector3f toLight = sunFrom(1, 0.3f, 0.6f).getDirection().negate();
        Pixels sharp = rig.frame();
        assertThat(errorOnBall(sharp, normal -> {
                    Vector3f sum = toLight.add(Vector3f.UNIT_Z);
                    double angle = normal.angleBetween(sum.normalize());
                    double lobes = 0.25 * beckmann(angle, 0.25 * Math.sqrt(0.4))
                            + 0.75 * beckmann(angle, 0.25 * Math.sqrt(1.5));
                    double fresnel = 0.028 + 0.972 * Math.pow(1 - sum.length() / 2, 5);
                    return grey(Math.PI * lobes * fresnel / sum.lengthSquared() * Math.max(normal.dot(toLight), 0));
                }))
                .isLessThan(0.04 * sharp.max());
        ball.getMaterial().setColor("BaseColor", Props.grey(0.05f));
        sharp = rig.frame();
        rig.exactFilters(new SkinFilter());
        assertThat(rig.frame().max()).isGreaterThan(0.97 * sharp.max());
    }

    private static double beckmann(double angle, double slope) {
        return Math.exp(-Math.pow(Math.tan(angle) / slope, 2))
                / (Math.PI * slope * slope * Math.pow(Math.cos(angle), 4));
    }

    @Test
    void aPosedHeadIsDiffusedUnderAfterlightsAndAMaskSparesIt() {
        Geometry ball = add(Props.ball(0.8f), ColorRGBA.White, 0.6f, 0);
        ball.getMaterial().setTexture("NormalMap", Props.bumps());
        Material material = skin(ball);
        ball.move(0.3f, 0.2f, 0);
        AfterlightFilter lamps = new AfterlightFilter();
        lamps.addLight(new PointLight(new Vector3f(3, 0, 2), Props.grey(2), 30));
        Pixels[] seen = new Pixels[3];
        SkinFilter filter = new SkinFilter();
        rig.exactFilters(lamps, filter);
        seen[0] = rig.frame();
        ball.setLocalTranslation(0, 0, 0);
        Props.boneOf(ball).setTranslation(0.3f, 0, 0);
        morph(ball, new Vector3f(0, 0.2f, 0));
        rig.step(0);
        assertThat(rig.frame().minus(seen[0]).mean()).isLessThan(0.002);
        material.setTexture("ScatterMap", Props.texture((u, v) -> ColorRGBA.Black));
        seen[1] = rig.frame();
        filter.setEnabled(false);
        assertThat(rig.frame().minus(seen[1]).max()).isLessThan(1e-3);
        assertThat(seen[0].minus(seen[1]).mean()).isGreaterThan(0.006);
    }

    @Test
    void everyKernelKeepsTheLight() {
        for (int pairs = 1; pairs <= 12; pairs++) {
            float[][] taps = DiffusionProfile.kernel(pairs);
            for (int channel : new int[] {0, 1, 2}) {
                assertThat(2
                                        * Arrays.stream(taps)
                                                .mapToDouble(tap -> tap[channel])
                                                .sum()
                                - taps[0][channel])
                        .isCloseTo(1, within(1e-5));
            }
        }
    }
}
