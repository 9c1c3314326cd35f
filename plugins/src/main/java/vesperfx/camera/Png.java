package vesperfx.camera;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Encodes a picture of 8-bit colours. The library cannot use {@code ImageIO}, which Android lacks. */
final class Png {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final int TRUE_COLOR = 2;

    private Png() {}

    /** The rows run from the top, with three bytes a pixel. */
    static void write(OutputStream stream, int width, int height, byte[] rgb) throws IOException {
        ByteArrayOutputStream rows = new ByteArrayOutputStream();
        try (OutputStream packed = new DeflaterOutputStream(rows)) {
            for (int y = 0; y < height; y++) {
                packed.write(0); // no filter
                packed.write(rgb, 3 * width * y, 3 * width);
            }
        }
        byte[] header = new byte[13];
        ByteBuffer.wrap(header).putInt(width).putInt(height).put((byte) 8).put((byte) TRUE_COLOR);
        DataOutputStream out = new DataOutputStream(stream);
        out.writeLong(SIGNATURE);
        chunk(out, "IHDR", header);
        chunk(out, "IDAT", rows.toByteArray());
        chunk(out, "IEND", new byte[0]);
    }

    private static void chunk(DataOutputStream out, String type, byte[] content) throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 sum = new CRC32();
        sum.update(name);
        sum.update(content);
        out.writeInt(content.length);
        out.write(name);
        out.write(content);
        out.writeInt((int) sum.getValue());
    }
}
