package vesperfx.progressive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.jme3.collision.CollisionResults;
import com.jme3.light.DirectionalLight;
import com.jme3.light.PointLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Box;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import com.jme3.util.BufferUtils;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.afterlight.AfterlightFilter;
import vesperfx.testing.HookChecks;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** Pops, cracks and the error in pixels, on rendered pictures. */
class ProgressiveDrawingTest {
    private static final Mesh BOULDER = Boulders.mesh(400, 0.12f);
    private static final ProgressiveNode DENSE = Boulders.dense();

    private final Rig rig = Rig.offscreen(320, 320, true);

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void atASwitchThePictureStaysTheSameOnlyWithMorphing(boolean morphs) {
        assertSwitchesAreUnseen(Boulders.pair(rig.assets), morphs);
    }

    @Test
    void coloursAndSecondUvsMorphToo() {
        Mesh mesh = Boulders.mesh(30, 0.1f);
        float[] points = BufferUtils.getFloatArray(mesh.getFloatBuffer(VertexBuffer.Type.Position));
        float[] second = new float[2 * mesh.getVertexCount()];
        float[] colors = new float[4 * mesh.getVertexCount()];
        for (int i = 0; i < colors.length; i++) {
            second[i / 2] = 0.5f + 0.4f * points[i / 4 * 3 + i / 2 % 2];
            colors[i] = 0.5f + 0.4f * points[i / 4 * 3 + i % 3];
        }
        mesh.setBuffer(VertexBuffer.Type.TexCoord2, 2, second);
        mesh.setBuffer(VertexBuffer.Type.Color, 4, colors);
        Material material = Props.unshaded(rig.assets, ColorRGBA.White);
        material.setBoolean("VertexColor", true);
        material.setTexture("LightMap", Props.texture((u, v) -> new ColorRGBA(u, v, 1, 1)));
        material.setBoolean("SeparateTexCoord", true);
        assertSwitchesAreUnseen(new Geometry("painted", mesh, material).move(0, 1, 0), true);
    }

