package vesperfx.progressive;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Ranking;

/**
 * Decides which pieces of streamed models are in main memory and which are on the GPU as well, under a budget for each.
 * It knows no engine and no disk.
 *
 * <p>A piece's priority is its distance over the distance at which it is needed. So under 1 it is needed now, and a
 * budget that cannot hold all of those gives up detail evenly. What is no longer wanted stays until its room is.
 */
final class Residency<P extends Residency.Piece> {
    /** Under this priority a piece goes to the GPU before it is needed, and under the next to main memory. */
    static final float UPLOAD = 1.4f;

    static final float READ = 2;

    /** What is there already counts as this much nearer, so that two pieces do not take turns. */
    private static final float LOYALTY = 0.95f;

    /** With few reads in the queue, a change of place is served soon. */
    private static final int MOST_READS = 32;

    /** These count a piece from when its read, or its upload, starts. */
    long mainBytes;

    long videoBytes;

    /** Of the last {@link #update}: the bytes that went up, those that are needed, and the needed pieces that lack. */
    long uploadedBytes;

    long neededBytes;
    int misses;

    private final Store<P> store;
    private final List<P> wanted = new ArrayList<>();
    private final List<P> held = new ArrayList<>();
    private final Ranking ranking = new Ranking();
    private long frame = 1;
    private int reads;

    /** In the order in which a piece goes through them. */
    enum State {
        FAILED,
        ON_DISK,
        READING,
        IN_MEMORY,
        UPLOADING,
        ON_GPU;

        boolean isAtLeast(State other) {
            return compareTo(other) >= 0;
        }
    }

    /** Does the work. */
    interface Store<P> {
        /** Starts a read, whose end is told to {@link Residency#arrived}. */
        void read(P piece);

        /** Frees a piece's main memory, or calls off its read. */
        void free(P piece);

        void upload(P piece, int portion);

        /** Hears that all of a piece is on the GPU. */
        void shown(P piece);

        /** Frees what is on the GPU of a piece. */
        void unload(P piece);
    }

    /** What is read, and freed, as one. It is of use only while its parent is there. */
    static class Piece {
        final @Nullable Piece parent;
        final long bytes;

        /** The bytes of each step of its upload. */
        final long[] portions;

        State state = State.ON_DISK;
        float priority;

        /** The last frames in which it was wanted, had a place in main memory, and had one on the GPU. */
        long wantedAt;

        long inMainAt;
        long inVideoAt;

        int uploaded;
        int childrenInMain;
        int childrenInVideo;

        Piece(@Nullable Piece parent, long[] portions) {
            this.parent = parent;
            this.portions = portions;
            bytes = LongStream.of(portions).sum();
        }
    }

    Residency(Store<P> store) {
        this.store = store;
    }

    /** Asks for a piece in this frame. Its parent must have been asked for, with no greater a number. */
    void want(P piece, float priority) {
        if (piece.wantedAt != frame) {
            piece.wantedAt = frame;
            piece.priority = priority;
            wanted.add(piece);
        }
        piece.priority = Math.min(piece.priority, priority);
    }

    /** Ends the frame: frees, reads and uploads. A portion larger than the allowance goes up alone. */
    void update(long mainBudget, long videoBudget, long allowance) {
        admit(mainBudget, videoBudget);
        for (int i = held.size() - 1; i >= 0; i--) {
            P piece = held.get(i);
            if (piece.state == State.READING && piece.inMainAt != frame && piece.childrenInMain == 0) {
                free(piece);
            }
        }
        makeRoom(mainBudget, false);
        makeRoom(videoBudget, true);
        uploadedBytes = 0;
        misses = 0;
        boolean uploading = true;
        for (int i = 0; i < ranking.size(); i++) {
            P piece = wanted.get(ranking.get(i));
            if (piece.inMainAt == frame && piece.state == State.ON_DISK && reads < MOST_READS) {
                read(piece, mainBudget);
            } else if (uploading && piece.inVideoAt == frame && isUploadable(piece)) {
                uploading = upload(piece, videoBudget, allowance);
            }
            misses += piece.priority < 1 && piece.state != State.ON_GPU ? 1 : 0;
        }
        wanted.clear();
        frame++;
    }

    /** Whether the last {@link #update} found nothing to read or to upload. */
    boolean isIdle() {
        return reads == 0 && uploadedBytes == 0;
    }

    /** Hears that a read has ended. A piece that fails is not tried again. */
    void arrived(P piece, boolean whole) {
        if (whole) {
            reads--;
            piece.state = State.IN_MEMORY;
        } else {
            free(piece);
            piece.state = State.FAILED;
        }
    }

