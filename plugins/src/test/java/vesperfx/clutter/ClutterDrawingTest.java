package vesperfx.clutter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static vesperfx.testing.Props.grey;

import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.material.RenderState.FaceCullMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Quad;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import vesperfx.core.Environment;
import vesperfx.testing.Folders;
import vesperfx.testing.GlObjects;
import vesperfx.testing.HookChecks;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** What the GPU makes of the records. */
class ClutterDrawingTest {
    private final Rig rig = Rig.offscreen(256, 256, false);

    @BeforeEach
    void light() {
        rig.root.addLight(new AmbientLight(grey(1)));
    }

    @ParameterizedTest
    @EnumSource(ClutterFormat.class)
    void everyKindShowsItsOwnPictureInOneDraw(ClutterFormat format) {
        List<ClutterKind> kinds = IntStream.range(0, 256)
                .mapToObj(i -> Samples.card("card", Props.rgb(i % 16 / 15f, i / 16 / 15f, 1), 0.8f))
                .toList();
        ClutterNode node = new ClutterNode("cards", new ClutterLibrary(rig.assets, kinds), format, 16);
        IntStream.range(0, 256)
                .forEach(i ->
                        node.add(kinds.get(i), new Vector3f(i % 16 + 0.5f, 0, 15.5f - i / 16), Quaternion.IDENTITY, 1));
        Pixels picture = fromAbove(node, 8, 8, 8);
        assertThat(rig.draws()).isOne();
        for (int i = 0; i < 256; i++) {
            assertThat(picture.at(i % 16 * 16 + 8, i / 16 * 16 + 8)
                            .distance(new Vector3f(i % 16 / 15f, i / 16 / 15f, 1)))
                    .isLessThan(0.01f);
        }
    }

    /** A plain quad at the transform that a query reports is the oracle. One pixel is half a millimetre. */
    @ParameterizedTest
    @EnumSource(ClutterFormat.class)
    void theGpuPutsCornersWithinAMillimetreOfTheCpu(ClutterFormat format) {
        Random random = new Random(1);
        Texture white = Props.texture((u, v) -> ColorRGBA.White);
        ClutterKind kind = ClutterKind.clump(
                "card", new ClutterQuad(white, Vector3f.ZERO, new Vector3f(1, 0, 0), new Vector3f(0, 1, 0)));
        kind.setTintVariation(0);
        ClutterNode node = new ClutterNode("one", new ClutterLibrary(rig.assets, List.of(kind)), format, 16);
        Geometry twin = new Geometry("twin", new Quad(1, 1), Props.unshaded(rig.assets, grey(1)));
        twin.getMaterial().getAdditionalRenderState().setFaceCullMode(FaceCullMode.Off);
        rig.parallel(0.064f);
        for (int i = 0; i < 60; i++) {
            node.clear();
            Quaternion turn =
                    new Quaternion().fromAngles(random.nextFloat(7), random.nextFloat(7), random.nextFloat(7));
            node.add(
                    kind,
                    new Vector3f(random.nextFloat(-40, 40), random.nextFloat(-40, 40), random.nextFloat(-40, 40)),
                    turn,
                    format == ClutterFormat.FULL ? random.nextFloat(0.5f, 2) : 1);
            twin.setLocalTransform(Samples.all(node).get(0).getTransform());
            Vector3f corner = twin.localToWorld(new Vector3f(1, 1, 0), null);
            rig.look(corner.add(turn.mult(new Vector3f(1, 1, i % 2 == 0 ? 2 : -2))), corner);
            Pixels expected = alone(twin);
            assertThat(expected.mean()).isGreaterThan(0.1);
            assertThat(alone(node).minus(expected).shareAbove(0.5) * expected.count())
                    .as("two edges, two pixels wide")
                    .isLessThan(2 * 2 * 128);
        }
    }

