package vesperfx.progressive;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A temporary file for what a bake cannot keep in memory. Any thread may use it, and closing it deletes it. */
final class Spool implements Closeable {
    /** A channel copies all that it is handed into direct memory, and each thread keeps that. */
    private static final int MOST_AT_ONCE = 1 << 18;

    private final FileChannel channel;
    private final AtomicLong end = new AtomicLong();

    Spool(Path folder) throws IOException {
        channel = FileChannel.open(
                folder.resolve("." + UUID.randomUUID() + ".spool"),
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** Returns what gives the bytes back: from a spool, or with none from memory. */
    static Supplier<byte[]> keep(@Nullable Spool spool, byte[] bytes) {
        return spool == null ? () -> bytes : spool.keep(bytes);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private Supplier<byte[]> keep(byte[] bytes) {
        int length = bytes.length;
        long start = end.getAndAdd(length);
        move(bytes, start, true);
        return () -> move(new byte[length], start, false);
    }

    private byte[] move(byte[] bytes, long start, boolean writing) {
        try {
            for (int done = 0; done < bytes.length; ) {
                ByteBuffer piece = ByteBuffer.wrap(bytes, done, Math.min(MOST_AT_ONCE, bytes.length - done));
                int moved = writing ? channel.write(piece, start + done) : channel.read(piece, start + done);
                if (moved < 0) {
                    throw new EOFException("A bake's temporary file has been cut short");
                }
                done += moved;
            }
            return bytes;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
