package vesperfx.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.jme3.bounding.BoundingSphere;
import com.jme3.collision.CollisionResults;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Ray;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.terrain.geomipmap.TerrainQuad;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vesperfx.clutter.BuiltInKinds;
import vesperfx.clutter.ClutterNode;
import vesperfx.clutter.ClutterSprayer;
import vesperfx.testing.HookChecks;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;
import vesperfx.testing.SurfaceProbe;

class SmoothTerrainTest {
    private final Rig rig = Rig.offscreen(200, 150, true);

    @ParameterizedTest
    @CsvSource({"257, 257, 0.5", "257, 257, 2", "200, 131, 4"})
    void theDrawnGroundIsWithinItsErrorOfTheHeights(int columns, int rows, float pixels) {
        SmoothTerrain terrain = Hills.smooth(columns, rows, Hills::rough, Hills.white());
        terrain.setPixelError(pixels);
        terrain.setLocalScale(1, 0.5f, 1);
        rig.root.attachChild(terrain);
        RayTracer truth = new RayTracer(
                Hills.mesh(columns, rows, Hills::rough, Hills.white()).scale(1, 0.5f, 1));
        rig.camera.setFrustumPerspective(45, 4 / 3f, 2, 600);
        rig.look(new Vector3f(-95, 16, -60), new Vector3f(0, -20, 0)).exactFilters(new SurfaceProbe());
        double worst = 0;
        for (Vector3f point : Hills.seen(rig)) {
            RayTracer.Hit hit =
                    point == null ? null : truth.trace(new Vector3f(point.x, 50, point.z), new Vector3f(0, -1, 0));
            if (hit != null) {
                assertThat(terrain.getHeight(new Vector2f(point.x, point.z)))
                        .isCloseTo(hit.position().y, within(1e-3f));
                double pixel = 2 * Math.tan(Math.toRadians(22.5)) / 150 * point.distance(rig.camera.getLocation());
                worst = Math.max(worst, Math.abs(point.y - hit.position().y) / pixel);
            }
        }
        assertThat(worst).isBetween(0.1 * pixels, 1.02 * pixels);
    }

    @Test
    void noBackgroundShowsBetweenTilesOfAnyLevels() {
        SmoothTerrain terrain = Hills.smooth(
                513,
                400,
                (x, z) -> Hills.rough(x, z) * (Math.sin(x / 40) * Math.sin(z / 31) > 0.3 ? 0.6 : 0.02),
                Props.unshaded(rig.assets, ColorRGBA.Black));
        rig.root.attachChild(terrain);
        rig.viewPort.setBackgroundColor(ColorRGBA.White);
        rig.camera.setFrustumPerspective(30, 4 / 3f, 1, 600);
        Random random = new Random(1);
        for (int i = 0; i < 120; i++) {
            terrain.setPixelError(0.3f + 12 * random.nextFloat() * random.nextFloat());
            Vector3f at = new Vector3f(80 * random.nextFloat() - 40, 0, 80 * random.nextFloat() - 40);
            float height = 10 + 90 * random.nextFloat();
            rig.look(at.add(height * FastMath.sin(i), height, height * FastMath.cos(i)), at);
            assertThat(rig.frame().max()).as("view " + i).isZero();
        }
    }

    @Test
    void detailComesByDegrees() {
        SmoothTerrain terrain = Hills.smooth(129, 129, Hills::rough, Hills.white());
        rig.root.attachChild(terrain);
        rig.resize(64, 48);
        rig.look(new Vector3f(0, 85, 1), Vector3f.ZERO).exactFilters(new SurfaceProbe());
        terrain.setPixelError(8);
        Pixels coarse = rig.frame();
        int triangles = rig.statistic("Triangles");
        Pixels before = coarse;
        double jump = 0;
        for (float error = 8; error > 0.05f; error *= 0.97f) {
            terrain.setPixelError(error);
            Pixels now = rig.frame();
            jump = Math.max(jump, now.minus(before).max());
            before = now;
        }
        // A level that came at once would be half of the whole change, or more.
        assertThat(jump).isLessThan(0.15 * before.minus(coarse).max());
        assertThat(rig.statistic("Triangles")).isGreaterThan(20 * triangles);
    }

