package vesperfx.core;

import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture3D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import vesperfx.core.internal.HalfTexture;
import vesperfx.core.internal.Noise;

/**
 * Perlin's gradient noise, as {@code VesperFX/Shaders/core/QuickNoise.glsllib} gives it from one texture fetch. These
 * are the same values on the CPU, and the texture. The noise is 0 at whole coordinates, stays within about 1 of that
 * with a standard deviation of 0.27, and repeats after {@link #PERIOD} on each axis.
 */
public final class QuickNoise {
    /** The cells on a side of the volume. */
    public static final int PERIOD = 32;

    /** The middles of a cube's twelve edges. */
    private static final int[] GRADIENTS = {
        1, 1, 0, -1, 1, 0, 1, -1, 0, -1, -1, 0, 1, 0, 1, -1, 0, 1, 1, 0, -1, -1, 0, -1, 0, 1, 1, 0, -1, 1, 0, 1, -1, 0,
        -1, -1
    };

    private QuickNoise() {}

    /** Returns the noise at a point, in cells. */
    public static float at(float x, float y, float z) {
        int cellX = (int) (long) Math.floor(x);
        int cellY = (int) (long) Math.floor(y);
        int cellZ = (int) (long) Math.floor(z);
        float u = x - (float) Math.floor(x);
        float v = y - (float) Math.floor(y);
        float w = z - (float) Math.floor(z);
        float sum = 0;
        for (int corner = 0; corner < 8; corner++) {
            int i = corner & 1;
            int j = corner >> 1 & 1;
            int k = corner >> 2;
            int g = gradientAt(cellX + i, cellY + j, cellZ + k);
            sum += weight(u, i)
                    * weight(v, j)
                    * weight(w, k)
                    * (GRADIENTS[g] * (u - i) + GRADIENTS[g + 1] * (v - j) + GRADIENTS[g + 2] * (w - k));
        }
        return sum;
    }

    /** Returns the sum of some octaves (1 to 16), each twice as fine and half as strong as the last. */
    public static float fractal(float x, float y, float z, int octaves) {
        if (octaves < 1 || octaves > 16) {
            throw new IllegalArgumentException("Octaves must be between 1 and 16, but was " + octaves);
        }
        // The axes take turns and are shifted, so that the lattices do not line up.
        float finer = octaves > 1 ? fractal(2 * y + 5.3f, 2 * z + 11.7f, 2 * x + 19.1f, octaves - 1) : 0;
        return at(x, y, z) + finer / 2;
    }

    /** Makes the texture that the shader library reads, of 2 MB. Any number of materials may share one. */
    public static Texture3D createTexture() {
        int side = 2 * PERIOD;
        ByteBuffer texels = BufferUtils.createByteBuffer(8 * side * side * side);
        for (int texel = 0; texel < side * side * side; texel++) {
            int x = texel % side;
            int y = texel / side % side;
            int z = texel / (side * side);
            // Each cell has a texel of its own for each corner: the gradient, and half its product with the corner.
            int g = gradientAt((x + 1) / 2, (y + 1) / 2, (z + 1) / 2);
            for (int axis = 0; axis < 3; axis++) {
                texels.putShort(HalfTexture.half(GRADIENTS[g + axis]));
            }
            texels.putShort(HalfTexture.half(
                    (GRADIENTS[g] * (x & 1) + GRADIENTS[g + 1] * (y & 1) + GRADIENTS[g + 2] * (z & 1)) / 2f));
        }
        ArrayList<ByteBuffer> data = new ArrayList<>(Collections.singletonList(texels));
        Texture3D texture = new Texture3D(new Image(Format.RGBA16F, side, side, side, data, ColorSpace.Linear));
        texture.setMinFilter(Texture.MinFilter.BilinearNoMipMaps);
        texture.setWrap(Texture.WrapMode.Repeat);
        texture.setAnisotropicFilter(1);
        return texture;
    }

    private static int gradientAt(int x, int y, int z) {
        return 3 * (int) (12 * Noise.at(x & PERIOD - 1, y & PERIOD - 1, z & PERIOD - 1));
    }

    private static float weight(float t, int side) {
        float fade = t * t * t * (t * (6 * t - 15) + 10);
        return side == 0 ? 1 - fade : fade;
    }
}
