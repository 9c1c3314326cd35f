package vesperfx.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;

import com.jme3.asset.AssetLoadException;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vesperfx.testing.Folders;
import vesperfx.testing.Props;

/** Files as people save them, and files that are wrong. */
class CubeFileTest {
    private static final String ROWS = "0 0 0\n1 0 0\n0 1 0\n1 1 0\n0 0 1\n1 0 1\n0 1 1\n1 1 1\n";

    static ColorTable parse(String text) throws IOException {
        return parse(text.getBytes(StandardCharsets.UTF_8));
    }

    private static ColorTable parse(byte[] bytes) throws IOException {
        CubeFile file = new CubeFile(new ByteArrayInputStream(bytes));
        return new ColorTable(file.title, file.curves, file.cube);
    }

    private static String pick(Random random, String... options) {
        return options[random.nextInt(options.length)];
    }

    @Property(tries = 300, seed = "2")
    void everyWayToSaveATableGivesThatTable(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        boolean isCube = random.nextBoolean();
        int size = random.nextInt(2, 5);
        float[] values = new float[3 * (isCube ? size * size * size : size)];
        List<String> lines = new ArrayList<>(
                List.of("DOMAIN_MIN -1 0 0.5", "DOMAIN_MAX 1 2 3", "LUT_" + (isCube ? 3 : 1) + "D_SIZE " + size));
        lines.replaceAll(line -> random.nextBoolean() ? line.toLowerCase(Locale.ROOT) : line);
        lines.add(pick(random, "TITLE", "Title") + " \"\u00C9t\u00E9_#2\"");
        Collections.shuffle(lines, random);
        for (int i = 0; i < values.length; i += 3) {
            List<String> row = new ArrayList<>();
            for (int c = 0; c < 3; c++) {
                values[i + c] = random.nextInt(-64, 200) / 64f;
                row.add(String.format(
                        random.nextInt(5) == 0 ? Locale.GERMANY : Locale.ROOT,
                        pick(random, "%f", "%+f", "%.8e", "%.8E"),
                        values[i + c]));
            }
            lines.add(String.join(pick(random, " ", ", "), row) + pick(random, "", " # a note"));
        }
        String charset = pick(random, "UTF-8", "windows-1252", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE");
        StringBuilder text = new StringBuilder(charset.startsWith("UTF") && random.nextBoolean() ? "\uFEFF" : "");
        for (String line : lines) {
            text.append(pick(random, "", "", "\n", "# caf\u00E9\r", " \t"))
                    .append(line.replace(" ", pick(random, " ", "\t", "  ", "\u00A0")))
                    .append(pick(random, "\n", "\r\n", "\r", " \n"));
        }
        ColorTable table =
                parse((random.nextBoolean() ? text.toString().stripTrailing() : text + "\u001A").getBytes(charset));
        Lookup lookup = isCube ? table.cube() : table.curves();
        assertThat(table.getTitle()).isEqualTo("\u00C9t\u00E9_#2");
        assertThat(lookup.values).isEqualTo(values);
        assertThat(lookup.domain).containsExactly(-1, 0, 0.5f, 1, 2, 3);
    }

    @Property(tries = 500, seed = "3")
    void aDamagedFileIsReadOrRefusedWithItsLine(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes = ("TITLE \"a\"\nDOMAIN_MAX 1 1 1\nLUT_3D_SIZE 2\n" + ROWS).getBytes(StandardCharsets.UTF_8);
        for (int i = random.nextInt(1, 4); i > 0; i--) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        try {
            assertThat(Vector3f.isValidVector(
                            parse(bytes).apply(ColorRGBA.Orange).toVector3f()))
                    .isTrue();
        } catch (IOException e) {
            assertThat(e).hasMessageMatching("(?s)line \\d+: .+");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                     | line 1: the file has no LUT_3D_SIZE
            LUT_3D_SIZE 3/ROWS                     | line 9: the file ends after 8 rows, but its size calls for 27
            LUT_3D_SIZE 2/ROWS1 1 1                | line 10: the size calls for 8 rows, and this is one more
            LUT_3D_SIZE 2//0 NaN 0                 | line 3: "NaN" is not a finite number
            LUT_3D_SIZE 2/nan 0 0                  | line 2: "nan" is not a finite number
            LUT_3D_SIZE 2/0 0 1e99                 | line 2: "1e99" is not a finite number
            LUT_3D_SIZE 2/0 0 1f                   | line 2: "1f" is not a finite number
            LUT_3D_SIZE 2/0 0                      | line 2: a row takes 3 numbers, but has 2
            /LUT_3D_SIZE 130                       | line 2: the size of a 3D table must be between 2 and 129
            LUT_3D_SIZE 99999999999                | line 1: the size of a 3D table must be between 2 and 129
            LUT_1D_SIZE 65537                      | line 1: the size of a 1D table must be between 2 and 65536
            LUT_1D_SIZE 2.5                        | line 1: LUT_1D_SIZE must be a whole number
            LUT_3D_SIZE 2/LUT_3D_SIZE 2            | line 2: LUT_3D_SIZE must come once
            ROWS                                   | line 1: expected LUT_3D_SIZE or LUT_1D_SIZE
            LUT_3D_SIZE 2/DOMAIN_MAX 1 0 1/ROWS    | line 2: the domain must end above its start
            LUT_3D_SIZE 2/GAMMA 2                  | line 2: "GAMMA" is not a keyword
            """)
    void aWrongFileIsRefusedWithItsLine(String text, String message, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("Look.CUBE"),
                text.replace("ROWS", ROWS).replace("\n", "\r\n").replace("/", "\r\n"));
        assertThatThrownBy(() -> GradeTest.load(file))
                .isInstanceOf(AssetLoadException.class)
                .hasMessageStartingWith("Look.CUBE, " + message);
    }

    @ParameterizedTest
    @CsvSource({"10, the file may have at most", "49, a line may have at most"})
    void anEndlessFileIsRefused(byte filling, String message) {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return filling;
            }

            @Override
            public int read(byte[] store, int from, int length) {
                Arrays.fill(store, from, from + length, filling);
                return length;
            }
        };
        assertThatThrownBy(() -> {
                    TextLines lines = new TextLines(endless, 1_000_000);
                    while (lines.next() != null) {
                        assertThat(lines.number()).isLessThan(1_000_001);
                    }
                })
                .hasMessageStartingWith(message);
    }

    @Test
    void videoLevelsAreUndone() throws IOException {
        assertThat(parse("LUT_3D_SIZE 2\nLUT_IN_VIDEO_RANGE\n" + ROWS)
                        .apply(ColorRGBA.Red)
                        .toVector3f()
                        .distance(new Vector3f(940, 64, 64).divide(1023)))
                .isLessThan(1e-5f);
        assertThat(parse("LUT_3D_SIZE 2\nLUT_IN_VIDEO_RANGE\nLUT_OUT_VIDEO_RANGE\n" + ROWS)
                        .apply(Props.grey(0.3f))
                        .r)
                .isCloseTo(0.3f, offset(1e-5f));
    }

    /** Its 8 samples span -0.1 to 1.5 in red, and hold the sRGB curve. */
    @Test
    void aRealDomainIsHonoured() {
        ColorTable table = GradeTest.load(Folders.assets().resolve("lut/eotf_sRGB_3D.cube"));
        float sample = -0.1f + 1.6f * 3 / 7;
        assertThat(table.apply(Props.grey(sample)).r).isCloseTo((float) Optics.decode(sample), offset(1e-4f));
    }
}
