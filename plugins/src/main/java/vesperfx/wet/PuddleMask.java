package vesperfx.wet;

import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Noise;

/** The generated mask of where water gathers first. It repeats, and its values are spread evenly. */
final class PuddleMask implements GpuResource {
    private static final int SIZE = 256;
    private static final byte[] TEXELS = generate();

    private @Nullable Texture2D texture;

    Texture2D texture() {
        if (texture == null) {
            texture = new Texture2D(
                    new Image(Format.RGBA8, SIZE, SIZE, BufferUtils.createByteBuffer(TEXELS), ColorSpace.Linear));
            texture.setWrap(Texture.WrapMode.Repeat);
        }
        return texture;
    }

    @Override
    public void release() {
        if (texture != null) {
            Gpu.free(texture.getImage());
            texture = null;
        }
    }

    /** Each height is replaced by its rank, so that a level of water is also the share of ground under it. */
    private static byte[] generate() {
        float[] heights = new float[SIZE * SIZE];
        for (int i = 0; i < heights.length; i++) {
            // Skewed by whole tiles, so that shores do not follow the axes.
            int x = i % SIZE;
            int y = i / SIZE;
            heights[i] = octave(x + y, y - x, 4) * 0.8f
                    + octave(2 * x + y, 2 * y - x, 5)
                    + octave(x - 2 * y, 2 * x + y, 11) * 0.5f
                    + octave(x + y, y - x, 37) * 0.2f;
        }
        float[] sorted = heights.clone();
        Arrays.sort(sorted);
        byte[] texels = new byte[4 * heights.length];
        for (int i = 0; i < heights.length; i++) {
            Arrays.fill(
                    texels, 4 * i, 4 * i + 4, (byte) (Arrays.binarySearch(sorted, heights[i]) * 256 / sorted.length));
        }
        return texels;
    }

    private static float octave(int x, int y, int cells) {
        return Noise.tiled((float) (x * cells) / SIZE, (float) (y * cells) / SIZE, cells, cells);
    }
}