    @Test
    void aWidePictureAmongOthersRendersLikeAPlainQuad() {
        Image image = new Image(Format.RGB8, 256, 128, BufferUtils.createByteBuffer(3 * 256 * 128), ColorSpace.sRGB);
        IntStream.range(0, 3 * 256 * 128)
                .forEach(i -> image.getData(0).put(i, (byte)
                        (128 + 100 * Math.sin(i / 3 % 256 * 0.1 * (1 + i % 3) + i / 768 * 0.07))));
        ClutterKind wide = ClutterKind.flat("wide", new Texture2D(image), 2, 1);
        wide.setTintVariation(0);
        Texture huge = new Texture2D(
                new Image(Format.Luminance8, 3001, 7, BufferUtils.createByteBuffer(3001 * 7), ColorSpace.sRGB));
        ClutterNode node = Samples.node(ClutterKind.flat("huge", huge, 1, 1), wide, Samples.card("card", grey(1), 1));
        node.add(wide, Vector3f.ZERO, Quaternion.IDENTITY, 1);
        Pixels ours = fromAbove(node, 0, 0, 1).crop(0, 64, 256, 128);
        float[] expected = new float[3 * 256 * 128];
        IntStream.range(0, expected.length)
                .forEach(i -> expected[i] = (image.getData(0).get(i) & 255) / 255f);
        assertThat(ours.minus(new Pixels(256, 128, expected)).max()).isLessThan(2 / 255.0);
    }

    @ParameterizedTest
    @EnumSource(ClutterFormat.class)
    void flatItemsNeitherSinkNorFightOnFloorsAndWalls(ClutterFormat format) {
        ClutterKind red = Samples.card("red", ColorRGBA.Red, 1);
        ClutterKind green = Samples.card("green", ColorRGBA.Green, 1);
        ClutterNode node = new ClutterNode("flat", new ClutterLibrary(rig.assets, List.of(red, green)), format, 64);
        node.setThinningDistance(100);
        Geometry wall = Props.add(rig.root, new Box(3, 1e-6f, 3), Props.matte(rig.assets, ColorRGBA.Blue), 0, 0, 0);
        rig.root.attachChild(node);
        Random random = new Random(2);
        int fights = 0;
        for (int i = 0; i < 40; i++) {
            float pitch = i % 5 == 0 ? 0 : i < 30 ? FastMath.HALF_PI : random.nextFloat(3);
            Quaternion turn =
                    new Quaternion().fromAngles(pitch, i < 20 ? i * FastMath.HALF_PI : random.nextFloat(7), 0);
            Vector3f place =
                    new Vector3f(random.nextFloat(-90, 90), random.nextFloat(-90, 90), random.nextFloat(-90, 90));
            wall.setLocalTransform(new Transform(place, turn));
            node.clear();
            node.add(red, place, turn, 1);
            node.add(green, place, turn.mult(new Quaternion().fromAngles(0, 0.5f, 0)), 1);
            float distance = i % 2 == 0 ? 2 : 60;
            rig.camera.setFrustumPerspective(FastMath.RAD_TO_DEG * 0.4f / distance, 1, 0.2f, 200);
            rig.look(place.add(turn.mult(new Vector3f(0.3f, 0.9f, 0.3f)).multLocal(distance)), place);
            Pixels picture = rig.frame(0);
            assertThat(IntStream.range(0, picture.count())
                            .filter(p -> picture.rgb()[3 * p + 2] > 0)
                            .count())
                    .as("pixels of the wall")
                    .isZero();
            assertThat(picture.shareAbove(0.5)).isOne();
            fights += picture.only(p -> picture.rgb()[3 * p] > 0.5f).shareAbove(0.5) % 1 == 0 ? 0 : 1;
        }
        // Offsets come from a hash. At 60 units their range is 80 steps of the depth buffer, and rounding blurs 3 each
        // way.
        assertThat(fights).as("of 40 overlapping pairs").isLessThanOrEqualTo(4);
    }

