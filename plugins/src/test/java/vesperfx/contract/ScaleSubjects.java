package vesperfx.contract;

import static vesperfx.testing.Props.with;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.texture.Texture;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import vesperfx.core.Quality;
import vesperfx.look.LookState;
import vesperfx.progressive.Boulders;
import vesperfx.progressive.Disk;
import vesperfx.progressive.ProgressiveNode;
import vesperfx.progressive.ProgressiveStreamingState;
import vesperfx.quality.QualityGovernorState;
import vesperfx.quality.QualityKnob;
import vesperfx.testing.Gl;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** The states that draw nothing themselves and need frames to settle. Both work on a large boulder in the yard. */
final class ScaleSubjects {
    static final StateSubject STREAMING = new StateSubject(
            ProgressiveStreamingState.class,
            viewPort -> new ProgressiveStreamingState(),
            Map.of(
                    7, "StreamingTest holds it to the resident model, in both projections",
                    10, "StreamingTest checks its settings",
                    13, "it needs nothing that its models do not"),
            rig -> add(rig, new Disk(rig.assets, Baked.BYTES).open()),
            Disk::settle);

    static final StateSubject GOVERNOR = new StateSubject(
            QualityGovernorState.class,
            viewPort -> strictGovernor(),
            Map.of(
                    7, "QualityGovernorStateTest holds it to the settings that its knobs stand for",
                    10, "QualityGovernorStateTest checks its settings",
                    13, "with no timer on the GPU it tries, as GovernorTest does"),
            rig -> add(rig, Baked.MODEL.clone()).setDetailCamera(distant()),
            ScaleSubjects::turnRightDown);

    static final StateSubject LOOK = new StateSubject(
            LookState.class,
            viewPort -> with(
                    new LookState(Quality.LOW, viewPort),
                    look -> look.getShadows().getSun().setResolution(128)),
            Map.of(
                    2,
                    "its passes round too much in the default format, so LookTest does it in 16 bits",
                    7,
                    "LookTest holds it to its parts, which have oracles",
                    10,
                    "LookTest checks its setter",
                    13,
                    "each of its filters names what it lacks"),
            rig -> {});

    private ScaleSubjects() {}

    private static ProgressiveNode add(Rig rig, ProgressiveNode boulder) {
        rig.root.attachChild(boulder.move(0, 3, 4).scale(4));
        return boulder;
    }

    /** From nearby, the size of its clusters would set its detail. */
    private static Camera distant() {
        Camera camera = new Camera(1000, 1000);
        camera.setFrustumPerspective(50, 1, 1, 10);
        camera.setLocation(new Vector3f(0, 0, 150));
        return camera;
    }

    private static QualityGovernorState strictGovernor() {
        QualityGovernorState governor = new QualityGovernorState();
        AtomicLong now = new AtomicLong();
        governor.setClock(() -> now.addAndGet(100_000_000));
        governor.setTargetFrameTime(10_000);
        governor.setTriangleLimit(1);
        return governor;
    }

    private static void turnRightDown(Rig rig) {
        QualityKnob knob = rig.states.getState(QualityGovernorState.class).getKnob("PixelError");
        for (int frame = 0; frame < 200 && knob.getLevel() > 0; frame++) {
            rig.step(0);
        }
    }

    /** Made on first use. It takes no light, so that its detail shows in the dim yard. */
    private static final class Baked {
        static final ProgressiveNode MODEL = ProgressiveNode.of(unlit());
        static final byte[] BYTES = Disk.bake(MODEL);

        private static Geometry unlit() {
            Geometry boulder = Boulders.lit(Gl.assets(true), 40, true);
            Texture checks = boulder.getMaterial().getTextureParam("DiffuseMap").getTextureValue();
            boulder.setMaterial(Props.unshaded(Gl.assets(true), ColorRGBA.White));
            boulder.getMaterial().setTexture("ColorMap", checks);
            return boulder;
        }
    }
}
