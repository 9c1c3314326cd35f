package vesperfx.quality;

import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Statistics;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Measures each frame of an application. Its fields are those of {@link Readings}, for the last frame. */
final class FrameMeter {
    private static final int TRIANGLES =
            Arrays.asList(new Statistics().getLabels()).indexOf("Triangles");

    double interval;
    double cpu;
    double gpu = Double.NaN;
    int triangles;

    private final RenderManager renderManager;
    private final Statistics statistics;
    private final int[] counts;
    private long start;
    private boolean started;
    private boolean counting;
    private boolean hasEnabledStatistics;
    private @Nullable GpuTimer timer;

    FrameMeter(RenderManager renderManager) {
        this.renderManager = renderManager;
        statistics = renderManager.getRenderer().getStatistics();
        counts = new int[statistics.getLabels().length];
    }

    /** Starts a frame, and returns whether one has been measured before it. */
    boolean next(long now) {
        boolean measured = started && now > start;
        interval = (double) (now - start) / 1e9;
        start = now;
        started = true;
        return measured;
    }

    void startDrawing(boolean timeGpu, boolean countTriangles) {
        timer = timeGpu ? GpuTimer.of(renderManager) : null;
        gpu = timer == null ? Double.NaN : timer.start();
        counting = countTriangles;
        if (counting && !statistics.isEnabled()) {
            statistics.setEnabled(true);
            hasEnabledStatistics = true;
        }
        // Whether anything clears the engine's count or not, the difference is right.
        triangles = counting ? -count() : 0;
    }

    void endDrawing(long now) {
        if (timer != null) {
            timer.stop();
        }
        cpu = (double) (now - start) / 1e9;
        triangles += counting ? count() : 0;
        if (hasEnabledStatistics && !counting) {
            giveBackStatistics();
        }
    }

    void release() {
        started = false;
        if (timer != null) {
            timer.stop();
        }
        if (hasEnabledStatistics) {
            giveBackStatistics();
        }
    }

    private void giveBackStatistics() {
        statistics.setEnabled(false);
        hasEnabledStatistics = false;
    }

    private int count() {
        statistics.getData(counts);
        return counts[TRIANGLES];
    }
}
