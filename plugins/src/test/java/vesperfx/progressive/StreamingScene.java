package vesperfx.progressive;

import com.jme3.light.DirectionalLight;
import com.jme3.math.Vector3f;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import vesperfx.testing.Gl;
import vesperfx.testing.Rig;

/** A lit scene with a streaming state, and two baked boulders, for the tests that extend it. */
abstract class StreamingScene {
    static final byte[] WHITE = Disk.bake(Boulders.dense());
    static final byte[] LIT = Disk.bake(ProgressiveNode.of(Boulders.lit(Gl.assets(true), 150, true)));

    final Rig rig = Rig.offscreen(200, 200, true).look(new Vector3f(0, 0, 2.2f), Vector3f.ZERO);
    final ProgressiveStreamingState streaming = new ProgressiveStreamingState();

    StreamingScene() {
        rig.root.addLight(new DirectionalLight(new Vector3f(0.3f, -0.5f, -1).normalizeLocal()));
        rig.states.attach(streaming);
    }

    @AfterEach
    void detach() {
        rig.states.cleanup();
        Disk.until(() -> Disk.loaders().findAny().isEmpty());
    }

    ProgressiveNode attach(ProgressiveNode model) {
        rig.root.attachChild(model);
        return model;
    }

    static ProgressiveNode threeOf(ProgressiveNode model) {
        ProgressiveInstancedNode herd = new ProgressiveInstancedNode(model);
        IntStream.range(0, 3).forEach(i -> herd.addCopy().move(-2 * i, 0, -5 * i));
        return herd;
    }

    static Vector3f anyWay(Random random) {
        return new Vector3f((float) random.nextGaussian(), (float) random.nextGaussian(), (float) random.nextGaussian())
                .normalizeLocal();
    }
}
