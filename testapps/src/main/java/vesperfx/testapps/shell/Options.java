package vesperfx.testapps.shell;

import com.jme3.math.Vector3f;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How to run a test app. With {@code frames} 0 it runs until the user quits. */
public record Options(
        @Nullable Vector3f camera,
        @Nullable Vector3f lookAt,
        boolean off,
        int frames,
        boolean live,
        @Nullable Path shot,
        List<String> assignments) {
    /** Whether it must come out the same on any machine, and so has an even clock and no panel. */
    boolean scripted() {
        return frames > 0 && !live;
    }
}
