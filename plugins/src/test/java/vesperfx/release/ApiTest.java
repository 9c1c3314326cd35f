package vesperfx.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import vesperfx.testing.Folders;

/** Holds the library to {@code api/library.txt}. */
class ApiTest {
    @Test
    void noLineIsLostAndEachNewOneIsCommitted() throws IOException {
        List<String> now = ApiList.make();
        Path made = Files.write(Path.of("target", "library.txt"), now).toAbsolutePath();
        List<String> promised = Files.readAllLines(Folders.ROOT.resolve("api/library.txt"));
        assertThat(now).noneMatch(line -> line.contains(".internal."));
        assertThat(promised.stream().filter(Predicate.not(Set.copyOf(now)::contains)))
                .as("released, and now removed or changed")
                .isEmpty();
        assertThat(now.stream().filter(Predicate.not(Set.copyOf(promised)::contains)))
                .as("new; if games need it for good, copy " + made + " to api/")
                .isEmpty();
    }
}
