package vesperfx.material;

import static java.util.Objects.requireNonNull;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import java.nio.ByteBuffer;
import vesperfx.core.internal.Raster;

/** A height map that repeats, as numbers from 0 on its floor to 1 in the surface. Its bottom row is the first. */
final class Heights {
    final int width;
    final int height;
    final float[] values;

    Heights(int width, int height) {
        this.width = width;
        this.height = height;
        this.values = new float[width * height];
    }

    /** Reads a picture's red or its alpha as it is stored, whatever its colour space. */
    static Heights of(String name, Texture picture, boolean inAlpha, boolean isDepth, int largest) {
        Image image = Raster.imageOf(name, picture);
        if (Math.max(image.getWidth(), image.getHeight()) > largest) {
            throw new IllegalArgumentException(name + " must be at most " + largest + " pixels on a side, but was "
                    + image.getWidth() + " by " + image.getHeight());
        }
        // The engine cannot read the format of a HeightField.
        ByteBuffer halves = image.getFormat() == Format.R16F ? image.getData(0) : null;
        Raster raster = halves == null ? new Raster(name, image, 0, false) : null;
        Heights heights = new Heights(image.getWidth(), image.getHeight());
        ColorRGBA color = new ColorRGBA();
        for (int i = 0; i < heights.values.length; i++) {
            if (raster != null) {
                raster.pixel(i % heights.width, i / heights.width, color);
            } else {
                color.r = FastMath.convertHalfToFloat(requireNonNull(halves).getShort(2 * i));
            }
            float value = FastMath.saturate(inAlpha ? color.a : color.r);
            heights.values[i] = isDepth ? 1 - value : value;
        }
        return heights;
    }

    float at(int x, int y) {
        return values[Math.floorMod(y, height) * width + Math.floorMod(x, width)];
    }

    /** Between texels, whose middles are at whole numbers. */
    float between(float x, float y) {
        int left = (int) Math.floor(x);
        int bottom = (int) Math.floor(y);
        float low = at(left, bottom) + (x - left) * (at(left + 1, bottom) - at(left, bottom));
        float high = at(left, bottom + 1) + (x - left) * (at(left + 1, bottom + 1) - at(left, bottom + 1));
        return low + (y - bottom) * (high - low);
    }

    /** The means over a grid that is no finer. */
    Heights shrunk(int across, int up) {
        Heights small = new Heights(Math.min(across, width), Math.min(up, height));
        int[] counts = new int[small.values.length];
        for (int i = 0; i < values.length; i++) {
            int to = i / width * small.height / height * small.width + i % width * small.width / width;
            small.values[to] += (values[i] - small.values[to]) / (float) ++counts[to];
        }
        return small;
    }
}
