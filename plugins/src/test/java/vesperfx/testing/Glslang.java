package vesperfx.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The reference compiler. It is slow to start, so each run takes every source that has been announced. */
final class Glslang {
    /** Keeps the command line within what Windows takes. */
    private static final int FILES_IN_A_RUN = 2000;

    private static final Map<Source, Optional<String>> COMPLAINTS = new HashMap<>();
    private static final Set<Source> ANNOUNCED = new LinkedHashSet<>();

    /** The extension tells the stage. */
    record Source(String extension, String text) {}

    private Glslang() {}

    static void announce(Source source) {
        if (!COMPLAINTS.containsKey(source)) {
            ANNOUNCED.add(source);
        }
    }

    static Optional<String> firstComplaint(Source source) throws IOException, InterruptedException {
        announce(source);
        while (!COMPLAINTS.containsKey(source)) {
            List<Source> sources = ANNOUNCED.stream().limit(FILES_IN_A_RUN).toList();
            sources.forEach(ANNOUNCED::remove);
            compile(sources);
        }
        return COMPLAINTS.get(source);
    }

    private static void compile(List<Source> sources) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(
                Path.of("target", "shaders", "jvm" + ProcessHandle.current().pid()));
        List<String> command = new ArrayList<>(List.of("glslangValidator"));
        for (int i = 0; i < sources.size(); i++) {
            command.add(i + "." + sources.get(i).extension);
            Files.writeString(folder.resolve(command.get(i + 1)), sources.get(i).text);
        }
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        Map<Source, Optional<String>> refused = new HashMap<>();
        Source source = null;
        for (String line : process.inputReader().lines().toList()) {
            if (line.matches("\\d+\\.\\w+")) {
                source = sources.get(Integer.parseInt(line.split("\\.")[0]));
            } else if (line.startsWith("ERROR")) {
                refused.putIfAbsent(source, Optional.of(line));
            }
        }
        assertThat(process.waitFor() == 0)
                .as("glslangValidator's exit code agrees with its output")
                .isEqualTo(refused.isEmpty());
        assertThat(refused).doesNotContainKey(null);
        sources.forEach(each -> COMPLAINTS.put(each, refused.getOrDefault(each, Optional.empty())));
    }
}
