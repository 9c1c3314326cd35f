package vesperfx.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.material.TechniqueDef;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.post.filters.ColorOverlayFilter;
import com.jme3.renderer.Caps;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.scene.shape.Sphere;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.surface.internal.Input;
import vesperfx.testing.ControlTrips;
import vesperfx.testing.Logs;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;
import vesperfx.testing.ShaderCheck;
import vesperfx.testing.SurfaceProbe;

class DisplacementTest {
    private final Rig rig = Rig.offscreen(160, 160, true).look(new Vector3f(0, 0, 4), Vector3f.ZERO);

    private static Texture2D waves() {
        return Props.texture((u, v) -> Props.grey(0.5f + 0.5f * FastMath.sin(FastMath.TWO_PI * u)));
    }

    private Geometry add(Mesh mesh, Material material, Texture heights, float depth) {
        Geometry geometry = Props.add(rig.root, mesh, material, 0, 0, 0);
        geometry.addControl(new DisplacementControl(heights, depth));
        geometry.getControl(DisplacementControl.class).setEdgeLength(2);
        geometry.getControl(DisplacementControl.class).setMaxSplits(63);
        return geometry;
    }

    @ParameterizedTest
    @ValueSource(strings = {Props.LIGHTING, Props.PBR, Props.UNSHADED})
    void aPlaneTakesTheMapsShapeInWorldUnits(String definition) {
        add(new CenterQuad(1, 1), new Material(rig.assets, definition), waves(), 0.4f)
                .scale(2);
        rig.exactFilters(new SurfaceProbe());
        assertThat(Stream.of(Hills.seen(rig)).filter(point -> point != null && Math.abs(point.x) < 0.95))
                .hasSizeGreaterThan(5000)
                .allMatch(point -> Math.abs(point.z + 0.2 * Math.sin(Math.PI * point.x)) < 0.012);
    }

    @Test
    void itIsLitAndBufferedWithTheMapsSlopes() {
        add(new CenterQuad(2, 2), Hills.white(), waves(), 0.4f);
        rig.root.addLight(new DirectionalLight(new Vector3f(-0.6f, 0, -0.8f)));
        rig.parallel(1);
        Pixels lit = rig.frame();
        rig.exactFilters(new SurfaceProbe(Input.NORMAL));
        Pixels normals = rig.frame();
        for (int x = 10; x < 150; x += 7) {
            Vector3f due = new Vector3f(0.2f * FastMath.PI * FastMath.cos(FastMath.PI * (x - 79.5f) / 80), 0, 1)
                    .normalizeLocal();
            assertThat(lit.at(x, 60).x).isCloseTo(0.6f * due.x + 0.8f * due.z, within(0.04f));
            assertThat(normals.at(x, 60).x - 1).isCloseTo(due.x, within(0.06f));
        }
    }

    @Test
    void seamsAndHardEdgesStayClosed() {
        Random random = new Random(3);
        Texture2D steps = Props.texture((u, v) -> Props.grey(0.7f * u + 0.3f * v));
        rig.viewPort.setBackgroundColor(ColorRGBA.White);
        for (Mesh mesh : List.of(new Box(1, 1, 1), new Sphere(8, 9, 1.2f))) {
            rig.root.detachAllChildren();
            Geometry body = add(mesh, Props.unshaded(rig.assets, ColorRGBA.Black), steps, 0.5f);
            body.getControl(DisplacementControl.class).setEdgeLength(12);
            for (int turn = 0; turn < 20; turn++) {
                body.rotate(random.nextFloat() * 3, random.nextFloat() * 3, 0);
                assertThat(rig.frame().crop(55, 55, 50, 50).max()).isZero();
            }
        }
    }

    @Test
    void aSkinnedMeshIsDisplacedInItsPose() {
        Geometry plate = add(new CenterQuad(2, 2), Hills.white(), waves(), 0.4f);
        rig.exactFilters(new SurfaceProbe());
        plate.rotate(0.4f, 0.5f, 0);
        Pixels due = rig.frame();
        Props.boneOf(plate).setRotationQuaternion(plate.getLocalRotation());
        plate.setLocalRotation(new Quaternion());
        assertThat(rig.frame().minus(due).shareAbove(0.01)).isLessThan(0.002);
    }

