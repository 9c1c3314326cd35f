package vesperfx.material;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;

import com.jme3.asset.plugins.FileLocator;
import com.jme3.collision.CollisionResults;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Ray;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Box;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vesperfx.core.internal.Meshes;
import vesperfx.testing.Folders;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;

/** Where a line of sight meets a relief, against closed forms and real meshes. It prints the figures of the docs. */
class ReliefSearchTest extends Tile {
    @ParameterizedTest
    @CsvSource({"0, 0.5", "30, 0", "60, 0.97", "75, 0.4", "45, 1"})
    void aLevelFloorShiftsByItsDepthTimesTheTangent(float degrees, float height) {
        lookFrom(degrees);
        Material relief = relief(new Fields(64, (u, v) -> height), 0.05f);
        Geometry floor = (Geometry) tile.clone().move(0, 0.05f * (Math.round(255 * height) / 255f - 1), 0);
        floor.setMaterial(stock);
        Pixels due = withInstead(floor);
        assertThat(rig.frame().minus(due).max()).isLessThan(0.25 / 256);
        relief.setBoolean("DepthMap", true);
        relief.setTexture("ParallaxMap", new Fields(64, (u, v) -> 1 - Math.round(255 * height) / 255f).texture());
        assertThat(rig.frame().minus(due).max()).isLessThan(0.25 / 256);
    }

    /** Depth is in world units, whatever the UVs, the scale and the camera. */
    @Test
    void mirroredStretchedAndScaledItIsAsDeep() {
        tile.getMesh().setBuffer(VertexBuffer.Type.TexCoord, 2, new float[] {1, 0.2f, 0, 0.2f, 0, 0.7f, 1, 0.7f});
        tile.setLocalScale(1.5f, 1, 4);
        lookFrom(50);
        rig.parallel(0.12f);
        relief(new Fields(64, (u, v) -> 0), 0.05f);
        Geometry floor = (Geometry) tile.clone().move(0, -0.05f, 0);
        floor.setMaterial(stock);
        assertThat(rig.frame().minus(withInstead(floor)).max()).isLessThan(0.25 / 256);
    }

    @Test
    void heightsMayBePackedInTheNormalMap() {
        lookFrom(60);
        relief(Fields.BUMPS, 0.04f);
        Pixels due = rig.frame();
        stock.setTexture("NormalMap", Fields.BUMPS.texture());
        stock.setBoolean("PackedNormalParallax", true);
        tile.setMaterial(stock);
        Reliefs.apply(rig.assets, tile, 0.04f);
        assertThat(rig.frame().minus(due).max()).isLessThan(1e-4);
    }

    @ParameterizedTest
    @CsvSource({"45, false", "75, false", "45, true", "75, true"})
    void itHasAtMostHalfOfStocksError(float degrees, boolean photographed) {
        Fields field = photographed ? cobbles() : Fields.BUMPS;
        lookFrom(degrees);
        Pixels due = withInstead(new Geometry("real", field.mesh(0.02f), stock));
        Material steep = stock.clone();
        // Mesa rounds a filtered 8-bit height to 8 bits, which would be most of either's error.
        Texture heights = field.texture(Format.RGBA32F);
        steep.setTexture("ParallaxMap", heights);
        steep.setBoolean("SteepParallax", true);
        steep.setFloat("ParallaxHeight", 0.02f / 0.3f);
        Material relief = relief(field, 0.02f);
        relief.setTexture("ParallaxMap", heights);
        double marched = errorOf(rig.frame(), due);
        ReliefMaps.bakeCones(relief);
        double coned = errorOf(rig.frame(), due);
        ReliefMaps.bakeDistances(relief, 256, 32);
        double traced = errorOf(rig.frame(), due);
        tile.setMaterial(steep);
        double theirs = errorOf(rig.frame(), due);
        // Stock's shift along v depends on which way the tangents turn, so it gets the better of both.
        FloatBuffer tangents = tile.getMesh().getFloatBuffer(VertexBuffer.Type.Tangent);
        IntStream.range(0, 4).forEach(i -> tangents.put(4 * i + 3, -tangents.get(4 * i + 3)));
        tile.getMesh().getBuffer(VertexBuffer.Type.Tangent).setUpdateNeeded();
        theirs = Math.min(theirs, errorOf(rig.frame(), due));
        System.out.printf(
                "thousandths of a tile at %.0f, %s: stock %.3f, march %.3f, cones %.3f, distances %.3f%n",
                degrees,
                photographed ? "cobbles" : "domes",
                1000 * theirs,
                1000 * marched,
                1000 * coned,
                1000 * traced);
        assertThat(marched).isLessThan(theirs / 2);
        assertThat(Math.max(coned, traced)).isLessThan(1.0 / field.side());
    }

