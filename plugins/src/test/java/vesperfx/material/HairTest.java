package vesperfx.material;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.anim.Armature;
import com.jme3.anim.Joint;
import com.jme3.anim.SkinningControl;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.light.DirectionalLight;
import com.jme3.light.PointLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.scene.shape.Sphere;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.afterlight.AfterlightState;
import vesperfx.core.Environment;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.SettingChecks;

class HairTest extends Easel {
    private final HairStyle style = new HairStyle();
    private final Node head = new Node("head");

    /** Level, and so seen on edge. */
    private final Geometry lawn = add(new CenterQuad(2, 2), ColorRGBA.Black, 1, 0);

    HairTest() {
        rig.root.attachChild(head);
        head.attachChild(lawn.rotate(-FastMath.HALF_PI, 0, 0));
        style.setStrands(1500);
        style.setSegments(3);
        style.setLength(0.8f);
        style.setLift(1);
        style.setDroop(0);
        style.setFrizz(0);
        style.setClumping(0);
        style.setColor(ColorRGBA.White);
        rig.root.addLight(Props.probe());
    }

    private Geometry grow() {
        Geometry hair = style.grow(rig.assets, lawn);
        hair.getControl(HairControl.class).setSway(0);
        hair.getControl(HairControl.class).setMinWidth(0);
        List.of("Variety", "RootShade").forEach(name -> hair.getMaterial().setFloat(name, 0));
        hair.getMaterial().setFloat("Taper", 1);
        return hair;
    }

    private static float heightAt(Pixels seen, int from, int to) {
        return place(IntStream.range(0, seen.count())
                        .filter(i -> i % SIDE >= from && i % SIDE < to && seen.magnitude(i) > 0.05)
                        .max()
                        .orElse(0)
                / SIDE);
    }

    private static Texture thirds(float first, float second, float third) {
        return Fields.picture(
                96, Format.RGBA32F, (u, v) -> Props.grey(u < 1 / 3f ? first : u < 2 / 3f ? second : third));
    }

    @Test
    void mapsGiveTheDensityTheLengthAndTheColour() {
        style.setStrands(4000);
        style.setDensityMap(thirds(1, 0.25f, 0));
        style.setLengthMap(thirds(1, 0.5f, 1));
        Geometry hair = grow();
        hair.getMaterial().setTexture("BaseColorMap", thirds(0.3f, 0.8f, 1));
        int[] counts = new int[3];
        Stream.of(Models.vectors(hair.getMesh(), VertexBuffer.Type.Position))
                .forEach(root -> counts[root.x < -1 / 3f ? 0 : root.x < 0.35f ? 1 : 2]++);
        assertThat(counts[0] / (double) counts[1]).isCloseTo(4, withinPercentage(10));
        assertThat(counts[2]).isZero();
        Pixels seen = rig.frame();
        assertThat(heightAt(seen, 15, 35)).isCloseTo(0.8f, within(PIXEL));
        assertThat(heightAt(seen, 50, 70)).isCloseTo(0.4f, within(PIXEL));
        assertThat(heightAt(seen, 80, 120)).isNegative();
        assertThat(at(seen, -0.7f, 0.3f).x).isCloseTo(0.3f, within(2 / 255f));
    }

    @Test
    void strandsLeanByTheCombOrByAMap() {
        style.setLift(0.5f);
        style.setRegion(point -> Math.abs(point.x) < 0.05 ? 1 : 0);
        style.setComb(Vector3f.UNIT_X);
        Geometry hair = grow();
        Pixels combed = rig.frame();
        assertThat(at(combed, 0.5f, 0.5f).x).isGreaterThan(0.9f);
        assertThat(heightAt(combed, 0, SIDE)).isCloseTo(0.566f, within(1.5f * PIXEL));
        hair.removeFromParent();
        style.setDirectionMap(Fields.picture(2, Format.RGBA32F, (u, v) -> Props.rgb(0, 0.5f, 0)));
        grow();
        Pixels mapped = rig.frame();
        assertThat(List.of(at(mapped, -0.5f, 0.5f).x > 0.9f, at(mapped, 0.5f, 0.5f).x > 0.1f))
                .containsExactly(true, false);
    }

