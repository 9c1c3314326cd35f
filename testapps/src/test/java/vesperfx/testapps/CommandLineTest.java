package vesperfx.testapps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the real program, in a process of its own. */
class CommandLineTest {
    private static final String SQUARE = "v -1 0 1\nv 1 0 1\nv 1 0 -1\nv -1 0 -1\nf 1 2 3\nf 1 3 4\n";

    /** Progressive buffers look like the full mesh unless they show their levels, and a governor needs time. */
    private static final Map<String, String> TO_SHOW =
            Map.of("progressive", " --set levelColors=true", "governor", " --set triangleLimit=1 --frames 200");

    @TempDir
    Path folder;

    private record Outcome(int status, List<String> out, List<String> err) {}

    @Test
    void everyListedAppDrawsAndOffTakesItsTechniqueAway() throws Exception {
        List<String> apps =
                run("--list").out().stream().map(line -> line.split(" ")[0]).toList();
        assertThat(apps).contains("afterlights");
        for (String app : apps) {
            String[] arguments = (app + TO_SHOW.getOrDefault(app, "")).split(" ");
            // A start keeps about one core busy, so the three runs go side by side.
            List<int[]> pictures = Stream.of(arguments, arguments, (String.join(" ", arguments) + " --off").split(" "))
                    .map(each -> new FutureTask<>(() -> picture(each)))
                    .peek(task -> new Thread(task).start())
                    .toList()
                    .stream()
                    .map(CommandLineTest::result)
                    .toList();
            assertThat(pictures.get(1)).as("a second run of " + app).isEqualTo(pictures.get(0));
            double change = difference(pictures.get(0), pictures.get(2));
            if (app.equals("adopt-lights")) {
                assertThat(change).as("it must look like stock").isBetween(0.001, 0.5);
            } else {
                // Drops cover only a small part of the picture.
                assertThat(change).as(app).isGreaterThan(app.equals("rainy-glass") ? 1 : 2);
            }
        }
    }

    @Test
    void aSettingReachesTheFilter() throws Exception {
        assertThat(difference(picture("afterlights", "--set", "intensity=0"), picture("afterlights", "--off")))
                .isLessThan(1);
    }

    @Test
    void aModelWithoutLightsOrNormalsIsFramedAndLitHoweverItWasSaved() throws Exception {
        Files.writeString(folder.resolve("plain.obj"), SQUARE);
        Files.writeString(folder.resolve("Wíde one.OBJ"), SQUARE.replace("\n", "\r\n"), StandardCharsets.UTF_16);
        int[] plain = picture("afterlights", "--model", "plain.obj");
        assertThat(difference(plain, picture("afterlights", "--model", "plain.obj", "--off")))
                .isGreaterThan(2);
        assertThat(picture("afterlights", "--model", "Wíde one.OBJ")).isEqualTo(plain);
    }

    @Test
    void theNightStreetIsLitByItsOwnLamps() throws Exception {
        Path street = Path.of(System.getProperty("vesperfx.assets"), "scenes/bistro/bistro_night.gltf");
        assumeTrue(Files.exists(street), "the folder of test models is absent");
        List<String> on =
                List.of("afterlights", "--model", street.toString(), "--camera", "-14,2.2,6", "--look-at", "0,3,-14");
        assertThat(difference(
                        picture(on.toArray(String[]::new)),
                        picture(Stream.concat(on.stream(), Stream.of("--off")).toArray(String[]::new))))
                .isGreaterThan(15);
    }

    @Test
    void aBakedModelIsReportedByLevelAndLooksAsItsSourceDoes() throws Exception {
        Files.writeString(folder.resolve("plain.obj"), SQUARE);
        Outcome baked = run("bake", "plain.obj", "-o", "plain.vpb");
        assertThat(baked.status()).isZero();
        assertThat(baked.out().get(1).trim()).matches("0 +2 +0.0*");
        assertThat(String.join("", baked.err())).contains("100%");
        assertThat(difference(
                        picture("progressive", "--model", "plain.vpb"),
                        picture("progressive", "--model", "plain.obj", "--off")))
                .isLessThan(0.1);
        assertThat(difference(
                        picture("progressive", "--model", "plain.vpb"),
                        picture("progressive", "--model", "plain.vpb", "--off")))
                .isLessThan(0.1);
    }

