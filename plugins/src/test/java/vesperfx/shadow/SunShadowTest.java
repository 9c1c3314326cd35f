package vesperfx.shadow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.light.LightProbe;
import com.jme3.material.MatParamOverride;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.BatchNode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.instancing.InstancedNode;
import com.jme3.scene.shape.Box;
import com.jme3.shader.VarType;
import com.jme3.terrain.geomipmap.TerrainQuad;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.clutter.ClutterKind;
import vesperfx.clutter.ClutterSprayer;
import vesperfx.occlusion.OcclusionFilter;
import vesperfx.progressive.ProgressiveNode;
import vesperfx.sky.SkyState;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;

/** The sun's shadows, against the ray tracer and against stock. */
class SunShadowTest extends Ground {
    private static final int WIDTH = 240;
    private static final int HEIGHT = 160;

    private final DirectionalLight sun =
            new DirectionalLight(new Vector3f(1, -1.3f, -0.6f).normalizeLocal(), Props.grey(0.8f));
    private final SunShadowFilter filter = Props.with(new SunShadowFilter(), made -> made.setResolution(512));

    SunShadowTest() {
        super(WIDTH, HEIGHT);
        rig.root.addLight(sun);
        rig.root.addLight(new AmbientLight(Props.rgb(0.15f, 0.2f, 0.3f)));
        rig.root.addLight(Props.probe());
    }

    /** Puts a thing high up and off the screen, where it shades the origin. */
    private <S extends Spatial> S overhead(S caster) {
        caster.setLocalTranslation(sun.getDirection().mult(-40));
        rig.root.attachChild(caster);
        return caster;
    }

    private boolean shadesTheOrigin() {
        IntStream.range(0, 4).forEach(i -> rig.step(0));
        return rig.frame().center().x < 0.16f;
    }

    @ParameterizedTest
    @CsvSource({"true, 0.1", "false, 0.16"})
    void itTakesTheSunsShareWhereRaysAreBlocked(boolean followsMaterials, double share) {
        Props.yard(rig);
        Props.yardLights(5, 0.6f).forEach(rig.root::addLight);
        Pixels lit = rig.frame();
        Pixels due = Sunlit.traced(rig, lit);
        filter.setFollowsMaterials(followsMaterials);
        filter.setResolution(1024);
        rig.exactFilters(filter);
        assertThat(rig.frame()
                        .save("sun shadows " + followsMaterials)
                        .minus(due)
                        .mean())
                .isLessThan(share * lit.minus(due).mean());
    }

    @ParameterizedTest
    @CsvSource({"89, 0.03, 1", "40, 0.03, 1", "4, 0.03, 1", "15, 0.6, 1", "40, 0.03, 4", "8, 0.03, 4"})
    void aBareFloorHasNoAcneAndNoSeam(float elevation, float softness, int samples) {
        floor();
        rig.look(new Vector3f(0, 1.7f, 0), new Vector3f(3, 0, -12));
        sun.setDirection(new Vector3f(0.6f, -FastMath.tan(elevation * FastMath.DEG_TO_RAD), 0.8f).normalizeLocal());
        filter.setSoftness(softness);
        Pixels lit = rig.frame();
        rig.exactFilters(filter).setNumSamples(samples);
        for (SunLayout layout : SunLayout.values()) {
            filter.setLayout(layout);
            assertThat(rig.frame().minus(lit).crop(0, 0, WIDTH, 95).max())
                    .as("%s", layout)
                    .isLessThan(0.004);
        }
    }

    @ParameterizedTest
    @ValueSource(floats = {60, 8})
    void aShadowStartsAtItsCastersFoot(float elevation) {
        floor();
        Props.add(rig.root, new Box(0.01f, 1, 2), white, 0, 1, 0);
        rig.look(new Vector3f(1, 1, 0.5f), Vector3f.ZERO);
        sun.setDirection(new Vector3f(1, -FastMath.tan(elevation * FastMath.DEG_TO_RAD), 0).normalizeLocal());
        filter.setResolution(2048);
        rig.exactFilters(filter);
        assertThat(seenAt(rig.frame(), 0.05f, 0, 0).x).isCloseTo(0.15f, offset(0.04f));
    }

