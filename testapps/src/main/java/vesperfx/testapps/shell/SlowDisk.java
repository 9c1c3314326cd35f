package vesperfx.testapps.shell;

import com.jme3.asset.AssetInfo;
import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetLoadException;
import com.jme3.asset.AssetLocator;
import com.jme3.asset.AssetManager;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Finds files in a folder, and can read them slowly. The asset manager makes it by its class, so its speed is static.
 */
public final class SlowDisk implements AssetLocator {
    private static final long NANOSECONDS_A_BYTE = 2000;
    private static volatile boolean slow;

    private Path folder = Path.of("");

    /** Sets whether every such disk gives only half a megabyte a second. */
    public static void setSlow(boolean slowly) {
        slow = slowly;
    }

    @Override
    public void setRootPath(String root) {
        folder = Path.of(root);
    }

    @Override
    @SuppressWarnings("rawtypes") // the engine's signature
    public @Nullable AssetInfo locate(AssetManager manager, AssetKey key) {
        Path file = folder.resolve(key.getName());
        return !Files.isRegularFile(file)
                ? null
                : new AssetInfo(manager, key) {
                    @Override
                    public InputStream openStream() {
                        try {
                            return new Throttled(file);
                        } catch (IOException e) {
                            throw new AssetLoadException("Cannot open " + file, e);
                        }
                    }
                };
    }

    private static final class Throttled extends FileInputStream {
        Throttled(Path file) throws IOException {
            super(file.toFile());
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int count = super.read(bytes, offset, length);
            LockSupport.parkNanos(slow ? NANOSECONDS_A_BYTE * count : 0);
            return count;
        }
    }
}
