package vesperfx.clutter;

import com.jme3.math.ColorRGBA;
import com.jme3.texture.Image;
import com.jme3.texture.image.ImageRaster;

/** A picture as floats from 0 to 1, four a pixel, with the steps that prepare it for an atlas. */
final class Picture {
    final int width;
    final int height;
    final float[] rgba;

    Picture(int width, int height) {
        this.width = width;
        this.height = height;
        this.rgba = new float[4 * width * height];
    }

    /** Reads an image, averaging squares of {@code step} pixels. */
    static Picture of(Image image, int step) {
        ImageRaster raster = ImageRaster.create(image, 0, 0, false);
        Picture picture = new Picture((image.getWidth() + step - 1) / step, (image.getHeight() + step - 1) / step);
        ColorRGBA color = new ColorRGBA();
        for (int y = 0; y < picture.height * step; y++) {
            for (int x = 0; x < picture.width * step; x++) {
                raster.getPixel(Math.min(x, image.getWidth() - 1), Math.min(y, image.getHeight() - 1), color);
                picture.gather(x / step, y / step, color.r, color.g, color.b, color.a);
            }
        }
        return picture.finish(step * step);
    }

    /** This picture at {@code margin} pixels from the corner of a larger one, with its edges drawn out. */
    Picture padded(int margin, int paddedWidth, int paddedHeight) {
        Picture padded = new Picture(paddedWidth, paddedHeight);
        for (int y = 0; y < paddedHeight; y++) {
            for (int x = 0; x < paddedWidth; x++) {
                int from = Math.max(0, Math.min(height - 1, y - margin)) * width
                        + Math.max(0, Math.min(width - 1, x - margin));
                System.arraycopy(rgba, 4 * from, padded.rgba, 4 * (y * paddedWidth + x), 4);
            }
        }
        return padded;
    }

    /** Half the size; the sides must be even. */
    Picture halved() {
        Picture half = new Picture(width / 2, height / 2);
        for (int i = 0; i < rgba.length; i += 4) {
            half.gather(i / 4 % width / 2, i / 4 / width / 2, rgba[i], rgba[i + 1], rgba[i + 2], rgba[i + 3]);
        }
        return half.finish(4);
    }

    /** The share of pixels that pass the alpha test once alpha is multiplied by the factor. */
    float coverage(float factor) {
        int passing = 0;
        for (int i = 3; i < rgba.length; i += 4) {
            passing += rgba[i] * factor >= 0.5f ? 1 : 0;
        }
        return passing / (float) (width * height);
    }

    /** The least factor on alpha that gives a coverage. Without it, thin blades vanish from the smaller mips. */
    float factorFor(float wanted) {
        float factor = 1;
        while (factor < 4 && coverage(factor) < wanted) {
            factor *= 1.05f;
        }
        return factor;
    }

    /** Sums colours by their alpha, and squared, which is near enough to linear light. */
    private void gather(int x, int y, float r, float g, float b, float a) {
        int at = 4 * (y * width + x);
        rgba[at] += r * r * a;
        rgba[at + 1] += g * g * a;
        rgba[at + 2] += b * b * a;
        rgba[at + 3] += a;
    }

    /** Turns sums into means. Holes get the picture's mean colour, so that filtering leaves no dark fringe. */
    private Picture finish(int samples) {
        double[] total = {0, 0, 0, 1e-9};
        for (int i = 0; i < rgba.length; i++) {
            total[i % 4] += rgba[i];
        }
        for (int at = 0; at < rgba.length; at += 4) {
            for (int channel = 0; channel < 3; channel++) {
                double mean = rgba[at + 3] > 0 ? rgba[at + channel] / rgba[at + 3] : total[channel] / total[3];
                rgba[at + channel] = (float) Math.sqrt(mean);
            }
            rgba[at + 3] /= (float) samples;
        }
        return this;
    }
}
