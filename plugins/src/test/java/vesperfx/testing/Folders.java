package vesperfx.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.jme3.asset.AssetManager;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.scene.Spatial;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The project's own folder, and that of the public test models, which is not part of the project. */
public final class Folders {
    public static final Path ROOT = Path.of(System.getProperty("vesperfx.root", ".."));
    private static final Path ASSETS = Path.of(System.getProperty("vesperfx.assets", "absent"));

    private Folders() {}

    /** Skips the calling test where the models are absent. */
    public static Path assets() {
        assumeTrue(Files.isDirectory(ASSETS), "the folder of test models is absent");
        return ASSETS.toAbsolutePath().normalize();
    }

    public static Spatial loadModel(AssetManager manager, Path file) {
        String folder = assets().toString();
        manager.registerLocator(folder, FileLocator.class);
        try {
            return manager.loadModel(assets().relativize(file).toString());
        } finally {
            manager.unregisterLocator(folder, FileLocator.class);
        }
    }

    public static List<Path> find(Path folder, String pattern) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.getFileName().toString().matches(pattern))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
