package vesperfx.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.post.filters.DepthOfFieldFilter;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** Depth of field, against the thin lens's formula and the mean of many views. */
class FocusTest {
    private static final int WIDTH = 256;
    private static final int HEIGHT = 128;

    /** A lens focused at 6 that blurs what is infinitely far by a radius of so many pixels. */
    private static FocusFilter lens(Rig rig, float farRadius) {
        FocusFilter filter = new FocusFilter(6, 2);
        filter.setFocalLength(4000 * farRadius / Cards.pixelsAUnit(rig, 6));
        filter.setMaxBlur(0.1f);
        return filter;
    }

    private static Pixels noise() {
        Random random = new Random(1);
        return Cards.paint(WIDTH, HEIGHT, (x, y) -> Cards.grey(random.nextFloat()));
    }

    private static Pixels lampAt(float depth, float farRadius, Consumer<Rig> change) {
        Rig rig = Cards.rig(WIDTH, HEIGHT, true);
        change.accept(rig);
        Cards.show(rig, depth, Cards.paint(WIDTH, HEIGHT, (x, y) -> Cards.grey(x == 100 && y == 61 ? 50 : 0)));
        rig.exactFilters(lens(rig, farRadius));
        return rig.frame();
    }

    @Test
    void thePlaneOfFocusIsUntouched() {
        assertThat(Cards.through(new FocusFilter(5, 0.5f), noise(), true)
                        .minus(noise())
                        .max())
                .isLessThan(1e-4);
    }

    /** A disc's deviation is half of its radius. */
    @ParameterizedTest
    @CsvSource({"12, 12, 6", "4, 12, 6", "12, 24, 12", "3, 11, 11", "12, 7, 3.5"})
    void aLampSpreadsAsFarAsTheLensSaysAndKeepsItsLight(float depth, float farRadius, double radius) {
        Pixels disc = lampAt(depth, farRadius, rig -> {});
        assertThat(Cards.spread(disc, 0)).isCloseTo(radius / 2, withinPercentage(10));
        assertThat(Cards.spread(disc, 1)).isCloseTo(radius / 2, withinPercentage(10));
        assertThat(Cards.sum(disc)).isCloseTo(50, withinPercentage(2));
    }

    @Test
    void aLampBecomesAFlatDisc() {
        Pixels disc = lampAt(12, 24, rig -> {});
        for (int i = 0; i < disc.count(); i++) {
            double away = Math.hypot(i % WIDTH - 100.5, i / WIDTH - 60.5);
            if (away < 7) {
                assertThat((double) disc.at(i).x).isCloseTo(50 / (Math.PI * 144), withinPercentage(12));
            } else if (away > 18) {
                assertThat(disc.at(i).x).isZero();
            }
        }
    }

    @Test
    void theClipPlanesMakeNoDifference() {
        Pixels other = lampAt(12, 12, rig -> rig.camera.setFrustumPerspective(50, 2, 2, 20));
        assertThat(other.minus(lampAt(12, 12, rig -> {})).max()).isLessThan(0.02 * other.max());
    }

    @Test
    void aSharpSubjectNeitherBleedsNorIsBledOn() {
        Rig rig = Cards.rig(WIDTH, HEIGHT, true);
        Cards.add(rig, 40, 0, 0, WIDTH, HEIGHT, ColorRGBA.Blue);
        Cards.add(rig, 6, 81, 31, 160, 90, ColorRGBA.Red);
        Pixels bare = rig.frame();
        rig.exactFilters(lens(rig, 12));
        assertThat(rig.frame().minus(bare).max()).isLessThan(0.02);
    }

    @Test
    void aForegroundSpreadsOverASharpBackground() {
        Rig rig = Cards.rig(WIDTH, HEIGHT, true);
        Cards.add(rig, 6, -20, -20, WIDTH + 20, HEIGHT + 20, ColorRGBA.Blue);
        Cards.add(rig, 3, 81, 31, 160, 90, ColorRGBA.Red);
        Cards.add(rig, 3, 200, -20, 204, HEIGHT + 20, ColorRGBA.Green);
        Pixels due = Optics.throughLens(rig, 6, 10 / Cards.pixelsAUnit(rig, 6), 128);
        rig.exactFilters(lens(rig, 10));
        Pixels seen = rig.frame();
        assertThat(seen.at(77, 60).x).isGreaterThan(0.2f);
        assertThat(seen.minus(due).max()).isLessThan(0.12);
    }

