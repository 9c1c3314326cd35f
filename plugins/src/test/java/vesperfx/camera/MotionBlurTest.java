package vesperfx.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import com.jme3.material.MatParamOverride;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Matrix4f;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.shader.VarType;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** Motion blur, against the mean of frames over the shutter's time. */
class MotionBlurTest {
    private static final int WIDTH = 192;
    private static final int HEIGHT = 128;
    private static final float SHUTTER = 0.02f;

    private final Rig rig = Cards.rig(WIDTH, HEIGHT, true);
    private final MotionBlurFilter filter = Props.with(new MotionBlurFilter(SHUTTER), made -> made.setMaxBlur(0.5f));

    /** Plays a motion, by seconds, up to time 0. */
    private Pixels play(int rate, Consumer<Float> moveTo) {
        filter.cut();
        for (int frame = -3; frame < 0; frame++) {
            moveTo.accept((float) frame / rate);
            rig.step(1f / rate);
        }
        moveTo.accept(0f);
        return rig.frame(1f / rate);
    }

    /** Returns the blurred picture, whose error is at most a share of that of no blur. */
    private Pixels assertBlurs(double share, Consumer<Float> moveTo) {
        Pixels due = Optics.throughShutter(rig, time -> moveTo.accept(time * SHUTTER));
        Pixels sharp = rig.frame(0);
        rig.exactFilters(filter);
        Pixels seen = play(60, moveTo);
        Pixels error = seen.minus(due).crop(16, 16, WIDTH - 32, HEIGHT - 32);
        assertThat(error.mean())
                .isLessThan(share
                        * sharp.minus(due).crop(16, 16, WIDTH - 32, HEIGHT - 32).mean());
        assertThat(Math.sqrt(Optics.map(error, value -> value * value).mean())).isLessThan(0.03);
        return seen;
    }

    private Geometry stripes(float depth) {
        Geometry wall = Cards.add(rig, depth, -WIDTH, -HEIGHT, 2 * WIDTH, 2 * HEIGHT, ColorRGBA.White);
        wall.getMesh().scaleTextureCoordinates(new Vector2f(9, 6));
        wall.getMaterial().setTexture("ColorMap", Props.pattern(1, 0, 1));
        return wall;
    }

