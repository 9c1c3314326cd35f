package vesperfx.wet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.light.PointLight;
import com.jme3.material.Material;
import com.jme3.material.TechniqueDef.LightMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Sphere;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.afterlight.AfterlightState;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

/** The packed heights, and the paint that mirrors them. */
class SkylineTest {
    private final Rig rig = Rig.offscreen(160, 160, true);
    private final Material stone = Props.matte(rig.assets, ColorRGBA.Gray);
    private final Node city = new Node("city");

    @Property(tries = 40, seed = "7")
    void aStraightStepStaysStraightAndSharpAtAnyAngleAndOffset(@ForAll int seed) {
        Random random = new Random(seed);
        double angle = random.nextInt(3) == 0 ? random.nextInt(8) * Math.PI / 4 : random.nextDouble(7);
        double offset = random.nextDouble(8);
        DoubleBinaryOperator side = (x, z) -> (x - 96) * Math.cos(angle) + (z - 96) * Math.sin(angle) - offset;
        HeightRaster raster = new HeightRaster(192);
        for (int i = 0; i < raster.heights.length; i++) {
            raster.heights[i] = (short) (HeightRaster.TOP * (side.applyAsDouble(i % 192, i / 192) > 0 ? 0.8 : 0.2));
        }
        short[] packed = PackedHeights.pack(raster);
        assertThat(packed).hasSize(24 * 24);
        for (int i = 0; i < 3000; i++) {
            float x = random.nextFloat(40, 152);
            float z = random.nextFloat(40, 152);
            float height = PackedHeights.decode(packed, 24, x / 8, z / 8);
            double distance = side.applyAsDouble(x, z);
            boolean high = Math.abs(distance) > 1.5 ? distance > 0 : height > 0.5;
            assertThat(height).as("%.2f from the edge", distance).isCloseTo(high ? 0.8f : 0.2f, within(1 / 31f));
        }
    }

