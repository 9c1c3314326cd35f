package vesperfx.testapps;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** The erode command, as a user runs it. */
class ErodeTest extends ProgramRuns {
    private static int level(int x, int y) {
        return (int) (40 + 4 * y + 20 * Math.sin(x / 3.0));
    }

    private void save(String name, BufferedImage image, IntUnaryOperator sample) throws IOException {
        for (int i = 0; i < 30 * 41; i++) {
            int[] bands = new int[image.getRaster().getNumBands()];
            Arrays.fill(bands, sample.applyAsInt(level(i % 30, i / 30)));
            image.getRaster().setPixel(i % 30, i / 30, bands);
        }
        ImageIO.write(image, "png", folder.resolve(name).toFile());
    }

    @Test
    void eachKindOfPngGivesTheSameSixteenBits() throws Exception {
        byte[] backwards = new byte[256];
        IntStream.range(0, 256).forEach(i -> backwards[i] = (byte) (255 - i));
        save("grey.png", new BufferedImage(30, 41, BufferedImage.TYPE_BYTE_GRAY), level -> level);
        save("DEEP.PNG", new BufferedImage(30, 41, BufferedImage.TYPE_USHORT_GRAY), level -> 257 * level);
        save("rgb.png", new BufferedImage(30, 41, BufferedImage.TYPE_INT_RGB), level -> level);
        save(
                "palette.png",
                new BufferedImage(
                        30,
                        41,
                        BufferedImage.TYPE_BYTE_INDEXED,
                        new IndexColorModel(8, 256, backwards, backwards, backwards)),
                level -> 255 - level);
        Set<List<Integer>> results = new HashSet<>();
        for (String name : List.of("grey.png", "DEEP.PNG", "rgb.png", "palette.png")) {
            Outcome outcome = run("erode", name, "-o", "out.png", "--steps", "200", "--height", "60");
            assertThat(String.join("", outcome.err())).contains("100%");
            BufferedImage eroded = ImageIO.read(folder.resolve("out.png").toFile());
            assertThat(eroded.getType()).isEqualTo(BufferedImage.TYPE_USHORT_GRAY);
            results.add(IntStream.of(eroded.getRaster().getPixels(0, 0, 30, 41, (int[]) null))
                    .boxed()
                    .toList());
        }
        assertThat(results).hasSize(1);
        List<Integer> eroded = results.iterator().next();
        assertThat(IntStream.range(0, eroded.size())
                        .map(i -> 257 * level(i % 30, i / 30) - eroded.get(i))
                        .average()
                        .orElseThrow())
                .as("what has run off the edges")
                .isBetween(20.0, 5000.0);
    }

    @Test
    void aDamagedMapIsNamedAndTheOutputStays() throws Exception {
        save("whole.png", new BufferedImage(30, 41, BufferedImage.TYPE_BYTE_GRAY), level -> level);
        Files.write(folder.resolve("cut.png"), Arrays.copyOf(Files.readAllBytes(folder.resolve("whole.png")), 70));
        Files.writeString(folder.resolve("out.png"), "precious");
        Outcome outcome = run("erode", "cut.png", "-o", "out.png");
        assertThat(outcome.status()).isNotZero();
        assertThat(outcome.err()).singleElement().asString().contains("cut.png", "damaged");
        assertThat(folder.resolve("out.png")).hasContent("precious");
    }
}
