package vesperfx.quality;

import com.jme3.renderer.Caps;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Renderer;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import vesperfx.core.internal.SharedState;

/**
 * Times frames on the GPU, a few frames late and with no wait. The engine cannot delete a query, so an application has
 * one timer for good.
 */
final class GpuTimer {
    private static final int QUERIES = 5;

    private final Renderer renderer;

    /** A restart of the context, which loses the queries, shows in this. */
    private final VertexBuffer witness = new VertexBuffer(VertexBuffer.Type.Position);

    private int[] queries = new int[0];
    private int oldest;
    private int pending;
    private boolean running;

    private GpuTimer(RenderManager renderManager) {
        renderer = renderManager.getRenderer();
        witness.setupData(VertexBuffer.Usage.Static, 1, VertexBuffer.Format.Float, BufferUtils.createFloatBuffer(1));
    }

    static GpuTimer of(RenderManager renderManager) {
        return SharedState.of(renderManager).get(GpuTimer.class, GpuTimer::new);
    }

    /** Starts on a frame, and returns the seconds of the latest that has ended since the last call, or NaN. */
    double start() {
        if (running || !renderer.getCaps().contains(Caps.OpenGL33)) {
            return Double.NaN;
        }
        if (witness.isUpdateNeeded()) {
            renderer.updateBufferData(witness);
            queries = renderer.generateProfilingTasks(QUERIES);
            pending = 0;
        }
        double seconds = Double.NaN;
        for (; pending > 0 && renderer.isTaskResultAvailable(queries[oldest]); pending--) {
            seconds = (double) renderer.getProfilingTime(queries[oldest]) / 1e9;
            oldest = (oldest + 1) % QUERIES;
        }
        if (pending < QUERIES) {
            renderer.startProfiling(queries[(oldest + pending++) % QUERIES]);
            running = true;
        }
        return seconds;
    }

    void stop() {
        if (running) {
            renderer.stopProfiling();
            running = false;
        }
    }
}
