package vesperfx.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.math.Vector3f;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** A picture as floats, from the bottom row up. */
public record Pixels(int width, int height, float[] rgb) {
    public int count() {
        return width * height;
    }

    public Vector3f at(int x, int y) {
        int i = 3 * (y * width + x);
        return new Vector3f(rgb[i], rgb[i + 1], rgb[i + 2]);
    }

    public Vector3f at(int pixel) {
        return at(pixel % width, pixel / width);
    }

    public Vector3f center() {
        return at(width / 2, height / 2);
    }

    public Pixels minus(Pixels other) {
        assertThat(other.rgb.length).isEqualTo(rgb.length);
        float[] difference = new float[rgb.length];
        for (int i = 0; i < rgb.length; i++) {
            difference[i] = rgb[i] - other.rgb[i];
        }
        return new Pixels(width, height, difference);
    }

    public Pixels times(float factor) {
        float[] product = rgb.clone();
        for (int i = 0; i < rgb.length; i++) {
            product[i] *= factor;
        }
        return new Pixels(width, height, product);
    }

    /** The same picture with the pixels that fail the test, by index, made black. */
    public Pixels only(IntPredicate keep) {
        float[] kept = new float[rgb.length];
        IntStream.range(0, count()).filter(keep).forEach(i -> System.arraycopy(rgb, 3 * i, kept, 3 * i, 3));
        return new Pixels(width, height, kept);
    }

    public Pixels crop(int x, int y, int cropWidth, int cropHeight) {
        float[] part = new float[3 * cropWidth * cropHeight];
        for (int row = 0; row < cropHeight; row++) {
            System.arraycopy(rgb, 3 * ((y + row) * width + x), part, 3 * row * cropWidth, 3 * cropWidth);
        }
        return new Pixels(cropWidth, cropHeight, part);
    }

    /** The mean absolute value. NaN if any value is, which fails every comparison. */
    public double mean() {
        double sum = 0;
        for (float value : rgb) {
            sum += Math.abs(value);
        }
        return sum / rgb.length;
    }

    /** The greatest absolute value. */
    public double max() {
        return IntStream.range(0, count()).mapToDouble(this::magnitude).reduce(0, Math::max);
    }

    public float magnitude(int pixel) {
        return Math.max(Math.abs(rgb[3 * pixel]), Math.max(Math.abs(rgb[3 * pixel + 1]), Math.abs(rgb[3 * pixel + 2])));
    }

    /** The share of pixels that have a channel beyond the limit. */
    public double shareAbove(double limit) {
        return IntStream.range(0, count()).filter(i -> !(magnitude(i) <= limit)).count() / (double) count();
    }

    /** Writes {@code target/pictures/NAME.png}, for a person to look at. */
    public Pixels save(String name) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < count(); i++) {
            int color = 0;
            for (int channel = 0; channel < 3; channel++) {
                color = color << 8 | (int) (255 * Math.pow(Math.min(1, Math.abs(rgb[3 * i + channel])), 1 / 2.2));
            }
            image.setRGB(i % width, height - 1 - i / width, color);
        }
        try {
            Path folder = Files.createDirectories(Path.of("target", "pictures"));
            ImageIO.write(
                    image,
                    "png",
                    folder.resolve(name.replaceAll("[^\\w.-]+", "_") + ".png").toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }
}
