package vesperfx.bounce;

import com.jme3.math.ColorRGBA;
import com.jme3.texture.Image;
import vesperfx.core.internal.Raster;

/** A small, linear copy of a texture. Bounced light needs no more, and it keeps neighbouring paths alike. */
final class Swatch {
    /** The pixels that are read to make one. */
    static final int COST = 4 * 32 * 32;

    private static final int SIDE = 32;

    private final float[] rgba = new float[4 * SIDE * SIDE];

    /** One that cannot be read, such as a compressed one, is taken for grey. */
    Swatch(Image image, boolean gamma) {
        try {
            read(new Raster("A texture", image, 0, gamma), image.getWidth(), image.getHeight());
        } catch (IllegalArgumentException unreadable) {
            for (int i = 0; i < rgba.length; i++) {
                rgba[i] = i % 4 == 3 ? 1 : gamma ? 0.25f : 0.5f;
            }
        }
    }

    /** Multiplies a colour by the texture, which repeats. */
    void tint(float u, float v, ColorRGBA color) {
        int at = 4 * (cellOf(v) * SIDE + cellOf(u));
        color.set(color.r * rgba[at], color.g * rgba[at + 1], color.b * rgba[at + 2], color.a * rgba[at + 3]);
    }

    private static int cellOf(float place) {
        return (int) Math.floor(place * SIDE) & (SIDE - 1);
    }

    private void read(Raster raster, int width, int height) {
        ColorRGBA color = new ColorRGBA();
        for (int y = 0; y < 2 * SIDE; y++) {
            for (int x = 0; x < 2 * SIDE; x++) {
                raster.pixel((2 * x + 1) * width / (4 * SIDE), (2 * y + 1) * height / (4 * SIDE), color);
                int at = 4 * (y / 2 * SIDE + x / 2);
                rgba[at] += color.r / 4;
                rgba[at + 1] += color.g / 4;
                rgba[at + 2] += color.b / 4;
                rgba[at + 3] += color.a / 4;
            }
        }
    }
}
