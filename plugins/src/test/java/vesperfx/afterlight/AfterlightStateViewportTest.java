package vesperfx.afterlight;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.light.Light;
import com.jme3.material.Material;
import com.jme3.material.RenderState.StencilOperation;
import com.jme3.material.RenderState.TestFunction;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Matrix4f;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.texture.FrameBuffer.FrameBufferTarget;
import com.jme3.texture.Image.Format;
import java.util.List;
import org.junit.jupiter.api.Test;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** The state changes nothing about the viewport that it joins. */
class AfterlightStateViewportTest {
    private final List<Light> lamps = Props.yardLights(20, 0.6f);
    private final AfterlightState state = new AfterlightState();

    @Test
    void aCameraWithAnAspectOfItsOwnKeepsIt() {
        Rig rig = staged(Rig.window(96, 72, true));
        rig.camera.setFrustum(0.2f, 200, -0.05f, 0.2f, 0.1f, -0.1f);
        Matrix4f projection = rig.camera.getProjectionMatrix().clone();
        for (Runnable change : List.<Runnable>of(
                () -> rig.states.attach(state),
                () -> lamps.forEach(lamp -> lamp.setEnabled(false)),
                () -> lamps.forEach(lamp -> lamp.setEnabled(true)),
                () -> rig.states.detach(state))) {
            change.run();
            rig.step(0);
            assertThat(rig.camera.getProjectionMatrix()).isEqualTo(projection);
        }
    }

    @Test
    void aViewportThatDrawsOverAnotherIsLeftToStock() {
        Rig rig = staged(Rig.window(96, 72, true));
        ViewPort backdrop = rig.renderManager.createPreView("backdrop", rig.camera);
        backdrop.setClearFlags(true, true, true);
        backdrop.setBackgroundColor(ColorRGBA.Blue);
        rig.viewPort.setClearColor(false);
        Pixels stock = rig.frame(0);
        rig.states.attach(state);
        assertThat(rig.frame(0).minus(stock).max()).isZero();
    }

    @Test
    void theStencilStillMasks() {
        Rig rig = staged(Rig.offscreen(96, 72, true));
        rig.viewPort.getOutputFrameBuffer().setDepthTarget(FrameBufferTarget.newTarget(Format.Depth24Stencil8));
        Material masked = Props.unshaded(rig.assets, ColorRGBA.Red);
        StencilOperation keep = StencilOperation.Keep;
        masked.getAdditionalRenderState()
                .setStencil(true, keep, keep, keep, keep, keep, keep, TestFunction.Never, TestFunction.Never);
        Props.add(rig.root, Props.ball(3), masked, 0, 2, 4);
        Adoption.compare(rig, state).assertMatches("a stencil");
    }

    @Test
    void aProcessorThatItWakesDoesNotShowTranslucentThingsThroughWalls() {
        Rig rig = staged(Rig.window(96, 72, true));
        rig.filters();
        Material glow = Props.unshaded(rig.assets, ColorRGBA.Magenta);
        Props.add(rig.root, Props.ball(3), glow, 0, -2, 4).setQueueBucket(Bucket.Translucent);
        Pixels stock = rig.frame(0);
        rig.states.attach(state);
        assertThat(rig.frame(0).minus(stock).shareAbove(0.1)).isZero();
    }

    private Rig staged(Rig rig) {
        Props.yard(rig);
        lamps.forEach(rig.root::addLight);
        return rig;
    }
}
