package vesperfx.progressive;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.function.IntConsumer;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@link Sections} in any order, on one thread. A jME asset is a stream, so it skips to go forward, and opens the
 * asset again to go back.
 */
final class SectionReader implements Closeable {
    final Sections table;

    private final Opener opener;
    private final byte[] packed = new byte[Sections.STEP];
    private final byte[] unpacked = new byte[Sections.STEP];
    private @Nullable InputStream in;
    private long position;
    private int next;

    /** Gives a file from its start. */
    interface Opener {
        InputStream open() throws IOException;

        /** Hears how long a skip took. */
        default void skipped(long bytes, long nanoseconds) {}
    }

    /** Starts with the file's table. */
    SectionReader(Opener opener) throws IOException {
        this.opener = opener;
        InputStream opened = opener.open();
        try {
            table = new Sections(opened);
        } catch (IOException e) {
            opened.close();
            throw e;
        }
        in = opened;
        position = table.startOf(0);
    }

    /** Opens nothing until it is asked for a section. */
    SectionReader(Opener opener, Sections table) {
        this.opener = opener;
        this.table = table;
    }

    /** The section after the last that was read. */
    byte[] next() throws IOException {
        return read(next);
    }

    /** Memory is taken only as bytes arrive, whatever the table says. */
    byte[] read(int section) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        unpack(section, count -> out.write(unpacked, 0, count));
        return out.toByteArray();
    }

    /** Adds a section to a buffer that has room for it. */
    void read(int section, ByteBuffer into) throws IOException {
        unpack(section, count -> into.put(unpacked, 0, count));
    }

    /** Checks that the last section has been read, and that the file ends there. */
    void finish() throws IOException {
        Sections.require(next == table.count, "its number of sections");
        if (requireNonNull(in).read() >= 0) {
            throw new IOException("it has been altered: there are bytes after its end");
        }
    }

    /** It can still be used, and then opens the file again. */
    @Override
    public void close() throws IOException {
        InputStream open = in;
        in = null;
        if (open != null) {
            open.close();
        }
    }

    private void unpack(int section, IntConsumer sink) throws IOException {
        Sections.require(section < table.count, "its number of sections");
        InputStream stream = seek(table.startOf(section));
        position = Long.MAX_VALUE; // unknown, should a read fail
        CRC32 crc = new CRC32();
        Inflater inflater = new Inflater();
        try {
            boolean sound = true;
            for (long left = table.startOf(section + 1) - table.startOf(section); left > 0; ) {
                int got = stream.read(packed, 0, (int) Math.min(packed.length, left));
                if (got < 0) {
                    throw Sections.truncated();
                }
                left -= got;
                crc.update(packed, 0, got);
                inflater.setInput(packed, 0, got);
                sound = sound && drain(inflater, table.sizeOf(section), sink);
            }
            position = table.startOf(section + 1);
            next = section + 1;
            table.check(section, crc);
            if (!sound || !inflater.finished() || inflater.getBytesWritten() != table.sizeOf(section)) {
                throw new IOException("it is damaged: section " + section + " does not unpack to its length");
            }
        } finally {
            inflater.end();
        }
    }

    /** Returns false for bytes that make no sense. The checksum, which tells why, is not known until their end. */
    private boolean drain(Inflater inflater, int size, IntConsumer sink) {
        try {
            for (int count = inflater.inflate(unpacked); count > 0; count = inflater.inflate(unpacked)) {
                if (inflater.getBytesWritten() > size) {
                    return false;
                }
                sink.accept(count);
            }
            return true;
        } catch (DataFormatException e) {
            return false;
        }
    }

    private InputStream seek(long target) throws IOException {
        if (in == null || position > target) {
            close();
            position = 0;
            in = opener.open();
        }
        InputStream stream = in;
        long bytes = target - position;
        long start = System.nanoTime();
        position = Long.MAX_VALUE;
        for (long left = bytes; left > 0; ) {
            long skipped = stream.skip(left);
            if (skipped <= 0 && stream.read() < 0) {
                throw Sections.truncated();
            }
            left -= Math.max(1, skipped);
        }
        opener.skipped(bytes, System.nanoTime() - start);
        return stream;
    }
}
