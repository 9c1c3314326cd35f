package vesperfx.progressive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.jme3.asset.AssetManager;
import com.jme3.light.DirectionalLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Triangle;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Line;
import com.jme3.util.BufferUtils;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vesperfx.testing.Folders;
import vesperfx.testing.Gl;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** Models that are baked a small block at a time, against the same ones baked whole. */
class TileBakerTest {
    private static final AssetManager ASSETS = Gl.assets(true);

    @TempDir
    Path folder;

    @Property(tries = 5, seed = "11")
    void tilesOfAnyShapeBecomeOneClosedSurfaceAtEveryLevel(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Mesh mesh = Boulders.mesh(random.nextInt(110, 170), random.nextFloat(0.2f));
        int count = random.nextInt(2, 7);
        // Stripes, or tiles that lie all through one another; every other one has a material and attributes of its own.
        int run = random.nextBoolean() ? mesh.getTriangleCount() / count + 1 : random.nextInt(1, 900);
        List<Spatial> tiles = new ArrayList<>();
        for (int tile = 0; tile < count; tile++) {
            int number = tile;
            Mesh piece = pieceOf(mesh, triangle -> triangle / run % count == number);
            if (tile % 2 == 0) {
                piece.clearBuffer(VertexBuffer.Type.Normal);
            }
            tiles.add(
                    tile % 2 == 0
                            ? Boulders.white(ASSETS, piece)
                            : new Geometry("lit", piece, Props.matte(ASSETS, ColorRGBA.Red)));
        }
        Path file = Files.createTempFile("tiles", ".vpb");
        Hierarchy hierarchy =
                bake(tiles, random.nextInt(4000, 30_000), file).meshes().hierarchy();
        Files.delete(file);
        assertThat(hierarchy.partMasks).hasSize(2);
        assertThat(hierarchy.triangleCounts[0]).isGreaterThan(mesh.getTriangleCount() * 98 / 100);
        HierarchyBuilderTest.assertClosedAndNested(hierarchy);
    }

    @Test
    void itsErrorsAreHonestAndNearThoseOfAWholeBakeThoughOneHalfIsRough() throws IOException {
        Mesh mesh = Boulders.mesh(300, 0);
        Vector3f[] points = BufferUtils.getVector3Array(mesh.getFloatBuffer(VertexBuffer.Type.Position));
        ToDoubleFunction<Vector3f> radius =
                at -> 1 + Math.max(0, at.x) * 0.03 * Math.sin(23 * at.y) * Math.sin(19 * at.z);
        Arrays.setAll(points, i -> points[i].mult((float) radius.applyAsDouble(points[i])));
        mesh.setBuffer(VertexBuffer.Type.Position, 3, BufferUtils.createFloatBuffer(points));
        mesh.clearBuffer(VertexBuffer.Type.TexCoord);
        mesh.clearBuffer(VertexBuffer.Type.Normal);
        ProgressiveNode whole = ProgressiveNode.of(Boulders.white(ASSETS, mesh));
        ProgressiveNode tiled = bake(List.of(Boulders.white(ASSETS, mesh)), 90_000, folder.resolve("a.vpb"));
        for (int level = 1; level < Math.min(5, tiled.getLevelCount()); level++) {
            Mesh coarse = tiled.toMesh(level);
            double farthest = IntStream.range(0, coarse.getTriangleCount())
                    .mapToDouble(i -> {
                        Triangle triangle = new Triangle();
                        coarse.getTriangle(i, triangle);
                        Vector3f middle = triangle.getCenter();
                        return Math.abs(middle.length() - radius.applyAsDouble(middle.normalize()));
                    })
                    .max()
                    .orElseThrow();
            // Triangles times error is the same for every level of a smooth surface, so it says how good one is.
            double cost = tiled.getLevelTriangles(level)
                    * tiled.getLevelError(level)
                    / (whole.getLevelTriangles(level) * whole.getLevelError(level));
            System.out.printf(
                    "Progressive: tiles, level %d: %.2f of the whole bake's cost; %d %d%n",
                    level, cost, tiled.getLevelTriangles(level), whole.getLevelTriangles(level));
            // The distance along the radius overstates that to a slope, by up to a quarter here.
            assertThat(farthest).isLessThan(1.25 * tiled.getLevelError(level) + 1e-4);
            assertThat(cost).isLessThan(1.6);
        }
    }

