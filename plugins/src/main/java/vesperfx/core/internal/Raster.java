package vesperfx.core.internal;

import com.jme3.math.ColorRGBA;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.image.ImageRaster;
import org.jspecify.annotations.Nullable;

/** Reads one slice of a game's picture, and says what is wrong with one that cannot be read. */
public final class Raster {
    private final ImageRaster raster;
    private final ColorRGBA corner = new ColorRGBA();

    /** If it holds light, and its colour space is sRGB, its colours are made linear. */
    public Raster(String name, Image image, int slice, boolean holdsLight) {
        try {
            if (slice >= image.getData().size() || image.getData(slice) == null) {
                throw new UnsupportedOperationException("it has no pixels in main memory");
            }
            raster = ImageRaster.create(image, slice, 0, holdsLight);
        } catch (UnsupportedOperationException e) {
            throw new IllegalArgumentException(
                    name + " must be an uncompressed picture, but is " + image.getFormat() + ": " + e.getMessage(), e);
        }
    }

    /** The image of a plain picture. Throws an exception with the name for anything else. */
    public static Image imageOf(String name, @Nullable Texture picture) {
        if (picture == null || picture.getType() != Texture.Type.TwoDimensional || picture.getImage() == null) {
            throw new IllegalArgumentException(name + " must be a Texture2D with an image, but was " + picture);
        }
        return picture.getImage();
    }

    /** What is negative or NaN becomes 0, and what is infinite the largest of 16 bits. */
    public ColorRGBA pixel(int x, int y, ColorRGBA store) {
        raster.getPixel(x, y, store);
        return store.set(sane(store.r), sane(store.g), sane(store.b), Math.min(sane(store.a), 1));
    }

    /** Filters between pixels. It repeats or ends on each axis. */
    public ColorRGBA sample(float u, float v, boolean wrapsU, boolean wrapsV, ColorRGBA store) {
        float x = u * (float) raster.getWidth() - 0.5f;
        float y = v * (float) raster.getHeight() - 0.5f;
        int left = (int) Math.floor(x);
        int bottom = (int) Math.floor(y);
        store.set(0, 0, 0, 0);
        for (int i = 0; i < 4; i++) {
            pixel(
                    index(left + i % 2, raster.getWidth(), wrapsU),
                    index(bottom + i / 2, raster.getHeight(), wrapsV),
                    corner);
            float weight = (1 - Math.abs(x - (float) (left + i % 2))) * (1 - Math.abs(y - (float) (bottom + (i >> 1))));
            store.addLocal(corner.multLocal(weight));
        }
        return store;
    }

    private static int index(int place, int size, boolean wraps) {
        return wraps ? Math.floorMod(place, size) : Math.max(0, Math.min(place, size - 1));
    }

    private static float sane(float value) {
        return value > 0 ? (value < Float.POSITIVE_INFINITY ? value : 65_504) : 0;
    }
}
