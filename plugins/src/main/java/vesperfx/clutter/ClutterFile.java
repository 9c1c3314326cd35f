package vesperfx.clutter;

import com.jme3.asset.AssetManager;
import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.export.Savable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import vesperfx.core.internal.SavedBytes;

/**
 * A node's library and instances in a jME capsule. {@code docs/clutter.md} gives the keys. The engine can load a
 * damaged file without noticing, so the instances carry their own length and checksum.
 */
final class ClutterFile {
    private static final int HEADER_INTS = 4;

    private ClutterFile() {}

    static void write(BlockStore store, OutputCapsule capsule) throws IOException {
        Layout layout = store.layout;
        capsule.write(layout.format, "Format", null);
        capsule.write(layout.blockSize, "BlockSize", 0);
        capsule.write(layout.library.getKinds().stream().map(SavedKind::new).toArray(Savable[]::new), "Kinds", null);
        byte[] bytes = toBytes(store);
        capsule.write(bytes, "Instances", null);
        capsule.write(bytes.length, "InstancesLength", -1);
        capsule.write(SavedBytes.sumOf(bytes, bytes.length), "InstancesChecksum", -1L);
    }

    static BlockStore read(InputCapsule capsule, AssetManager assetManager) throws IOException {
        byte[] bytes = capsule.readByteArray("Instances", new byte[0]);
        int length = capsule.readInt("InstancesLength", -1);
        if (bytes.length != length) {
            throw damaged("they take " + bytes.length + " bytes where " + length + " were saved");
        }
        if (SavedBytes.sumOf(bytes, bytes.length) != capsule.readLong("InstancesChecksum", -1L)) {
            throw damaged("their checksum does not match");
        }
        List<ClutterKind> kinds = new ArrayList<>();
        for (Savable saved : capsule.readSavableArray("Kinds", new Savable[0])) {
            if (!(saved instanceof SavedKind)) {
                throw damaged("kind number " + kinds.size() + " could not be read");
            }
            kinds.add(((SavedKind) saved).kind());
        }
        try {
            ClutterFormat format = capsule.readEnum("Format", ClutterFormat.class, ClutterFormat.FULL);
            Layout layout =
                    new Layout(new ClutterLibrary(assetManager, kinds), format, capsule.readFloat("BlockSize", 0));
            return fromBytes(layout, bytes);
        } catch (IllegalArgumentException | IllegalStateException e) {
            throw new IOException("Saved clutter is damaged: " + e.getMessage(), e);
        }
    }

    /** For each block: x, y, z, the number of records, and the records, all as little-endian ints. */
    static byte[] toBytes(BlockStore store) {
        int words = store.layout.format.words;
        ByteBuffer bytes = ByteBuffer.allocate(4 * (HEADER_INTS * store.blocks().size() + words * store.count()));
        IntBuffer ints = bytes.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
        for (Block block : store.blocks()) {
            block.tidy();
            ints.put(block.x).put(block.y).put(block.z).put(block.count).put(block.records, 0, words * block.count);
        }
        return bytes.array();
    }

    static BlockStore fromBytes(Layout layout, byte[] bytes) throws IOException {
        IntBuffer ints = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
        BlockStore store = new BlockStore(layout);
        int words = layout.format.words;
        int[] header = new int[HEADER_INTS];
        while (ints.remaining() >= HEADER_INTS) {
            ints.get(header);
            int count = header[3];
            if (count < 1 || count > Math.min(Block.CAPACITY, ints.remaining() / words)) {
                throw damaged("a block claims " + count + " instances");
            }
            if (Arrays.stream(header, 0, 3).anyMatch(cell -> Math.abs((long) cell) > Layout.FARTHEST_BLOCK)) {
                throw damaged("a block lies out of range");
            }
            int[] records = new int[count * words];
            ints.get(records);
            for (int at = 0; at < records.length; at += words) {
                if (layout.format.kind(records, at) >= layout.library.groups.length) {
                    throw damaged("an instance is of a kind that the library lacks");
                }
            }
            store.addRecords(header[0], header[1], header[2], records, count);
        }
        if (4 * ints.position() != bytes.length) {
            throw damaged("they end in the middle of a block");
        }
        return store;
    }

    private static IOException damaged(String cause) {
        return new IOException("Saved clutter instances are damaged: " + cause);
    }
}