    @Test
    void tilesKeepTheirPlacesLooksLightsAndWhatCannotBeConverted() throws IOException {
        Node first = Boulders.pair(ASSETS);
        first.move(0, 0, -2).rotate(0, 0.5f, 0);
        first.addLight(new DirectionalLight(new Vector3f(0, -0.6f, -0.8f)));
        Props.add(
                first, new Line(Vector3f.ZERO, new Vector3f(0, 4, 0)), Props.unshaded(ASSETS, ColorRGBA.Red), 0, 0, 0);
        Spatial second = Boulders.lit(ASSETS, 60, true).move(0, -1, 1);
        second.setUserData("id", 2);
        first.setUserData("id", 1);
        ProgressiveNode baked = bake(List.of(first, second), 5000, folder.resolve("a.vpb"));
        assertThat(baked.getChild("pair").<Integer>getUserData("id")).isOne();
        assertThat(baked.parts().get(2).<Integer>getUserData("id")).isEqualTo(2);
        baked.setPixelError(0.05f);
        Rig rig = Rig.offscreen(160, 160, true).look(new Vector3f(0, 2, 7), Vector3f.ZERO);
        rig.root.attachChild(baked);
        Pixels drawn = rig.frame();
        baked.removeFromParent();
        rig.root.attachChild(first);
        rig.root.attachChild(second);
        second.addLight(first.getLocalLightList().get(0));
        assertThat(drawn.minus(rig.frame()).mean()).isLessThan(0.02 * drawn.mean());
        assertThat(baked.parts().get(2).bakedNormals).isNotNull();
    }

    @Test
    void aBadTileACancelAndAnEmptyBakeLoseNothingAndLeaveNothing() throws IOException {
        Path file = Files.writeString(folder.resolve("a.vpb"), "older");
        Geometry bad = Boulders.lit(ASSETS, 8, false);
        bad.getMesh().getFloatBuffer(VertexBuffer.Type.Position).put(30, Float.NaN);
        try (ProgressiveTileBaker baker = new ProgressiveTileBaker(file)) {
            assertThatThrownBy(() -> baker.add(bad)).hasMessageContaining("NaN");
            baker.add(Boulders.pair(ASSETS));
            baker.cancel();
            assertThatThrownBy(baker::bake).isInstanceOf(CancellationException.class);
        }
        assertThat(file).hasContent("older");
        assertThat(Folders.find(folder, ".*\\..*")).containsExactly(file);
        assertThatThrownBy(() -> bake(List.of(), 1000, file)).hasMessageContaining("No tile");
        assertThat(bake(List.of(new Node()), 1000, file).getLevelTriangles(0)).isZero();
        assertThatThrownBy(() -> new ProgressiveTileBaker(folder.resolve("absent/a.vpb")))
                .hasMessageContaining("its folder does not exist");
    }

    private static ProgressiveNode bake(List<Spatial> tiles, int capacity, Path file) throws IOException {
        try (ProgressiveTileBaker baker = new ProgressiveTileBaker(file, capacity)) {
            for (Spatial tile : tiles) {
                baker.add(tile);
            }
            baker.bake();
            assertThat(baker.getProgress()).isOne();
            assertThatThrownBy(baker::bake).isInstanceOf(IllegalStateException.class);
        }
        return ProgressiveFileTest.load(ASSETS, Files.readAllBytes(file));
    }

    private static Mesh pieceOf(Mesh mesh, IntPredicate chosen) {
        Mesh piece = mesh.deepClone();
        piece.clearBuffer(VertexBuffer.Type.Index);
        piece.setBuffer(
                VertexBuffer.Type.Index,
                3,
                IntStream.range(0, 3 * mesh.getTriangleCount())
                        .filter(corner -> chosen.test(corner / 3))
                        .map(mesh.getIndexBuffer()::get)
                        .toArray());
        return piece;
    }
}