    @Test
    void tilesBakeIntoOneFileThatStreams() throws Exception {
        Files.writeString(folder.resolve("left.obj"), SQUARE);
        Files.writeString(
                folder.resolve("right.obj"), SQUARE.replace("v 1 ", "v 3 ").replace("v -1 ", "v 1 "));
        assertThat(run("bake", "left.obj", "right.obj", "-o", "both.vpb")
                        .out()
                        .get(1)
                        .trim())
                .matches("0 +4 +0.0*");
        assertThat(difference(
                        picture("streaming", "--model", "both.vpb"), picture("progressive", "--model", "both.vpb")))
                .isLessThan(0.1);
    }

    @Test
    void unattendedWithNoShotItSavesAPictureAndSaysWhere() throws Exception {
        assertThat(run("--size", "320x180").out()).singleElement().asString().endsWith("gallery.png");
        assertThat(folder.resolve("gallery.png")).isNotEmptyFile();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "afterglow | unknown test app 'afterglow'; there are: afterlights",
                "afterlights --model absent.glb | absent.glb: there is no such file",
                "afterlights --model cut.gltf | cut.gltf: it is damaged",
                "afterlights --model cut.j3o | cut.j3o: it is damaged",
                "afterlights --model lonely.gltf | it needs a file that is missing",
                "afterlights --model empty.obj | empty.obj: it",
                "afterlights --set Glow=1 | unknown setting 'Glow'; this app has Intensity",
                "afterlights --set Intensity=-1 | Intensity must be finite and at least 0",
                "afterlights --size 0x9 | --size must be WxH",
                "afterlights --camera 1,2 | --camera must be a finite vector",
                "afterlights --frames 0 | --frames must be at least 1",
                "afterlights --shot absent/a.png | there is no folder",
                "afterlights --wrong | --wrong",
                "bake cut.gltf -o a.vpb | cut.gltf: it is damaged",
                "streaming --model cut.vpb | cut.vpb: it is truncated",
                "bake cut.gltf -o a.glb | -o must name a .vpb file",
                "weather --set preset=fog | Preset must be one of clear",
                "bench nothing | unknown case 'nothing'",
                "bench lights-street | needs --model"
            })
    void badInputGetsOneLineThatNamesTheCause(String arguments, String cause) throws Exception {
        Files.writeString(folder.resolve("cut.gltf"), "{\"asset\": {");
        Files.writeString(folder.resolve("cut.j3o"), "JME");
        Files.writeString(folder.resolve("empty.obj"), "");
        Files.writeString(folder.resolve("cut.vpb"), "");
        Files.writeString(folder.resolve("lonely.gltf"), """
                {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
                 "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
                 "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"}],
                 "bufferViews": [{"buffer": 0, "byteLength": 36}], "buffers": [{"uri": "gone.bin", "byteLength": 36}]}
                """);
        Outcome outcome = run(arguments.split(" "));
        assertThat(outcome.err()).singleElement().asString().contains(cause);
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(folder.resolve("afterlights.png")).doesNotExist();
    }

    @Test
    void aBenchmarkPrintsOneLineOfJson() throws Exception {
        Files.writeString(folder.resolve("plain.obj"), SQUARE);
        assertThat(run("bench", "lights-street", "--json", "--model", "plain.obj")
                        .out())
                .singleElement()
                .asString()
                .matches("\\{\"case\": \"lights-street\", \"base\": [\\d.]+, \"peer\": [\\d.]+, \"ours\": [\\d.]+}");
    }

    private int[] picture(String... arguments) throws Exception {
        Path shot = folder.resolve(UUID.randomUUID() + ".png");
        List<String> command = new ArrayList<>(List.of(arguments));
        command.addAll(List.of("--size", "320x180", "--shot", shot.toString()));
        command.addAll(command.contains("--frames") ? List.of() : List.of("--frames", "2"));
        Outcome outcome = run(command.toArray(String[]::new));
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.status()).isZero();
        BufferedImage image = ImageIO.read(shot.toFile());
        assertThat(image.getWidth()).isEqualTo(320);
        return image.getRGB(0, 0, 320, 180, null, 0, 320);
    }

    private static int[] result(FutureTask<int[]> task) {
        try {
            return task.get();
        } catch (InterruptedException | ExecutionException e) {
            throw new AssertionError(e);
        }
    }

    /** The mean difference of the green channels, in steps of 1/255. */
    private static double difference(int[] first, int[] second) {
        return IntStream.range(0, first.length)
                .map(i -> Math.abs((first[i] >> 8 & 255) - (second[i] >> 8 & 255)))
                .average()
                .orElseThrow();
    }

    private Outcome run(String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dvesperfx.unattended=true",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(arguments));
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES))
                    .as("ends by itself")
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new Outcome(process.exitValue(), Files.readAllLines(out), Files.readAllLines(err));
    }
}
