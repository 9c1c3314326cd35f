package vesperfx.testapps.shell;

import com.jme3.math.FastMath;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import vesperfx.core.internal.WholeFiles;

/** A height map's file as values from 0 to 1, in rows from the top. */
@SuppressWarnings("ArrayRecordComponent") // it is only handed on
public record HeightMap(int columns, int rows, float[] values) {
    /** Reads a PNG of up to 16 bits: its grey, or else its red. Throws {@link UsageException} with the cause. */
    public static HeightMap read(Path file, int mostOnASide) {
        if (!Files.isRegularFile(file)) {
            throw new UsageException("cannot load " + file + ": there is no such file");
        }
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
            if (in == null || !reader.getOriginatingProvider().canDecodeInput(in)) {
                throw new UsageException("cannot load " + file + ": it is not a PNG");
            }
            reader.setInput(in);
            int columns = reader.getWidth(0);
            int rows = reader.getHeight(0);
            if (Math.min(columns, rows) < 2 || Math.max(columns, rows) > mostOnASide) {
                throw new UsageException("cannot load " + file + ": it is " + columns + " by " + rows
                        + ", and a height map has 2 to " + mostOnASide + " pixels on each side");
            }
            return new HeightMap(columns, rows, valuesOf(reader.read(0)));
        } catch (IOException e) {
            throw new UsageException(
                    "cannot load " + file + ": it is damaged or cut short"
                            + (e.getMessage() == null ? "" : " (" + e.getMessage() + ")"),
                    e);
        } finally {
            reader.dispose();
        }
    }

    /** Writes 16 bits of grey, whole or not at all. */
    public void write(Path file) throws IOException {
        BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_USHORT_GRAY);
        for (int i = 0; i < values.length; i++) {
            image.getRaster().setSample(i % columns, i / columns, 0, Math.round(65_535 * FastMath.saturate(values[i])));
        }
        WholeFiles.write(file, out -> ImageIO.write(image, "png", out));
    }

    /** The value at a place from 0 to 1, between the pixels. */
    public float at(float u, float v) {
        float x = Math.min(FastMath.saturate(u) * (columns - 1f), columns - 1.001f);
        float z = Math.min(FastMath.saturate(v) * (rows - 1f), rows - 1.001f);
        int at = ((int) z) * columns + (int) x;
        return FastMath.interpolateLinear(
                z % 1,
                FastMath.interpolateLinear(x % 1, values[at], values[at + 1]),
                FastMath.interpolateLinear(x % 1, values[at + columns], values[at + columns + 1]));
    }

    /** The samples themselves, since a colour's getter would apply a gamma to greys. */
    private static float[] valuesOf(BufferedImage image) {
        Raster raster = image.getRaster();
        float white = (float) ((1 << raster.getSampleModel().getSampleSize(0)) - 1);
        float[] values = new float[image.getWidth() * image.getHeight()];
        for (int i = 0; i < values.length; i++) {
            int sample = raster.getSample(i % image.getWidth(), i / image.getWidth(), 0);
            values[i] = image.getColorModel() instanceof IndexColorModel palette
                    ? (float) palette.getRed(sample) / 255
                    : (float) sample / white;
        }
        return values;
    }
}
