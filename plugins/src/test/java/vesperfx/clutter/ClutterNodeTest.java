package vesperfx.clutter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.jme3.collision.CollisionResults;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Quaternion;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.UserData;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Line;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import jme3tools.optimize.GeometryBatchFactory;
import org.junit.jupiter.api.Test;
import vesperfx.testing.Gl;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** Queries, limits and streaming. */
class ClutterNodeTest {
    private final ClutterKind card = Samples.card("card", ColorRGBA.White, 1);

    @Test
    void raysFindWhatTheyFindInTheStockTwinAndTheGamesPickingFindsNothing() {
        ClutterNode node = (ClutterNode) Samples.models(Gl.assets(true), false);
        Spatial twin = Samples.models(Gl.assets(true), true);
        for (Spatial spatial : List.of(node, twin)) {
            spatial.move(5, 0, 0).rotate(0, 1, 0).scale(2).updateGeometricState();
        }
        Random random = new Random(1);
        int hits = 0;
        int disagreements = 0;
        for (int i = 0; i < 1000; i++) {
            Ray ray = new Ray(
                    new Vector3f(5, 9, 0),
                    new Vector3f(random.nextFloat(-0.7f, 0.7f), -1, random.nextFloat(-0.7f, 0.7f)).normalizeLocal());
            CollisionResults results = new CollisionResults();
            assertThat(node.collideWith(ray, results)).isZero();
            ClutterInstance found = node.pick(ray);
            boolean hit = twin.collideWith(ray, results) > 0;
            hits += hit ? 1 : 0;
            boolean agrees = found == null
                    ? !hit
                    : hit
                            && Math.abs(found.getDistance()
                                            - results.getClosestCollision().getDistance())
                                    < 0.03f;
            disagreements += agrees ? 0 : 1;
        }
        assertThat(hits).isGreaterThan(100);
        assertThat(disagreements).as("rays that graze an edge").isLessThan(5);
        assertThat(node.getChildren()).allMatch(child -> child.getUserData(UserData.JME_PHYSICSIGNORE));
    }

    @Test
    void batchingASceneLeavesItsClutterAsItWas() {
        Rig rig = Rig.offscreen(96, 96, true).look(new Vector3f(0, 6, 7), Vector3f.ZERO);
        rig.root.addLight(new DirectionalLight(new Vector3f(0, -1, 0)));
        rig.root.attachChild(Samples.quads(rig.assets, false));
        rig.root.attachChild(Samples.models(rig.assets, false));
        Pixels before = rig.frame(0);
        GeometryBatchFactory.optimize(rig.root);
        assertThat(before.mean()).isPositive();
        assertThat(rig.frame(0).minus(before).max()).isZero();
        assertThat(rig.root.getChildren()).hasSize(2);
    }

    @Test
    void aLoadedNodeKnowsTheKindsThatItWasMadeFrom() {
        ClutterNode loaded = BinaryExporter.saveAndLoad(Gl.assets(true), Samples.node(card));
        loaded.add(card, Vector3f.ZERO, Quaternion.IDENTITY, 1);
        assertThat(loaded.findWithin(Vector3f.ZERO, 1))
                .map(ClutterInstance::getKind)
                .containsExactly(loaded.getLibrary().getKind("card"));
        assertThatThrownBy(() -> loaded.add(card, Vector3f.ZERO, null, 1)).hasMessage("Rotation must not be null");
    }

    @Test
    void aSphereFindsAndRemovesAndAFoundInstanceGoesOnce() {
        ClutterNode node = Samples.node(card);
        IntStream.range(0, 40).forEach(i -> node.add(card, new Vector3f(i, 0, 0), Quaternion.IDENTITY, 1));
        node.move(100, 0, 0);
        ClutterNode copy = node.clone();
        List<ClutterInstance> near = node.findWithin(new Vector3f(116.1f, 0, 0), 1.5f);
        assertThat(near)
                .map(instance -> Math.round(instance.getTransform().getTranslation().x))
                .containsExactly(16, 17, 15);
        assertThat(node.remove(near.get(0))).isTrue();
        assertThat(node.remove(near.get(0))).isFalse();
        assertThat(node.removeWithin(new Vector3f(116.1f, 0, 0), 2.5f)).isEqualTo(4);
        assertThat(List.of(node.getInstanceCount(), copy.getInstanceCount())).containsExactly(35, 40);
    }

