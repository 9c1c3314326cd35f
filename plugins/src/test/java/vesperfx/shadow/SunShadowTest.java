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
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.BatchNode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.instancing.InstancedNode;
import com.jme3.scene.shape.Box;
import com.jme3.shader.VarType;
import com.jme3.shadow.DirectionalLightShadowFilter;
import com.jme3.shadow.EdgeFilteringMode;
import com.jme3.terrain.geomipmap.TerrainQuad;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.progressive.ProgressiveNode;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** The sun's shadows, against the ray tracer and against stock. */
class SunShadowTest {
    private static final int WIDTH = 240;
    private static final int HEIGHT = 160;

    private final Rig rig = Rig.offscreen(WIDTH, HEIGHT, true);
    private final DirectionalLight sun =
            new DirectionalLight(new Vector3f(1, -1.3f, -0.6f).normalizeLocal(), Props.grey(0.8f));
    private final SunShadowFilter filter = Props.with(new SunShadowFilter(), made -> made.setResolution(512));
    private final Material white = Props.matte(rig.assets, ColorRGBA.White);

    SunShadowTest() {
        rig.root.setShadowMode(ShadowMode.CastAndReceive);
        rig.root.addLight(sun);
        rig.root.addLight(new AmbientLight(Props.rgb(0.15f, 0.2f, 0.3f)));
        rig.root.addLight(Props.probe());
    }

    private Geometry floor() {
        rig.look(new Vector3f(0, 6, 5), Vector3f.ZERO);
        return Props.floor(rig.root, white, 300);
    }

    private Vector3f seenAt(Pixels picture, float x, float y, float z) {
        Vector3f place = rig.camera.getScreenCoordinates(new Vector3f(x, y, z));
        return picture.at((int) place.x, (int) place.y);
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
        assertThat(rig.frame().minus(lit).crop(0, 0, WIDTH, 95).max()).isLessThan(0.004);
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
    @ValueSource(strings = {"instanced", "batched", "progressive", "terrain", "no technique", "skinned", "leaves"})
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
        int count = box.getVertexCount();
        float[] weights = new float[4 * count];
        IntStream.range(0, count).forEach(i -> weights[4 * i] = 1);
        box.getMesh().setBuffer(VertexBuffer.Type.HWBoneIndex, 4, new byte[4 * count]);
        box.getMesh().setBuffer(VertexBuffer.Type.HWBoneWeight, 4, weights);
        Matrix4f bone = Props.with(new Matrix4f(), matrix -> matrix.setTranslation(0, 0, 5));
        box.addMatParamOverride(new MatParamOverride(VarType.Int, "NumberOfBones", 1));
        box.addMatParamOverride(new MatParamOverride(VarType.Matrix4Array, "BoneMatrices", new Matrix4f[] {bone}));
        assertThat(shadesTheOrigin()).isFalse();
        bone.loadIdentity();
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

    @Test
    void edgesFlickerLessThanStocks() {
        floor();
        Props.add(rig.root, new Box(3, 0.1f, 0.4f), white, 0, 0, 0)
                .rotate(0, 0.4f, 0)
                .move(sun.getDirection().mult(-12));
        DirectionalLightShadowFilter stock = new DirectionalLightShadowFilter(rig.assets, 512, 4);
        stock.setLight(sun);
        stock.setShadowZExtend(filter.getDistance());
        stock.setEdgeFilteringMode(EdgeFilteringMode.PCF4);
        rig.exactFilters(stock, filter);
        filter.setEnabled(false);
        double theirs = flicker();
        stock.setEnabled(false);
        filter.setEnabled(true);
        double ours = flicker();
        System.out.printf("flicker of a shadow's edge: ours %.4f, stock %.4f%n", ours, theirs);
        assertThat(ours).isLessThan(theirs / 2);
    }

    /** How much points on a shadow's edge change from frame to frame, as a share of its depth, on a walk around it. */
    private double flicker() {
        float[] last = new float[40];
        double change = 0;
        for (int frame = 0; frame < 40; frame++) {
            float angle = 0.02f * frame;
            rig.look(
                    new Vector3f(FastMath.sin(angle), 1, FastMath.cos(angle)).multLocal(2.2f),
                    new Vector3f(0.3f * FastMath.sin(0.3f * frame), 0, 0));
            Pixels seen = rig.frame();
            double depth = seenAt(seen, 0.6f, 0, 1.1f).x - seenAt(seen, 0, 0, 0).x;
            for (int i = 0; i < last.length; i++) {
                Vector3f point = new Quaternion().fromAngles(0, 0.4f, 0).mult(new Vector3f(i / 20f - 1, 0, 0.41f));
                Vector3f at = rig.camera.getScreenCoordinates(point).subtractLocal(0.5f, 0.5f, 0);
                float level = 0;
                for (int corner = 0; corner < 4; corner++) {
                    int x = (int) at.x + corner % 2;
                    int y = (int) at.y + corner / 2;
                    level += (1 - Math.abs(at.x - x)) * (1 - Math.abs(at.y - y)) * seen.at(x, y).x;
                }
                change += frame > 0 ? Math.abs(level - last[i]) / depth : 0;
                last[i] = level;
            }
        }
        return change / 39 / last.length;
    }
}
