package vesperfx.afterlight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static vesperfx.testing.Props.grey;
import static vesperfx.testing.Props.pattern;
import static vesperfx.testing.Props.rgb;

import com.jme3.light.DirectionalLight;
import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.material.MatParamOverride;
import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.material.RenderState.FaceCullMode;
import com.jme3.material.TechniqueDef.LightMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.instancing.InstancedNode;
import com.jme3.shader.VarType;
import com.jme3.util.BufferUtils;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** Afterlights against stock single-pass lighting, for each feature of Lighting and PBRLighting. */
class StockMaterialsTest {
    private static final Map<String, Consumer<Geometry>> BOTH = new LinkedHashMap<>();
    private static final Map<String, Consumer<Material>> PHONG = new LinkedHashMap<>();
    private static final Map<String, Consumer<Material>> PBR = new LinkedHashMap<>();

    static {
        BOTH.put("plain", ball -> {});
        BOTH.put("normal map", StockMaterialsTest::bumpy);
        BOTH.put("normal map, OpenGL convention", ball -> bumpy(ball).setFloat("NormalType", 1));
        BOTH.put("normal map, shrunk", ball -> bumpy(resized(ball, 0.4f)));
        BOTH.put("normal map, enlarged", ball -> bumpy(resized(ball, 3)));
        BOTH.put("squashed", ball -> ball.setLocalScale(1.5f, 0.5f, 1));
        BOTH.put("normal map, squashed", ball -> bumpy((Geometry) ball.scale(1.5f, 0.5f, 1)));
        BOTH.put("normal map, mirrored", ball -> bumpy((Geometry) ball.scale(-1, 1, 1)));
        BOTH.put("normal map, mirrored and squashed", ball -> bumpy((Geometry) ball.scale(1.4f, -0.6f, 1)));
        BOTH.put("parallax", ball -> bumpy(ball).setTexture("ParallaxMap", pattern(1, 0, 1)));
        BOTH.put("steep packed parallax", ball -> {
            bumpy(ball).setBoolean("PackedNormalParallax", true);
            ball.getMaterial().setBoolean("SteepParallax", true);
            ball.getMaterial().setFloat("ParallaxHeight", 0.15f);
        });
        BOTH.put("colour above 1", ball -> tint(ball, rgb(3, 2, 0.5f)));
        BOTH.put("dark colour", ball -> tint(ball, rgb(0.03f, 0.02f, 0.01f)));
        BOTH.put("vertex colours", ball -> {
            float[] colors = new float[4 * ball.getVertexCount()];
            IntStream.range(0, colors.length).forEach(i -> colors[i] = i % 4 == 3 ? 1 : i * 7 % 11 / 10f);
            ball.getMesh().setBuffer(VertexBuffer.Type.Color, 4, colors);
            ball.getMaterial().setBoolean("UseVertexColor", true);
        });
        BOTH.put("light map on the second UV set", ball -> {
            float[] uv = BufferUtils.getFloatArray(ball.getMesh().getFloatBuffer(VertexBuffer.Type.TexCoord));
            IntStream.range(0, uv.length).forEach(i -> uv[i] = 2 * uv[i] + 0.3f);
            ball.getMesh().setBuffer(VertexBuffer.Type.TexCoord2, 2, uv);
            ball.getMaterial().setBoolean("SeparateTexCoord", true);
            ball.getMaterial().setTexture("LightMap", pattern(2, 0.1f, 1));
        });
        BOTH.put("cut out and two-sided", StockMaterialsTest::leafy);
        BOTH.put("cut out, two-sided, normal map", ball -> bumpy(leafy(ball)));
        BOTH.put("cut out, in the transparent bucket", ball -> leafy(ball).setQueueBucket(Bucket.Transparent));
        BOTH.put("cut out and blended, in the transparent bucket", ball -> {
            leafy(ball).setQueueBucket(Bucket.Transparent);
            ball.getMaterial().getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
        });
        BOTH.put(
                "wireframe",
                ball -> ball.getMaterial().getAdditionalRenderState().setWireframe(true));
        BOTH.put("linear fog", ball -> foggy(ball).setVector2("LinearFog", new Vector2f(2, 6)));
        BOTH.put("exponential fog", ball -> foggy(ball).setFloat("ExpFog", 0.2f));
        BOTH.put("squared fog", ball -> foggy(ball).setFloat("ExpSqFog", 0.2f));
        BOTH.put(
                "a parameter override",
                ball -> ball.addMatParamOverride(new MatParamOverride(
                        VarType.Vector4, isPbr(ball) ? "BaseColor" : "Diffuse", rgb(0.1f, 1, 0.1f))));
        BOTH.put("instanced", StockMaterialsTest::instance);

        PHONG.put("no material colours", material -> material.setBoolean("UseMaterialColors", false));
        PHONG.put("shininess 1", material -> material.setFloat("Shininess", 1));
        PHONG.put("highlight alone", material -> material.setColor("Diffuse", ColorRGBA.Black));
        PHONG.put("specular map", material -> material.setTexture("SpecularMap", pattern(3, 0, 1)));
        PHONG.put("alpha map", material -> {
            material.setTexture("AlphaMap", pattern(4, 0, 1));
            material.setFloat("AlphaDiscardThreshold", 0.5f);
        });

        PBR.put("metal", material -> material.setFloat("Metallic", 1));
        PBR.put("highlight alone", material -> material.setColor("BaseColor", ColorRGBA.Black));
        PBR.put("polished metal", material -> polish(material).setFloat("Roughness", 0.05f));
        PBR.put("no specular antialiasing", material -> polish(material).setBoolean("UseSpecularAA", false));
        PBR.put("tuned specular antialiasing", material -> {
            polish(material).setFloat("SpecularAASigma", 6);
            material.setFloat("SpecularAAKappa", 0.05f);
        });
        PBR.put("packed maps", material -> {
            polish(material).setFloat("Roughness", 1);
            material.setTexture("MetallicRoughnessMap", pattern(5, 0.2f, 1));
        });
        PBR.put("specular and gloss, with occlusion", material -> {
            material.setBoolean("UseSpecGloss", true);
            material.setFloat("Glossiness", 0.7f);
            material.setTexture("SpecularGlossinessMap", pattern(6, 0.3f, 1));
            material.setTexture("LightMap", pattern(7, 0.2f, 1));
            material.setBoolean("LightMapAsAOMap", true);
        });
        PBR.put("glowing", material -> material.setColor("Emissive", rgb(0.05f, 0.01f, 0)));
    }

