package vesperfx.progressive;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.InflaterInputStream;

/**
 * The container of a baked model: a header, a table, and sections that are each compressed and checked alone, so that
 * one can be read without the others. {@code docs/progressive-format.md} has the layout.
 */
final class Sections {
    static final int VERSION = 1;

    /** The most that one section may hold. */
    static final int MOST_BYTES = 1 << 30;

    /** As in PNG, the last four bytes show up a transfer that has changed line ends. */
    private static final byte[] MAGIC = {(byte) 0x89, 'V', 'P', 'B', '\r', '\n', 0x1A, '\n'};

    private static final int HEADER_BYTES = 20;
    private static final int ENTRY_BYTES = 12;
    private static final int STEP = 1 << 16;

    private final InputStream in;
    private final ByteBuffer table;

    /** Reads the header and the table. */
    Sections(InputStream in) throws IOException {
        this.in = in;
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
        check(Arrays.copyOf(start, 16), header.getInt(16), "header");
        if (header.getInt(8) != VERSION) {
            throw new IOException("it is from a newer VesperFX: its format is " + header.getInt(8)
                    + ", and this one reads " + VERSION);
        }
        require(header.getInt(12) >= 0 && header.getInt(12) <= MOST_BYTES / ENTRY_BYTES, "its number of sections");
        byte[] entries = read(header.getInt(12) * ENTRY_BYTES);
        check(entries, wrap(read(4)).getInt(), "table");
        table = wrap(entries);
    }

    static void write(List<Supplier<byte[]>> sections, OutputStream out) throws IOException {
        int[] sizes = new int[sections.size()];
        byte[][] packed = new byte[sizes.length][];
        Arrays.parallelSetAll(packed, i -> {
            byte[] raw = sections.get(i).get();
            sizes[i] = raw.length;
            return deflate(raw);
        });
        byte[] header = new byte[HEADER_BYTES - 4];
        wrap(header).put(MAGIC).putInt(VERSION).putInt(sizes.length);
        byte[] table = new byte[sizes.length * ENTRY_BYTES];
        ByteBuffer entries = wrap(table);
        for (int i = 0; i < sizes.length; i++) {
            if (Math.max(sizes[i], packed[i].length) > MOST_BYTES) {
                throw new IOException("A part of the model, such as a texture, is larger than 1 GiB");
            }
            entries.putInt(packed[i].length).putInt(sizes[i]).putInt(checksum(packed[i]));
        }
        for (byte[] checked : new byte[][] {header, table}) {
            byte[] sum = new byte[4];
            wrap(sum).putInt(checksum(checked));
            out.write(checked);
            out.write(sum);
        }
        for (byte[] section : packed) {
            out.write(section);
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

    /** Reads the next section. Memory is taken only as bytes arrive, whatever the table says. */
    byte[] next() throws IOException {
        require(table.hasRemaining(), "its number of sections");
        int number = table.position() / ENTRY_BYTES;
        int stored = table.getInt();
        int size = table.getInt();
        require(
                stored >= 0 && stored <= MOST_BYTES && size >= 0 && size <= MOST_BYTES,
                "the length of section " + number);
        byte[] packed = read(stored);
        check(packed, table.getInt(), "section " + number);
        byte[] raw;
        try (InputStream inflating = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            raw = readUpTo(inflating, size + 1);
        } catch (IOException e) {
            throw new IOException("it is damaged: section " + number + " does not unpack", e);
        }
        require(raw.length == size, "the length of section " + number);
        return raw;
    }

    void finish() throws IOException {
        require(!table.hasRemaining(), "its number of sections");
        if (in.read() >= 0) {
            throw new IOException("it has been altered: there are bytes after its end");
        }
    }

    private byte[] read(int count) throws IOException {
        return whole(readUpTo(in, count), count);
    }

    private static byte[] whole(byte[] bytes, int count) throws IOException {
        if (bytes.length < count) {
            throw new IOException("it is truncated");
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

    private static void check(byte[] bytes, int expected, String what) throws IOException {
        if (checksum(bytes) != expected) {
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
