package vesperfx.material;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static vesperfx.testing.Props.grey;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.light.PointLight;
import com.jme3.material.MatParamTexture;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.scene.shape.Sphere;
import com.jme3.shader.VarType;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import com.jme3.util.mikktspace.MikktspaceTangentGenerator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.shadow.SunShadowFilter;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;

class StylizedTest extends Easel {
    private final Geometry ball =
            Props.add(rig.root, new Sphere(96, 96, 1), Props.matte(rig.assets, ColorRGBA.White), 0, 0, 0);

    private Material convert() {
        Material material = Stylized.apply(rig.assets, ball).get(0);
        material.clearParam("Rim");
        return material;
    }

    @Test
    void turnedOffItIsLightingUnderStockShadowsToo() {
        rig.camera.setParallelProjection(false);
        rig.camera.setFrustumPerspective(40, 1, 1, 20);
        rig.look(new Vector3f(0, 0, 4), Vector3f.ZERO);
        ball.setMesh(new Box(1, 1, 0.2f));
        MikktspaceTangentGenerator.generate(ball.rotate(0.3f, 0.4f, 0));
        ball.setMaterial(Props.phong(rig.assets, Props.rgb(0.8f, 0.6f, 0.4f), Props.grey(0.5f), 20));
        ball.getMaterial().setTexture("DiffuseMap", Props.pattern(1, 0.3f, 1));
        ball.getMaterial().setTexture("SpecularMap", Props.pattern(2, 0.3f, 1));
        ball.getMaterial().setTexture("NormalMap", Props.bumps());
        Props.add(rig.root, Props.ball(0.2f), Props.matte(rig.assets, ColorRGBA.Red), 0.5f, 0.3f, 1);
        rig.root.addLight(new AmbientLight(Props.grey(0.1f)));
        rig.root.addLight(new PointLight(new Vector3f(-1, 1, 3), ColorRGBA.Blue, 9));
        DirectionalLightShadowRenderer shadows = new DirectionalLightShadowRenderer(rig.assets, 256, 1);
        shadows.setLight(sunFrom(1, 0.5f, 2));
        rig.viewPort.addProcessor(shadows);
        rig.root.setShadowMode(ShadowMode.CastAndReceive);
        Pixels due = rig.frame();
        List<Material> materials = Stylized.apply(rig.assets, rig.root);
        assertThat(rig.frame().minus(due).mean()).isGreaterThan(0.005);
        for (Material material : materials) {
            List.of("Rim", "HalfLambert", "Normalized").forEach(material::clearParam);
        }
        assertThat(rig.frame().minus(due).max()).isLessThan(1 / 255.0);
    }

    @Test
    void shadeIsHalfLambertOrWrapped() {
        Material material = convert();
        sunFrom(1, 0, 0);
        assertThat(errorOnBall(rig.frame(), normal -> grey(Math.pow(0.5 * normal.x + 0.5, 2))))
                .isLessThan(0.004);
        material.setBoolean("HalfLambert", false);
        material.setVector3("Wrap", new Vector3f(0.2f, 0, 1));
        assertThat(errorOnBall(
                        rig.frame(),
                        normal -> new Vector3f(
                                Math.max(normal.x + 0.2f, 0) / 1.2f, Math.max(normal.x, 0), (normal.x + 1) / 2)))
                .isLessThan(0.004);
    }

    @Test
    void theAmbientCubeGoesByTheSquaresOfTheNormal() {
        Material material = convert();
        material.setColor("Ambient", ColorRGBA.White);
        Vector3f[] faces = IntStream.range(0, 6)
                .mapToObj(i -> new Vector3f(i / 5f, i % 2, i % 3 / 2f))
                .toArray(Vector3f[]::new);
        material.setParam("AmbientCube", VarType.Vector3Array, faces);
        assertThat(errorOnBall(
                        rig.frame(),
                        n -> faces[n.x > 0 ? 0 : 1]
                                .mult(n.x * n.x)
                                .add(faces[n.y > 0 ? 2 : 3].mult(n.y * n.y))
                                .add(faces[4].mult(n.z * n.z))))
                .isLessThan(1 / 255.0);
    }

    /** Under lights from all over the sky, a plate gives back the same at any shininess. */
    @Test
    void theHighlightKeepsItsEnergy() {
        ball.setMesh(new CenterQuad(0.1f, 0.1f));
        Material material = convert();
        material.setColor("Diffuse", ColorRGBA.Black);
        material.setColor("Specular", ColorRGBA.White);
        DirectionalLight sun = sunFrom(0, 0, 1);
        for (float shininess : new float[] {2, 16, 128}) {
            material.setFloat("Shininess", shininess);
            double sum = 0;
            for (int ring = 0; ring < 30; ring++) {
                float angle = (ring + 0.5f) * FastMath.HALF_PI / 30;
                sun.setDirection(new Vector3f(FastMath.sin(angle), 0, -FastMath.cos(angle)));
                sum += rig.frame().center().x * Math.sin(angle) * Math.PI / 30;
            }
            assertThat(sum).isCloseTo(0.25, withinPercentage(2));
        }
    }

    @Test
    void theRimIsBrightestAtTheEdge() {
        Material material = convert();
        material.setColor("Diffuse", ColorRGBA.Black);
        material.setColor("Ambient", ColorRGBA.Black);
        material.setColor("Rim", ColorRGBA.White);
        rig.root.addLight(new AmbientLight(ColorRGBA.White));
        assertThat(errorOnBall(rig.frame(), normal -> grey(Math.pow(1 - normal.z, 3))))
                .isLessThan(0.012);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theSunsShadowTakesAllOfTheSunAndNothingElse(boolean followsMaterials) {
        // Its depth is coarse, as with a near plane that is very near.
        rig.look(new Vector3f(0, 0, 5), Vector3f.ZERO).camera.setFrustumFar(20_000);
        Material material = convert();
        material.setColor("Ambient", ColorRGBA.White);
        material.setFloat("ShadowReach", 2.2f);
        rig.root.addLight(new AmbientLight(Props.grey(0.2f)));
        rig.root.setShadowMode(ShadowMode.CastAndReceive);
        SunShadowFilter shadows = new SunShadowFilter(sunFrom(1, 0, 0));
        shadows.setDistance(12);
        shadows.setResolution(256);
        shadows.setFollowsMaterials(followsMaterials);
        rig.exactFilters(shadows);
        Function<Vector3f, Vector3f> lit = normal -> grey(0.2 + Math.pow(0.5 * normal.x + 0.5, 2));
        assertThat(errorOnBall(rig.frame(), lit))
                .as("its own body leaves the wrap")
                .isLessThan(0.02);
        add(new Box(0.1f, 3, 3), ColorRGBA.White, 1, 0).move(5, 0, 0);
        add(new CenterQuad(9, 9), ColorRGBA.White, 1, 0).move(0, 0, -2);
        assertThat(errorOnBall(rig.frame(), normal -> grey(0.2))).isLessThan(0.004);
        ball.setShadowMode(ShadowMode.Off);
        assertThat(errorOnBall(rig.frame(), lit)).isLessThan(0.004);
        shadows.setEnabled(false);
        assertThat(BinaryExporter.saveAndLoad(rig.assets, material).getParams())
                .noneMatch(MatParamTexture.class::isInstance);
    }
}
