package vesperfx.sky;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.TextureCubeMap;
import java.util.Arrays;
import vesperfx.core.internal.CubeFaces;
import vesperfx.core.internal.Raster;
import vesperfx.core.internal.light.Luminance;

/** The upper half of a sky by bearing and elevation, in linear floats, while pictures are laid on it. */
final class Canvas {
    static final int WIDEST = 4096;

    /** Of a picture. */
    private static final int LARGEST = 16_384;

    final int width;
    final int height;
    final float[] rgb;

    Canvas(int width) {
        this.width = width;
        height = width / 4;
        rgb = new float[3 * width * height];
    }

    /** The width of a canvas that keeps a picture's detail. Throws if it is no picture that can be used. */
    static int widthFor(Texture picture, SkyProjection projection) {
        Image image = picture.getImage();
        if (image == null
                || Math.min(image.getWidth(), image.getHeight()) < 1
                || Math.max(image.getWidth(), image.getHeight()) > LARGEST) {
            throw new IllegalArgumentException(
                    "Picture must be 1 to " + LARGEST + " pixels on a side, but was " + image);
        }
        int wanted = picture instanceof TextureCubeMap || projection == SkyProjection.PLANE
                ? 4 * image.getWidth()
                : Math.max(image.getWidth(), (projection == SkyProjection.SPHERE ? 2 : 4) * image.getHeight());
        return Math.min(Math.max(FastMath.nearestPowerOfTwo(wanted), 256), WIDEST);
    }

    Vector3f directionOf(float x, float y, Vector3f store) {
        return Planet.towards(2 * Math.PI * x / width, Math.PI / 2 * y / height, store);
    }

    Vector3f directionOf(int texel, Vector3f store) {
        int row = texel / width;
        return directionOf(texel % width + 0.5f, row + 0.5f, store);
    }

    float areaOf(int texel) {
        int row = texel / width;
        return (float) (2
                * Math.PI
                / width
                * (Math.sin(Math.PI / 2 * (row + 1) / height) - Math.sin(Math.PI / 2 * row / height)));
    }

    float luminanceOf(int texel) {
        Vector3f weights = Luminance.WEIGHTS;
        return weights.x * rgb[3 * texel] + weights.y * rgb[3 * texel + 1] + weights.z * rgb[3 * texel + 2];
    }

    /** Lays a picture over what is there, by its alpha. */
    void lay(Texture picture, SkyProjection projection, float brightness) {
        Image image = picture.getImage();
        Raster[] slices = new Raster[picture instanceof TextureCubeMap ? 6 : 1];
        Arrays.setAll(slices, slice -> new Raster("Picture", image, slice, true));
        // A larger picture is averaged, or a small sun could fall between the texels.
        int taps = Math.max(1, (slices.length == 6 ? 4 : 1) * image.getWidth() / width);
        ColorRGBA color = new ColorRGBA();
        ColorRGBA sum = new ColorRGBA();
        Vector3f direction = new Vector3f();
        for (int texel = 0; texel < width * height; texel++) {
            sum.set(0, 0, 0, 0);
            for (int tap = 0; tap < taps * taps; tap++) {
                float x = texel % width + (tap % taps + 0.5f) / taps;
                int row = texel / width * taps + tap / taps;
                float y = (row + 0.5f) / taps;
                read(slices, projection, (float) image.getHeight() / image.getWidth(), x, y, direction, color);
                sum.addLocal(color.set(color.r * color.a, color.g * color.a, color.b * color.a, color.a));
            }
            sum.multLocal(1f / (taps * taps));
            rgb[3 * texel] += brightness * sum.r - sum.a * rgb[3 * texel];
            rgb[3 * texel + 1] += brightness * sum.g - sum.a * rgb[3 * texel + 1];
            rgb[3 * texel + 2] += brightness * sum.b - sum.a * rgb[3 * texel + 2];
        }
    }

    private void read(
            Raster[] slices,
            SkyProjection projection,
            float aspect,
            float x,
            float y,
            Vector3f direction,
            ColorRGBA store) {
        // The engine's own skies have u = 0 along x, and read a cube map the opposite way.
        float u = x / width - 0.25f;
        float v = y / height;
        if (slices.length == 6) {
            Vector2f place = new Vector2f();
            slices[CubeFaces.locate(directionOf(x, y, direction).negateLocal(), place)].sample(
                    place.x, place.y, false, false, store);
        } else if (projection == SkyProjection.PLANE) {
            directionOf(x, y, direction).multLocal(1 / Math.max(direction.y, 1e-3f));
            slices[0].sample(direction.x / 2, direction.z / 2, true, true, store).a *= SkyPicture.ramp(0.03f, 0.15f, v);
        } else if (projection == SkyProjection.CYLINDER) {
            float up = FastMath.tan(FastMath.HALF_PI * v) / (FastMath.TWO_PI * aspect);
            slices[0].sample(u, Math.min(up, 1), true, false, store).a *= SkyPicture.ramp(1, 0.9f, up);
        } else {
            slices[0].sample(u, projection == SkyProjection.DOME ? v : 0.5f + v / 2, true, false, store);
        }
    }
}
