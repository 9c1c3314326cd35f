package vesperfx.clutter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.export.binary.BinaryImporter;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vesperfx.testing.Gl;

/** The records' precision, and the saved bytes. */
class ClutterFormatTest {
    private final ClutterKind card = Samples.card("card", ColorRGBA.White, 1);
    private final ClutterLibrary library = new ClutterLibrary(Gl.assets(true), List.of(card));

    @Property(tries = 4000, seed = "1")
    void aRecordKeepsWhatItsFormatPromises(@ForAll long seed, @ForAll ClutterFormat format, @ForAll boolean lies) {
        Random random = new Random(seed);
        Quaternion turn = random.nextInt(4) == 0
                ? new Quaternion()
                        .fromAngles(
                                random.nextInt(4) * FastMath.HALF_PI,
                                random.nextFloat(7),
                                random.nextInt(4) * FastMath.HALF_PI)
                : new Quaternion(
                                (float) random.nextGaussian(),
                                (float) random.nextGaussian(),
                                (float) random.nextGaussian(),
                                (float) random.nextGaussian())
                        .normalizeLocal();
        Pose in = new Pose();
        in.position.set(random.nextFloat(), random.nextFloat(), random.nextFloat());
        turn.getRotationColumn(0, in.right);
        turn.getRotationColumn(1, in.up);
        boolean full = format == ClutterFormat.FULL;
        in.scale = full ? (float) Math.pow(2, random.nextDouble(-4, 3.9)) : 1;
        in.kind = random.nextInt(format.maxKinds);
        int[] record = new int[full ? 3 : 2];
        format.encode(in, lies, record, 0);
        Pose out = new Pose();
        format.decode(record, 0, out);

        Vector3f error = out.position.subtract(in.position);
        assertThat(full ? error.length() * 64 : error.length()).isLessThan(full ? 0.005f : 0.0013f);
        assertThat(lies ? error.dot(in.up) : 0).as("a flat item never sinks").isGreaterThan(-1e-6f);
        Quaternion between = out.rotation().mult(turn.inverse());
        double degrees =
                Math.toDegrees(2 * Math.asin(new Vector3f(between.getX(), between.getY(), between.getZ()).length()));
        assertThat(degrees).isLessThan(full ? 0.25 : 1.25);
        assertThat(out.up.distance(in.up)).as("the shader's bound on tilt").isLessThan(full ? 0.0022f : 0.017f);
        assertThat(out.up.dot(out.right)).isCloseTo(0, within(1e-5f));
        assertThat(out.right.length()).isCloseTo(1, within(1e-5f));
        assertThat(out.scale).isCloseTo(in.scale, withinPercentage(0.6));
        assertThat(out.kind).isEqualTo(in.kind);
    }

    @ParameterizedTest
    @CsvSource({"FULL,12", "COMPACT,8"})
    void anInstanceTakesItsBytesAndNoMore(ClutterFormat format, int bytes) {
        assertThat(ClutterFile.toBytes(filled(format).store())).hasSize(16 + 100 * bytes);
    }

    @Property(tries = 500, seed = "2")
    void damagedBytesAreRefusedOrHarmless(@ForAll long seed) {
        Random random = new Random(seed);
        BlockStore store = filled(ClutterFormat.FULL).store();
        byte[] whole = ClutterFile.toBytes(store);
        byte[] bytes = Arrays.copyOf(whole, random.nextBoolean() ? whole.length : random.nextInt(1, whole.length));
        bytes[random.nextInt(Math.min(bytes.length, 40))] ^= (byte) (1 << random.nextInt(8));
        try {
            assertThat(ClutterFile.fromBytes(store.layout, bytes).count()).isEqualTo(100);
        } catch (IOException refusal) {
            assertThat(refusal).hasMessageContaining("damaged");
        }
    }

    @Test
    void aFileWithAChangedByteOrLengthIsReportedAndNotLoaded() throws IOException {
        ClutterNode node = filled(ClutterFormat.FULL);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new BinaryExporter().save(node, out);
        String file = out.toString(StandardCharsets.ISO_8859_1);
        int at = file.indexOf(new String(ClutterFile.toBytes(node.store()), StandardCharsets.ISO_8859_1));
        assertThat(complaintAbout(out.toByteArray(), at + 500)).contains("checksum");
        assertThat(complaintAbout(out.toByteArray(), at + 1216 + 3)).contains("1216 bytes where");
    }

    @Test
    void theStoredSampleOpensWhole() {
        ClutterNode node = (ClutterNode) Gl.assets(true).loadModel("stored/clutter-0.j3o");
        assertThat(node.getViewDistance()).isEqualTo(55);
        assertThat(node.getLibrary().getKind("plant").getSway()).isOne();
        assertThat(Samples.all(node))
                .map(instance -> instance.getKind().getName())
                .containsExactly("plant", "pebble 0");
        Transform place = Samples.all(node).get(0).getTransform();
        assertThat(place.getTranslation().distance(new Vector3f(1, 2, -3))).isLessThan(0.005f);
        assertThat(place.getRotation().mult(Vector3f.UNIT_Y).distance(Vector3f.UNIT_Z))
                .isLessThan(0.005f);
        assertThat(place.getScale().x).isEqualTo(2);
    }

    private static String complaintAbout(byte[] file, int changed) throws IOException {
        file[changed] ^= 1;
        List<String> causes = new ArrayList<>();
        Logger logger = Logger.getLogger(BinaryImporter.class.getName());
        logger.setFilter(entry -> !causes.add(String.valueOf(entry.getThrown())));
        try {
            BinaryImporter importer = new BinaryImporter();
            importer.setAssetManager(Gl.assets(true));
            assertThat(importer.load(file)).isNull();
        } finally {
            logger.setFilter(null);
        }
        return causes.toString();
    }

    private ClutterNode filled(ClutterFormat format) {
        ClutterNode node = new ClutterNode("full", library, format, 16);
        IntStream.range(0, 100).forEach(i -> node.add(card, new Vector3f(i / 10f, 1, 2), Quaternion.IDENTITY, 1));
        return node;
    }
}