    @TestFactory
    Stream<DynamicTest> lightMatchesStock() {
        List<DynamicTest> tests = new ArrayList<>();
        for (boolean gamma : new boolean[] {true, false}) {
            BOTH.forEach((name, change) -> tests.add(compare(name, false, gamma, change)));
            BOTH.forEach((name, change) -> tests.add(compare(name, true, gamma, change)));
            PHONG.forEach(
                    (name, change) -> tests.add(compare(name, false, gamma, g -> change.accept(g.getMaterial()))));
            PBR.forEach((name, change) -> tests.add(compare(name, true, gamma, g -> change.accept(g.getMaterial()))));
        }
        return tests.stream();
    }

    /** Multi-pass Lighting normalises its tangents, so there a model's scale must not change its shading. */
    @Test
    void scaleDoesNotSkewNormalMapsInMultiPassGames() {
        Pixels[] pictures = new Pixels[2];
        for (int i = 0; i < 2; i++) {
            Rig rig = Rig.offscreen(128, 96, true);
            rig.renderManager.setPreferredLightMode(LightMode.MultiPass);
            bumpy(resized(stage(rig, false), i == 0 ? 1 : 0.01f));
            rig.exactFilters(StockComparison.filterWith(lights()));
            pictures[i] = rig.frame();
        }
        assertThat(pictures[1].minus(pictures[0]).mean()).isLessThan(0.005 * pictures[0].mean());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void laterChangesToAMaterialAreFollowed(boolean pbr) {
        Rig rig = Rig.offscreen(128, 96, true);
        Geometry ball = stage(rig, pbr);
        Material material = ball.getMaterial();
        String map = pbr ? "BaseColorMap" : "DiffuseMap";
        List<Runnable> changes = List.of(
                () -> {},
                () -> tint(ball, rgb(0.1f, 0.3f, 1)),
                () -> material.<ColorRGBA>getParamValue(pbr ? "BaseColor" : "Diffuse")
                        .set(1, 0.2f, 0.1f, 1),
                () -> material.setTexture(map, pattern(9, 0, 0.6f)),
                () -> material.clearParam(map),
                () -> bumpy(ball).setFloat("NormalType", -1),
                () -> material.setFloat("NormalType", 1),
                () -> material.getAdditionalRenderState().setFaceCullMode(FaceCullMode.Front),
                () -> ball.setMaterial(Props.matte(rig.assets, grey(0.3f))));
        for (int i = 0; i < changes.size(); i++) {
            changes.get(i).run();
            StockComparison.of(rig, lights()).assertMatches("change " + i + (pbr ? " of PBR" : " of Phong"));
        }
    }

    private static DynamicTest compare(String feature, boolean pbr, boolean gamma, Consumer<Geometry> change) {
        String name = (pbr ? "PBR, " : "Phong, ") + feature + (gamma ? "" : ", no gamma");
        return dynamicTest(name, () -> {
            Rig rig = Rig.offscreen(128, 96, gamma);
            change.accept(stage(rig, pbr));
            StockComparison.of(rig, lights()).assertMatches(name);
        });
    }

    private static Geometry stage(Rig rig, boolean pbr) {
        Material material = pbr
                ? Props.pbr(rig.assets, grey(0.9f), 0.4f, 0.1f)
                : Props.phong(rig.assets, grey(0.9f), rgb(0.9f, 0.8f, 0.6f), 20);
        material.setTexture(pbr ? "BaseColorMap" : "DiffuseMap", pattern(0, 0.3f, 1));
        // With no additional state, the engine flips the culling of its shared default state for a mirrored mesh.
        material.getAdditionalRenderState().setFaceCullMode(FaceCullMode.Back);
        rig.root.addLight(new DirectionalLight(new Vector3f(1, -1, -1).normalizeLocal(), grey(0.03f)));
        rig.look(new Vector3f(1, 1, 4.5f), Vector3f.ZERO);
        return (Geometry)
                Props.add(rig.root, Props.ball(1.6f), material, 0, 0, 0).rotate(0.9f, 0.3f, 0.2f);
    }

    private static List<Light> lights() {
        return List.of(
                new PointLight(new Vector3f(2.5f, 2, 2.5f), rgb(2, 1.6f, 1.2f), 8),
                new PointLight(new Vector3f(-3, -1, 1), rgb(0.6f, 1, 2), 6),
                new PointLight(new Vector3f(0.2f, 0.1f, 0.3f), rgb(1, 0.5f, 1), 4),
                new SpotLight(
                        new Vector3f(-1, 3, 4),
                        new Vector3f(0.2f, -0.6f, -0.8f).normalizeLocal(),
                        12,
                        grey(3),
                        0.1f,
                        0.35f));
    }

    private static boolean isPbr(Geometry ball) {
        return ball.getMaterial().getParam("BaseColor") != null;
    }

    private static void tint(Geometry ball, ColorRGBA color) {
        ball.getMaterial().setColor(isPbr(ball) ? "BaseColor" : "Diffuse", color);
    }

    private static Material bumpy(Geometry ball) {
        ball.getMaterial().setTexture("NormalMap", Props.bumps());
        return ball.getMaterial();
    }

    /** The same ball in the world, from a mesh of another size. */
    private static Geometry resized(Geometry ball, float scale) {
        ball.setMesh(Props.ball(1.6f / scale));
        ball.setLocalScale(scale);
        return ball;
    }

    private static Geometry leafy(Geometry ball) {
        Material material = ball.getMaterial();
        material.setTexture(isPbr(ball) ? "BaseColorMap" : "DiffuseMap", Props.leaves());
        material.setFloat("AlphaDiscardThreshold", 0.5f);
        material.getAdditionalRenderState().setFaceCullMode(FaceCullMode.Off);
        return ball;
    }

    private static Material foggy(Geometry ball) {
        ball.getMaterial().setBoolean("UseFog", true);
        ball.getMaterial().setColor("FogColor", rgb(0.01f, 0.02f, 0.03f));
        return ball.getMaterial();
    }

    private static Material polish(Material material) {
        material.setFloat("Metallic", 1);
        material.setFloat("Roughness", 0.25f);
        return material;
    }

    private static void instance(Geometry ball) {
        bumpy(ball).setBoolean("UseInstancing", true);
        InstancedNode crowd = new InstancedNode("crowd");
        ball.getParent().attachChild(crowd);
        ball.removeFromParent();
        for (int i = 0; i < 4; i++) {
            Props.add(crowd, ball.getMesh(), ball.getMaterial(), i % 2 * 2 - 1, i / 2 * 2 - 1, 0)
                    .rotate(i, 2 * i, 0)
                    .setLocalScale(0.4f + 0.1f * i);
        }
        crowd.instance();
    }
}
