package vesperfx.progressive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.jme3.asset.AssetLoadException;
import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.ModelKey;
import com.jme3.asset.StreamAssetInfo;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.asset.plugins.ZipLocator;
import com.jme3.light.DirectionalLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Sphere;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import com.sun.management.ThreadMXBean;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.zip.CRC32;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vesperfx.core.internal.WholeFiles;
import vesperfx.testing.Folders;
import vesperfx.testing.Gl;
import vesperfx.testing.Logs;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** Baked files: whole, broken and fuzzed. */
class ProgressiveFileTest {
    private static final AssetManager ASSETS = Gl.assets(true);
    private static final byte[] STORED = stored("progressive-2.vpb");

    @TempDir
    Path folder;

    static ProgressiveNode load(AssetManager assets, byte[] bytes) throws IOException {
        return new ProgressiveFile()
                .load(new StreamAssetInfo(assets, new ModelKey("model.vpb"), new ByteArrayInputStream(bytes)));
    }

    @Test
    void aGameLoadsItFromAFolderOrAJarWithItsTexturesAndTheirMips() throws IOException {
        Node pair = Boulders.pair(ASSETS);
        ((Geometry) pair.getChild(0))
                .getMaterial()
                .getTextureParam("DiffuseMap")
                .getTextureValue()
                .setMinFilter(Texture.MinFilter.Trilinear);
        ProgressiveNode node = ProgressiveNode.of(pair);
        node.setPixelError(2);
        ProgressiveFile.write(
                node, Files.createDirectory(folder.resolve("Models")).resolve("a.vpb"));
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve("game.jar")))) {
            jar.putNextEntry(new JarEntry("Models/a.vpb"));
            Files.copy(folder.resolve("Models/a.vpb"), jar);
        }
        for (Path root : List.of(folder, folder.resolve("game.jar"))) {
            AssetManager game = new DesktopAssetManager(true);
            game.registerLocator(root.toString(), root == folder ? FileLocator.class : ZipLocator.class);
            game.registerLoader(ProgressiveFile.class, "vpb");
            ProgressiveNode loaded = (ProgressiveNode) game.loadModel("Models/a.vpb");
            assertThat(loaded.getPixelError()).isEqualTo(2);
            // Far off, this compares our mips with the GPU's own.
            for (float distance : new float[] {5, 40}) {
                assertThat(picture(loaded, distance)
                                .minus(picture(node, distance))
                                .max())
                        .isLessThan(0.02);
            }
        }
    }

    @Test
    void theStoredSamplesOpenWhole() throws IOException {
        for (Spatial stored : List.of(
                ProgressiveFile.stream(ASSETS, "stored/progressive-2.vpb"),
                load(ASSETS, STORED),
                ASSETS.loadModel("stored/progressive-2.j3o"),
                ASSETS.loadModel("stored/progressive-2-streamed-copy.j3o"))) {
            ProgressiveNode node = (ProgressiveNode) stored;
            assertThat(node.getPixelError()).isEqualTo(2);
            assertThat(node.getLevelCount()).isEqualTo(3);
            Geometry twin = new Geometry("twin", new Sphere(16, 24, 1), Props.unshaded(ASSETS, ColorRGBA.White));
            twin.getMaterial()
                    .setTexture(
                            "ColorMap",
                            new Texture2D(new Image(
                                    Format.RGB8,
                                    2,
                                    1,
                                    BufferUtils.createByteBuffer(new byte[] {-1, 0, 0, 0, 0, -1}),
                                    ColorSpace.sRGB)));
            node.setPixelError(0.05f);
            assertThat(picture(node, 3).minus(picture(twin, 3)).mean())
                    .isLessThan(0.01 * picture(twin, 3).mean());
        }
    }

    @Test
    void theStoredSampleWithBakedNormalsHasThem() throws IOException {
        ProgressiveNode node = load(ASSETS, stored("progressive-2-normals.vpb"));
        Pixels due = picture(Boulders.lit(ASSETS, 24, false), 3);
        node.setPixelError(16);
        Camera far = new Camera(96, 96);
        far.setFrustumPerspective(50, 1, 1, 10);
        far.setLocation(new Vector3f(0, 0, 9));
        node.setDetailCamera(far);
        double baked = picture(node, 3).minus(due).mean();
        node.setBakedNormals(false);
        assertThat(baked).isLessThan(picture(node, 3).minus(due).mean());
    }

    @Test
    void aTruncatedAlteredOrNewerFileSaysWhich() {
        for (int at = 0; at < STORED.length; at += at < 200 ? 1 : 41) {
            assertRefused(Arrays.copyOf(STORED, at), "truncated");
            byte[] altered = STORED.clone();
            altered[at] ^= 4;
            assertRefused(altered, at < 4 ? "not a baked progressive model" : "altered");
        }
        assertRefused(Arrays.copyOf(STORED, STORED.length + 1), "altered");
        assertRefused(withHeader(8, 3), "newer VesperFX: its format is 3");
        assertRefused(withHeader(12, 80_000_000), "truncated");
    }

    @Property(tries = 400, seed = "8")
    void nonsenseWithGoodChecksumsIsRefusedOrDrawsAndTakesLittleMemory(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        SectionReader original = new SectionReader(() -> new ByteArrayInputStream(STORED));
        List<byte[]> sections = new ArrayList<>();
        for (int i = Sections.wrap(STORED).getInt(12); i > 0; i--) {
            sections.add(original.next());
        }
        // Section 1 is read by the engine's importer, which only its checksum can guard.
        int chosen = random.nextBoolean() ? 0 : random.nextInt(2, sections.size());
        byte[] bytes = Arrays.copyOf(
                sections.get(chosen), random.nextInt(5) == 0 ? random.nextInt(400) : sections.get(chosen).length);
        int[] values = {-1, 0, 1, 3, 65_537, Integer.MAX_VALUE, Integer.MIN_VALUE, 0x7FC00000, random.nextInt()};
        if (bytes.length >= 4) {
            Sections.wrap(bytes).putInt(4 * random.nextInt(bytes.length / 4), values[random.nextInt(values.length)]);
        }
        sections.set(chosen, bytes);
        ByteArrayOutputStream forged = new ByteArrayOutputStream();
        Sections.write(
                sections.stream()
                        .<Supplier<byte[]>>map(section -> () -> section)
                        .toList(),
                forged,
                null);

        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        try {
            if (seed % 2 == 0) {
                try (Logs unused = new Logs()) {
                    assertThat(picture(new Disk(ASSETS, forged.toByteArray()).open(), 3)
                                    .mean())
                            .isNotNegative();
                }
            }
            ProgressiveNode node = load(ASSETS, forged.toByteArray());
            assertThat(node.toMesh(0).getTriangleCount()).isEqualTo(node.getLevelTriangles(0));
            assertThat(picture(node, 9).mean()).isNotNegative();
        } catch (AssetLoadException refusal) {
            assertThat(refusal).hasMessageContaining("damaged");
        }
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(50_000_000);
    }

    @Test
    void aWriteThatFailsLeavesTheOldFileWholeAndNothingBesideIt() throws IOException {
        Path file = Files.write(folder.resolve("a.vpb"), STORED);
        assertThatThrownBy(() -> WholeFiles.write(file, out -> {
                    out.write(new byte[100_000]);
                    assertThat(file).as("had it been killed now").hasBinaryContent(STORED);
                    throw new IOException("the disk is full");
                }))
                .hasMessage("the disk is full");
        assertThat(Folders.find(folder, ".*\\..*")).containsExactly(file);
        assertThatThrownBy(() -> ProgressiveFile.write(new ProgressiveNode(), folder.resolve("absent/a.vpb")))
                .hasMessageContaining("its folder does not exist");
        ProgressiveFile.write(new ProgressiveNode(), file);
        assertThat(load(ASSETS, Files.readAllBytes(file)).getLevelTriangles(0)).isZero();
    }

    private static void assertRefused(byte[] bytes, String cause) {
        assertThatThrownBy(() -> load(ASSETS, bytes))
                .isInstanceOf(AssetLoadException.class)
                .hasMessageContainingAll("model.vpb", cause);
    }

    private static byte[] withHeader(int at, int value) {
        ByteBuffer bytes = Sections.wrap(STORED.clone()).putInt(at, value);
        CRC32 crc = new CRC32();
        crc.update(bytes.array(), 0, 16);
        return bytes.putInt(16, (int) crc.getValue()).array();
    }

    private static Pixels picture(Spatial model, float distance) {
        Rig rig = Rig.offscreen(96, 96, true).look(new Vector3f(0, 1, distance), Vector3f.ZERO);
        rig.root.addLight(new DirectionalLight(new Vector3f(0, 0, -1)));
        rig.root.attachChild(model);
        rig.states.attach(new ProgressiveStreamingState());
        Disk.settle(rig);
        Pixels picture = rig.frame();
        rig.states.cleanup();
        return picture;
    }

    private static byte[] stored(String name) {
        try (InputStream in = ProgressiveFileTest.class.getResourceAsStream("/stored/" + name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
