package vesperfx.core.internal;

import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Spreads a build over the cores, tells its progress, and stops it. No result depends on the number of threads. */
public final class Work {
    private static final int BATCH = 1024;

    private volatile boolean cancelled;
    private volatile float progress;
    private float start;
    private float length = 1;

    /** Does a range of items, and writes only what belongs to those. */
    public interface Batch {
        void run(int from, int to);
    }

    public void inBatches(int count, Batch batch) {
        each((count + BATCH - 1) / BATCH, i -> batch.run(i * BATCH, Math.min(count, (i + 1) * BATCH)));
    }

    public void each(int count, IntConsumer item) {
        IntStream.range(0, count).parallel().forEach(i -> {
            if (!cancelled) {
                item.accept(i);
            }
        });
        check();
    }

    /** Throws {@link CancellationException} if the work has been cancelled. */
    public void check() {
        if (cancelled) {
            throw new CancellationException("The work was cancelled");
        }
    }

    /** Has the shares that are reached from now on stand for a stretch of the whole. */
    public void span(float from, float to) {
        start = from;
        length = to - from;
        reach(0);
    }

    public void reach(float share) {
        check();
        progress = start + length * share;
    }

    /** The same from any of the threads, which may come out of order. */
    public synchronized void advance(float share) {
        progress = Math.max(progress, start + length * share);
    }

    public void finish() {
        progress = 1;
    }

    public float progress() {
        return progress;
    }

    public boolean isCancelled() {
        return cancelled;
    }

    public void cancel() {
        cancelled = true;
    }
}