    private void pan(float angle) {
        rig.camera.setRotation(new Quaternion().fromAngles(0, FastMath.PI + angle, 0));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPanBlursTheWorldAndTheSky(boolean asSky) {
        stripes(10).setQueueBucket(asSky ? Bucket.Sky : Bucket.Opaque);
        double effect =
                rig.frame().minus(assertBlurs(0.12, time -> pan(5 * time))).mean();
        assertThat(play(30, time -> pan(5 * time))
                        .minus(play(120, time -> pan(5 * time)))
                        .mean())
                .isLessThan(0.08 * effect);
    }

    @ParameterizedTest
    @CsvSource({"30, 0", "120, 0", "60, 10000"})
    void anEdgeBecomesARampAsLongAsItsTravel(int rate, float away) {
        Cards.add(rig, 10, -WIDTH, 0, WIDTH / 2f, HEIGHT, ColorRGBA.White);
        Cards.add(rig, 10, WIDTH / 2f, 0, 2 * WIDTH, HEIGHT, ColorRGBA.Black);
        rig.root.move(away, 0, 0);
        rig.exactFilters(filter);
        float speed = 16 / SHUTTER / Cards.pixelsAUnit(rig, 10);
        Pixels seen = play(rate, time -> rig.camera.setLocation(new Vector3f(away + speed * time, 0, 0)));
        for (int x = 80; x < 112; x++) {
            assertThat(seen.at(x, 64).x).isCloseTo(FastMath.saturate(0.5f + (95.5f - x) / 16), offset(1 / 30f));
        }
    }

    @Test
    void theSkyDoesNotMoveWithTheCamerasTravel() {
        stripes(10).setQueueBucket(Bucket.Sky);
        Pixels sharp = rig.frame();
        rig.exactFilters(filter);
        assertThat(play(60, time -> rig.camera.setLocation(new Vector3f(900 * time, 0, 0)))
                        .minus(sharp)
                        .max())
                .isLessThan(1e-4);
    }

    @Test
    void aMovingThingSpreadsOverAStillWorld() {
        Cards.add(rig, 10, 0, 0, WIDTH, HEIGHT, Props.rgb(0, 0.2f, 0.7f));
        Geometry card = Cards.add(rig, 5, 70, 40, 110, 80, ColorRGBA.Orange);
        Vector3f home = card.getLocalTranslation().clone();
        assertBlurs(0.15, time -> card.setLocalTranslation(home.add(30 * time, 12 * time, 0)));
    }

    @Test
    void whatPassesBehindAStillThingLeavesItSharp() {
        Geometry passing = Cards.add(rig, 10, 0, 0, WIDTH, HEIGHT, ColorRGBA.Blue);
        Cards.add(rig, 5, 70, 40, 110, 80, ColorRGBA.Red);
        Vector3f home = passing.getLocalTranslation().clone();
        Pixels sharp = rig.frame();
        rig.exactFilters(filter);
        Pixels seen = play(60, time -> passing.setLocalTranslation(home.add(50 * time, 0, 0)));
        assertThat(seen.minus(sharp).max()).isLessThan(1.0 / 255);
    }

    @Test
    void aWheelBlursAroundItsHub() {
        Geometry wheel =
                Props.add(rig.root, new CenterQuad(12, 12), Props.unshaded(rig.assets, ColorRGBA.White), 0, 0, -5);
        wheel.getMesh().scaleTextureCoordinates(new Vector2f(5, 5));
        wheel.getMaterial().setTexture("ColorMap", Props.pattern(1, 0, 1));
        assertBlurs(0.3, time -> wheel.setLocalRotation(new Quaternion().fromAngles(0, 0, 9 * time)));
    }

    @Test
    void aSkinnedMeshBlursWhereItsBonesPutIt() {
        Cards.add(rig, 10, 0, 0, WIDTH, HEIGHT, ColorRGBA.Blue);
        Geometry card = Cards.add(rig, 5, 30, 40, 70, 80, ColorRGBA.Orange);
        card.getMesh().setBuffer(VertexBuffer.Type.HWBoneIndex, 4, new byte[16]);
        card.getMesh().setBuffer(VertexBuffer.Type.HWBoneWeight, 4, new float[] {
            1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0
        });
        Matrix4f bone = Props.with(new Matrix4f(), matrix -> matrix.setTranslation(2, 0, 0.5f));
        card.addMatParamOverride(new MatParamOverride(VarType.Int, "NumberOfBones", 1));
        card.addMatParamOverride(new MatParamOverride(VarType.Matrix4Array, "BoneMatrices", new Matrix4f[] {bone}));
        Vector3f home = card.getLocalTranslation().clone();
        assertBlurs(0.2, time -> card.setLocalTranslation(home.add(30 * time, 0, 0)));
    }

    @Test
    void whatTheCameraFollowsStaysSharpAndDoesNotLeak() {
        Cards.add(rig, 10, -WIDTH, 0, 2 * WIDTH, HEIGHT, ColorRGBA.Blue);
        Geometry card = Cards.add(rig, 5, 70, 40, 110, 80, ColorRGBA.Red);
        card.getMaterial().setTexture("ColorMap", Props.leaves());
        card.getMaterial().setFloat("AlphaDiscardThreshold", 0.5f);
        Vector3f home = card.getLocalTranslation().clone();
        Pixels sharp = rig.frame();
        rig.exactFilters(filter);
        Pixels seen = play(60, time -> {
            rig.camera.setLocation(new Vector3f(60 * time, 0, 0));
            card.setLocalTranslation(home.add(60 * time, 0, 0));
        });
        assertThat(seen.minus(sharp).max()).isLessThan(1.0 / 255);
    }

    @Test
    void aStillSceneCostsNoPass() {
        stripes(10);
        Pixels sharp = rig.frame();
        rig.exactFilters(filter);
        assertThat(play(60, time -> {}).minus(sharp).max()).isLessThan(1e-4);
        int idle = rig.draws();
        play(60, this::pan);
        assertThat(rig.draws()).isGreaterThan(idle + 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"turn", "jump", "teleport", "turn in a pan", "told"})
    void aCutIsSharpAndWhatFollowsIsBlurred(String kind) {
        Geometry wall = stripes(10);
        rig.exactFilters(filter);
        play(60, time -> pan(kind.endsWith("pan") || kind.equals("told") ? 2 * time : 0));
        switch (kind) {
            case "jump" -> rig.camera.setLocation(new Vector3f(1, 0, 0));
            case "teleport" -> wall.move(1, 0, 0);
            case "told" -> filter.cut();
            default -> pan(0.3f);
        }
        if (kind.equals("told")) {
            pan(0.04f);
        }
        Pixels cut = rig.frame();
        assertThat(cut.minus(rig.frame()).max()).isLessThan(1e-4);
        pan(kind.startsWith("turn") ? 0.32f : 0.02f);
        assertThat(rig.frame().minus(rig.frame()).max()).isGreaterThan(0.02);
    }

    @Test
    void aStreakIsNoLongerThanTheLimit() {
        Cards.show(rig, 10, Cards.paint(WIDTH, HEIGHT, (x, y) -> Cards.grey(x == 96 ? 1 : 0)));
        filter.setMaxBlur(12f / HEIGHT);
        rig.exactFilters(filter);
        Pixels seen = play(60, time -> rig.camera.setLocation(new Vector3f(500 * time, 0, 0)));
        assertThat(Cards.spread(seen, 0) * Math.sqrt(12)).isCloseTo(12, offset(1.0));
    }
}
