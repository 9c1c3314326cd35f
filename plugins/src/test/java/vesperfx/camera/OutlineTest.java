package vesperfx.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.post.filters.ColorOverlayFilter;
import com.jme3.post.filters.FogFilter;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.BatchNode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.scene.instancing.InstancedNode;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.scene.shape.Quad;
import com.jme3.scene.shape.Sphere;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** Ink and highlights, against distances that are known or traced. */
class OutlineTest {
    private static final int WIDTH = 192;
    private static final int HEIGHT = 128;

    private final Rig rig = Cards.rig(WIDTH, HEIGHT, true);
    private final OutlineFilter ink = Props.with(new OutlineFilter(), filter -> filter.setColor(ColorRGBA.White));
    private final HighlightFilter highlight =
            Props.with(new HighlightFilter(), filter -> filter.setColor(ColorRGBA.White));

    private Geometry black(Mesh mesh, float x, float y, float z) {
        return Props.add(rig.root, mesh, Props.unshaded(rig.assets, ColorRGBA.Black), x, y, z);
    }

    /** A straight edge through the middle, turned from the vertical. */
    private Geometry edge(float depth, float degrees) {
        Geometry card = black(new Quad(4 * depth, 8 * depth), 0, 0, -depth).clone();
        rig.root.detachAllChildren();
        Node pivot = new Node();
        pivot.attachChild(card.move(0, -4 * depth, 0));
        rig.root.attachChild(pivot.rotate(0, 0, degrees * FastMath.DEG_TO_RAD));
        return card;
    }

    @ParameterizedTest
    @CsvSource({"1.5, 0", "2.5, 0", "2.5, 12", "2.5, 45", "4, 30", "8, 0", "8, 45", "16, 20"})
    void aLineHasItsWidthAtAnyAngleAndNoSteps(float width, float degrees) {
        edge(5, degrees);
        ink.setWidth(width);
        rig.exactFilters(ink);
        Pixels seen = rig.frame();
        for (int y = 30; y < 98; y++) {
            assertThat(Cards.sum(seen.crop(0, y, WIDTH, 1)) * Math.cos(Math.toRadians(degrees)))
                    .isCloseTo(width, offset(0.7));
        }
    }

    @ParameterizedTest
    @ValueSource(floats = {0.1f, 0.9f, 8})
    void aFloorTakesNoInkAtAnyHeightOfTheEye(float height) {
        black(new Box(500, 0.5f, 500), 0, -0.5f - height, 0);
        rig.exactFilters(ink);
        assertThat(rig.frame().crop(0, 0, WIDTH, HEIGHT / 2 - 4).max()).isZero();
    }

    @Test
    void aTableOverAGrazingFloorIsOutlined() {
        black(new Box(500, 0.5f, 500), 0, -1.5f, 0);
        black(new CenterQuad(2, 2), 0, -0.6f, -3).rotate(-FastMath.HALF_PI, 0, 0);
        rig.exactFilters(ink);
        int farEdge = Math.round(rig.camera.getScreenCoordinates(new Vector3f(0, -0.6f, -4)).y);
        assertThat(Cards.sum(rig.frame().crop(WIDTH / 2, farEdge - 5, 1, 10))).isCloseTo(2.5, offset(0.7));
    }

    @ParameterizedTest
    @CsvSource({"90, 40, true", "50, 40, true", "30, 40, false", "30, 20, true", "120, 180, false"})
    void aCreaseIsInkedFromItsAngle(float bend, float threshold, boolean inked) {
        for (int side = -1; side <= 1; side += 2) {
            black(new CenterQuad(8, 30), 0.01f, 0, -6).rotate(0, side * bend / 2 * FastMath.DEG_TO_RAD, 0);
        }
        ink.setCreaseAngle(threshold);
        rig.exactFilters(ink);
        assertThat(Cards.sum(rig.frame().crop(WIDTH / 2 - 10, 64, 20, 1)))
                .isCloseTo(inked ? 2.5 : 0, offset(inked ? 0.7 : 0));
    }

    @Test
    void aBallHasOnlyItsSilhouette() {
        black(new Sphere(32, 48, 1.5f), 0, 0, -5);
        rig.exactFilters(ink);
        Pixels seen = rig.frame();
        double radius = Cards.pixelsAUnit(rig, 1) * Math.tan(Math.asin(0.3));
        assertThat(seen.only(i -> Math.abs(Math.hypot(i % WIDTH - 95.5, i / WIDTH - 63.5) - radius) > 3)
                        .max())
                .isLessThan(0.05);
        assertThat(Cards.sum(seen)).isCloseTo(2 * Math.PI * radius * 2.5, withinPercentage(20));
    }