    /** A long wall's shadow, in the cascade that the eye's height chooses. */
    @ParameterizedTest
    @ValueSource(floats = {3, 9, 20})
    void anEdgeIsAsWideAsTheSoftnessInEachCascade(float height) {
        floor();
        sun.setDirection(new Vector3f(0, -1, 0));
        Props.add(rig.root, new Box(50, 0.1f, 50), white, -50, 30, 0);
        rig.camera.setFrustumPerspective((float) Math.toDegrees(2 * Math.atan(0.6 / height)), 1.5f, 0.2f, 200);
        rig.look(new Vector3f(0, height, 0.001f), Vector3f.ZERO);
        filter.setSoftness(0.6f);
        filter.setResolution(1024);
        rig.exactFilters(filter);
        Pixels seen = rig.frame();
        long within = IntStream.range(0, WIDTH)
                .filter(x -> Math.abs((seen.at(x, 80).x - 0.15) / 0.8 - 0.5) < 0.4)
                .count();
        assertThat(within * 1.8 / WIDTH).isCloseTo(0.8 * 0.6, withinPercentage(15));
    }

    @Test
    void modesAreKeptAndGlowIsSpared() {
        Geometry floor = floor();
        Geometry roof = overhead(new Geometry("roof", new Box(9, 0.1f, 9), white));
        Geometry crate = Props.add(rig.root, new Box(0.5f, 0.5f, 0.5f), white, 2, 0.5f, 0);
        Props.add(rig.root, new Box(0.5f, 0.5f, 0.5f), Props.unshaded(rig.assets, ColorRGBA.Red), -2, 0.5f, 0);
        Pixels lit = rig.frame();
        rig.exactFilters(filter);
        crate.setShadowMode(ShadowMode.Cast);
        Pixels seen = rig.frame();
        assertThat(seen.center().x).isCloseTo(0.15f, offset(0.003f));
        assertThat(seenAt(seen, 2, 1, 0)).isEqualTo(seenAt(lit, 2, 1, 0));
        assertThat(seenAt(seen, -2, 1, 0).x).isEqualTo(1);
        rig.root.setShadowMode(ShadowMode.Cast);
        crate.setShadowMode(ShadowMode.Receive);
        seen = rig.frame();
        assertThat(seen.center()).isEqualTo(lit.center());
        assertThat(seenAt(seen, 2, 1, 0).x).isCloseTo(0.15f, offset(0.003f));
        floor.setShadowMode(ShadowMode.Receive);
        roof.setShadowMode(ShadowMode.Off);
        assertThat(shadesTheOrigin()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"instanced", "batched", "progressive", "clutter", "terrain", "no technique", "skinned", "leaves"
            })
    void everyKindCastsFromOffTheScreen(String kind) {
        floor();
        rig.exactFilters(filter);
        assertThat(shadesTheOrigin()).isFalse();
        Geometry box = new Geometry("box", new Box(1, 1, 1), white.clone());
        switch (kind) {
            case "instanced" -> {
                box.getMaterial().setBoolean("UseInstancing", true);
                InstancedNode group = new InstancedNode("group");
                group.attachChild(overhead(box));
                group.attachChild(
                        box.clone(false).move(sun.getDirection().mult(40)).move(-4, 0, -3));
                rig.root.attachChild(group);
                group.instance();
            }
            case "batched" ->
                Props.with(overhead(new BatchNode("group")), group -> group.attachChild(box))
                        .batch();
            case "progressive" -> overhead(ProgressiveNode.of(new Geometry("ball", Props.ball(1), white)));
            case "clutter" -> {
                ClutterSprayer sprayer = new ClutterSprayer(List.of(ClutterKind.model("box", box)));
                sprayer.setDensity(2);
                overhead(sprayer.spray(rig.assets, Props.floor(new Node(), white, 2)));
            }
            case "terrain" ->
                overhead(new TerrainQuad("hill", 9, 17, new float[17 * 17])).setMaterial(white);
            case "no technique" ->
                overhead(box).setMaterial(new Material(rig.assets, "Common/MatDefs/Misc/ShowNormals.j3md"));
            case "skinned" -> bend(overhead(box));
            default -> {
                overhead(box).getMaterial().setFloat("AlphaDiscardThreshold", 0.5f);
                box.getMaterial().setTexture("DiffuseMap", Props.texture((u, v) -> ColorRGBA.BlackNoAlpha));
                assertThat(shadesTheOrigin()).isFalse();
                box.getMaterial().setTexture("DiffuseMap", Props.texture((u, v) -> ColorRGBA.White));
            }
        }
        assertThat(shadesTheOrigin()).isTrue();
    }

