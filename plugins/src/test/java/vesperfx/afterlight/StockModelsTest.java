package vesperfx.afterlight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static vesperfx.testing.Props.grey;
import static vesperfx.testing.Props.rgb;

import com.jme3.anim.AnimComposer;
import com.jme3.bounding.BoundingBox;
import com.jme3.light.DirectionalLight;
import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.filters.ColorOverlayFilter;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import vesperfx.testing.Folders;
import vesperfx.testing.Pixels;
import vesperfx.testing.Rig;

/** Afterlights against stock single-pass lighting on public glTF models, posed where they have an animation. */
class StockModelsTest {

    @TestFactory
    Stream<DynamicTest> lightMatchesStock() {
        Path assets = Folders.assets();
        List<Path> models = Stream.of("conformance", "characters", "props", "foliage")
                .flatMap(folder -> Folders.find(assets.resolve(folder), ".*\\.(gltf|glb)").stream())
                .toList();
        assertThat(models).hasSizeGreaterThan(25);
        return Stream.of(true, false)
                .flatMap(gamma -> models.stream().map(model -> {
                    String file = model.getParent().getFileName() + "/" + model.getFileName();
                    String name = file + (gamma ? "" : ", no gamma");
                    return dynamicTest(name, () -> {
                        Rig rig = Rig.offscreen(192, 144, gamma);
                        List<Light> lights = stage(rig, model);
                        StockComparison pictures = StockComparison.of(rig, lights);
                        if (pictures.added() == 0) {
                            // The model is unlit or has no normals. All that may differ is the processor's rounding.
                            assertThat(pictures.ours().minus(pictures.base()).mean())
                                    .isLessThanOrEqualTo(0.02 * pictures.base().mean());
                            if (file.contains("UnlitTest")) {
                                return;
                            }
                            rig.root.depthFirstTraversal(StockModelsTest::giveNormals);
                            pictures = StockComparison.of(rig, lights);
                        }
                        pictures.assertMatches(name);
                    });
                }));
    }

    @Test
    void theNightStreetLooksTheSameWithItsLampsAdopted() {
        Rig rig = Rig.offscreen(256, 144, true).look(new Vector3f(-14, 2.2f, 6), new Vector3f(0, 3, -14));
        rig.root.attachChild(
                Folders.loadModel(rig.assets, Folders.assets().resolve("scenes/bistro/bistro_night.gltf")));
        rig.renderManager.setSinglePassLightBatchSize(8);
        rig.exactFilters(new ColorOverlayFilter()).setNumSamples(4);
        Adoption.compare(rig).assertMatches("Bistro by night, adopted, with 4 samples");
    }

    private static List<Light> stage(Rig rig, Path file) {
        Spatial model = Folders.loadModel(rig.assets, file);
        rig.root.attachChild(model);
        model.depthFirstTraversal(StockModelsTest::pose);
        rig.step(0.4f);

        BoundingBox bound = (BoundingBox) model.getWorldBound();
        float size = bound.getExtent(null).length();
        Function<Vector3f, Vector3f> at = offset -> offset.mult(size).addLocal(bound.getCenter());
        rig.camera.setFrustumPerspective(50, 4 / 3f, 0.1f * size, 10 * size);
        rig.look(at.apply(new Vector3f(0.5f, 0.7f, 1.7f)), bound.getCenter());
        rig.root.addLight(new DirectionalLight(new Vector3f(1, -1, -1).normalizeLocal(), grey(0.03f)));
        zoomIn(rig);
        float level = rig.gamma ? 1 + size / 3 : 1;
        Vector3f spot = new Vector3f(-0.3f, 1.2f, 1.5f);
        return List.of(
                new PointLight(
                        at.apply(new Vector3f(1, 0.8f, 1)), rgb(2, 1.6f, 1.2f).mult(level), 4 * size),
                new PointLight(
                        at.apply(new Vector3f(-1.2f, 0.1f, 0.5f)),
                        rgb(0.6f, 1, 2).mult(level),
                        3 * size),
                new SpotLight(at.apply(spot), spot.normalize().negateLocal(), 5 * size, grey(2 * level), 0.2f, 0.5f));
    }

    /** Narrows the frustum to what is drawn, since the bound of a skinned model can be far too large. */
    private static void zoomIn(Rig rig) {
        rig.viewPort.setBackgroundColor(grey(-1));
        Pixels picture = rig.frame(0);
        rig.viewPort.setBackgroundColor(ColorRGBA.Black);
        float reach = 0;
        for (int i = 0; i < picture.count(); i++) {
            if (picture.rgb()[3 * i] >= 0) {
                reach = Math.max(reach, Math.abs(2f * (i % picture.width()) / picture.width() - 1));
                reach = Math.max(reach, Math.abs(2f * (i / picture.width()) / picture.height() - 1));
            }
        }
        Camera camera = rig.camera;
        float right = camera.getFrustumRight() * reach;
        float top = camera.getFrustumTop() * reach;
        camera.setFrustum(camera.getFrustumNear(), camera.getFrustumFar(), -right, right, top, -top);
    }

    private static void giveNormals(Spatial spatial) {
        if (spatial instanceof Geometry geometry) {
            Vector3f[] normals = new Vector3f[geometry.getVertexCount()];
            Arrays.setAll(normals, i -> new Vector3f(i % 3 - 1, i % 2, 2).normalizeLocal());
            geometry.getMesh().setBuffer(VertexBuffer.Type.Normal, 3, BufferUtils.createFloatBuffer(normals));
        }
    }

    private static void pose(Spatial spatial) {
        AnimComposer composer = spatial.getControl(AnimComposer.class);
        if (composer != null && !composer.getAnimClipsNames().isEmpty()) {
            composer.setCurrentAction(new TreeSet<>(composer.getAnimClipsNames()).last());
        }
    }
}
