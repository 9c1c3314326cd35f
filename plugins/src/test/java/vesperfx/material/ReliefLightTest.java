package vesperfx.material;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.light.DirectionalLight;
import com.jme3.light.PointLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.texture.Texture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.afterlight.AfterlightFilter;
import vesperfx.shadow.SunShadowFilter;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.wet.WetSurfaceFilter;

/** A relief's normals, its shadows on itself, and what follows the depth that it writes. */
class ReliefLightTest extends Tile {
    private final DirectionalLight sun = new DirectionalLight(new Vector3f(0, -1, 0));

    ReliefLightTest() {
        stock.clearParam("EmissiveMap");
        rig.root.addLight(sun);
        rig.camera.setFrustumPerspective(16, 4 / 3f, 0.5f, 50);
    }

    private void shineFrom(float elevation, float bearing) {
        sun.setDirection(new Vector3f(
                        FastMath.cos(bearing), -FastMath.tan(elevation * FastMath.DEG_TO_RAD), FastMath.sin(bearing))
                .normalizeLocal());
    }

    /** The share of each pixel's light that its own shadows leave, or 1 where it has none. */
    private double[] shares(Material relief) {
        Pixels shadowed = rig.frame();
        relief.setBoolean("SelfShadows", false);
        Pixels plain = rig.frame();
        relief.setBoolean("SelfShadows", true);
        return IntStream.range(0, plain.count())
                .mapToDouble(i -> plain.at(i).x > 0 ? shadowed.at(i).x / plain.at(i).x : Double.NaN)
                .toArray();
    }

    private Vector3f groundAt(int pixel, float height) {
        RayTracer.Sight sight = RayTracer.sight(rig.camera, pixel % 200 + 0.5f, pixel / 200 + 0.5f);
        return sight.at((height - sight.start().y) / sight.direction().y);
    }

    @ParameterizedTest
    @CsvSource({"20, false", "45, false", "65, false", "20, true", "45, true"})
    void aStepsShadowHasItsLengthAndItsPenumbra(float elevation, boolean baked) {
        Material relief = relief(new Fields(256, (u, v) -> u < 0.35 ? 1 : 0), 0.05f);
        relief.setInt("ShadowSteps", 32);
        if (baked) {
            ReliefMaps.bakeHorizons(relief);
        }
        shineFrom(elevation, 0);
        double[] shares = shares(relief);
        for (int i = 0; i < shares.length; i += 7) {
            float away = groundAt(i, -0.05f).x - 0.35f;
            double margin = elevation - Math.toDegrees(Math.atan(0.05 / away));
            if (away > 0.012 && away < 0.4 && shares[i] >= 0) {
                // The light is 12 degrees wide.
                assertThat(shares[i])
                        .as("%s degrees over the step", margin)
                        .isBetween(
                                margin > 7 ? 0.99 : margin > 1 ? 0.5 : 0, margin < -10 ? 0.01 : margin < -4 ? 0.5 : 1);
            }
        }
    }

    @Test
    void oneStepOfEightBitsCastsNoShadow() {
        Material material = relief(new Fields(128, (u, v) -> 0.9 + Math.floor(97 * u) % 2 / 255), 0.05f);
        stock.clearParam("EmissiveMap");
        material.clearParam("EmissiveMap");
        material.setInt("ShadowSteps", 32);
        rig.root.addLight(new DirectionalLight(new Vector3f(1, -1, 0).normalizeLocal()));
        Pixels shadowed = rig.frame();
        material.setBoolean("SelfShadows", false);
        assertThat(rig.frame().minus(shadowed).max()).isLessThan(0.01);
    }

    @Test
    void theTopOfADistanceMapFacesUp() {
        Material material = relief(new Fields(32, (u, v) -> u < 0.9 ? 1 : 0), 0.05f);
        material.clearParam("EmissiveMap");
        rig.root.addLight(new DirectionalLight(new Vector3f(0, -1, 0)));
        float level = rig.frame().center().x;
        ReliefMaps.bakeDistances(material, 32, 8);
        material.clearParam("ParallaxMap");
        assertThat(rig.frame().center().x).isGreaterThan(0.98f * level).isGreaterThan(0.9f);
    }

