package vesperfx.testapps;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import vesperfx.testapps.shell.UsageException;

/** The files that commands write. */
final class Destinations {
    private Destinations() {}

    /** Refuses, before any work is done, a place where no such file can go. */
    static void check(String option, Path file, String... extensions) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (Stream.of(extensions).noneMatch(extension -> name.endsWith("." + extension)) || Files.isDirectory(file)) {
            throw new UsageException(
                    option + " must name a ." + String.join(" or .", extensions) + " file, but was " + file);
        }
        Path folder = requireNonNull(file.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
            throw new UsageException("cannot save " + file + ": there is no folder " + folder);
        }
    }
}
