package vesperfx.testapps.shell;

import com.jme3.app.state.AbstractAppState;
import com.jme3.renderer.RenderManager;
import java.util.concurrent.locks.LockSupport;
import vesperfx.progressive.ProgressiveStreamingState;

/** Holds each frame back until all that is streamed has arrived, so that a picture does not depend on the disk. */
public final class Waiting extends AbstractAppState {
    private final ProgressiveStreamingState streaming;

    public Waiting(ProgressiveStreamingState streaming) {
        this.streaming = streaming;
    }

    @Override
    public void render(RenderManager renderManager) {
        while (streaming.isEnabled() && !streaming.isSettled()) {
            LockSupport.parkNanos(1_000_000);
            streaming.update(1);
            streaming.render(renderManager);
        }
    }
}