    private void assertSwitchesAreUnseen(Spatial model, boolean morphs) {
        ProgressiveNode node = ProgressiveNode.of(model);
        node.selection().morphs = morphs;
        node.setPixelError(4);
        rig.root.attachChild(node);
        rig.root.addLight(new DirectionalLight(new Vector3f(0.3f, -0.5f, -1).normalizeLocal()));
        rig.look(new Vector3f(0, 1, 6), Vector3f.UNIT_Y);
        // The view stays close, while a second camera backs away and chooses the detail.
        Camera chooser = rig.camera.clone();
        node.setDetailCamera(chooser);
        List<Double> changed = new ArrayList<>();
        for (float near = 3; trianglesAt(near, chooser, node) > node.getLevelTriangles(node.getLevelCount() - 1); ) {
            int before = trianglesAt(near, chooser, node);
            float far = 3000;
            while (far > near * 1.000001f) {
                float middle = (near + far) / 2;
                boolean same = trianglesAt(middle, chooser, node) == before;
                near = same ? middle : near;
                far = same ? far : middle;
            }
            trianglesAt(near, chooser, node);
            Pixels fine = rig.frame();
            trianglesAt(far, chooser, node);
            changed.add(rig.frame().minus(fine).shareAbove(2 / 255.0) / fine.shareAbove(0));
            near = far;
        }
        assertThat(changed).hasSizeGreaterThanOrEqualTo(node.getLevelCount() - 1);
        assertThat(Collections.max(changed) <= 0.001)
                .as("shares of the model that change: " + changed)
                .isEqualTo(morphs);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void noBackgroundShowsThroughAClosedMeshOnlyWithMorphing(boolean morphs) {
        ProgressiveNode node = DENSE.clone();
        node.selection().morphs = morphs;
        node.setPixelError(64);
        rig.root.attachChild(node);
        Camera chooser = rig.camera.clone();
        node.setDetailCamera(chooser);
        Random random = new Random(3);
        long holes = 0;
        Set<Integer> levels = new HashSet<>();
        for (int pose = 0; pose < 50; pose++) {
            Vector3f way = new Vector3f(random.nextFloat(-1, 1), random.nextFloat(-1, 1), random.nextFloat(-1, 1))
                    .normalizeLocal();
            chooser.setLocation(way.mult(random.nextFloat(1, 1.5f)));
            // From here the boulder fills the picture.
            rig.look(
                    way.cross(Vector3f.UNIT_Y)
                            .normalizeLocal()
                            .addLocal(way.mult(random.nextFloat(-1, 2)))
                            .normalizeLocal()
                            .multLocal(1.5f),
                    Vector3f.ZERO);
            Pixels picture = rig.frame();
            holes += Math.round(picture.count() * (1 - picture.shareAbove(0.5)));
            node.selection().chunksOf(0).forEach(chunk -> levels.add(chunk.level));
            assertThat(rig.statistic("Triangles")).isEqualTo(node.getDrawnTriangles());
        }
        assertThat(levels).hasSizeGreaterThanOrEqualTo(3);
        assertThat(holes == 0).as(holes + " pixels of background").isEqualTo(morphs);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void silhouettesAndDepthAreWithinThePixelError(int pixels) {
        Likeness.assertWithin(pixels, 0.001, "boulder", Boulders.white(rig.assets, BOULDER), DENSE.clone());
    }

    @Test
    void theSurfaceBufferAndTheShadowMapMorphWithIt() {
        ProgressiveNode node = ProgressiveNode.of(Boulders.pair(rig.assets));
        rig.root.attachChild(node);
        rig.look(new Vector3f(0, 1, 7), Vector3f.UNIT_Y).step(0);
        // A camera for which the coarsest level but one is two thirds of the way to the last.
        Bands bands = node.selection().bands;
        int level = node.getLevelCount() - 2;
        Camera chooser = rig.camera.clone();
        chooser.setLocation(new Vector3f(0, 1, (bands.starts[level] + 2 * bands.ends[level]) / 3));
        node.setDetailCamera(chooser);

        PointLight lamp = new PointLight(new Vector3f(0, 2, 6), Props.grey(3), 20);
        node.addLight(lamp);
        Pixels stock = rig.frame();
        node.removeLight(lamp);
        AfterlightFilter afterlights = new AfterlightFilter();
        afterlights.addLight(lamp);
        rig.exactFilters(afterlights);
        assertThat(rig.frame().minus(stock).mean()).isLessThan(0.01 * stock.mean());

        // Seen along the light, its shadow on a wall has its silhouette.
        rig.viewPort.clearProcessors();
        rig.parallel(3);
        Props.add(rig.root, new Box(9, 9, 0.1f), Props.unshaded(rig.assets, ColorRGBA.White), 0, 0, -3)
                .setShadowMode(ShadowMode.Receive);
        Pixels silhouette = rig.frame();
        node.setShadowMode(ShadowMode.Cast);
        node.getChildren()
                .forEach(part -> ((Geometry) part)
                        .getMaterial()
                        .getAdditionalRenderState()
                        .setColorWrite(false));
        node.getChildren()
                .forEach(part -> ((Geometry) part)
                        .getMaterial()
                        .getAdditionalRenderState()
                        .setDepthWrite(false));
        DirectionalLightShadowRenderer shadows = new DirectionalLightShadowRenderer(rig.assets, 2048, 1);
        shadows.setLight(new DirectionalLight(new Vector3f(0, 0, -1)));
        shadows.setShadowIntensity(1);
        shadows.setShadowZExtend(12);
        rig.viewPort.addProcessor(shadows);
        double morphed = rig.frame().minus(silhouette).shareAbove(0.6);
        node.selection().morphs = false;
        assertThat(morphed).isLessThan(0.3 * rig.frame().minus(silhouette).shareAbove(0.6));
    }

    @Test
    void detailFollowsTheViewportTheLensAndTheScale() {
        ProgressiveNode node = DENSE.clone();
        rig.root.attachChild(node);
        node.setPixelError(0.1f);
        int[] drawn = new int[4];
        for (int mode = 0; mode < 4; mode++) {
            node.setLocalScale(mode == 1 ? 4 : 1);
            rig.camera.setFrustumPerspective(mode == 2 ? 13.3f : 50, 1, 1, 1000);
            rig.camera.setViewPort(0, mode == 3 ? 0.25f : 1, 0, mode == 3 ? 0.25f : 1);
            rig.look(new Vector3f(0, 0, mode == 0 ? 120 : mode == 3 ? 30.8f : 477), Vector3f.ZERO)
                    .step(0);
            drawn[mode] = node.getDrawnTriangles();
        }
        assertThat(drawn).containsOnly(drawn[0]);
        assertThat(drawn[0]).isBetween(500, 20_000);
    }

    @Test
    void raysHitTheFullMeshAndEachLevelIsAPlainMesh() {
        ProgressiveNode node = DENSE.clone();
        node.move(5, 0, 0).scale(2).updateGeometricState();
        Ray ray = new Ray(new Vector3f(5.3f, 0.4f, 9), new Vector3f(0, 0, -1));
        CollisionResults hits = new CollisionResults();
        node.collideWith(ray, hits);
        float expected = distanceTo(BOULDER, node, ray);
        assertThat(hits.getClosestCollision().getDistance()).isCloseTo(expected, within(1e-3f));
        assertThat(hits.getClosestCollision().getGeometry().getParent()).isSameAs(node);
        for (int level = 1; level < node.getLevelCount(); level++) {
            assertThat(node.toMesh(level).getTriangleCount()).isEqualTo(node.getLevelTriangles(level));
            assertThat(distanceTo(node.toMesh(level), node, ray))
                    .isCloseTo(expected, within(3 * node.getLevelError(level)));
        }
        assertThatThrownBy(() -> node.toMesh(-1)).hasMessageContaining("Level must be between 0 and");
    }

    @TestFactory
    Stream<DynamicTest> theHookCompilesInEveryTechnique() {
        return Stream.of(
                        "",
                        "ProgressiveCopies",
                        "ProgressiveBakedNormals",
                        "ProgressiveStreamed",
                        "ProgressiveCopies ProgressiveBakedNormals ProgressiveStreamed")
                .flatMap(defines -> HookChecks.of("morph " + defines, PartMaterial::hooked, defines));
    }

    private float distanceTo(Mesh mesh, Spatial place, Ray ray) {
        Geometry plain = Boulders.white(rig.assets, mesh);
        plain.setLocalTransform(place.getLocalTransform());
        CollisionResults hits = new CollisionResults();
        plain.collideWith(ray, hits);
        return hits.getClosestCollision().getDistance();
    }

    private int trianglesAt(float distance, Camera chooser, ProgressiveNode node) {
        chooser.setLocation(new Vector3f(0, 1, distance));
        rig.step(0);
        return node.getDrawnTriangles();
    }
}
