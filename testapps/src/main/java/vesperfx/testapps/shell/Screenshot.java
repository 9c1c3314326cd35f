package vesperfx.testapps.shell;

import static java.util.Objects.requireNonNull;

import com.jme3.renderer.Renderer;
import com.jme3.util.BufferUtils;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import javax.imageio.ImageIO;

/** Saves the window as a PNG, whole or not at all. */
public final class Screenshot {
    private Screenshot() {}

    /** Refuses, before any work is done, a place where no picture can go. */
    public static void checkDestination(Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".png") || Files.isDirectory(file)) {
            throw new UsageException("--shot must name a .png file, but was " + file);
        }
        if (!Files.isDirectory(folderOf(file))) {
            throw new UsageException("cannot save " + file + ": there is no folder " + folderOf(file));
        }
    }

    static void save(Renderer renderer, int width, int height, Path file) {
        ByteBuffer rgba = BufferUtils.createByteBuffer(4 * width * height);
        renderer.setViewPort(0, 0, width, height);
        renderer.readFrameBuffer(null, rgba);
        rgba.order(ByteOrder.BIG_ENDIAN);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < width * height; i++) {
            image.setRGB(i % width, height - 1 - i / width, rgba.getInt(4 * i) >>> 8);
        }
        Path partial = folderOf(file).resolve("." + ProcessHandle.current().pid() + ".partial");
        try {
            try {
                try (OutputStream out = Files.newOutputStream(partial)) {
                    ImageIO.write(image, "png", out);
                }
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw new UsageException("cannot save " + file + ": " + e, e);
        }
    }

    private static Path folderOf(Path file) {
        return requireNonNull(file.toAbsolutePath().getParent());
    }
}