    @Test
    void densityFallsWithTheSquareOfDistanceAndNothingPops() {
        ClutterKind card = Samples.card("card", grey(1), 0.125f);
        ClutterNode node = Samples.node(card);
        IntStream.range(0, 1024)
                .forEach(i -> node.add(
                        card, new Vector3f(i % 32 / 8f + 0.0625f, 0, i / 32 / 8f + 0.0625f), Quaternion.IDENTITY, 1));
        fromAbove(node, 2, 2, 2);
        Pixels before = rig.frame(0);
        assertThat(before.mean()).isCloseTo(1, within(0.001));
        for (float height = 10; height < 104; height *= 1.01f) {
            rig.camera.setLocation(new Vector3f(2, height, 2));
            Pixels now = rig.frame(0);
            Pixels change = now.minus(before);
            for (int i = 0; i < 1024; i++) {
                assertThat(change.crop(i % 32 * 8, i / 32 * 8, 8, 8).mean())
                        .as("one instance's change")
                        .isLessThan(0.5);
            }
            if (height > 30 && height < 60) {
                assertThat(now.mean()).isCloseTo(0.77 * Math.pow(25 / height, 2) - 0.05, within(0.07));
            }
            before = now;
        }
        assertThat(before.max()).isZero();
        assertThat(rig.draws()).isZero();
    }

    @Test
    void plantsAndTheirShadowsLeanWithTheWindAndPauseWithTime() {
        ClutterKind plant = ClutterKind.plant("plant", Props.texture((u, v) -> ColorRGBA.Red), 0.5f, 2);
        ClutterNode node = Samples.node(plant);
        node.add(plant, Vector3f.ZERO, Quaternion.IDENTITY, 1);
        rig.root.attachChild(node);
        Props.floor(rig.root, Props.matte(rig.assets, grey(1)), 9).setShadowMode(ShadowMode.Receive);
        node.setShadowMode(ShadowMode.Cast);
        DirectionalLightShadowRenderer shadows = new DirectionalLightShadowRenderer(rig.assets, 1024, 1);
        shadows.setLight(new DirectionalLight(new Vector3f(0, -1, 1).normalizeLocal()));
        shadows.setShadowZExtend(20);
        rig.viewPort.addProcessor(shadows);
        rig.look(new Vector3f(0, 6, 6), Vector3f.ZERO).parallel(3);
        Environment environment = Environment.of(rig.renderManager);

        environment.setWind(Vector3f.ZERO);
        Pixels calm = rig.frame(1);
        assertThat(rig.frame(1).minus(calm).max()).isZero();
        environment.setWind(new Vector3f(10, 0, 0));
        Pixels windy = rig.frame(1);
        double lean = middleOf(windy, color -> color.y < 0.1f) - middleOf(calm, color -> color.y < 0.1f);
        assertThat(lean).isGreaterThan(3);
        Predicate<Vector3f> shade = color -> color.y > 0.1f && color.y < 0.5f;
        assertThat(middleOf(windy, shade) - middleOf(calm, shade)).isCloseTo(lean, withinPercentage(25));
        assertThat(rig.frame(0.7f).minus(windy).mean()).isPositive();
        environment.setTimeScale(0);
        assertThat(rig.frame(1).minus(rig.frame(1)).max()).isZero();
    }

    @Test
    void tintVariesWithinItsShare() {
        ClutterKind card = Samples.card("card", grey(0.5f), 1);
        card.setTintVariation(0.2f);
        ClutterNode node = Samples.node(card);
        IntStream.range(0, 256)
                .forEach(i -> node.add(card, new Vector3f(i % 16 + 0.5f, 0, i / 16 + 0.5f), Quaternion.IDENTITY, 1));
        Pixels picture = fromAbove(node, 8, 8, 8);
        var greens = IntStream.range(0, 256)
                .mapToDouble(i -> picture.at(i % 16 * 16 + 8, i / 16 * 16 + 8).y)
                .summaryStatistics();
        assertThat(greens.getMin()).isBetween(0.395, 0.41);
        assertThat(greens.getMax()).isBetween(0.59, 0.605);
    }

