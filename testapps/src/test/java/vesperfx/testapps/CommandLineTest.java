package vesperfx.testapps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Options, tools and bad input. */
class CommandLineTest extends ProgramRuns {

    @Test
    void aSettingReachesTheFilter() throws Exception {
        List<int[]> both = pictures("afterlights --set strength=0", "afterlights --off");
        assertThat(difference(both.get(0), both.get(1))).isLessThan(1);
    }

    @Test
    void aModelWithoutLightsOrNormalsIsFramedAndLitHoweverItWasSaved() throws Exception {
        Files.writeString(folder.resolve("plain.obj"), SQUARE);
        Files.writeString(folder.resolve("Wíde one.OBJ"), SQUARE.replace("\n", "\r\n"), StandardCharsets.UTF_16);
        List<int[]> plain = pictures("afterlights --model plain.obj", "afterlights --model plain.obj --off");
        assertThat(difference(plain.get(0), plain.get(1))).isGreaterThan(2);
        assertThat(picture("afterlights", "--model", "Wíde one.OBJ")).isEqualTo(plain.get(0));
    }

    @Test
    void aPartOfTheCityHasASwitchOfItsOwn() throws Exception {
        Files.writeString(folder.resolve("plain.obj"), SQUARE);
        List<int[]> darkWholeAndOff = pictures(
                "--model plain.obj --set afterlights=OFF --set beams=off --set Weather=off"
                        + " --set sky=off --set fog=off --set exposure=off",
                "--model plain.obj",
                "--model plain.obj --off");
        assertThat(difference(darkWholeAndOff.get(0), darkWholeAndOff.get(2)))
                .isLessThan(difference(darkWholeAndOff.get(0), darkWholeAndOff.get(1)) / 3);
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
        List<int[]> pictures = pictures(
                "progressive --model plain.vpb",
                "progressive --model plain.obj --off",
                "progressive --model plain.vpb --off");
        assertThat(pictures).allMatch(picture -> difference(picture, pictures.get(0)) < 0.1);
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
        List<int[]> both = pictures("streaming --model both.vpb", "progressive --model both.vpb");
        assertThat(difference(both.get(0), both.get(1))).isLessThan(0.1);
    }

    @Test
    void unattendedWithNoShotItSavesAPictureAndSaysWhere() throws Exception {
        assertThat(run("gallery", "--size", "320x180").out())
                .singleElement()
                .asString()
                .endsWith("gallery.png");
        assertThat(folder.resolve("gallery.png")).isNotEmptyFile();
    }

    @Test
    void theDoctorNamesTheDriverAndFindsEverythingWorking() throws Exception {
        Outcome outcome = run("doctor");
        assertThat(outcome.out()).anyMatch(line -> line.matches("Driver +\\d.*"));
        assertThat(outcome.out().get(outcome.out().size() - 1)).matches("(\\d\\d) of \\1 techniques work.");
        assertThat(outcome.status()).isZero();
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "it needs Mesa's overrides")
    void theDoctorTellsWhatALesserDriverLacksFromWhatIsBroken() throws Exception {
        Path shader = folder.resolve("VesperFX/Shaders/wet/Mist.frag");
        Files.createDirectories(shader.getParent());
        Files.writeString(shader, "void main() { nonsense; }");
        Outcome outcome = run(
                builder -> {
                    builder.environment().put("MESA_GL_VERSION_OVERRIDE", "3.2");
                    builder.environment().put("MESA_EXTENSION_OVERRIDE", "-GL_ARB_instanced_arrays");
                    int path = builder.command().indexOf("-cp") + 1;
                    builder.command().set(path, folder + ":" + builder.command().get(path));
                },
                "doctor");
        assertThat(outcome.out())
                .anyMatch(line -> line.matches("clutter +UNSUPPORTED.*MeshInstancing.*"))
                .anyMatch(line -> line.matches("mist +FAILED.*Mist.frag.*"))
                .anyMatch(line -> line.matches("progressive +works"));
        assertThat(outcome.status()).isEqualTo(1);
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "it goes by this JVM refusing the flag")
    void onAMacItStartsAgainWithTheFirstThreadFlag() throws Exception {
        Outcome refused = run(builder -> builder.command().add(1, "-Dos.name=Mac OS X"), "--list");
        assertThat(String.join(" ", refused.err())).contains("-XstartOnFirstThread");
        assertThat(refused.status()).isEqualTo(1);
        Outcome ignored = run(
                builder -> {
                    builder.command().add(1, "-Dos.name=Mac OS X");
                    builder.command().add(1, "-XX:+IgnoreUnrecognizedVMOptions");
                },
                "--list");
        assertThat(ignored.out()).isEqualTo(run("--list").out());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "afterglow | unknown test app 'afterglow'; there are: night-city, look, afterlights",
                "afterlights --model absent.glb | absent.glb: there is no such file",
                "afterlights --model cut.gltf | cut.gltf: it is damaged",
                "afterlights --model cut.j3o | cut.j3o: it is damaged",
                "afterlights --model lonely.gltf | it needs a file that is missing",
                "afterlights --model empty.obj | empty.obj: it",
                "afterlights --set Glow=1 | unknown setting 'Glow'; this app has Strength",
                "afterlights --set Strength=-1 | Strength must be finite and at least 0",
                "afterlights --size 0x9 | --size must be WxH",
                "afterlights --camera 1,2 | --camera must be a finite vector",
                "afterlights --frames 0 | --frames must be at least 1",
                "afterlights --shot absent/a.png | there is no folder",
                "afterlights --wrong | --wrong",
                "bake cut.gltf -o a.vpb | cut.gltf: it is damaged",
                "streaming --model cut.vpb | cut.vpb: it is truncated",
                "bake cut.gltf -o a.glb | -o must name a .vpb file",
                "weather --set preset=fog | Preset must be one of clear",
                "--set wet=maybe --model plain.obj | Wet must be one of on, off",
                "soak --frames 9 | --frames must be at least 800",
                "bench nothing | unknown case 'nothing'",
                "bench lights-street | needs --model"
            })
    void badInputGetsOneLineThatNamesTheCause(String arguments, String cause) throws Exception {
        Files.writeString(folder.resolve("cut.gltf"), "{\"asset\": {");
        Files.writeString(folder.resolve("plain.obj"), SQUARE);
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
}
