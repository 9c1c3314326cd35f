package vesperfx.testapps;

import java.io.IOException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** Progress bars for the commands. */
final class Bars {
    private static final int STEPS = 100;

    private Bars() {}

    /** Work under way. */
    interface Job {
        void run() throws IOException;
    }

    /** Shows a progress from 0 to 1 while a job runs. */
    static void show(String task, DoubleSupplier progress, Job job) throws IOException {
        ScheduledExecutorService ticker = Executors.newSingleThreadScheduledExecutor();
        try (ProgressBar bar = new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(STEPS)
                .setStyle(ProgressBarStyle.ASCII)
                .setMaxRenderedLength(78)
                .setUpdateIntervalMillis(200)
                .build()) {
            Future<?> ticking = ticker.scheduleAtFixedRate(
                    () -> bar.stepTo((long) (STEPS * progress.getAsDouble())), 0, 100, TimeUnit.MILLISECONDS);
            job.run();
            ticking.cancel(false);
            bar.stepTo(STEPS);
        } finally {
            ticker.shutdownNow();
        }
    }
}
