package vesperfx.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.texture.Image.Format;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.core.internal.SceneFilter;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** The flow, the smoothing, the lines and the bands, each alone and all together. */
class PaintTest {
    private static final int SIZE = 64;

    /** One that does nothing but what a test turns on. */
    private static PaintFilter bare(Consumer<PaintFilter> change) {
        PaintFilter filter = new PaintFilter();
        filter.setScale(1);
        filter.setRounds(0);
        filter.setBands(0);
        filter.setInk(0);
        filter.setSaturation(1);
        return Props.with(filter, change);
    }

    private static Pixels greys(DoubleBinaryOperator level) {
        return Cards.paint(SIZE, SIZE, (x, y) -> Cards.grey(level.applyAsDouble(x, y)));
    }

    private static Pixels inner(Pixels picture) {
        return picture.crop(8, 8, SIZE - 16, SIZE - 16);
    }

    private static Pixels flowOf(Pixels picture) {
        SceneFilter showsFlow = new SceneFilter("flow", Stage.PAINT, Passes.path("Flow")) {
            private final Target colors = own(new Target(null, Format.RGBA16F).smooth());
            private final Target tensor = own(new Target(null, Format.RGBA16F).smooth());

            @Override
            protected void draw(View view, Material effect) {
                Material pass = new Material(view.assetManager(), Passes.path("PaintColors"));
                bindInputs(pass);
                view.draw(pass, colors.sized(SIZE, SIZE));
                pass = new Material(view.assetManager(), Passes.path("Structure"));
                pass.setTexture("Source", colors.color(0));
                view.draw(pass, tensor.sized(SIZE, SIZE));
                effect.setTexture("Source", tensor.color(0));
            }
        };
        return Cards.through(showsFlow, picture, false);
    }

    /** In degrees, between a tangent and the normal of a direction. */
    private static double slant(Vector3f tangent, double x, double y) {
        return Math.toDegrees(Math.asin(Math.abs(tangent.x * x + tangent.y * y) / Math.hypot(x, y)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 20, 45, 90, 150})
    void theFlowRunsAlongStripesOfOneLuma(double degrees) {
        double dx = Math.cos(Math.toRadians(degrees));
        double dy = Math.sin(Math.toRadians(degrees));
        Pixels flow = inner(flowOf(Cards.paint(
                SIZE,
                SIZE,
                (x, y) -> new Vector3f(0.587f, -0.299f, 0)
                        .multLocal(0.4f * (float) Math.sin(0.6 * (x * dx + y * dy)))
                        .addLocal(0.5f, 0.5f, 0.5f))));
        assertThat(IntStream.range(0, flow.count()).mapToDouble(i -> slant(flow.at(i), dx, dy)))
                .allMatch(error -> error < 2);
    }

    @Test
    void theFlowRunsAroundRingsAndIsFiniteWhereAllIsFlat() {
        Pixels flow = flowOf(greys((x, y) -> 0.5 + 0.4 * Math.sin(0.6 * Math.hypot(x - 32, y - 32))));
        for (int i = 0; i < flow.count(); i++) {
            if (Math.abs(Math.hypot(i % SIZE - 32, i / SIZE - 32) - 19) < 8) {
                assertThat(slant(flow.at(i), i % SIZE - 32, i / SIZE - 32)).isLessThan(3);
            }
        }
        assertThat(flowOf(greys((x, y) -> 0.4)).center().length()).isCloseTo(1, offset(1e-3f));
    }

    @Test
    void smoothingTakesNoiseAndKeepsAnEdge() {
        Random random = new Random(1);
        Pixels clean = greys((x, y) -> x + y / 2 < 48 ? 0.3 : 0.7);
        Pixels noisy = Optics.map(clean, value -> value + 0.012 * random.nextGaussian());
        Pixels error =
                Cards.through(bare(filter -> filter.setRounds(2)), noisy, false).minus(clean);
        assertThat(error.mean()).isLessThan(noisy.minus(clean).mean() / 3);
        assertThat(inner(error).max()).isLessThan(0.03);
    }

    @Test
    void rampsTakeNoInkAndAStepTakesItOnItsDarkSide() {
        Pixels ramp = greys((x, y) -> 0.2 + x / 200 + y / 300);
        assertThat(inner(Cards.through(bare(filter -> filter.setInk(1)), ramp, false)
                                .minus(ramp))
                        .max())
                .isLessThan(0.002);
        Pixels step = greys((x, y) -> x < 32 ? 0.4 : 0.7);
        PaintFilter filter = bare(made -> made.setInk(1));
        Pixels seen = Cards.through(filter, step, false);
        assertThat(seen.at(31, 32).x).isLessThan(0.02f);
        assertThat(seen.at(32, 32).x).isCloseTo(0.7f, offset(0.002f));
        assertThat(seen.minus(Painting.of(step, filter)).max()).isLessThan(0.02);
    }

    @Test
    void aNoisyDiscGetsAClosedRing() {
        Random random = new Random(2);
        Pixels disc = greys((x, y) -> (Math.hypot(x - 32, y - 32) < 20 ? 0.4 : 0.65) + 0.02 * random.nextGaussian());
        Pixels seen = Cards.through(bare(filter -> filter.setInk(1)), disc, false);
        for (int degrees = 0; degrees < 360; degrees++) {
            double angle = Math.toRadians(degrees);
            assertThat(DoubleStream.of(18, 18.5, 19, 19.5)
                            .map(r -> seen.at((int) (32.5 + r * Math.cos(angle)), (int) (32.5 + r * Math.sin(angle))).x)
                            .min()
                            .orElseThrow())
                    .isLessThan(0.1);
        }
    }

    @Test
    void bandsAreLevelAndKeepTheirColour() {
        Pixels ramp =
                Cards.paint(SIZE, SIZE, (x, y) -> Cards.grey((x + 0.5) / SIZE).addLocal(0.0587f, -0.0299f, 0));
        Pixels seen = Cards.through(bare(filter -> filter.setBands(4)), ramp, false);
        for (int x = 4; x < SIZE - 4; x++) {
            if (x % 16 > 1 && x % 16 < 14) {
                assertThat(seen.at(x, 9).distance(Cards.grey((x / 16 + 0.5) / 4).addLocal(0.0587f, -0.0299f, 0)))
                        .isLessThan(0.002f);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(PaintFilter.Preset.class)
    void eachPresetIsThePipelineOnTheCpu(PaintFilter.Preset preset) {
        Rig rig = Rig.offscreen(120, 90, true);
        Props.yard(rig);
        rig.root.addLight(new DirectionalLight(new Vector3f(1, -2, -1).normalizeLocal(), Props.grey(0.6f)));
        Props.yardLights(9, 0.5f).forEach(rig.root::addLight);
        Pixels shown = Optics.map(rig.frame(), light -> Optics.encode(Math.min(light, 1)));
        PaintFilter filter = new PaintFilter(preset);
        filter.setScale(1);
        rig.exactFilters(filter);
        Pixels due = Painting.of(shown, filter);
        assertThat(Optics.map(rig.frame(), Optics::encode).minus(due).mean())
                .isLessThan(Math.min(1.0 / 255, due.minus(shown).mean() / 8));
    }

    @Test
    void aSmallerPaintingStaysInPlace() {
        Pixels ramp = Cards.paint(67, 50, (x, y) -> Cards.grey(x / 120.0 + y / 120.0));
        assertThat(Cards.through(bare(filter -> filter.setScale(3)), ramp, false)
                        .minus(ramp)
                        .crop(2, 2, 60, 44)
                        .max())
                .isLessThan(0.002);
    }
}