    private Fields cobbles() {
        rig.assets.registerLocator(Folders.assets().toString(), FileLocator.class);
        Texture picture = rig.assets.loadTexture("textures/cobbles/cobbles_height.png");
        rig.assets.unregisterLocator(Folders.assets().toString(), FileLocator.class);
        return Fields.of(picture, 512);
    }

    /** Both have 48 reads at most. */
    @Test
    void conesFindSpikesThatEqualStepsMiss() {
        Fields spikes = new Fields(256, (u, v) -> (int) (256 * u) % 32 < 2 && (int) (256 * v) % 32 < 2 ? 1 : 0);
        lookFrom(70);
        Pixels due = RayTracer.paint(rig.camera, (sight, i) -> spikes.march(sight, 0.08f));
        Material relief = relief(spikes, 0.08f);
        relief.setInt("Steps", 48);
        double marched = rig.frame().minus(due).shareAbove(2.0 / 256);
        relief.setInt("Steps", 24);
        ReliefMaps.bakeCones(relief);
        double coned = rig.frame().minus(due).shareAbove(2.0 / 256);
        System.out.printf("wrong pixels among spikes: march %.3f, cones %.3f%n", marched, coned);
        assertThat(coned).isLessThan(0.7 * marched);
    }

    /** The tracer sees a bar over a floor, and the floor beneath it. */
    @Test
    void aDistanceMapShowsAnOverhang() {
        Node model = new Node("grate");
        Props.add(model, new Box(0.5f, 1e-4f, 0.5f), stock, 0.5f, -0.1f, -0.5f);
        Props.add(model, new Box(0.5f, 0.0125f, 0.03f), stock, 0.5f, -0.0125f, -0.5f);
        lookFrom(50);
        Pixels due =
                new RayTracer(model).render(rig.camera, hit -> new Vector3f(hit.position().x, -hit.position().z, 0));
        Material relief = relief(Fields.BUMPS, 0.1f);
        relief.clearParam("ParallaxMap");
        relief.setInt("Steps", 32);
        ReliefMaps.bakeDistances(relief, model, 128, 32);
        assertThat(rig.frame().minus(due).shareAbove(1.5 / 128)).isLessThan(0.05);
    }

    @Test
    void itFadesToTheFlatSurfaceWithNoLine() {
        lookFrom(60);
        Pixels flat = rig.frame();
        Material relief = relief(new Fields(64, (u, v) -> 0), 0.02f);
        double whole = errorOf(rig.frame(), flat);
        double last = whole;
        // The relief is about 15 pixels deep.
        for (float pixels = 4; pixels < 19; pixels *= 1.05f) {
            relief.setFloat("FadePixels", pixels);
            double shift = errorOf(rig.frame(), flat);
            assertThat(last - shift).isBetween(-1e-6, 0.1 * whole);
            last = shift;
        }
        assertThat(last).isLessThan(1e-5);
    }