    /** It stands clear of the origin until its bone moves, which nothing else shows. */
    private void bend(Geometry box) {
        Matrix4f bone = boneOf(box);
        bone.setTranslation(0, 0, 5);
        assertThat(shadesTheOrigin()).isFalse();
        bone.loadIdentity();
    }

    private static Matrix4f boneOf(Geometry box) {
        int count = box.getVertexCount();
        float[] weights = new float[4 * count];
        IntStream.range(0, count).forEach(i -> weights[4 * i] = 1);
        box.getMesh().setBuffer(VertexBuffer.Type.HWBoneIndex, 4, new byte[4 * count]);
        box.getMesh().setBuffer(VertexBuffer.Type.HWBoneWeight, 4, weights);
        Matrix4f bone = new Matrix4f();
        box.addMatParamOverride(new MatParamOverride(VarType.Int, "NumberOfBones", 1));
        box.addMatParamOverride(new MatParamOverride(VarType.Matrix4Array, "BoneMatrices", new Matrix4f[] {bone}));
        return bone;
    }

    @Test
    void aStillSceneIsNotDrawnAgainAndAChangeIsSeen() {
        floor();
        Geometry roof = overhead(new Geometry("roof", new Box(1, 1, 1), white));
        rig.exactFilters(filter);
        rig.root.setShadowMode(ShadowMode.Receive);
        assertThat(shadesTheOrigin()).isFalse();
        int withNoCasters = rig.draws();
        rig.root.setShadowMode(ShadowMode.CastAndReceive);
        assertThat(shadesTheOrigin()).isTrue();
        rig.camera.setLocation(rig.camera.getLocation().add(0.05f, 0, 0));
        rig.step(0);
        assertThat(rig.draws()).isEqualTo(withNoCasters);
        roof.move(9, 0, 0);
        assertThat(shadesTheOrigin()).isFalse();
        sun.setDirection(roof.getLocalTranslation().negate().normalizeLocal());
        assertThat(shadesTheOrigin()).isTrue();
        roof.getMesh().getFloatBuffer(VertexBuffer.Type.Position).put(0, new float[3 * roof.getVertexCount()]);
        roof.getMesh().getBuffer(VertexBuffer.Type.Position).setUpdateNeeded();
        assertThat(shadesTheOrigin()).isFalse();
    }

    /** One crate moves and another is bent out of its bound by a bone, among things that stand. */
    @Test
    void aMapThatIsDrawnInPartEqualsAFreshOne() {
        Props.yard(rig);
        Geometry crate = Props.add(rig.root, new Box(0.4f, 0.4f, 0.4f), white, 0, 2, 0);
        Geometry bent = Props.add(rig.root, new Box(0.4f, 0.4f, 0.4f), white.clone(), 1, 3, 0);
        Matrix4f bone = boneOf(bent);
        filter.setCascades(2);
        rig.exactFilters(filter);
        rig.step(0);
        int whole = rig.draws();
        Pixels first = rig.frame();
        for (int frame = 0; frame < 6; frame++) {
            crate.move(-0.3f * (frame % 2), 0, 0);
            bone.setTranslation(0, 0, 0.7f * (frame / 2));
            assertThat(draws()).isLessThan(whole - 6);
        }
        Pixels patched = rig.frame();
        filter.setEnabled(false);
        filter.setEnabled(true);
        assertThat(patched.minus(first).max()).isGreaterThan(0.2);
        assertThat(rig.frame().minus(patched).max()).isZero();
    }