    @Test
    void blocksAreCulledAndAChangeUploadsOnlyItsOwn() {
        ClutterKind card = Samples.card("card", grey(1), 1);
        ClutterNode node = Samples.node(card);
        for (float x : new float[] {-4, 4, 40}) {
            node.add(card, new Vector3f(x, 0, 4), Quaternion.IDENTITY, 1);
        }
        GlObjects made = new GlObjects();
        double two = fromAbove(node, 0, 4, 8).mean();
        assertThat(rig.draws()).isEqualTo(2);
        List<Image> blocks =
                made.live(Image.class).filter(image -> image.getWidth() == 768).toList();
        assertThat(blocks).hasSize(2);

        node.add(card, new Vector3f(6, 0, 4), Quaternion.IDENTITY, 1);
        node.store().blocks().forEach(Block::tidy);
        node.store()
                .blocks()
                .subList(0, 2)
                .forEach(((Batch) node.getChild(0)).drawing().textures()::of);
        assertThat(blocks).filteredOn(Image::isUpdateNeeded).hasSize(1);
        assertThat(rig.frame(0).mean()).isCloseTo(1.5 * two, withinPercentage(1));
        node.removeWithin(new Vector3f(5, 0, 4), 2);
        assertThat(rig.frame(0).mean()).isCloseTo(0.5 * two, withinPercentage(1));
        node.removeFromParent();
        rig.step(0);
        assertThat(made.live(Image.class).filter(image -> image.getWidth() == 768))
                .isEmpty();
    }

    @Test
    void aLoadedModelKeepsItsLook() {
        Spatial tree = Folders.loadModel(rig.assets, Folders.assets().resolve("foliage/tree/scene_mask.gltf"));
        rig.root.addLight(new DirectionalLight(new Vector3f(0.3f, -1, -1).normalizeLocal(), grey(2)));
        ClutterKind kind = ClutterKind.model("tree", tree);
        kind.setTintVariation(0);
        ClutterNode node = Samples.node(kind);
        node.add(kind, Vector3f.ZERO, Quaternion.IDENTITY, 1);
        node.setViewDistance(100_000);
        node.setThinningDistance(100_000);
        rig.camera.setFrustumPerspective(50, 1, 0.1f * kind.radius, 9 * kind.radius);
        rig.look(
                tree.getWorldBound().getCenter().add(0, 0, 1.3f * kind.radius),
                tree.getWorldBound().getCenter());
        Pixels expected = alone(tree);
        assertThat(expected.mean()).isGreaterThan(0.005);
        assertThat(alone(node).minus(expected).mean()).isLessThan(0.02 * expected.mean());
    }

    @Test
    void aSkinnedModelKeepsThePoseThatStockDraws() {
        Spatial figure = Folders.loadModel(rig.assets, Folders.assets().resolve("characters/mannequiny.glb"));
        rig.root.addLight(new DirectionalLight(new Vector3f(0.3f, -1, -1).normalizeLocal(), grey(2)));
        ClutterKind kind = ClutterKind.model("figure", figure);
        kind.setTintVariation(0);
        ClutterNode node = Samples.node(kind);
        node.add(kind, Vector3f.ZERO, Quaternion.IDENTITY, 1);
        rig.look(new Vector3f(1, 1, 2.5f), new Vector3f(0, 0.9f, 0));
        figure.setCullHint(CullHint.Never);
        Pixels expected = alone(figure);
        assertThat(expected.mean()).isGreaterThan(0.005);
        assertThat(alone(node).minus(expected).mean()).isLessThan(0.05 * expected.mean());
    }

    @TestFactory
    Stream<DynamicTest> theHookCompilesInEveryTechnique() {
        return IntStream.range(0, 4)
                .boxed()
                .flatMap(variant -> HookChecks.of(
                        "variant " + variant,
                        look -> Looks.hooked(look, ClutterFormat.values()[variant / 2], variant % 2 == 0)));
    }

    private Pixels fromAbove(Spatial spatial, float x, float z, float halfSize) {
        rig.root.attachChild(spatial);
        rig.parallel(halfSize);
        rig.camera.setLocation(new Vector3f(x, 5, z));
        rig.camera.lookAtDirection(new Vector3f(0, -1, 0), new Vector3f(0, 0, -1));
        return rig.frame(0);
    }

    private Pixels alone(Spatial spatial) {
        rig.root.detachAllChildren();
        rig.root.attachChild(spatial);
        return rig.frame(0);
    }

    private static double middleOf(Pixels picture, Predicate<Vector3f> test) {
        return IntStream.range(0, picture.count())
                .filter(i -> test.test(picture.at(i % 256, i / 256)))
                .map(i -> i % 256)
                .average()
                .orElseThrow();
    }
}