    @Test
    void heavyHairSlidesOverABallAndHangs() {
        lawn.setMesh(new Sphere(32, 32, 0.5f));
        style.setRegion(point -> point.y > 0.4 ? 1 : 0);
        style.setLength(1.6f);
        style.setLift(0.1f);
        style.setDroop(1);
        style.setSegments(12);
        style.setStrands(200);
        Scalp scalp = new Scalp(lawn, false);
        List<Scalp.Root> roots = scalp.scatter(200, root -> root.point.dot(scalp.up) > 0.4 ? 1 : 0);
        Strands strands = new Strands(style, scalp, roots, root -> 1, scalp.leaning(null, style.getComb()));
        for (int i = 0; i < roots.size(); i++) {
            for (Vector3f offset : strands.offsets[i]) {
                assertThat(offset.add(roots.get(i).point).length()).isGreaterThan(0.49f);
            }
            assertThat(strands.offsets[i][12]
                            .subtract(strands.offsets[i][11])
                            .normalize()
                            .dot(scalp.up))
                    .isLessThan(-0.85f);
        }
        assertThat(strands.totalLength()).isCloseTo(200 * 1.6f, withinPercentage(6));
    }

    @Test
    void theHighlightLiesOnTheConeAboutTheStrand() {
        style.setColor(ColorRGBA.Black);
        grow().getMaterial().setFloat("Tilt", 0);
        head.rotate(-0.4f, 0, 0);
        DirectionalLight sun = sunFrom(0, 0, 1);
        // The eye is 0.4 towards the roots, so the light must be as far towards the tips.
        Function<Float, Float> shine = elevation -> {
            sun.setDirection(head.getLocalRotation()
                    .mult(new Vector3f(
                            0.5f * FastMath.cos(elevation), FastMath.sin(elevation), 0.866f * FastMath.cos(elevation)))
                    .negateLocal());
            return at(rig.frame(), 0, 0.3f).x / (FastMath.sin(elevation) + 0.4f);
        };
        float peak = shine.apply(0.4f);
        assertThat(peak).isCloseTo(0.13f / 1.4f, withinPercentage(3));
        assertThat(shine.apply(0.55f) / peak)
                .isCloseTo(FastMath.pow(FastMath.cos(0.15f), 2 / FastMath.pow(0.42f, 4)), within(0.03f));
    }

