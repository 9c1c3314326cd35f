package vesperfx.progressive;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The thread that reads pieces, in the order in which they are asked for. No method waits for the disk. */
final class Loader {
    private static final Logger LOGGER = Logger.getLogger(Loader.class.getName());

    private final Deque<StreamPiece> waiting = new ArrayDeque<>();
    private final Deque<Arrival> arrived = new ArrayDeque<>();
    private final Deque<StreamedModel> finished = new ArrayDeque<>();
    private final Thread thread = new Thread(this::run, "VesperFX streaming");

    /** What is being read, unless that has been called off. */
    private @Nullable StreamPiece current;

    private boolean stopped;

    /** The end of a read. */
    static final class Arrival {
        final StreamPiece piece;
        final List<ByteBuffer> data = new ArrayList<>();

        @Nullable
        Throwable failure;

        Arrival(StreamPiece piece) {
            this.piece = piece;
        }

        void discard() {
            data.forEach(DirectMemory::free);
            data.clear();
        }
    }

    Loader() {
        thread.setDaemon(true);
        thread.start();
    }

    synchronized void read(StreamPiece piece) {
        waiting.add(piece);
        notifyAll();
    }

    /** The piece will not arrive, and whatever has been read of it is freed. */
    synchronized void callOff(StreamPiece piece) {
        waiting.remove(piece);
        current = current == piece ? null : current;
        for (Iterator<Arrival> each = arrived.iterator(); each.hasNext(); ) {
            Arrival arrival = each.next();
            if (arrival.piece == piece) {
                arrival.discard();
                each.remove();
            }
        }
    }

    synchronized @Nullable Arrival poll() {
        return arrived.poll();
    }

    /** Closes a model's file. */
    synchronized void finish(StreamedModel model) {
        finished.add(model);
        notifyAll();
    }

    /** Ends the thread, which closes every file. */
    synchronized void stop() {
        stopped = true;
        thread.interrupt();
    }

    private void run() {
        IdentityHashMap<StreamedModel, SeekableAsset> files = new IdentityHashMap<>();
        try {
            while (awaitWork()) {
                for (StreamedModel model = nextFinished(); model != null; model = nextFinished()) {
                    close(files.remove(model));
                }
                StreamPiece piece = nextPiece();
                if (piece != null) {
                    deliver(load(piece, files.computeIfAbsent(piece.model, SeekableAsset::new)));
                }
            }
        } finally {
            files.values().forEach(Loader::close);
        }
    }

    private synchronized boolean awaitWork() {
        try {
            while (!stopped && waiting.isEmpty() && finished.isEmpty()) {
                wait();
            }
        } catch (InterruptedException e) {
            return !stopped;
        }
        return !stopped;
    }

    private synchronized @Nullable StreamedModel nextFinished() {
        return finished.poll();
    }

    private synchronized @Nullable StreamPiece nextPiece() {
        current = waiting.poll();
        return current;
    }

    private synchronized void deliver(Arrival arrival) {
        if (current == null) {
            arrival.discard();
        } else {
            arrived.add(arrival);
        }
        current = null;
    }

    private static Arrival load(StreamPiece piece, SeekableAsset file) {
        Arrival arrival = new Arrival(piece);
        try {
            for (int portion = 0; portion < piece.portions.length; portion++) {
                arrival.data.add(DirectMemory.allocate((int) piece.portions[portion]));
                piece.read(portion, file.reader(), arrival.data.get(portion));
            }
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            arrival.discard();
            arrival.failure = e;
        }
        return arrival;
    }

    private static void close(@Nullable SeekableAsset file) {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            LOGGER.warning("Cannot close a streamed model's file: " + e);
        }
    }
}
