package vesperfx.testapps.shell;

import com.jme3.scene.Spatial;
import java.nio.file.Path;

/** A scene, and the lines that a game would write. */
public interface TestApp {
    void start(Show show);

    /** Loads the file of {@code --model}, when this is the app that the command line names. */
    default Spatial load(Path file) {
        return Models.load(file);
    }

    /** A test app as the gallery and the command line know it. */
    record Entry(String name, String description, TestApp app) {}
}
