package vesperfx.testapps.shell;

import com.jme3.math.Vector3f;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How to run a test app. With {@code frames} 0 it runs, in real time and with its panel, until the user quits. */
public record Options(
        @Nullable Vector3f camera,
        @Nullable Vector3f lookAt,
        boolean off,
        int frames,
        @Nullable Path shot,
        List<String> assignments) {}
