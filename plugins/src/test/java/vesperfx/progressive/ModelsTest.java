package vesperfx.progressive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.jme3.bounding.BoundingBox;
import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.control.UpdateControl;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Line;
import com.jme3.util.BufferUtils;
import com.jme3.util.mikktspace.MikktspaceTangentGenerator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jme3tools.optimize.GeometryBatchFactory;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.TestAbortedException;
import vesperfx.core.internal.Meshes;
import vesperfx.testing.Folders;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** Models as people have them keep their look, and what cannot be converted says why. */
class ModelsTest {
    /**
     * The dense models, with the share of their pixels that may be further than the pixel error from the full mesh's.
     */
    private static final Map<String, Double> STRAY_PIXELS = Map.of(
            "stanford_dragon.glb", 0.001, "coral_usnm_1145291.glb", 0.001, "ToyCar.glb", 0.001, "bistro.gltf", 0.005);

    private static final Set<String> FINELY_SHADED = Set.of("coral_usnm_1145291.glb", "head.glb", "ToyCar.glb");

    private final Rig rig = Rig.offscreen(200, 200, true);

    @TestFactory
    Stream<DynamicTest> everyPublicModelLooksAsItDidAlsoWhenBaked(@TempDir Path folder) {
        rig.assets.registerLoader(ProgressiveFile.class, "vpb");
        return Stream.of("dense", "conformance", "props", "vehicles", "characters", "foliage", "scenes/bistro")
                .flatMap(name ->
                        Folders.find(Folders.assets().resolve(name), "(?!bistro_night).*\\.(gltf|glb|obj)").stream())
                .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> {
                    Spatial model;
                    try {
                        model = Folders.loadModel(rig.assets, file);
                    } catch (RuntimeException e) {
                        throw new TestAbortedException("stock jME cannot load it", e);
                    }
                    ProgressiveNode node = ProgressiveNode.of(model);
                    // Without normals, stock draws it black.
                    model.depthFirstTraversal(spatial -> {
                        if (spatial instanceof Geometry part
                                && !part.getMesh().isAnimated()
                                && !part.getMesh().hasMorphTargets()) {
                            Meshes.addMissingNormals(part.getMesh());
                        }
                    });
                    Path baked = folder.resolve("model.vpb");
                    ProgressiveFile.write(node, baked);
                    assertAlike(
                            Folders.assets().relativize(file).toString(),
                            model,
                            node,
                            ProgressiveFileTest.load(rig.assets, Files.readAllBytes(baked)));
                    String name = file.getFileName().toString();
                    if (STRAY_PIXELS.containsKey(name)) {
                        Likeness.assertWithin(1, STRAY_PIXELS.get(name), name, model, node);
                    }
                    if (FINELY_SHADED.contains(name)) {
                        Likeness.assertBakedNormalsHelp(name, model, node);
                    }
                }));
    }

    @Test
    void everyAttributeReachesTheMaterial() {
        Mesh mesh = Boulders.mesh(60, 0.1f);
        MikktspaceTangentGenerator.generate(mesh);
        float[] points = BufferUtils.getFloatArray(mesh.getFloatBuffer(VertexBuffer.Type.Position));
        float[] second = new float[2 * mesh.getVertexCount()];
        byte[] colors = new byte[4 * mesh.getVertexCount()];
        for (int i = 0; i < colors.length; i++) {
            second[i / 2] = points[i / 4 * 3 + i / 2 % 2];
            colors[i] = (byte) (160 + 80 * points[i / 4 * 3 + i % 3]);
        }
        mesh.setBuffer(VertexBuffer.Type.TexCoord2, 2, second);
        mesh.setBuffer(VertexBuffer.Type.Color, 4, colors);
        mesh.getBuffer(VertexBuffer.Type.Color).setNormalized(true);
        Material phong = Props.matte(rig.assets, ColorRGBA.White);
        phong.setTexture("NormalMap", Props.bumps());
        phong.setBoolean("UseVertexColor", true);
        Material unshaded = Props.unshaded(rig.assets, ColorRGBA.White);
        unshaded.setTexture("LightMap", Props.pattern(3, 0, 1));
        unshaded.setBoolean("SeparateTexCoord", true);
        for (Material material : List.of(phong, unshaded)) {
            Geometry model = new Geometry("model", mesh, material);
            assertAlike(material.getMaterialDef().getName(), model, ProgressiveNode.of(model));
        }
    }

    @Test
    void whatCannotBeConvertedStaysAndIsReported() {
        Node model = Boulders.pair(rig.assets);
        Props.add(model, new Line(Vector3f.ZERO, Vector3f.UNIT_Y), Props.unshaded(rig.assets, ColorRGBA.Red), 0, 0, 0)
                .setName("wire");
        Props.add(model, new Box(1, 1, 1), new Material(rig.assets, "Common/MatDefs/Misc/ShowNormals.j3md"), 0, 3, 0)
                .setName("odd");
        Props.add(model, new Box(1, 1, 1), Props.unshaded(rig.assets, ColorRGBA.Red), 0, -2, 0)
                .addControl(new UpdateControl());
        model.addLight(new AmbientLight(Props.rgb(0, 0.3f, 0)));
        model.move(3, 0, 0).rotate(0, 1, 0);
        ProgressiveBuilder builder = new ProgressiveBuilder(model);
        assertThat(builder.getSkipped())
                .containsExactly(
                        "wire: it is made of Lines, not triangles",
                        "odd: its material is not PBRLighting, Lighting or Unshaded",
                        "prop: the UpdateControl of 'prop' may move it");
        ProgressiveNode node = builder.build();
        assertThat(builder.getProgress()).isOne();
        assertThat(model.getChildren()).hasSize(5);
        assertThat(node.getChild("wire")).isNotNull();
        assertAlike("mixed", model, node);
        assertThatThrownBy(builder::build).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aBrokenMeshIsRefusedByName() {
        Geometry nan = Boulders.white(rig.assets, Boulders.mesh(4, 0));
        nan.getMesh().getFloatBuffer(VertexBuffer.Type.Position).put(22, Float.NaN);
        assertThatThrownBy(() -> ProgressiveNode.of(nan))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("'boulder'", "vertex 7", "NaN");
        Geometry index = Boulders.white(rig.assets, Boulders.mesh(4, 0));
        index.getMesh().getIndexBuffer().put(5, 9999);
        assertThatThrownBy(() -> ProgressiveNode.of(index))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("'boulder'", "9999");

        Node huge = new Node("huge");
        Mesh shared = Boulders.mesh(100, 0);
        IntStream.range(0, 501).forEach(i -> huge.attachChild(Boulders.white(rig.assets, shared)));
        assertThatThrownBy(() -> ProgressiveNode.of(huge)).hasMessageContaining("at most 20,000,000 triangles");
    }

    @Test
    void aBuildOnAnotherThreadCanBeCancelled() {
        ProgressiveBuilder builder = new ProgressiveBuilder(Boulders.white(rig.assets, Boulders.mesh(400, 0.1f)));
        CompletableFuture<ProgressiveNode> build = CompletableFuture.supplyAsync(builder::build);
        while (builder.getProgress() == 0 && !build.isDone()) {
            Thread.onSpinWait();
        }
        builder.cancel();
        assertThatThrownBy(build::join).hasCauseInstanceOf(CancellationException.class);
        assertThat(builder.getProgress()).isBetween(0.05f, 0.9f);
    }

    @Test
    void aPartsMaterialCanBeChangedAndAClonesIsItsOwn() {
        ProgressiveNode node = ProgressiveNode.of(Boulders.white(rig.assets, Boulders.mesh(20, 0)));
        rig.look(new Vector3f(0, 0, 4), Vector3f.ZERO).root.attachChild(node);
        rig.step(0);
        rig.root.clone().setMaterial(Props.unshaded(rig.assets, ColorRGBA.Green));
        ((Geometry) node.getChild("boulder")).getMaterial().setColor("Color", ColorRGBA.Red);
        assertThat(rig.frame().center()).isEqualTo(Vector3f.UNIT_X);
        node.setMaterial(Props.unshaded(rig.assets, ColorRGBA.Blue));
        GeometryBatchFactory.optimize(rig.root);
        assertThat(rig.frame().center()).isEqualTo(Vector3f.UNIT_Z);
        assertThat(rig.root.getChildren()).containsExactly(node);
    }

    /** Close by, where the pictures must agree, and far off, where coarse levels must keep the colour. */
    private void assertAlike(String name, Spatial model, Spatial... copies) {
        model.updateGeometricState();
        if (!(model.getWorldBound() instanceof BoundingBox bound)) {
            throw new TestAbortedException("it has nothing to draw");
        }
        float radius = Math.max(bound.getExtent(null).length(), 1e-3f);
        Vector3f center = bound.getCenter().clone();
        rig.root.getLocalLightList().clone().forEach(rig.root::removeLight);
        rig.root.addLight(new DirectionalLight(new Vector3f(-0.3f, -0.6f, -1).normalizeLocal()));
        for (float distance : new float[] {1.8f, 7}) {
            rig.camera.setFrustumPerspective(50, 1, 0.5f * radius, 10 * radius);
            rig.look(
                    new Vector3f(0.3f, 0.4f, 0.87f).multLocal(distance * radius).addLocal(center), center);
            Pixels expected = Likeness.alone(rig, model);
            for (Spatial copy : copies) {
                ((ProgressiveNode) copy).setPixelError(distance < 2 ? 0.05f : 1);
                Pixels actual = Likeness.alone(rig, copy);
                // The trees' blended leaves are drawn in another order.
                boolean exact = distance < 2 && !name.startsWith("foliage");
                double error = exact ? actual.minus(expected).mean() : Math.abs(actual.mean() - expected.mean());
                assertThat(error)
                        .as("%s at %s radii", name, distance)
                        .isLessThanOrEqualTo((exact ? 0.02 : 0.12) * expected.mean());
            }
        }
    }
}
