package vesperfx.sky;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.SavedBytes;
import vesperfx.core.internal.light.Harmonics;

/**
 * A {@link SkyFrame} as bytes, big-endian: its width; 1 if its sun was cut out; as floats its headroom, 27 harmonics,
 * the way to its sun and that sun's colour; its ratios; and a CRC-32 of all that. The engine's importer can miss a cut
 * file.
 */
final class FrameCodec {
    private static final int HEAD = 8 + 4 * (1 + 3 * Harmonics.COUNT + 6);

    private FrameCodec() {}

    static byte[] pack(SkyFrame frame) {
        ByteBuffer bytes = ByteBuffer.allocate(HEAD + frame.ratios.length + 4);
        bytes.putInt(frame.width).putInt(frame.hadSun ? 1 : 0).putFloat(frame.headroom);
        for (float[] floats :
                new float[][] {frame.harmonics.coefficients, frame.toSun.toArray(null), frame.sunlight.toArray(null)}) {
            for (float value : floats) {
                bytes.putFloat(value);
            }
        }
        return bytes.put(frame.ratios).putInt(checksum(bytes.array())).array();
    }

    static SkyFrame unpack(byte @Nullable [] packed) throws IOException {
        if (packed == null || packed.length < HEAD + 4) {
            throw damaged();
        }
        ByteBuffer bytes = ByteBuffer.wrap(packed);
        int width = bytes.getInt();
        if (width < 4
                || width > Canvas.WIDEST
                || packed.length != HEAD + 3 * width * (width / 4) + 4
                || bytes.getInt(packed.length - 4) != checksum(packed)) {
            throw damaged();
        }
        boolean hadSun = bytes.getInt() == 1;
        float headroom = bytes.getFloat();
        Harmonics harmonics = new Harmonics();
        for (int i = 0; i < harmonics.coefficients.length; i++) {
            harmonics.coefficients[i] = bytes.getFloat();
        }
        SkyFrame frame = new SkyFrame(width, Arrays.copyOfRange(packed, HEAD, packed.length - 4), headroom, harmonics);
        frame.hadSun = hadSun;
        frame.toSun.set(bytes.getFloat(), bytes.getFloat(), bytes.getFloat());
        frame.sunlight.set(bytes.getFloat(), bytes.getFloat(), bytes.getFloat());
        return frame;
    }

    private static int checksum(byte[] packed) {
        return (int) SavedBytes.sumOf(packed, packed.length - 4);
    }

    private static IOException damaged() {
        return new IOException("The saved SkySequence is damaged: a picture is cut short or fails its checksum");
    }
}