    @Test
    void withoutTessellationThePlainModelIsDrawnAndOneLineSaysSo() {
        Rig old = Rig.offscreen(64, 64, true).look(new Vector3f(2, 2, 4), Vector3f.ZERO);
        Geometry box = Props.add(old.root, new Box(1, 1, 1), Props.unshaded(old.assets, ColorRGBA.White), 0, 0, 0);
        Material own = box.getMaterial();
        Pixels plain = old.frame();
        Set<Caps> caps = old.renderer.getCaps();
        Set<Caps> all = EnumSet.copyOf(caps);
        try (Logs logs = new Logs()) {
            caps.removeAll(List.of(Caps.TesselationShader, Caps.GLSL400));
            box.addControl(new DisplacementControl(waves(), 1));
            old.step(0);
            assertThat(old.frame().minus(plain).max()).isZero();
            assertThat(logs.lines()).singleElement().asString().contains("TesselationShader");
        } finally {
            caps.addAll(all);
        }
        box.removeControl(DisplacementControl.class);
        assertThat(box.getMaterial()).isSameAs(own);
    }

    @Test
    void itCastsTheShadowOfItsShape() {
        Texture2D white = Props.texture((u, v) -> ColorRGBA.White);
        Geometry ball = add(Props.ball(0.3f), Hills.white(), white, 0.6f);
        ball.move(0, 0, 6).setShadowMode(ShadowMode.Cast);
        Props.add(rig.root, new CenterQuad(4, 4), Props.unshaded(rig.assets, ColorRGBA.White), 0, 0, 0)
                .setShadowMode(ShadowMode.Receive);
        DirectionalLightShadowRenderer shadows = new DirectionalLightShadowRenderer(rig.assets, 1024, 1);
        shadows.setLight(new DirectionalLight(new Vector3f(0, 0.01f, -1)));
        shadows.setShadowZExtend(6);
        shadows.setShadowIntensity(1);
        rig.viewPort.addProcessor(shadows);
        double side = 8 * Math.tan(Math.toRadians(25));
        assertThat((1 - rig.frame().mean()) * side * side).isCloseTo(Math.PI * 0.6 * 0.6, withinPercentage(5));
    }

    @Test
    void theControlIsClonedAndSavedAndRefusesWhatItCannotMove() {
        Node model = new Node("model");
        Props.add(model, Props.ball(2), Props.unshaded(rig.assets, ColorRGBA.White), 0, 0, 0);
        model.addControl(new DisplacementControl(waves(), 1.5f));
        ControlTrips.check(model, ColorOverlayFilter::new, copy -> {});
        assertThatThrownBy(() -> new Node("empty").addControl(new DisplacementControl(waves(), 1)))
                .hasMessageContaining("'empty' has no geometry");
    }

    @ParameterizedTest
    @ValueSource(strings = {Props.LIGHTING, Props.PBR, Props.UNSHADED})
    void everyStageCompilesInEveryTechnique(String stock) throws IOException, InterruptedException {
        MaterialDef definition = add(new CenterQuad(1, 1), new Material(rig.assets, stock), waves(), 0.4f)
                .getMaterial()
                .getMaterialDef();
        String shadows = "FILTER_MODE SHADOWMAP_SIZE PCFEDGE";
        List<String> variants = List.of(
                shadows,
                shadows + " NUM_BONES NUM_MORPH_TARGETS NUM_TARGETS_BUFFERS NORMALMAP NORMAL_TYPE VERTEX_COLOR");
        List<TechniqueDef> split = definition.getTechniqueDefsNames().stream()
                .flatMap(name -> definition.getTechniqueDefs(name).stream())
                .filter(technique -> technique.getShaderProgramNames().size() == 4)
                .toList();
        assertThat(split).hasSizeGreaterThan(2);
        for (TechniqueDef technique : split) {
            assertThat(new ShaderCheck(technique).failures(variants, "400 core"))
                    .as(technique.getName())
                    .isEmpty();
        }
    }
}
