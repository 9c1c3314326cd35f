package vesperfx.clutter;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Work;

/**
 * A spray that can run off the render thread. {@link ClutterSprayer#prepare} makes it on the render thread, any thread
 * may {@link #run} it, and the render thread then calls {@link #apply}. The scene may change meanwhile.
 */
public final class SprayJob implements Runnable {
    private final Spray spray;
    private final ClutterNode target;
    private final AtomicBoolean started = new AtomicBoolean();
    private final Work work = new Work();
    private volatile boolean done;
    private volatile @Nullable BlockStore result;
    private volatile @Nullable RuntimeException failure;

    SprayJob(Spray spray, ClutterNode target) {
        this.spray = spray;
        this.target = target;
    }

    /** Does the work, on all cores. It touches no scene graph, and leaves any failure for {@link #apply} to throw. */
    @Override
    public void run() {
        if (started.getAndSet(true)) {
            return;
        }
        try {
            Tiles tiles = spray.sortIntoTiles(work::isCancelled);
            BlockStore all = new BlockStore(spray.layout);
            all.checkRoom(tiles.expected());
            BlockStore[] columns = new BlockStore[tiles.all().size()];
            AtomicInteger sprayed = new AtomicInteger();
            work.each(columns.length, i -> {
                columns[i] = spray.column(tiles, tiles.all().get(i));
                work.advance((float) sprayed.incrementAndGet() / (float) columns.length);
            });
            Arrays.stream(columns).forEach(all::take);
            result = all;
        } catch (RuntimeException e) {
            failure = e;
        } finally {
            done = true;
        }
    }

    /** Returns the share of the work that is done, from 0 to 1. Any thread may ask. */
    public float getProgress() {
        return done && !work.isCancelled() ? 1 : work.progress();
    }

    /** Returns whether {@link #run} has ended, by finishing, failing or being cancelled. */
    public boolean isDone() {
        return done;
    }

    /** Makes the job stop soon and add nothing. Any thread may call it. */
    public void cancel() {
        work.cancel();
    }

    /**
     * Adds the instances to the node, all or none, and returns how many: 0 if the job is cancelled or was applied.
     *
     * @throws IllegalStateException if the job has not ended, or the instances are too many for the node or a block
     * @throws IllegalArgumentException if the surface is too large or too far from the node
     */
    public int apply() {
        if (work.isCancelled()) {
            return 0;
        } else if (!done) {
            throw new IllegalStateException("The spray job has not ended; wait for isDone()");
        } else if (failure != null) {
            throw failure;
        }
        BlockStore made = requireNonNull(result, "the spray job ended with an error");
        int count = made.count();
        target.take(made);
        return count;
    }
}