    @Test
    void shadowsAgreeWithTheRayTracer() {
        Material relief = relief(Fields.BUMPS, 0.05f);
        relief.setFloat("ShadowSoftness", 1);
        RayTracer tracer = new RayTracer(new Geometry("real", Fields.BUMPS.mesh(0.05f), stock));
        rig.camera.setFrustumPerspective(8, 4 / 3f, 0.5f, 50);
        Texture horizons = ReliefMaps.bakeHorizons(relief);
        double[] wrong = new double[3];
        for (int light = 0; light < 6; light++) {
            shineFrom(12 + 5 * light, light);
            relief.clearParam("HorizonMap");
            double[] marched = shares(relief);
            relief.setTexture("HorizonMap", horizons);
            double[] baked = shares(relief);
            for (int i = 0; i < marched.length; i += 10) {
                RayTracer.Hit hit = tracer.see(rig.camera, i % 200 + 0.5f, i / 200 + 0.5f);
                // From the light, since the tracer sees only the fronts of faces.
                double free = tracer.trace(hit.position().subtract(sun.getDirection()), sun.getDirection())
                        .distance();
                boolean lit = free > 0.995;
                double[] seen = {marched[i], baked[i], 1};
                for (int way = 0; way < 3 && marched[i] >= 0; way++) {
                    wrong[way] += (seen[way] > 0.5 == lit ? 0 : 10.0) / (6 * marched.length);
                }
            }
        }
        System.out.printf("wrong shadows: march %.3f, horizons %.3f, none %.3f%n", wrong[0], wrong[1], wrong[2]);
        assertThat(wrong[0]).isLessThan(0.04);
        assertThat(wrong[1]).isLessThan(0.1).isLessThan(wrong[2] / 2);
    }

