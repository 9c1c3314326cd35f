package vesperfx.core.internal;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import org.jspecify.annotations.Nullable;

/** Reads a picture of the whole sky, as {@code SkyFactory} shows it: by longitude and latitude, or as a cube map. */
public final class Panorama {
    /** A smaller picture is read between its pixels, and a wider one at every second pixel or so. */
    private static final int LEAST_WIDTH = 384;

    private static final int MOST_WIDTH = 2048;

    private Panorama() {}

    /** Takes the light of a small solid angle. The objects are reused. */
    public interface Sink {
        void accept(Vector3f direction, float area, ColorRGBA radiance);
    }

    /** The direction of a place in a picture by longitude and latitude. */
    public static Vector3f direction(float u, float v, Vector3f store) {
        float level = FastMath.sin(FastMath.PI * v);
        float around = FastMath.TWO_PI * u;
        return store.set(level * FastMath.cos(around), -FastMath.cos(FastMath.PI * v), level * FastMath.sin(around));
    }

    /** Hands over the whole sphere. A null picture is white. Throws an exception with the name if it cannot be read. */
    public static void read(String name, @Nullable Texture picture, Sink sink) {
        if (picture == null) {
            readSphere(null, LEAST_WIDTH, sink);
            return;
        }
        Image image = picture.getImage();
        if (image != null && picture.getType() == Texture.Type.CubeMap) {
            readCube(name, image, sink);
        } else if (image != null && picture.getType() == Texture.Type.TwoDimensional) {
            readSphere(
                    new Raster(name, image, 0, true),
                    widthFor(Math.max(image.getWidth(), 2 * image.getHeight())),
                    sink);
        } else {
            throw new IllegalArgumentException(
                    name + " must be a panorama or a cube map with an image, but was " + picture);
        }
    }

    private static int widthFor(int own) {
        return Math.max(LEAST_WIDTH, Math.min(own, MOST_WIDTH));
    }

    private static void readSphere(@Nullable Raster raster, int width, Sink sink) {
        ColorRGBA color = ColorRGBA.White.clone();
        Vector3f way = new Vector3f();
        int height = width / 2;
        for (int y = 0; y < height; y++) {
            float v = (y + 0.5f) / height;
            float area = FastMath.sin(FastMath.PI * v) * FastMath.TWO_PI * FastMath.PI / (width * height);
            for (int x = 0; x < width; x++) {
                float u = (x + 0.5f) / width;
                sink.accept(
                        direction(u, v, way), area, raster == null ? color : raster.sample(u, v, true, false, color));
            }
        }
    }

    private static void readCube(String name, Image image, Sink sink) {
        ColorRGBA color = new ColorRGBA();
        int side = widthFor(4 * image.getWidth()) / 4;
        for (int face = 0; face < 6; face++) {
            Raster raster = new Raster(name, image, face, true);
            for (int i = 0; i < side * side; i++) {
                int row = i / side;
                float s = (i % side + 0.5f) / side;
                float t = (row + 0.5f) / side;
                float squared = 1 + FastMath.sqr(2 * s - 1) + FastMath.sqr(2 * t - 1);
                // The engine's skies read a cube map the opposite way.
                sink.accept(
                        CubeFaces.direction(face, s, t).negateLocal(),
                        4 / (side * side * squared * FastMath.sqrt(squared)),
                        raster.sample(s, t, false, false, color));
            }
        }
    }
}