    /** Frees chosen pieces at once. */
    void drop(Predicate<P> chosen) {
        for (int i = held.size() - 1; i >= 0; i--) {
            if (chosen.test(held.get(i))) {
                free(held.get(i));
            }
        }
    }

    /** Gives out the budgets by priority. A piece that is too large for what is left does not hold up the smaller. */
    private void admit(long mainBudget, long videoBudget) {
        ranking.clear();
        for (int i = 0; i < wanted.size(); i++) {
            P piece = wanted.get(i);
            float rank = piece.priority * (piece.state.isAtLeast(State.READING) ? LOYALTY : 1);
            // What is only read ahead never displaces what is needed.
            ranking.add(piece.priority < 1 ? rank : Math.max(1, rank), i);
        }
        ranking.sort();
        long mainLeft = mainBudget;
        long videoLeft = videoBudget;
        neededBytes = 0;
        for (int i = 0; i < ranking.size(); i++) {
            P piece = wanted.get(ranking.get(i));
            Piece parent = piece.parent;
            if (piece.state == State.FAILED) {
                continue;
            }
            neededBytes += piece.priority < 1 ? piece.bytes : 0;
            if (piece.bytes <= mainLeft && (parent == null || parent.inMainAt == frame)) {
                piece.inMainAt = frame;
                mainLeft -= piece.bytes;
                if (piece.priority < UPLOAD
                        && piece.bytes <= videoLeft
                        && (parent == null || parent.inVideoAt == frame)) {
                    piece.inVideoAt = frame;
                    videoLeft -= piece.bytes;
                }
            }
        }
    }

    private void read(P piece, long budget) {
        makeRoom(budget - piece.bytes, false);
        piece.state = State.READING;
        held.add(piece);
        mainBytes += piece.bytes;
        reads++;
        if (piece.parent != null) {
            piece.parent.childrenInMain++;
        }
        store.read(piece);
    }

    private static boolean isUploadable(Piece piece) {
        return (piece.state == State.IN_MEMORY || piece.state == State.UPLOADING)
                && (piece.parent == null || piece.parent.state == State.ON_GPU);
    }

    /** Returns whether all of it is up. */
    private boolean upload(P piece, long budget, long allowance) {
        if (piece.state == State.IN_MEMORY) {
            makeRoom(budget - piece.bytes, true);
            piece.state = State.UPLOADING;
            videoBytes += piece.bytes;
            if (piece.parent != null) {
                piece.parent.childrenInVideo++;
            }
        }
        for (; piece.uploaded < piece.portions.length; piece.uploaded++) {
            if (uploadedBytes > 0 && uploadedBytes + piece.portions[piece.uploaded] > allowance) {
                return false;
            }
            uploadedBytes += piece.portions[piece.uploaded];
            store.upload(piece, piece.uploaded);
        }
        piece.state = State.ON_GPU;
        store.shown(piece);
        return true;
    }

    /** Evicts what has no place in this frame: the longest unwanted first, and of those the least urgent. */
    private void makeRoom(long most, boolean video) {
        while ((video ? videoBytes : mainBytes) > Math.max(0, most)) {
            P worst = null;
            for (int i = 0; i < held.size(); i++) {
                P piece = held.get(i);
                boolean spare = video
                        ? piece.state.isAtLeast(State.UPLOADING)
                                && piece.inVideoAt != frame
                                && piece.childrenInVideo == 0
                        : piece.inMainAt != frame && piece.childrenInMain == 0;
                if (spare
                        && (worst == null
                                || piece.wantedAt < worst.wantedAt
                                || (piece.wantedAt == worst.wantedAt && piece.priority > worst.priority))) {
                    worst = piece;
                }
            }
            // All that has a place fits in the budget, so something has none.
            if (video) {
                unload(requireNonNull(worst));
            } else {
                free(requireNonNull(worst));
            }
        }
    }

    private void unload(P piece) {
        store.unload(piece);
        piece.state = State.IN_MEMORY;
        piece.uploaded = 0;
        videoBytes -= piece.bytes;
        if (piece.parent != null) {
            piece.parent.childrenInVideo--;
        }
    }

    private void free(P piece) {
        if (piece.state.isAtLeast(State.UPLOADING)) {
            unload(piece);
        }
        store.free(piece);
        reads -= piece.state == State.READING ? 1 : 0;
        piece.state = State.ON_DISK;
        held.remove(piece);
        mainBytes -= piece.bytes;
        if (piece.parent != null) {
            piece.parent.childrenInMain--;
        }
    }
}
