package vesperfx.shadow;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.BatchNode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.instancing.InstancedNode;
import com.jme3.scene.shape.Box;
import com.jme3.terrain.geomipmap.TerrainQuad;
import com.jme3.util.SkyFactory;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.clutter.ClutterKind;
import vesperfx.clutter.ClutterSprayer;
import vesperfx.progressive.ProgressiveNode;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;

/** What casts into the sun's maps, and when those are drawn again. */
class CastersTest extends SunnyGround {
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
        Matrix4f bone = Props.boneOf(box);
        bone.setTranslation(0, 0, 5);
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

    /** One crate moves and another is bent out of its bound by a bone, among things that stand. */
    @Test
    void aMapThatIsDrawnInPartEqualsAFreshOne() {
        Props.yard(rig);
        Geometry crate = Props.add(rig.root, new Box(0.4f, 0.4f, 0.4f), white, 0, 2, 0);
        Geometry bent = Props.add(rig.root, new Box(0.4f, 0.4f, 0.4f), white.clone(), 1, 3, 0);
        Matrix4f bone = Props.boneOf(bent);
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

    /** A sky's bound is endless. */
    @Test
    void aSkyTakesNoShadowAway() {
        floor();
        rig.root.attachChild(SkyFactory.createSky(rig.assets, Props.leaves(), SkyFactory.EnvMapType.EquirectMap));
        Geometry roof = overhead(new Geometry("roof", new Box(1, 1, 1), white));
        filter.setResolution(128);
        rig.exactFilters(filter);
        for (int i = 0; i < 40; i++) {
            sun.setDirection(new Vector3f(FastMath.cos(i), -0.3f - 0.1f * i, FastMath.sin(i)).normalizeLocal());
            overhead(roof);
            assertThat(shadesTheOrigin()).as("%s", sun.getDirection()).isTrue();
        }
    }

    @Test
    void glassCastsOnlyByAModeOfItsOwn() {
        floor();
        Material clear = Props.matte(rig.assets, new ColorRGBA(1, 1, 1, 0.25f));
        clear.getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
        Geometry pane = overhead(new Geometry("pane", new Box(1, 1, 1), clear));
        rig.root.setShadowMode(ShadowMode.CastAndReceive);
        pane.setShadowMode(ShadowMode.Inherit);
        rig.exactFilters(filter);
        assertThat(shadesTheOrigin()).isFalse();
        pane.setShadowMode(ShadowMode.Cast);
        assertThat(shadesTheOrigin()).isTrue();
    }

    @Test
    void aThresholdWithNoMapCutsNoHoles() {
        floor();
        white.setFloat("AlphaDiscardThreshold", 0.5f);
        Material clear = white.clone();
        clear.setTexture("DiffuseMap", Props.texture((u, v) -> ColorRGBA.BlackNoAlpha));
        overhead(new Geometry("clear", new Box(1, 1, 1), clear));
        overhead(new Geometry("solid", new Box(1, 1, 1), white));
        rig.exactFilters(filter);
        assertThat(shadesTheOrigin()).isTrue();
    }
}
