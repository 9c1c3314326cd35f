package vesperfx.testapps.shell;

import com.jme3.renderer.Renderer;
import com.jme3.util.BufferUtils;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.ImageIO;
import vesperfx.core.internal.WholeFiles;

/** Saves the window as a PNG or a JPEG, whole or not at all. */
final class Screenshot {
    private Screenshot() {}

    static void save(Renderer renderer, int width, int height, Path file) {
        ByteBuffer rgba = BufferUtils.createByteBuffer(4 * width * height);
        renderer.setViewPort(0, 0, width, height);
        renderer.readFrameBuffer(null, rgba);
        rgba.order(ByteOrder.BIG_ENDIAN);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < width * height; i++) {
            image.setRGB(i % width, height - 1 - i / width, rgba.getInt(4 * i) >>> 8);
        }
        String format = file.toString().toLowerCase(Locale.ROOT).endsWith(".jpg") ? "jpg" : "png";
        try {
            WholeFiles.write(file, out -> ImageIO.write(image, format, out));
        } catch (IOException e) {
            throw new UsageException("cannot save " + file + ": " + e, e);
        }
    }
}