    @Test
    void theScalesTurnTheHighlight() {
        style.setColor(ColorRGBA.Black);
        style.setLift(0.05f);
        style.setComb(Vector3f.UNIT_X);
        head.rotate(FastMath.HALF_PI, 0, 0);
        grow().getMaterial().setFloat("Tilt", 10);
        DirectionalLight sun = sunFrom(0, 0, 1);
        double sum = 0;
        double moment = 0;
        for (int degrees = -60; degrees <= 60; degrees += 6) {
            float angle = degrees * FastMath.DEG_TO_RAD;
            sun.setDirection(new Vector3f(-FastMath.sin(angle), 0, -FastMath.cos(angle)));
            double shine = rig.frame().mean() / (FastMath.cos(angle) + 0.4);
            sum += shine;
            moment += shine * degrees;
        }
        // A mirror turns light by twice its tilt, less the strand's own lift of three degrees.
        assertThat(moment / sum).isCloseTo(2 * (10 - 3), within(4.0));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void itFollowsBonesOnTheGpuAndOffIt(boolean hardware) {
        Mesh mesh = lawn.getMesh();
        mesh.setBuffer(VertexBuffer.Type.BoneIndex, 4, new byte[] {1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0});
        mesh.setBuffer(VertexBuffer.Type.BoneWeight, 4, new float[] {1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0});
        List.of(VertexBuffer.Type.HWBoneIndex, VertexBuffer.Type.HWBoneWeight)
                .forEach(type -> mesh.setBuffer(new VertexBuffer(type)));
        mesh.setMaxNumWeights(1);
        mesh.generateBindPose();
        Joint[] joints = {new Joint("still"), new Joint("neck")};
        Armature armature = new Armature(joints);
        armature.update();
        armature.saveBindPose();
        SkinningControl skinning = new SkinningControl(armature);
        skinning.setHardwareSkinningPreferred(hardware);
        head.addControl(skinning);
        rig.step(0);
        Geometry hair = grow();
        hair.getMaterial().setFloat("RootShade", 0.8f);
        head.rotate(0, 0, 0.6f);
        Pixels due = rig.frame();
        head.setLocalRotation(new Quaternion());
        joints[1].setLocalRotation(new Quaternion().fromAngles(0, -0.6f, 0));
        assertThat(rig.frame().minus(due).mean()).isLessThan(0.02 * due.mean());
        assertThat(skinning.isHardwareSkinningUsed()).isEqualTo(hardware);
    }

    @Test
    void itFollowsAMorphAlsoWhenClonedOrSaved() {
        morph(lawn, new Vector3f(0, 0, -0.5f));
        Geometry hair = grow();
        SettingChecks.checkSetters(
                hair.getControl(HairControl.class), SettingsAccess.of(hair.getControl(HairControl.class)));
        for (Node copy : List.of(head, (Node) head.deepClone(), BinaryExporter.saveAndLoad(rig.assets, head))) {
            rig.root.detachAllChildren();
            rig.root.attachChild(copy);
            for (float weight : new float[] {0.4f, 1}) {
                ((Geometry) copy.getChild(0)).setMorphState(new float[] {weight});
                rig.step(0);
                assertThat(heightAt(rig.frame(), 0, SIDE)).isCloseTo(0.8f - 0.5f * weight, within(PIXEL));
            }
        }
    }

    @Test
    void farOffFewerStrandsCoverAsMuch() {
        style.setCover(0.25f);
        style.setStrands(6000);
        Geometry hair = grow();
        double all = rig.frame().mean();
        int triangles = rig.statistic("Triangles");
        hair.getControl(HairControl.class).setMinWidth(0.2f);
        assertThat(rig.frame().mean()).isCloseTo(all, withinPercentage(12));
        assertThat(rig.statistic("Triangles")).isLessThan(triangles / 8);
    }

    @Test
    void itTrailsBehindAndBendsInTheWind() {
        style.setRegion(point -> Math.abs(point.x) < 0.05 ? 1 : 0);
        grow().getControl(HairControl.class).setSway(0.5f);
        Environment.of(rig.renderManager).setWind(new Vector3f(20, 0, 0));
        IntStream.range(0, 20).forEach(i -> rig.step(0.1f));
        assertThat(heightAt(rig.frame(), 72, SIDE)).isGreaterThan(0.7f);
        Environment.of(rig.renderManager).setWind(Vector3f.ZERO);
        for (int i = -20; i <= 0; i++) {
            head.setLocalTranslation(0.6f * i, 0, 0);
            rig.step(0.1f);
        }
        assertThat(heightAt(rig.frame(0), 0, 48)).isGreaterThan(0.7f);
    }

    @Test
    void itCastsAndReceivesStockShadowsAndTakesAfterlights() {
        rig.look(new Vector3f(0, 2, 6), Vector3f.ZERO);
        grow();
        Props.floor(rig.root, Props.matte(rig.assets, ColorRGBA.Green), 3).move(0, -0.01f, 0);
        head.setLocalScale(0.5f);
        rig.root.addLight(new PointLight(new Vector3f(0, 2, 2), ColorRGBA.White, 9));
        Pixels stock = rig.frame();
        AfterlightState lamps = new AfterlightState();
        rig.states.attach(lamps);
        rig.step(0);
        assertThat(rig.frame().minus(stock).mean()).isLessThan(0.03 * stock.mean());
        DirectionalLightShadowRenderer shadows = new DirectionalLightShadowRenderer(rig.assets, 512, 1);
        shadows.setLight(sunFrom(-1, 0.8f, 0));
        shadows.setShadowZExtend(10);
        Pixels lit = rig.frame();
        rig.root.setShadowMode(ShadowMode.CastAndReceive);
        rig.viewPort.addProcessor(shadows);
        Pixels lost = lit.minus(rig.frame());
        assertThat(at(lost, 0.75f, 0).y).as("the floor").isGreaterThan(0.2f);
        assertThat(lost.only(i -> lost.at(i).x > 0.2f).shareAbove(0.2))
                .as("the hair")
                .isGreaterThan(0.02);
    }

    @Test
    void whatCannotBeGrownIsRefusedByName() {
        SettingChecks.checkSetters(style, SettingsAccess.of(style));
        assertThatThrownBy(() -> style.grow(rig.assets, lawn.clone())).hasMessageContaining("parent");
        style.setRegion(point -> 0);
        assertThatThrownBy(this::grow).hasMessageContaining("density");
        style.setStrands(600_000);
        assertThatThrownBy(this::grow).hasMessageContaining("at most 1000000");
        assertThat(head.getQuantity()).isOne();
    }
}
