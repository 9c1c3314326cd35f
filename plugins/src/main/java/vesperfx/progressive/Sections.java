package vesperfx.progressive;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/**
 * The container of a baked model: a header, a table, and sections that are each compressed and checked alone, so that
 * one can be read without the others. {@code docs/progressive-format.md} has the layout. An object of this class is the
 * table of one file.
 */
final class Sections {
    static final int VERSION = 2;

    /** The most that one section may hold. */
    static final int MOST_BYTES = 1 << 30;

    static final int STEP = 1 << 16;

    /** As in PNG, the last four bytes show up a transfer that has changed line ends. */
    private static final byte[] MAGIC = {(byte) 0x89, 'V', 'P', 'B', '\r', '\n', 0x1A, '\n'};

    private static final int HEADER_BYTES = 20;
    private static final int ENTRY_BYTES = 12;

    final int count;

    private final ByteBuffer entries;

    /** Where each section starts in the file, and where the last ends. */
    private final long[] starts;

    /** Reads the header and the table. */
    Sections(InputStream in) throws IOException {
        byte[] start = readUpTo(in, HEADER_BYTES);
        for (int i = 0; i < Math.min(start.length, MAGIC.length); i++) {
            if (start[i] != MAGIC[i]) {
                throw new IOException(
                        i < 4
                                ? "it is not a baked progressive model"
                                : "it has been altered, as by a change of line ends");
            }
        }
        ByteBuffer header = wrap(whole(start, HEADER_BYTES));
        check(checksum(Arrays.copyOf(start, 16)), header.getInt(16), "header");
        int version = header.getInt(8);
        count = header.getInt(12);
        require(version >= VERSION, "its version");
        if (version > VERSION) {
            throw new IOException(
                    "it is from a newer VesperFX: its format is " + version + ", and this one reads up to " + VERSION);
        }
        require(count >= 0 && count <= MOST_BYTES / ENTRY_BYTES, "its number of sections");
        byte[] table = read(in, count * ENTRY_BYTES);
        entries = wrap(table);
        check(checksum(table), wrap(read(in, 4)).getInt(), "table");
        starts = new long[count + 1];
        starts[0] = HEADER_BYTES + count * (long) ENTRY_BYTES + 4;
        for (int i = 0; i < count; i++) {
            int stored = entries.getInt(i * ENTRY_BYTES);
            require(
                    stored >= 0 && stored <= MOST_BYTES && sizeOf(i) >= 0 && sizeOf(i) <= MOST_BYTES,
                    "the length of section " + i);
            starts[i + 1] = starts[i] + stored;
        }
    }

    /** With a spool, the packed sections wait there for the table. */
    static void write(List<Supplier<byte[]>> sections, OutputStream out, @Nullable Spool spool) throws IOException {
        byte[] table = new byte[sections.size() * ENTRY_BYTES];
        List<Supplier<byte[]>> stored = IntStream.range(0, sections.size())
                .parallel()
                .mapToObj(i -> {
                    byte[] raw = sections.get(i).get();
                    byte[] packed = deflate(raw);
                    wrap(table)
                            .putInt(i * ENTRY_BYTES, packed.length)
                            .putInt(i * ENTRY_BYTES + 4, raw.length)
                            .putInt(i * ENTRY_BYTES + 8, checksum(packed));
                    return Spool.keep(spool, packed);
                })
                .collect(Collectors.toList());
        for (int at = 0; at < table.length; at += ENTRY_BYTES) {
            if (Math.max(wrap(table).getInt(at), wrap(table).getInt(at + 4)) > MOST_BYTES) {
                throw new IOException("A part of the model, such as a texture, is larger than 1 GiB");
            }
        }
        byte[] header = new byte[HEADER_BYTES - 4];
        wrap(header).put(MAGIC).putInt(VERSION).putInt(sections.size());
        for (byte[] checked : new byte[][] {header, table}) {
            out.write(checked);
            byte[] sum = new byte[4];
            wrap(sum).putInt(checksum(checked));
            out.write(sum);
        }
        for (Supplier<byte[]> section : stored) {
            out.write(section.get());
        }
    }

    static ByteBuffer wrap(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** For what has passed its checksum and still makes no sense. */
    static void require(boolean condition, String what) throws IOException {
        if (!condition) {
            throw new IOException("it is damaged: " + what + " is impossible");
        }
    }

    static IOException truncated() {
        return new IOException("it is truncated");
    }

    /** Where a section starts; for the one after the last, where the file ends. */
    long startOf(int section) {
        return starts[section];
    }

    /** Its length when it is unpacked. */
    int sizeOf(int section) {
        return entries.getInt(section * ENTRY_BYTES + 4);
    }

    void check(int section, CRC32 ofStoredBytes) throws IOException {
        check((int) ofStoredBytes.getValue(), entries.getInt(section * ENTRY_BYTES + 8), "section " + section);
    }

    private static byte[] read(InputStream in, int count) throws IOException {
        return whole(readUpTo(in, count), count);
    }

    private static byte[] whole(byte[] bytes, int count) throws IOException {
        if (bytes.length < count) {
            throw truncated();
        }
        return bytes;
    }

    private static byte[] readUpTo(InputStream in, int most) throws IOException {
        byte[] bytes = new byte[Math.min(most, STEP)];
        int count = 0;
        while (count < most) {
            if (count == bytes.length) {
                bytes = Arrays.copyOf(bytes, (int) Math.min(most, 2L * count));
            }
            int got = in.read(bytes, count, bytes.length - count);
            if (got < 0) {
                return Arrays.copyOf(bytes, count);
            }
            count += got;
        }
        return bytes;
    }

    private static void check(int found, int expected, String what) throws IOException {
        if (found != expected) {
            throw new IOException("it has been altered: the checksum of its " + what + " is wrong");
        }
    }

    private static int checksum(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, bytes.length);
        return (int) crc.getValue();
    }

    private static byte[] deflate(byte[] raw) {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        deflater.setInput(raw);
        deflater.finish();
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        byte[] piece = new byte[STEP];
        while (!deflater.finished()) {
            packed.write(piece, 0, deflater.deflate(piece));
        }
        deflater.end();
        return packed.toByteArray();
    }
}