    @Test
    void aRailThroughTheFocusBlursWithoutAJump() {
        Rig rig = Cards.rig(WIDTH, HEIGHT, true);
        Pixels line = Cards.paint(WIDTH, HEIGHT, (x, y) -> Cards.grey(y == 64 || y == 65 ? 1 : 0));
        Geometry rail = Cards.show(rig, 6, line);
        rig.exactFilters(lens(rig, 16));
        double last = Double.NaN;
        for (float nearness = 1.5f; nearness > 0.5f; nearness -= 0.025f) {
            rail.setLocalTranslation(rail.getLocalTranslation().mult(-6 / nearness / rail.getLocalTranslation().z));
            rail.setLocalScale(1 / nearness);
            double radius = 2 * Cards.spread(rig.frame(), 1);
            assertThat(radius).isCloseTo(Math.hypot(16 * (nearness - 1), 1), offset(0.8));
            assertThat(Math.abs(radius - last) > 1).isFalse();
            last = radius;
        }
    }

    @Test
    void itFindsTheMiddleOrItsTargetAtItsSpeed() {
        Rig rig = Cards.rig(WIDTH, HEIGHT, true);
        Cards.show(rig, 20, noise());
        Geometry near = Cards.add(rig, 2, 10, 10, 20, 20, ColorRGBA.Red);
        FocusFilter filter = lens(rig, 6);
        rig.exactFilters(filter);
        Function<Float, Pixels> focusedAt = depth -> {
            filter.setFocusDistance(depth);
            return rig.frame();
        };
        Pixels far = focusedAt.apply(20f);
        Pixels between = focusedAt.apply(1 / (0.5f - 0.45f * FastMath.exp(-0.6f)));
        Pixels close = focusedAt.apply(2f);
        assertThat(close.minus(between).mean()).isGreaterThan(0.003);
        filter.setAutoFocus(true);
        filter.cut();
        assertThat(rig.frame().minus(far).max()).isLessThan(0.01);
        filter.setTarget(near);
        assertThat(rig.frame(0.1f).minus(between).max()).isLessThan(0.01);
        assertThat(rig.frame(10).minus(close).max()).isLessThan(0.01);
        Node behind = new Node();
        rig.root.attachChild(behind.move(0, 0, 3));
        filter.setTarget(behind);
        assertThat(rig.frame(10).minus(far).max()).isLessThan(0.01);
    }

    @ParameterizedTest
    @ValueSource(floats = {5, 11})
    void itHasHalfTheErrorOfStockAtItsBest(float focus) {
        Rig rig = Rig.offscreen(480, 320, true);
        Props.yard(rig);
        rig.root.depthFirstTraversal(part -> {
            if (part instanceof Geometry box) {
                box.getMesh()
                        .scaleTextureCoordinates(
                                box.getLocalTranslation().y < 0 ? new Vector2f(12, 12) : new Vector2f(2, 2));
                box.setMaterial(Props.unshaded(rig.assets, ColorRGBA.White));
                box.getMaterial().setTexture("ColorMap", Props.pattern(rig.root.getChildIndex(box), 0.1f, 1));
            }
        });
        rig.look(new Vector3f(0.3f, 2.2f, 8), new Vector3f(0, 0.5f, 0));
        Pixels due = Optics.throughLens(rig, focus, 0.25f, 128).save("focus due " + focus);
        FocusFilter ours = new FocusFilter(focus, 1);
        ours.setFocalLength(500);
        ours.setMaxBlur(0.1f);
        DepthOfFieldFilter stock = new DepthOfFieldFilter();
        rig.exactFilters(stock, ours);
        ours.setEnabled(false);
        double best = bestOf(stock, () -> rig.frame(0).minus(due).mean(), focus);
        stock.setEnabled(false);
        ours.setEnabled(true);
        double error = rig.frame(0).save("focus ours " + focus).minus(due).mean();
        System.out.printf("depth of field at %.0f: error %.5f, stock at its best %.5f%n", focus, error, best);
        assertThat(error).isLessThan(best / 2);
    }

    /** Searches a grid of the distance, the range and the scale, and then ever closer around the best. */
    private static double bestOf(DepthOfFieldFilter stock, DoubleSupplier error, float focus) {
        float[] best = {focus, 2 * focus, 2};
        double least = Double.MAX_VALUE;
        for (float step : new float[] {2, 2, 1.4f, 1.4f, 1.15f, 1.05f}) {
            float[] middle = best;
            for (int i = 0; i < 27; i++) {
                float[] tried = middle.clone();
                for (int axis = 0, rest = i; axis < 3; axis++, rest /= 3) {
                    tried[axis] *= FastMath.pow(step, rest % 3 - 1);
                }
                stock.setFocusDistance(tried[0]);
                stock.setFocusRange(tried[1]);
                stock.setBlurScale(tried[2]);
                double found = error.getAsDouble();
                best = found < least ? tried : best;
                least = Math.min(least, found);
            }
        }

        return least;
    }
}
