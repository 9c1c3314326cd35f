package vesperfx.progressive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.jme3.bounding.BoundingSphere;
import com.jme3.collision.CollisionResult;
import com.jme3.collision.CollisionResults;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.light.DirectionalLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Ray;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.Caps;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Line;
import java.lang.ref.WeakReference;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.testing.Gl;
import vesperfx.testing.GlObjects;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

/** Copies against nodes that are drawn one by one, and against stock geometry. */
class InstancingTest {
    private static final ProgressiveNode MODEL = ProgressiveNode.of(Boulders.lit(Gl.assets(true), 100, true));

    private final Rig rig = Rig.offscreen(320, 240, true).look(new Vector3f(0, 2, 3), new Vector3f(0, 0, -6));
    private final ProgressiveInstancedNode herd = new ProgressiveInstancedNode(MODEL);

    InstancingTest() {
        rig.root.addLight(new DirectionalLight(new Vector3f(0.3f, -0.5f, -1).normalizeLocal()));
        rig.root.attachChild(herd);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aHundredTurnedScaledAndMirroredCopiesMatchSeparateNodes(boolean parallel) {
        if (parallel) {
            rig.parallel(9);
        }
        Node separate = new Node();
        Random random = new Random(2);
        for (int i = 0; i < 100; i++) {
            Transform place = anyPlace(random, i % 3 == 0);
            herd.addCopy().setLocalTransform(place);
            separate.attachChild(MODEL.clone());
            separate.getChild(i).setLocalTransform(place);
        }
        // The engine scales along a child's own axes, which a product of matrices would not.
        Stream.of(herd, separate).forEach(node -> node.rotate(0, 0.2f, 0).scale(1, 1.3f, 0.9f));
        Pixels copies = rig.frame();
        int triangles = rig.statistic("Triangles");
        int draws = rig.draws();
        assertThat(herd.selection().chunksOf(0).stream()
                        .map(chunk -> chunk.level)
                        .distinct())
                .hasSizeGreaterThanOrEqualTo(parallel ? 2 : 4);
        herd.removeFromParent();
        rig.root.attachChild(separate);
        assertThat(copies.shareAbove(0.02)).isGreaterThan(0.1);
        assertThat(rig.frame().minus(copies).shareAbove(2 / 255.0)).isLessThan(0.001);
        assertThat(triangles).isEqualTo(rig.statistic("Triangles")).isEqualTo(herd.getDrawnTriangles());
        assertThat(draws).isLessThan(rig.draws() / 2);
    }

    @Test
    void aThousandCopiesUploadNoMoreOfTheModelThanOneAndNothingWhileTheyStand() {
        ProgressiveNode model = ProgressiveNode.of(Boulders.lit(rig.assets, 60, false));
        ProgressiveInstancedNode many = new ProgressiveInstancedNode(model);
        rig.root.attachChild(many);
        GlObjects made = new GlObjects();
        Random random = new Random(4);
        IntStream.range(0, 1000).forEach(i -> many.addCopy().setLocalTransform(anyPlace(random, false)));
        rig.step(0);
        Hierarchy hierarchy = model.meshes().hierarchy();
        assertThat(rig.draws()).isBetween(3, hierarchy.chunks.size());
        assertThat(made.live(VertexBuffer.class)
                        .filter(buffer -> !buffer.isInstanced())
                        .mapToLong(Disk::bytesOnGpu)
                        .sum())
                .isBetween(
                        1L,
                        hierarchy.chunks.stream().mapToLong(Chunk::byteCount).sum());
        // An upload would put the records right again.
        made.live(VertexBuffer.class).filter(VertexBuffer::isInstanced).forEach(buffer -> {
            ((FloatBuffer) buffer.getData()).put(0, 12345);
        });
        rig.step(Rig.TPF);
        assertThat(made.live(VertexBuffer.class).filter(VertexBuffer::isInstanced))
                .isNotEmpty()
                .allMatch(buffer -> ((FloatBuffer) buffer.getData()).get(0) == 12345);
    }

    @Test
    void copiesMoveHideComeAndGoInTheSameFrame() {
        ProgressiveNode twin = MODEL.clone();
        Node copy = herd.addCopy();
        Node other = herd.addCopy();
        rig.step(0);
        Map<Runnable, Vector3f> changes = new LinkedHashMap<>();
        changes.put(() -> other.setCullHint(CullHint.Always), new Vector3f());
        changes.put(() -> copy.move(2, 0, -5), new Vector3f(2, 0, -5));
        changes.put(() -> herd.move(-1, 0, 0), new Vector3f(1, 0, -5));
        changes.put(
                () -> {
                    copy.removeFromParent();
                    other.setCullHint(CullHint.Inherit);
                },
                new Vector3f(-1, 0, 0));
        changes.put(
                () -> {
                    herd.attachChild(copy.clone());
                    other.setLocalScale(0);
                },
                new Vector3f(1, 0, -5));
        changes.put(
                () -> {
                    herd.detachAllChildren();
                    herd.addCopy();
                },
                new Vector3f(-1, 0, 0));
        Rig second = Rig.offscreen(320, 240, true);
        second.camera.copyFrom(rig.camera);
        second.root.addLight(rig.root.getLocalLightList().get(0));
        second.root.attachChild(twin);
        changes.forEach((change, place) -> {
            change.run();
            twin.setLocalTranslation(place);
            Pixels due = second.frame();
            assertThat(due.shareAbove(0.02)).isGreaterThan(0.002);
            assertThat(rig.frame().minus(due).shareAbove(2 / 255.0)).isLessThan(0.0005);
        });
        assertThat(herd.getCopies()).hasSize(1);
    }

    @Test
    void aCopyThatChangesItsDrawDoesNotPop() {
        herd.addCopy().move(0, 0, -1);
        herd.setPixelError(4);
        Camera chooser = rig.camera.clone();
        herd.setDetailCamera(chooser);
        rig.step(0);
        for (int level = 1; level < herd.getLevelCount() - 1; level++) {
            // All of the model is then one level, but for the cluster that is nearest.
            float edge = herd.selection().bands.ends[level]
                    - 1
                    + herd.meshes().hierarchy().box()[5];
            chooser.setLocation(new Vector3f(0, 0, edge * 0.9995f));
            Pixels fine = rig.frame();
            int triangles = herd.getDrawnTriangles();
            chooser.setLocation(new Vector3f(0, 0, edge * 1.0005f));
            Pixels coarse = rig.frame();
            assertThat(herd.getDrawnTriangles()).isLessThan(triangles);
            assertThat(coarse.minus(fine).shareAbove(2 / 255.0)).isLessThan(0.002 * fine.shareAbove(0));
        }
    }

    @Test
    void aRayFindsTheCopyThatARayTracerDoes() {
        ProgressiveInstancedNode balls =
                new ProgressiveInstancedNode(ProgressiveNode.of(Boulders.lit(rig.assets, 12, false)));
        Node stock = new Node();
        Random random = new Random(6);
        for (int i = 0; i < 30; i++) {
            Node copy = balls.addCopy();
            copy.setLocalTransform(anyPlace(random, false));
            copy.scale(1, 1 + i % 2, 1);
            stock.attachChild(Boulders.lit(rig.assets, 12, false));
            stock.getChild(i).setLocalTransform(copy.getLocalTransform());
        }
        RayTracer tracer = new RayTracer(stock);
        rig.root.attachChild(balls);
        rig.step(0);
        for (Node aim : balls.getCopies()) {
            Vector3f eye = new Vector3f(0.1f, 9, 4);
            Ray ray = new Ray(eye, aim.getWorldTranslation().subtract(eye).normalizeLocal());
            CollisionResults hits = new CollisionResults();
            rig.root.collideWith(ray, hits);
            CollisionResult hit = hits.getClosestCollision();
            RayTracer.Hit due = tracer.trace(ray.origin, ray.direction);
            assertThat(hit.getContactPoint().distance(due.position())).isLessThan(1e-3f);
            assertThat(balls.getCopies().indexOf(hit.getGeometry().getParent()))
                    .isEqualTo(stock.getChildIndex(due.geometry()));
            assertThat(hit.getGeometry()
                            .localToWorld(hit.getTriangle(null).getCenter(), null)
                            .distance(due.position()))
                    .isLessThan(0.5f);
        }
        rig.renderManager.render(0, true); // picking has left the scene graph as it was
        Node last = balls.getCopies().get(29);
        assertThat(balls.collideWith(new BoundingSphere(3, last.getWorldTranslation()), new CollisionResults()))
                .isPositive();
    }

    @Test
    void whatCannotBeConvertedComesWithEachCopyAlsoAfterSaving() {
        Node source = new Node("lamp");
        source.attachChild(Boulders.lit(rig.assets, 12, false));
        Props.add(source, new Line(Vector3f.ZERO, Vector3f.UNIT_Y), Props.unshaded(rig.assets, ColorRGBA.Red), 0, 1, 0);
        source.scale(3).setUserData("kind", "lamp");
        ProgressiveInstancedNode lamps = new ProgressiveInstancedNode(ProgressiveNode.of(source));
        Node copy = BinaryExporter.saveAndLoad(rig.assets, lamps).addCopy();
        assertThat(copy.getLocalScale().x).isEqualTo(3);
        assertThat(copy.<String>getUserData("kind")).isEqualTo("lamp");
        assertThat(copy.getVertexCount()).isEqualTo(2);
        assertThatThrownBy(() -> new ProgressiveInstancedNode(lamps)).hasMessageContaining("instanced already");
        assertThatThrownBy(() -> ProgressiveFile.write(lamps, Path.of("never.vpb")))
                .hasMessageContaining("instanced");
    }

    @Test
    void stockMeshesStillDrawAfterTheLastCopiesHaveBeenCollected() {
        Geometry stock = Boulders.lit(rig.assets, 12, true);
        rig.root.attachChild(stock);
        Pixels due = rig.frame();
        stock.removeFromParent();
        WeakReference<Spatial> gone = drawAndDropCopies();
        Rig.forgetLast();
        Disk.until(() -> {
            System.gc();
            return gone.get() == null;
        });
        rig.root.attachChild(stock);
        assertThat(rig.frame().minus(due).max()).isZero();
    }

    private WeakReference<Spatial> drawAndDropCopies() {
        Rig other = Rig.offscreen(8, 8, true).look(new Vector3f(0, 0, 5), Vector3f.ZERO);
        ProgressiveInstancedNode copies = new ProgressiveInstancedNode(MODEL);
        copies.addCopy();
        other.root.attachChild(copies);
        other.step(0);
        return new WeakReference<>(copies);
    }

    @Test
    void withoutInstancingItSaysSo() {
        herd.addCopy();
        rig.renderer.getCaps().remove(Caps.MeshInstancing);
        try {
            assertThatThrownBy(() -> rig.step(0)).hasMessageContaining("MeshInstancing");
        } finally {
            rig.renderer.getCaps().add(Caps.MeshInstancing);
        }
    }

    @Test
    void distantModelsAreOneDrawAndTheChoiceLooksOnlyAtWhatItDraws() {
        herd.removeFromParent();
        ProgressiveNode dense = Boulders.dense().clone();
        rig.root.attachChild(dense);
        int clusters = dense.meshes().hierarchy().clusters.size();
        assertThat(clusters).isGreaterThan(400);
        rig.camera.setFrustumPerspective(50, 4 / 3f, 0.1f, 5000);
        for (float distance : new float[] {1.3f, 2, 4, 10, 30, 150}) {
            rig.look(new Vector3f(0, 0, distance), Vector3f.ZERO).step(0);
            assertThat(dense.selection().visited)
                    .isLessThanOrEqualTo(3 * rig.draws())
                    .isLessThan(clusters / 2);
        }
        assertThat(rig.draws()).isOne();
        assertThat(dense.selection().visited).isOne();

        dense.removeFromParent();
        ProgressiveInstancedNode far = new ProgressiveInstancedNode(dense);
        IntStream.range(0, 2000).forEach(i -> far.addCopy().move(i % 50 - 25, i / 50 % 20, i < 1000 ? -i : 900));
        rig.root.attachChild(far);
        rig.step(0);
        assertThat(rig.draws()).isOne();
        assertThat(far.selection().visited)
                .as("those behind the camera are left out")
                .isEqualTo(1000);
    }

    private static Transform anyPlace(Random random, boolean uneven) {
        float size = random.nextFloat(0.3f, 1);
        return new Transform(
                new Vector3f(
                        random.nextFloat(-9, 9), random.nextFloat(-1, 1), 1 - 50 * FastMath.sqr(random.nextFloat())),
                new Quaternion().fromAngles(random.nextFloat(6), random.nextFloat(6), 0),
                uneven ? new Vector3f(-size, 1.5f * size, size) : new Vector3f(size, size, size));
    }
}
