package vesperfx.camera;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.texture.Image;
import com.jme3.texture.image.ImageRaster;
import java.io.IOException;
import java.io.OutputStream;

/** A cube as a row of square tiles: red runs right and green down within a tile, and blue from tile to tile. */
final class Strips {
    private Strips() {}

    /** The image's first row is its top. Its numbers are taken as they stand, whatever its colour space. */
    static Lookup read(Image image) {
        int size = image.getHeight();
        if (image.getWidth() != (long) size * size) {
            throw new IllegalArgumentException(
                    "a strip is as wide as its height squared, such as 1024 by 32, but this is " + image.getWidth()
                            + " by " + size);
        }
        float[] values = new float[3 * Lookup.samples(true, size)];
        ImageRaster raster = ImageRaster.create(image, 0, 0, false);
        ColorRGBA color = new ColorRGBA();
        for (int i = 0; 3 * i < values.length; i++) {
            raster.getPixel(column(i, size), i / size % size, color);
            values[3 * i] = color.r;
            values[3 * i + 1] = color.g;
            values[3 * i + 2] = color.b;
        }
        return new Lookup(true, size, values, Lookup.unitDomain());
    }

    static void write(Lookup cube, OutputStream out) throws IOException {
        int size = cube.size;
        byte[] rgb = new byte[cube.values.length];
        for (int i = 0; i < rgb.length; i++) {
            int pixel = i / 3 / size % size * size * size + column(i / 3, size);
            rgb[3 * pixel + i % 3] = (byte) Math.round(255 * FastMath.saturate(cube.values[i]));
        }
        Png.write(out, size * size, size, rgb);
    }

    private static int column(int sample, int size) {
        return sample / (size * size) * size + sample % size;
    }
}