    @Test
    void aSpikeDisappearsAndLeftOutThingsDoNotCount() {
        Props.floor(city, stone, 32);
        Props.add(city, new Box(0.05f, 20, 0.05f), stone, 10, 20, 10);
        Props.add(city, new Box(4, 5, 6), stone, -15, 5, 20);
        Props.add(city, new Box(4, 5, 4), stone, 15, 5, -20).setName("bus");
        Skyline skyline = BinaryExporter.saveAndLoad(
                rig.assets, Skyline.bake(city, 32, spatial -> !"bus".equals(spatial.getName())));
        assertThat(skyline.getHeight(-15, 20)).isCloseTo(10, within(0.7f));
        assertThat(new float[] {skyline.getHeight(10, 10), skyline.getHeight(15, -20), skyline.getHeight(-15, -20)})
                .containsExactly(new float[3], within(0.7f));
        assertThat(skyline.getHeight(40, 0)).isEqualTo(Float.NEGATIVE_INFINITY);
        assertThatThrownBy(() -> Skyline.bake(new Node("void"))).hasMessageContaining("triangles");
        assertThatThrownBy(() -> Skyline.bake(city, 1025, spatial -> true))
                .hasMessageContaining("Texels must be between 4 and 1024");
        assertThatThrownBy(() -> skyline.paint(rig.assets, Props.unshaded(rig.assets, ColorRGBA.Red)))
                .hasMessageContaining("PBRLighting");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 32})
    void aMirrorBallShowsTheBoxesThatItsRaysEndInOrMeet(int steps) {
        Props.floor(city, stone, 60);
        List<Geometry> blocks = List.of(
                Props.add(city, new Box(10, 4, 15), stone, 16, 4, 5),
                Props.add(city, new Box(6, 9, 6), stone, -12, 9, 9),
                Props.add(city, new Box(8, 9, 8), stone, 0, 9, 30));
        Skyline skyline = Skyline.bake(city, 256, spatial -> true);
        Geometry ball = mirrorBall(skyline, 0, 2, 0);
        ball.getMaterial().setInt("Steps", steps);
        rig.look(new Vector3f(0.5f, 3, 2.2f), ball.getLocalTranslation());
        Pixels picture = rig.frame(0).save("skyline" + steps);
        RayTracer walls = new RayTracer(city);
        RayTracer rays = new RayTracer(rig.root);
        Function<RayTracer.Hit, Vector3f> rayOf = hit -> {
            Vector3f sight = hit.position().subtract(rig.camera.getLocation()).normalizeLocal();
            return sight.subtract(hit.normal().mult(2 * sight.dot(hit.normal())));
        };
        Pixels due = rays.render(rig.camera, hit -> {
            Vector3f end = rayOf.apply(hit).multLocal(12).addLocal(hit.position());
            RayTracer.Hit met = walls.trace(hit.position(), rayOf.apply(hit));
            boolean dark = steps == 1
                    ? end.y < 0
                            || blocks.stream()
                                    .anyMatch(block -> block.getWorldBound().contains(end))
                    : met != null && met.distance() < 12;
            return dark ? Vector3f.UNIT_X : Vector3f.UNIT_Y;
        });
        assertThat(picture.minus(due).shareAbove(0.5) / due.shareAbove(0.5)).isLessThan(0.03);
        Pixels decoded = rays.render(rig.camera, hit -> {
            Vector3f end = rayOf.apply(hit).multLocal(12).addLocal(hit.position());
            return end.y < skyline.getHeight(end.x, end.z) ? Vector3f.UNIT_X : Vector3f.UNIT_Y;
        });
        assertThat(steps > 1 || picture.minus(decoded).shareAbove(0.75) < 0.005 * due.shareAbove(0.5))
                .as("the GPU decodes as the CPU does")
                .isTrue();
    }

    @Test
    void aCarOnABridgeMirrorsTheSkyAndOneUnderItDoesNot() {
        Props.floor(city, stone, 60);
        Props.add(city, new Box(15, 0.5f, 60), stone, 0, 15, 0);
        Skyline skyline = Skyline.bake(city, 64, spatial -> true);
        mirrorBall(skyline, -1.2f, 16.5f, 0);
        mirrorBall(skyline, 1.2f, 1, 0);
        rig.camera.setLocation(new Vector3f(0, 30, 0));
        rig.camera.lookAtDirection(Vector3f.UNIT_Y.negate(), Vector3f.UNIT_Z.negate());
        rig.parallel(2.4f);
        Pixels picture = rig.frame(0);
        assertThat(picture.at(40, 80).distance(Vector3f.UNIT_Y)).isLessThan(0.01f);
        assertThat(picture.at(120, 80).distance(Vector3f.UNIT_X)).isLessThan(0.01f);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void withNoCoatItIsTheStockMaterialWithShadowsProbesAndAfterlights(boolean multiPass) {
        rig.renderManager.setPreferredLightMode(multiPass ? LightMode.MultiPass : LightMode.SinglePass);
        Material stock = Props.pbr(rig.assets, ColorRGBA.Orange, 0.4f, 0.3f);
        stock.setTexture("BaseColorMap", Props.pattern(1, 0.3f, 1));
        stock.setTexture("NormalMap", Props.bumps());
        Props.floor(rig.root, stone, 6);
        Props.add(rig.root, new Box(0.3f, 0.1f, 2), stone, -1, 3.5f, 0);
        Geometry ball = Props.add(rig.root, Props.ball(1), stock, 0, 1.5f, 0);
        DirectionalLight sun = new DirectionalLight(new Vector3f(1, -2, 0).normalizeLocal(), ColorRGBA.Gray);
        Stream.of(sun, Props.probe(), new PointLight(new Vector3f(1, 2, 2), ColorRGBA.White, 6))
                .forEach(rig.root::addLight);
        DirectionalLightShadowRenderer shadows = new DirectionalLightShadowRenderer(rig.assets, 256, 1);
        shadows.setLight(sun);
        rig.viewPort.addProcessor(shadows);
        rig.root.setShadowMode(ShadowMode.CastAndReceive);
        rig.states.attach(new AfterlightState());
        rig.look(new Vector3f(1, 4, 5), new Vector3f(0, 1, 0));
        Pixels due = rig.frame(0);

        Material paint = Skyline.bake(rig.root, 8, spatial -> true).paint(rig.assets, stock);
        ball.setMaterial(paint);
        Pixels coated = rig.frame(0);
        assertThat(coated.minus(due).max()).isGreaterThan(0.02);
        ball.setMaterial(BinaryExporter.saveAndLoad(rig.assets, paint.clone()));
        assertThat(rig.frame(0).minus(coated).max()).isLessThan(1 / 255.0);
        ball.getMaterial().setFloat("Coat", 0);
        assertThat(rig.frame(0).minus(due).max()).isLessThan(1 / 255.0);
    }

    /** Green where it mirrors the sky, and red elsewhere. */
    private Geometry mirrorBall(Skyline skyline, float x, float y, float z) {
        Material paint = new Material(rig.assets, Skyline.DEFINITION);
        skyline.applyTo(paint);
        paint.setFloat("Coat", 1);
        paint.setColor("SkyTint", ColorRGBA.Green);
        paint.setColor("WallTint", ColorRGBA.Red);
        Geometry ball = Props.add(rig.root, new Sphere(48, 48, 1), paint, x, y, z);
        ball.addLight(new AmbientLight(ColorRGBA.White));
        return ball;
    }
}