    @Test
    void badInputIsRefusedByNameAndAddsNothing() {
        ClutterNode node = Samples.node(card);
        Texture picture = Props.leaves();
        Geometry lines = new Geometry("line", new Line(Vector3f.ZERO, Vector3f.UNIT_X));
        assertThatThrownBy(
                        () -> node.add(Samples.card("other", ColorRGBA.Red, 1), Vector3f.ZERO, Quaternion.IDENTITY, 1))
                .hasMessageContaining("'other' is not in");
        assertThatThrownBy(() -> node.add(card, Vector3f.NAN, Quaternion.IDENTITY, 1))
                .hasMessageContaining("NaN");
        assertThatThrownBy(() -> node.add(card, Vector3f.ZERO, Quaternion.ZERO, 1))
                .hasMessageContaining("Rotation");
        assertThatThrownBy(() -> node.add(card, Vector3f.ZERO, Quaternion.IDENTITY, 0))
                .hasMessageContaining("Scale must be between");
        assertThatThrownBy(() -> card.setSway(1)).hasMessageContaining("can no longer change");
        assertThatThrownBy(() -> ClutterKind.flat("thin", picture, 0, 1)).hasMessageContaining("have an area");
        assertThatThrownBy(() -> ClutterKind.flat("blank", new Texture2D(4, 4, Format.RGBA8), 1, 1))
                .hasMessageContaining("no pixels");
        assertThatThrownBy(() -> ClutterKind.model("wire", lines)).hasMessageContaining("'wire' has no triangles");
        assertThat(node.getInstanceCount()).isZero();
        assertThat(node.store().blocks()).isEmpty();
    }

    @Test
    void limitsAreRefused() {
        Texture picture = Props.leaves();
        List<ClutterKind> kinds = IntStream.range(0, 513)
                .mapToObj(i -> ClutterKind.flat("k", picture, 1, 1))
                .toList();
        assertThatThrownBy(() -> new ClutterLibrary(Gl.assets(true), kinds)).hasMessageContaining("at most 512");
        ClutterLibrary library = new ClutterLibrary(Gl.assets(true), kinds.subList(0, 257));
        assertThatThrownBy(() -> new ClutterNode("n", library, ClutterFormat.COMPACT, 16))
                .hasMessageContaining("at most 256");
        ClutterNode node = Samples.node(card);
        IntStream.range(0, Block.CAPACITY).forEach(i -> node.add(card, Vector3f.ZERO, Quaternion.IDENTITY, 1));
        assertThatThrownBy(() -> node.add(card, Vector3f.ZERO, Quaternion.IDENTITY, 1))
                .hasMessageContaining("262144");
    }

    @Test
    void aStreamLooksLikeTheWholeSprayWhereverTheCameraGoesAndHoldsOnlyWhatIsNear() {
        Rig rig = Rig.offscreen(96, 96, true);
        rig.root.addLight(new AmbientLight(Props.grey(1)));
        Geometry ground = new Geometry("ground", new Box(300, 0.001f, 300));
        ClutterSprayer sprayer = new ClutterSprayer(List.of(card));
        sprayer.setDensity(0.3f);
        sprayer.setSpacing(0.7f);
        ClutterNode whole = sprayer.spray(rig.assets, ground);
        ClutterNode streamed = new ClutterNode("streamed", whole.getLibrary());
        streamed.stream(sprayer, ground, rig.camera);
        for (ClutterNode node : List.of(whole, streamed)) {
            node.setViewDistance(40);
            rig.root.attachChild(node);
        }
        for (float x : new float[] {0, 5, 10, 17, 24, 31, 38, 45, 250, -200, 0}) {
            rig.look(new Vector3f(x, 8, 0), new Vector3f(x + 20, 0, 0));
            List<Pixels> pictures = new ArrayList<>();
            for (ClutterNode shown : List.of(streamed, whole)) {
                rig.root
                        .getChildren()
                        .forEach(node ->
                                node.setCullHint(node == shown ? Spatial.CullHint.Inherit : Spatial.CullHint.Always));
                pictures.add(rig.frame(0));
            }
            assertThat(pictures.get(1).mean()).isGreaterThan(0.02);
            assertThat(pictures.get(0).minus(pictures.get(1)).max()).isZero();
            assertThat(streamed.getInstanceCount()).isLessThan(whole.getInstanceCount() / 10);
        }
    }
}
