package vesperfx.clutter;

import com.jme3.math.ColorRGBA;
import com.jme3.texture.Texture;
import com.jme3.texture.image.ImageRaster;

/** Scales a sprayer's density from place to place. Several threads may call it at once. */
@FunctionalInterface
public interface ClutterMask {
    /** Returns the share of the density at a point in the clutter node's space, from 0 to 1. NaN counts as 0. */
    float at(float x, float y, float z);

    /**
     * Returns a mask from the red channel of a picture that lies over a rectangle of x and z, and is 0 outside it. Seen
     * from above with -z at the top, the picture is the right way up. Its pixels are copied now.
     */
    static ClutterMask ofPicture(Texture picture, float minX, float minZ, float maxX, float maxZ) {
        Atlas.checkReadable(picture);
        if (!(maxX > minX && maxZ > minZ) || !Float.isFinite(maxX - minX + maxZ - minZ)) {
            throw new IllegalArgumentException("A mask's rectangle must be finite and have an area");
        }
        ImageRaster raster = ImageRaster.create(picture.getImage(), 0, 0, false);
        int width = raster.getWidth();
        int height = raster.getHeight();
        float[] red = new float[width * height];
        ColorRGBA color = new ColorRGBA();
        for (int i = 0; i < red.length; i++) {
            red[i] = raster.getPixel(i % width, i / width, color).r;
        }
        return (x, y, z) -> {
            float u = (x - minX) / (maxX - minX);
            float v = (maxZ - z) / (maxZ - minZ);
            boolean inside = u >= 0 && u <= 1 && v >= 0 && v <= 1;
            return inside
                    ? red[Math.min(height - 1, (int) (v * height)) * width + Math.min(width - 1, (int) (u * width))]
                    : 0;
        };
    }
}