    @Test
    void anInstanceThatMovesIsSeenAndOneThatStandsIsKept() {
        floor();
        Geometry box = new Geometry("box", new Box(1, 1, 1), white.clone());
        box.getMaterial().setBoolean("UseInstancing", true);
        InstancedNode group = new InstancedNode("group");
        group.attachChild(overhead(box));
        rig.root.attachChild(group);
        group.instance();
        rig.exactFilters(filter);
        assertThat(shadesTheOrigin()).isTrue();
        assertThat(rig.draws()).isLessThan(5);
        box.move(9, 0, 0);
        assertThat(shadesTheOrigin()).isFalse();
    }

    /** In a shadow the picture is that of a scene with no sun, which the plain filter tells apart rightly. */
    @Test
    void occlusionKnowsTheShade() {
        floor();
        Props.add(rig.root, new Box(1, 1, 1), white, 0, 1, 0);
        overhead(new Geometry("roof", new Box(30, 0.1f, 30), white));
        OcclusionFilter occlusion = new OcclusionFilter();
        rig.exactFilters(filter, occlusion);
        Pixels shaded = rig.frame();
        sun.setEnabled(false);
        Pixels due = rig.frame();
        occlusion.setEnabled(false);
        assertThat(errorOf(shaded, due, rig.frame())).isLessThan(0.15);
    }

    @Test
    void aCloudTakesNothingFromTheShade() {
        floor();
        rig.root.getLocalLightList().clear();
        rig.root.addLight(new AmbientLight(ColorRGBA.Black));
        SkyState sky = new SkyState(rig.viewPort);
        sky.setCloudCover(0.9f);
        rig.states.attach(sky);
        rig.exactFilters(filter);
        Geometry roof = Props.add(rig.root, new Box(40, 0.1f, 40), white, 0, 7, 0);
        for (ShadowMode mode : List.of(ShadowMode.Cast, ShadowMode.Off)) {
            roof.setShadowMode(mode);
            sky.getCloudShadows().setStrength(0);
            IntStream.range(0, 4).forEach(i -> rig.step(0));
            double clear = rig.frame(0).mean();
            sky.getCloudShadows().setStrength(1);
            assertThat(rig.frame(0).mean() > 0.995 * clear).isEqualTo(mode == ShadowMode.Cast);
        }
    }

    @Test
    void aStoredFilterOpens() {
        SunShadowFilter stored = rig.assets.loadFilter("stored/shadow-0.j3f").getFilter(SunShadowFilter.class);
        assertThat(stored.getDistance()).isEqualTo(60);
        assertThat(stored.getLight().getDirection()).isEqualTo(new Vector3f(0, -1, 0));
    }

    @Test
    void itIsTheSameTenKilometresAway() {
        Props.yard(rig);
        rig.exactFilters(filter);
        Pixels near = rig.frame();
        rig.root.move(10_000, 0, 0);
        ((LightProbe) rig.root.getLocalLightList().get(2)).setPosition(new Vector3f(10_000, 0, 0));
        rig.camera.setLocation(rig.camera.getLocation().add(10_000, 0, 0));
        assertThat(rig.frame().minus(near).mean()).isLessThan(0.004);
    }

    @Test
    void aGamesShaderReadsThem() {
        Material reader = new Material(rig.assets, "MatDefs/SunReader.j3md");
        floor().setMaterial(reader);
        rig.root.setShadowMode(ShadowMode.Cast);
        overhead(new Geometry("roof", new Box(1, 1, 1), white));
        filter.addReader(reader);
        rig.exactFilters(filter);
        Pixels seen = rig.frame();
        assertThat(List.of(seen.center().x, seenAt(seen, 4, 0, 0).x)).containsExactly(0f, 1f);
        filter.setEnabled(false);
        assertThat(rig.frame().center().x).isEqualTo(1);
        assertThatThrownBy(() -> filter.addReader(white)).hasMessageContaining("VesperSunShadows");
    }
}