    @ParameterizedTest
    @CsvSource({"19, 1", "70, 0.5", "121, 0"})
    void linesFadeWithDistance(float depth, double opacity) {
        edge(depth, 0);
        ink.setWidth(6);
        rig.exactFilters(ink);
        assertThat(rig.frame().max()).isCloseTo(opacity, offset(0.04));
    }

    @Test
    void aSparedThingHasNoLinesButLeavesThoseOfOthers() {
        Geometry spared = Cards.add(rig, 6, 40, 30, 120, 90, ColorRGBA.Black);
        Cards.add(rig, 4, 100, 50, 150, 70, ColorRGBA.Black);
        rig.exactFilters(ink);
        spared.setCullHint(CullHint.Always);
        Pixels due = rig.frame();
        spared.setCullHint(CullHint.Inherit);
        assertThat(rig.frame().minus(due).max()).isGreaterThan(0.9);
        OutlineFilter.setOutlined(spared, false);
        assertThat(rig.frame().minus(due).max()).isLessThan(0.1);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "1, 1", "1, 2", "4, 0", "4, 1", "4, 2"})
    void linesAreTheSameAmongStockFilters(int samples, int place) {
        edge(5, 20);
        ink.setWidth(6);
        List<Filter> chain =
                new ArrayList<>(List.of(new ColorOverlayFilter(), new FogFilter(ColorRGBA.White, 0, 1000)));
        chain.add(place, ink);
        rig.filters(chain.toArray(Filter[]::new)).setNumSamples(samples);
        Pixels due = Optics.inked(
                rig, Cards.paint(WIDTH, HEIGHT, (x, y) -> Vector3f.ZERO), Optics::faceOf, 3, false, Vector3f.UNIT_XYZ);
        assertThat(rig.frame().minus(due).mean()).isLessThan(0.15 * due.mean());
    }

    @Test
    void glassLiesOverTheInk() {
        edge(5, 0);
        Geometry glass = Cards.add(rig, 2, 0, 0, WIDTH, HEIGHT, new ColorRGBA(0, 0, 0, 0.75f));
        glass.getMaterial().getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
        glass.setQueueBucket(Bucket.Transparent);
        ink.setWidth(6);
        rig.exactFilters(ink);
        assertThat(rig.frame().max()).isCloseTo(0.25, offset(0.01));
    }

    @ParameterizedTest
    @ValueSource(floats = {1, 3, 10})
    void aHighlightLiesAroundTheSelectionAlone(float width) {
        Geometry chosen = black(new Sphere(32, 48, 1), -1, 0.3f, -5);
        black(new Sphere(16, 16, 1), 0.4f, 0, -7);
        Pixels due = Optics.inked(
                rig, rig.frame(), hit -> hit.geometry() == chosen ? chosen : null, width, true, Vector3f.UNIT_XYZ);
        highlight.select(chosen);
        highlight.setWidth(width);
        rig.exactFilters(highlight);
        Pixels seen = rig.frame();
        double rim = 2 * Math.PI * Cards.pixelsAUnit(rig, 5);
        assertThat(seen.minus(due).mean() * seen.count() / rim)
                .as("pixels amiss along the rim")
                .isLessThan(0.5 + 0.08 * width);
        highlight.deselect(chosen);
        assertThat(rig.frame().max()).isZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void oneMemberOfAGroupIsHighlighted(boolean instanced) {
        Geometry chosen = black(new Box(0.6f, 0.6f, 0.6f), -1, 0.3f, -5);
        Geometry other = Props.add(rig.root, chosen.getMesh(), chosen.getMaterial(), 1.5f, 0, -5);
        highlight.select(chosen);
        rig.exactFilters(highlight);
        Pixels due = rig.frame();
        Node group = instanced ? new InstancedNode("group") : new BatchNode("group");
        rig.root.attachChild(group);
        List.of(chosen, other).forEach(group::attachChild);
        chosen.getMaterial().setBoolean("UseInstancing", instanced);
        if (group instanceof InstancedNode instances) {
            instances.instance();
        } else {
            ((BatchNode) group).batch();
        }
        assertThat(due.mean()).isPositive();
        assertThat(rig.frame().minus(due).mean()).isLessThan(0.02 * due.mean());
        group.removeFromParent();
        assertThat(rig.frame().max()).isZero();
    }

    @Test
    void aHighlightIsFaintWhereItsThingIsHidden() {
        Node group = new Node();
        group.attachChild(Cards.add(rig, 6, 40, 30, 150, 90, ColorRGBA.Black));
        rig.root.attachChild(group);
        Cards.add(rig, 4, 100, 0, WIDTH, HEIGHT, ColorRGBA.Black);
        highlight.select(group);
        rig.exactFilters(highlight);
        Pixels seen = rig.frame();
        assertThat(seen.at(60, 91).x).isCloseTo(1, offset(0.03f));
        assertThat(seen.at(130, 91).x).isCloseTo(0.35f, offset(0.03f));
    }
}
