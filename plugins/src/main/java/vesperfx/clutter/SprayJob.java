package vesperfx.clutter;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A spray that can run off the render thread. {@link ClutterSprayer#prepare} makes it on the render thread, any thread
 * may {@link #run} it, and the render thread then calls {@link #apply}. The scene may change meanwhile.
 */
public final class SprayJob implements Runnable {
    private final Spray spray;
    private final ClutterNode target;
    private final AtomicBoolean started = new AtomicBoolean();
    private final AtomicInteger columnsDone = new AtomicInteger();
    private volatile int columns;
    private volatile boolean cancelled;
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
            Tiles tiles = spray.sortIntoTiles(() -> cancelled);
            BlockStore all = new BlockStore(spray.layout);
            all.checkRoom(tiles.expected());
            columns = tiles.all().size();
            tiles.all().parallelStream()
                    .map(tile -> {
                        BlockStore column = cancelled ? new BlockStore(spray.layout) : spray.column(tiles, tile);
                        columnsDone.addAndGet(cancelled ? 0 : 1);
                        return column;
                    })
                    .collect(Collectors.toList())
                    .forEach(all::take);
            result = cancelled ? null : all;
        } catch (RuntimeException e) {
            failure = e;
        } finally {
            done = true;
        }
    }

    /** Returns the share of the work that is done, from 0 to 1. Any thread may ask. */
    public float getProgress() {
        return done && !cancelled ? 1 : columnsDone.get() / (float) Math.max(1, columns);
    }

    /** Returns whether {@link #run} has ended, by finishing, failing or being cancelled. */
    public boolean isDone() {
        return done;
    }

    /** Makes the job stop soon and add nothing. Any thread may call it. */
    public void cancel() {
        cancelled = true;
    }

    /**
     * Adds the instances to the node, all or none, and returns how many: 0 if the job is cancelled or was applied.
     *
     * @throws IllegalStateException if the job has not ended, or the instances are too many for the node or a block
     * @throws IllegalArgumentException if the surface is too large or too far from the node
     */
    public int apply() {
        if (cancelled) {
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
