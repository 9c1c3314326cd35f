package vesperfx.testapps.shell;

import com.jme3.asset.AssetInfo;
import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetLoadException;
import com.jme3.asset.AssetLocator;
import com.jme3.asset.AssetManager;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a model's files. It follows links, and hands the engine text files without a byte-order mark, in UTF-8. */
public final class ModelFileLocator implements AssetLocator {
    private static final Set<String> TEXT = Set.of("gltf", "obj", "mtl");

    private Path root = Path.of("");

    @Override
    public void setRootPath(String rootPath) {
        root = Path.of(rootPath);
    }

    @Override
    @SuppressWarnings("rawtypes") // the engine's signature
    public @Nullable AssetInfo locate(AssetManager manager, AssetKey key) {
        Path file;
        try {
            file = root.resolve(key.getName());
        } catch (InvalidPathException e) {
            return null;
        }
        if (!Files.isRegularFile(file)) {
            return null;
        }
        return new AssetInfo(manager, key) {
            @Override
            public InputStream openStream() {
                try {
                    byte[] bytes = Files.readAllBytes(file);
                    return new Impatient(TEXT.contains(getKey().getExtension()) ? asUtf8(bytes) : bytes);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        };
    }

    /** The engine's binary reader asks for ever for the rest of a file that was cut short. */
    private static final class Impatient extends ByteArrayInputStream {
        private int patience = 100;

        Impatient(byte[] bytes) {
            super(bytes);
        }

        @Override
        public synchronized int read(byte[] target, int offset, int length) {
            if (available() == 0 && --patience < 0) {
                throw new AssetLoadException("the file ends too early");
            }
            return super.read(target, offset, length);
        }
    }

    private static byte[] asUtf8(byte[] bytes) {
        Charset charset = StandardCharsets.UTF_8;
        if (bytes.length >= 2 && (bytes[1] == 0 || bytes[0] == (byte) 0xFF)) {
            charset = StandardCharsets.UTF_16LE;
        } else if (bytes.length >= 2 && (bytes[0] == 0 || bytes[0] == (byte) 0xFE)) {
            charset = StandardCharsets.UTF_16BE;
        }
        String text = new String(bytes, charset);
        return (text.startsWith("\uFEFF") ? text.substring(1) : text).getBytes(StandardCharsets.UTF_8);
    }
}