    @Test
    void aDentShowsInTheNextFrameAndNowhereElse() {
        HeightField snow = new HeightField(128);
        lookFrom(45);
        Reliefs.apply(rig.assets, tile, snow.getTexture(), 0.02f);
        Pixels level = rig.frame();
        CollisionResults hits = new CollisionResults();
        tile.collideWith(new Ray(rig.camera.getLocation(), rig.camera.getDirection()), hits);
        Vector2f uv = HeightField.uvOf(hits.getClosestCollision());
        assertThat(uv.distance(new Vector2f(0.5f, 0.5f))).isLessThan(1e-4f);
        Mesh solid = tile.getMesh().deepClone();
        float[] flat = Meshes.uvs(solid);
        float[] deep = new float[flat.length / 2 * 3];
        IntStream.range(0, flat.length).forEach(i -> deep[i / 2 * 3 + i % 2] = flat[i]);
        solid.clearBuffer(VertexBuffer.Type.TexCoord);
        solid.setBuffer(VertexBuffer.Type.TexCoord, 3, deep);
        tile.setMesh(solid);
        assertThat(HeightField.uvOf(hits.getClosestCollision()))
                .as("with UVs of three numbers")
                .isEqualTo(uv);
        snow.press(uv, 0.1f, 0.3f, 0.5f, Props.texture((u, v) -> ColorRGBA.White));
        Pixels change = rig.frame().minus(level);
        assertThat(change.center().length()).isCloseTo(0.01f, offset(3e-4f));
        assertThat(change.crop(0, 0, 30, 150).max()).isZero();
        HeightField loaded = new HeightField(
                BinaryExporter.saveAndLoad(rig.assets, tile).getMaterial().<Texture>getParamValue("ParallaxMap"));
        loaded.press(new Vector2f(3, -1), 0.05f, 0.8f);
        assertThat(List.of(loaded.getHeight(uv), loaded.getHeight(new Vector2f(0.2f, 0.2f))))
                .containsExactly(0.5f, 1f);
        assertThat(loaded.getHeight(new Vector2f(0.999f, 0.001f))).isCloseTo(0.2f, offset(0.02f));
        snow.raise(0.6f);
        assertThat(rig.frame().minus(level).max()).isZero();
    }

    @Test
    void badInputIsNamed() {
        Texture heights = Fields.BUMPS.texture();
        assertThatThrownBy(() -> Reliefs.apply(rig.assets, tile, 0.1f)).hasMessageContaining("ParallaxMap");
        assertThatThrownBy(() -> Reliefs.apply(rig.assets, tile, heights, Float.NaN))
                .hasMessageContaining("depth");
        assertThat(tile.getMaterial()).isSameAs(stock);
        assertThatThrownBy(() -> ReliefMaps.bakeCones(stock)).hasMessageContaining("Relief.j3md");
        Material relief = relief(Fields.BUMPS, 0.1f);
        assertThatThrownBy(() -> ReliefMaps.bakeDistances(relief, 4096, 8)).hasMessageContaining("side");
        assertThatThrownBy(() -> ReliefMaps.bakeDistances(relief, new Node("bare"), 8, 8))
                .hasMessageContaining("bare");
        relief.setTexture("ParallaxMap", new Texture2D(4096, 4, Format.RGBA8));
        assertThatThrownBy(() -> ReliefMaps.bakeHorizons(relief)).hasMessageContaining("at most 2048");
        assertThatThrownBy(() -> new HeightField(8).press(Vector2f.ZERO, 1, 1)).hasMessageContaining("radius");
    }

    @Test
    void aLightingMaterialKeepsItsMaps() {
        Material phong = Props.phong(rig.assets, ColorRGBA.Orange, ColorRGBA.White, 30);
        phong.setTexture("DiffuseMap", Props.leaves());
        phong.setTexture("ParallaxMap", Fields.BUMPS.texture());
        tile.setMaterial(phong);
        Material relief = Reliefs.apply(rig.assets, tile, 0.1f).get(0);
        assertThat(relief.<Texture>getParamValue("BaseColorMap")).isSameAs(phong.getParamValue("DiffuseMap"));
        assertThat(relief.<ColorRGBA>getParamValue("BaseColor")).isEqualTo(ColorRGBA.Orange);
        assertThat(relief.<Float>getParamValue("Roughness")).isEqualTo(0.5f);
        assertThat(tile.getMesh().getBuffer(VertexBuffer.Type.Tangent)).isNotNull();
    }
}
