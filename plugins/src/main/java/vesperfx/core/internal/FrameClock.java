package vesperfx.core.internal;

import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.pipeline.PipelineContext;
import com.jme3.renderer.pipeline.RenderPipeline;
import vesperfx.core.internal.setting.Range;

/**
 * Time that advances once a frame, whoever asks and however often.
 *
 * <p>jME has no frame number. It does tell each {@link PipelineContext} that took part in a frame when that frame
 * ends, so the clock takes part by "rendering" a private viewport whose pipeline draws nothing.
 */
public final class FrameClock {
    private static final Range SCALE = Range.atLeast(0, 4);

    private final RenderManager renderManager;
    private final ViewPort marker = new ViewPort("VesperFX clock", new Camera(1, 1));
    private float scale = 1;
    private double time;
    private double step;
    private float realStep;
    private long frame;
    private boolean inFrame;

    FrameClock(RenderManager renderManager) {
        this.renderManager = renderManager;
        marker.setPipeline(new FrameEnd());
    }

    /** Advances the time, unless this frame has done so. A {@code tpf} that is negative or not finite counts as 0. */
    public void tick(float tpf) {
        if (inFrame) {
            return;
        }
        inFrame = true;
        frame++;
        realStep = tpf > 0 && Float.isFinite(tpf) ? tpf : 0;
        step = (double) realStep * scale;
        time += step;
        renderManager.renderViewPort(marker, 0);
    }

    /** Seconds, as a double so that it is still exact after days. */
    public double time() {
        return time;
    }

    /** The seconds by which this frame advanced the time. */
    public double step() {
        return step;
    }

    /** This frame's {@code tpf}, whatever the scale. */
    public float realStep() {
        return realStep;
    }

    /** Counts the frames that have asked for the time, from 1. */
    public long frame() {
        return frame;
    }

    /** Whether {@link #frame} is that of the present frame. If not, any number of frames may have passed unseen. */
    public boolean hasTicked() {
        return inFrame;
    }

    public float scale() {
        return scale;
    }

    public void setScale(float scale) {
        this.scale = SCALE.check("TimeScale", scale);
    }

    private final class FrameEnd implements RenderPipeline<PipelineContext>, PipelineContext {
        @Override
        public void endContextRenderFrame(RenderManager rm) {
            inFrame = false;
        }

        @Override
        public PipelineContext fetchPipelineContext(RenderManager rm) {
            return this;
        }

        @Override
        public boolean startViewPortRender(RenderManager rm, ViewPort vp) {
            return false; // "not yet seen in this frame", which subscribes the context to the frame's end
        }

        @Override
        public boolean hasRenderedThisFrame() {
            return true;
        }

        @Override
        public void endViewPortRender(RenderManager rm, ViewPort vp) {}

        @Override
        public void startRenderFrame(RenderManager rm) {}

        @Override
        public void pipelineRender(RenderManager rm, PipelineContext context, ViewPort vp, float tpf) {}

        @Override
        public void endRenderFrame(RenderManager rm) {}
    }
}
