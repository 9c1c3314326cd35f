package vesperfx.clutter;

import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Target;

/** The GPU's copies of the blocks that are being drawn. A block is uploaded when first drawn and after a change. */
final class BlockTextures implements GpuResource {
    /** {@code Clutter.vert} has the same number. */
    private static final int RECORDS_A_ROW = 256;

    private static final int IDLE_UPDATES = 120;

    private final IdentityHashMap<Block, Copy> byBlock = new IdentityHashMap<>();
    private final List<Copy> copies = new ArrayList<>();
    private final int words;
    private int now;

    BlockTextures(ClutterFormat format) {
        words = format.words;
    }

    /** The block must be tidy. */
    Texture2D of(Block block) {
        Copy copy = byBlock.get(block);
        if (copy == null) {
            copy = new Copy(block, words);
            byBlock.put(block, copy);
            copies.add(copy);
        }
        if (copy.revision != block.revision) {
            copy.revision = block.revision;
            Image image = copy.texture.getImage();
            int rows = (block.count + RECORDS_A_ROW - 1) / RECORDS_A_ROW;
            int bytes = 4 * words * RECORDS_A_ROW * rows;
            if (image.getData().isEmpty() || image.getData(0).capacity() < bytes) {
                image.setData(BufferUtils.createByteBuffer(bytes).order(ByteOrder.LITTLE_ENDIAN));
            }
            image.getData(0).clear();
            image.getData(0).asIntBuffer().put(block.records, 0, words * block.count);
            image.setHeight(rows);
            image.setUpdateNeeded();
        }
        copy.lastUse = now;
        return copy.texture;
    }

    /** Frees the copies that have not been drawn for a while. Call it once an update. */
    void age() {
        now++;
        for (int i = copies.size() - 1; i >= 0; i--) {
            Copy copy = copies.get(i);
            if (now - copy.lastUse > IDLE_UPDATES || copy.block.count == 0) {
                Gpu.free(copy.texture.getImage());
                byBlock.remove(copy.block);
                copies.remove(i);
            }
        }
    }

    @Override
    public void release() {
        copies.forEach(copy -> Gpu.free(copy.texture.getImage()));
        copies.clear();
        byBlock.clear();
    }

    private static final class Copy {
        final Block block;
        final Texture2D texture;
        int revision;
        int lastUse;

        Copy(Block block, int words) {
            this.block = block;
            revision = block.revision - 1;
            texture = Target.unfiltered(
                    new Texture2D(new Image(Format.RGBA8, words * RECORDS_A_ROW, 1, null, ColorSpace.Linear)));
        }
    }
}
