package vesperfx.testapps;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real program, in a process of its own. */
abstract class ProgramRuns {
    static final String SQUARE = "v -1 0 1\nv 1 0 1\nv 1 0 -1\nv -1 0 -1\nf 1 2 3\nf 1 3 4\n";

    @TempDir
    Path folder;

    record Outcome(int status, List<String> out, List<String> err) {}

    int[] picture(String... arguments) throws Exception {
        String shot = UUID.randomUUID() + ".png";
        assertQuiet(run(withShot(List.of(arguments), shot).toArray(String[]::new)));
        return read(shot);
    }

    /** The pictures of several command lines, which one process draws in turn. */
    List<int[]> pictures(String... commands) throws Exception {
        List<String> shots = Stream.generate(() -> UUID.randomUUID() + ".png")
                .limit(commands.length)
                .toList();
        assertQuiet(run(
                builder -> builder.command()
                        .replaceAll(word -> word.equals(Main.class.getName()) ? Batch.class.getName() : word),
                IntStream.range(0, commands.length)
                        .mapToObj(i -> String.join(" ", withShot(List.of(commands[i].split(" ")), shots.get(i))))
                        .toArray(String[]::new)));
        List<int[]> pictures = new ArrayList<>();
        for (String shot : shots) {
            pictures.add(read(shot));
        }
        return pictures;
    }

    private static List<String> withShot(List<String> arguments, String shot) {
        List<String> command = new ArrayList<>(arguments);
        command.addAll(List.of("--size", "320x180", "--shot", shot));
        command.addAll(command.contains("--frames") ? List.of() : List.of("--frames", "2"));
        return command;
    }

    private static void assertQuiet(Outcome outcome) {
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.status()).isZero();
    }

    private int[] read(String shot) throws IOException {
        BufferedImage image = ImageIO.read(folder.resolve(shot).toFile());
        assertThat(image.getWidth()).isEqualTo(320);
        return image.getRGB(0, 0, 320, 180, null, 0, 320);
    }

    /** The mean difference of the green channels, in steps of 1/255. */
    static double difference(int[] first, int[] second) {
        return IntStream.range(0, first.length)
                .map(i -> Math.abs((first[i] >> 8 & 255) - (second[i] >> 8 & 255)))
                .average()
                .orElseThrow();
    }

    Outcome run(String... arguments) throws Exception {
        return run(builder -> {}, arguments);
    }

    /** Lets a test change the command or its environment first. */
    Outcome run(Consumer<ProcessBuilder> change, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dvesperfx.unattended=true",
                "-Dvesperfx.landscape=150000",
                "-Dvesperfx.erosion=10",
                // These halve the time of a short run.
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Xmn256m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(arguments));
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        change.accept(builder);
        Process process = builder.start();
        try {
            assertThat(process.waitFor(8, TimeUnit.MINUTES))
                    .as("ends by itself")
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new Outcome(process.exitValue(), Files.readAllLines(out), Files.readAllLines(err));
    }
}
