package vesperfx.core.internal;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.util.BufferUtils;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/** Saves bulk data with a checksum, since the engine's importer may not notice a file that is cut short. */
public final class SavedBytes {
    private SavedBytes() {}

    /** Writes all of a buffer, whatever its position. */
    public static void write(OutputCapsule capsule, String key, ByteBuffer data) throws IOException {
        ByteBuffer all = data.duplicate();
        all.clear();
        byte[] bytes = new byte[all.capacity()];
        all.get(bytes);
        capsule.write(bytes, key, null);
        capsule.write(sumOf(bytes, bytes.length), key + "Sum", -1);
    }

    /** Returns a direct buffer of the length that is due, or throws an exception that names its holder. */
    public static ByteBuffer read(InputCapsule capsule, String key, long length, String holder) throws IOException {
        byte[] bytes = capsule.readByteArray(key, new byte[0]);
        if (bytes.length != length || sumOf(bytes, bytes.length) != capsule.readLong(key + "Sum", -1)) {
            throw new IOException("A saved " + holder + " is damaged: its " + key + " are not those that were written");
        }
        return BufferUtils.createByteBuffer(bytes);
    }

    /** The CRC-32 of the first so many. */
    public static long sumOf(byte[] bytes, int length) {
        CRC32 sum = new CRC32();
        sum.update(bytes, 0, length);
        return sum.getValue();
    }
}