    @Test
    void aBarShadesTheFloorUnderIt() {
        Node model = new Node("grate");
        Props.add(model, new Box(0.5f, 1e-4f, 0.5f), stock, 0.5f, -0.1f, -0.5f);
        Props.add(model, new Box(0.04f, 0.0125f, 0.5f), stock, 0.35f, -0.0125f, -0.5f);
        Material relief = relief(Fields.BUMPS, 0.1f);
        relief.clearParam("ParallaxMap");
        ReliefMaps.bakeDistances(relief, model, 128, 16);
        shineFrom(30, 0);
        double[] shares = shares(relief);
        for (int i = 0; i < shares.length; i += 7) {
            float off = Math.abs(groundAt(i, -0.1f).x - 0.35f - 0.0875f / FastMath.tan(FastMath.PI / 6));
            if (groundAt(i, 0).x > 0.4f && shares[i] >= 0) {
                assertThat(shares[i]).as("%s off", off).isBetween(off > 0.12 ? 0.9 : 0, off < 0.025 ? 0.1 : 1);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aRampIsLitAsItsSlope(boolean alongU) {
        relief(new Fields(256, (u, v) -> alongU ? u : v), 0.3f).setFloat("ShadowSoftness", 1);
        shineFrom(50, 0.7f);
        Geometry ramp = new Geometry("ramp", new CenterQuad(3, 3), stock);
        ramp.rotateUpTo(
                alongU ? new Vector3f(-0.3f, 1, 0).normalizeLocal() : new Vector3f(0, 1, 0.3f).normalizeLocal());
        ramp.rotate(-FastMath.HALF_PI, 0, 0).move(MIDDLE);
        assertThat(rig.frame().crop(70, 50, 60, 50).mean())
                .isCloseTo(withInstead(ramp).crop(70, 50, 60, 50).mean(), withinPercentage(2));
    }

    @Test
    void aPlaneHalfwayDownShowsWhereItWouldInARealMesh() {
        lookFrom(55);
        Props.add(rig.root, new Box(1, 0.001f, 1), Props.unshaded(rig.assets, ColorRGBA.Blue), 0.5f, -0.026f, -0.5f);
        Pixels due = withInstead(new Geometry("real", Fields.BUMPS.mesh(0.05f), stock));
        Material relief = relief(Fields.BUMPS, 0.05f);
        assertThat(differInBlue(rig.frame(), due)).isGreaterThan(0.03);
        relief.setBoolean("WriteDepth", true);
        assertThat(differInBlue(rig.frame(), due)).isLessThan(0.005);
    }

    private static double differInBlue(Pixels seen, Pixels due) {
        return IntStream.range(0, seen.count())
                        .filter(i -> seen.at(i).z > seen.at(i).x + 0.5 != due.at(i).z > due.at(i).x + 0.5)
                        .count()
                / (double) seen.count();
    }

    /** A lamp lies in the relief, under the polygon. */
    @Test
    void afterlightsLightTheSunkenSurface() {
        sun.setEnabled(false);
        lookFrom(40);
        AfterlightFilter lamps = new AfterlightFilter();
        lamps.addLight(new PointLight(MIDDLE.add(0, -0.02f, 0), ColorRGBA.White, 0.3f));
        rig.exactFilters(lamps);
        Fields floor = new Fields(16, (u, v) -> 0);
        Pixels due = withInstead(new Geometry("real", floor.mesh(0.05f), stock));
        Material relief = relief(floor, 0.05f);
        relief.setBoolean("WriteDepth", true);
        for (boolean itself : new boolean[] {true, false}) {
            relief.setBoolean("SelfShadows", itself);
            assertThat(rig.frame().minus(due).mean()).isLessThan(0.02 * due.mean());
        }
    }

    @Test
    void itsOwnPolygonCastsNoShadowOnIt() {
        shineFrom(50, 1);
        rig.root.setShadowMode(ShadowMode.CastAndReceive);
        relief(Fields.BUMPS, 0.05f).setBoolean("WriteDepth", true);
        Pixels lit = rig.frame();
        rig.exactFilters(Props.with(new SunShadowFilter(), shadows -> {
            shadows.setDistance(4);
            shadows.setResolution(512);
        }));
        assertThat(rig.frame().minus(lit).mean()).isLessThan(0.02 * lit.mean());
    }

    /** Level stones and level joints of one colour, which only their depth tells apart. */
    @Test
    void waterFillsTheJointsFirst() {
        tile.setLocalScale(40);
        tile.move(-20, 0, 20);
        tile.getMesh().scaleTextureCoordinates(new Vector2f(20, 20));
        Material relief = relief(new Fields(256, (u, v) -> u < 0.5 ? 1 : 0), 0.03f);
        relief.setBoolean("WriteDepth", true);
        relief.setFloat("FadePixels", 0);
        rig.camera.setFrustumPerspective(60, 4 / 3f, 1, 50);
        rig.look(new Vector3f(0, 12, 0.01f), Vector3f.ZERO);
        shineFrom(30, 1);
        WetSurfaceFilter wet = new WetSurfaceFilter();
        rig.exactFilters(wet);
        wet.setPuddles(0);
        Pixels soaked = rig.frame(0);
        wet.setPuddles(0.35f);
        Pixels flooded = rig.frame(0).minus(soaked);
        double[] under = new double[2];
        for (int i = 0; i < flooded.count(); i++) {
            under[Math.floorMod((int) Math.floor(groundAt(i, 0).x), 2)] +=
                    flooded.magnitude(i) > 0.02 * soaked.magnitude(i) ? 2.0 / flooded.count() : 0;
        }
        assertThat(under[0]).as("stones").isLessThan(0.55);
        assertThat(under[1]).as("joints").isGreaterThan(under[0] + 0.3);
    }
}
