package vesperfx.sky;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import vesperfx.core.internal.Noise;
import vesperfx.core.internal.Ranking;
import vesperfx.core.internal.Raster;

/**
 * A tile of cloud: its density in red, and that density's two slopes in green and blue, so that tiles can be summed.
 */
final class CloudMap {
    static final int LARGEST = 2048;

    /** The change of density, over a whole tile, that a channel can hold either way. */
    private static final float STEEPEST = 40;

    private final int side;
    private final ByteBuffer texels;

    /** Takes densities from 0 to 1, row by row. */
    private CloudMap(float[] densities, int side) {
        this.side = side;
        texels = BufferUtils.createByteBuffer(4 * side * side);
        // Slopes are taken over a few texels of the usual size, which spares them the steps of eight bits.
        int reach = Math.max(1, side / 256);
        float scale = side / (4 * reach * STEEPEST);
        for (int i = 0; i < side * side; i++) {
            int x = i % side;
            int row = i - x;
            float alongU = densities[row + (x + reach) % side] - densities[row + (x + side - reach) % side];
            float alongV = densities[(i + reach * side) % densities.length]
                    - densities[(i + (side - reach) * side) % densities.length];
            texels.put(code(densities[i]))
                    .put(code(0.5f + scale * alongU))
                    .put(code(0.5f + scale * alongV))
                    .put((byte) -1);
        }
    }

    /** Takes the red of a square picture that tiles. */
    static CloudMap of(Texture picture) {
        Image image = picture.getImage();
        if (image == null
                || image.getWidth() != image.getHeight()
                || image.getWidth() < 4
                || image.getWidth() > LARGEST) {
            throw new IllegalArgumentException(
                    "CloudMap must be square, and 4 to " + LARGEST + " pixels on a side, but was " + image);
        }
        Raster raster = new Raster("CloudMap", image, 0, false);
        float[] densities = new float[image.getWidth() * image.getWidth()];
        ColorRGBA color = new ColorRGBA();
        for (int i = 0; i < densities.length; i++) {
            densities[i] = raster.pixel(i % image.getWidth(), i / image.getWidth(), color).r;
        }
        return new CloudMap(densities, image.getWidth());
    }

    static CloudMap heaps() {
        return BuiltIn.HEAPS;
    }

    static CloudMap wisps() {
        return BuiltIn.WISPS;
    }

    /** Makes a texture of its own for a user, who frees it. */
    Texture2D newTexture() {
        Texture2D texture = new Texture2D(new Image(Format.RGBA8, side, side, texels.duplicate(), ColorSpace.Linear));
        texture.setWrap(Texture.WrapMode.Repeat);
        texture.setMinFilter(Texture.MinFilter.BilinearNearestMipMap);
        texture.setAnisotropicFilter(1);
        return texture;
    }

    private static byte code(float share) {
        return (byte) Math.round(255 * FastMath.saturate(share));
    }

    /** Made on first use. */
    private static final class BuiltIn {
        static final CloudMap HEAPS = billows(512, 6, 5, 1);
        static final CloudMap WISPS = billows(256, 5, 4, 20);

        /** Octaves of round cells, with every density as common as any other, so that a threshold sets the cover. */
        private static CloudMap billows(int side, int cells, int octaves, int seed) {
            float[] values = new float[side * side];
            Ranking ranking = new Ranking();
            for (int i = 0; i < values.length; i++) {
                float u = (float) (i % side) / side;
                float v = (float) Math.floorDiv(i, side) / side;
                float sum = 1.1f * Noise.tiled(u * (cells - 2), v * (cells - 2), cells - 2, seed);
                float strength = 1;
                for (int octave = 0, count = cells; octave < octaves; octave++, count = 2 * count + 1) {
                    sum += strength * cell(u * count, v * count, count, seed + 2 * octave + 1);
                    strength *= 0.52f;
                }
                ranking.add(sum, i);
            }
            ranking.sort();
            for (int rank = 0; rank < values.length; rank++) {
                values[ranking.get(rank)] = (rank + 0.5f) / values.length;
            }
            return new CloudMap(values, side);
        }

        /** 1 at the nearest of some scattered points, and less away from it. */
        private static float cell(float x, float y, int period, int seed) {
            float nearest = 1;
            for (int i = 0; i < 9; i++) {
                int column = (int) x + i % 3 - 1;
                int row = (int) y + i / 3 - 1;
                float dx = column + Noise.at((column + period) % period, (row + period) % period, seed) - x;
                float dy = row + Noise.at((column + period) % period, (row + period) % period, seed + 1) - y;
                nearest = Math.min(nearest, dx * dx + dy * dy);
            }
            return 1 - nearest;
        }
    }
}