    @Test
    void queriesAndPickingAgreeWithTheStockTerrain() {
        TerrainQuad stock = Hills.stock(65, Hills::rough, Hills.white());
        stock.scale(2, 0.7f, 2).move(5, 3, -9).updateGeometricState();
        SmoothTerrain smooth = SmoothTerrain.of(stock);
        smooth.updateGeometricState();
        RayTracer truth = new RayTracer(Hills.mesh(65, 65, Hills::rough, Hills.white())
                .scale(2, 0.7f, 2)
                .move(5, 3, -9));
        Random random = new Random(2);
        for (int i = 0; i < 100; i++) {
            Vector2f place = new Vector2f(100 * random.nextFloat() - 50, 100 * random.nextFloat() - 50);
            // The engine splits two corner cells of each patch the other way.
            assertThat(smooth.getHeight(place))
                    .isCloseTo(stock.getHeight(place), within(Math.abs(place.x - 5) < 2 ? 0.1f : 1e-3f));
            assertThat(smooth.getHeightmapHeight(place)).isEqualTo(stock.getHeightmapHeight(place));
            Vector3f eye = new Vector3f(30, 25, 0);
            Vector3f way = new Vector3f(place.x, 0, place.y).subtractLocal(eye).normalizeLocal();
            CollisionResults hits = new CollisionResults();
            smooth.collideWith(new Ray(eye, way), hits);
            assertThat((double) hits.getClosestCollision().getDistance())
                    .isCloseTo(truth.trace(eye, way).distance(), within(2e-3));
            assertThat(smooth.localToWorld(
                                    hits.getClosestCollision().getTriangle(null).getCenter(), null)
                            .distance(truth.trace(eye, way).position()))
                    .isLessThan(2);
        }
        assertThat(smooth.getHeight(new Vector2f(500, 0))).isNaN();
        Vector3f onGround = new Vector3f(0, 3 + smooth.getHeight(Vector2f.ZERO), 0);
        assertThat(smooth.collideWith(new BoundingSphere(1, onGround), new CollisionResults()))
                .isPositive();
        assertThat(smooth.collideWith(new BoundingSphere(1, onGround.add(0, 3, 0)), new CollisionResults()))
                .isZero();
    }

    @Test
    void clutterStandsOnIt() {
        SmoothTerrain terrain = Hills.smooth(300, 40, Hills::rough, Hills.white());
        rig.root.attachChild(terrain);
        ClutterSprayer sprayer = new ClutterSprayer(BuiltInKinds.grass());
        sprayer.setDensity(0.1f);
        sprayer.setMaxSlope(80);
        ClutterNode grass = sprayer.spray(rig.assets, terrain);
        assertThat(grass.findWithin(Vector3f.ZERO, 1000))
                .hasSizeBetween(1000, 1600)
                .allSatisfy(tuft -> {
                    Vector3f foot = tuft.getTransform().getTranslation();
                    assertThat(foot.y).isCloseTo(terrain.getHeight(new Vector2f(foot.x, foot.z)), within(0.03f));
                });
    }

    @ParameterizedTest
    @CsvSource({"2, 2", "3, 70", "17, 18", "100, 33"})
    void aFlatMapOfAnySizeCoversItsRectangle(int columns, int rows) {
        rig.root.attachChild(Hills.smooth(columns, rows, (x, z) -> 0, Props.unshaded(rig.assets, ColorRGBA.White)));
        float half = Math.max(columns, rows);
        rig.look(new Vector3f(0, 50, 1e-3f), Vector3f.ZERO).parallel(half);
        float pixel = 2 * half / 150;
        assertThat(rig.frame().mean() * 200 * 150 * pixel * pixel)
                .isCloseTo((columns - 1.0) * (rows - 1), within(1.0 * pixel * (columns + rows)));
    }

    @Test
    void badHeightsAreRefusedWithTheirPlace() {
        Material white = Hills.white();
        assertThatThrownBy(() -> Hills.smooth(5, 4, (x, z) -> x == 1 && z > 1 ? Double.NaN : 0, white))
                .hasMessageContaining("column 3 of row 3");
        assertThatThrownBy(() -> new SmoothTerrain("", 9000, 9000, new float[4], white))
                .hasMessageContaining("8193");
        assertThatThrownBy(() -> new SmoothTerrain("", 3, 3, new float[4], white))
                .hasMessageContaining("9 heights");
        SmoothTerrain terrain = Hills.smooth(5, 5, (x, z) -> 1, white);
        assertThatThrownBy(() -> terrain.setHeight(List.of(Vector2f.ZERO, Vector2f.UNIT_XY), List.of(2f, Float.NaN)))
                .hasMessageContaining("NaN");
        assertThat(terrain.getHeightMap()).containsOnly(1);
    }

    @TestFactory
    Stream<DynamicTest> itsHookCompiles() {
        return HookChecks.of("tiles", TileHook::applyTo, "TerrainFlooded");
    }
}
