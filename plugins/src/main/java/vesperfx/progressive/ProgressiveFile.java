package vesperfx.progressive;

import com.jme3.asset.AssetInfo;
import com.jme3.asset.AssetLoadException;
import com.jme3.asset.AssetLoader;
import com.jme3.asset.AssetManager;
import com.jme3.texture.Image;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import vesperfx.core.internal.WholeFiles;
import vesperfx.core.internal.setting.Checks;

/**
 * Writes and reads baked models: {@code .vpb} files, which hold a {@link ProgressiveNode} with its materials and
 * textures. Register it with {@code assetManager.registerLoader(ProgressiveFile.class, "vpb")}, and load them as any
 * model. A file that is truncated, altered or of a newer format gives an {@link AssetLoadException} that says which.
 */
public final class ProgressiveFile implements AssetLoader {
    private static final int MOST_MIPS = 32;

    /** For the asset manager. */
    public ProgressiveFile() {}

    /**
     * Writes a model, on any thread that has it to itself. If that fails or is cut short, an older file stays whole.
     */
    public static void write(ProgressiveNode model, Path file) throws IOException {
        Path folder = Checks.given("File", file).toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(file)) {
            throw new IOException("Cannot write " + file
                    + (Files.isDirectory(file) ? ": it is a folder" : ": its folder does not exist"));
        }
        List<Supplier<byte[]>> sections = sectionsOf(Checks.given("Model", model));
        WholeFiles.write(file, out -> Sections.write(sections, out));
    }

    @Override
    public ProgressiveNode load(AssetInfo info) throws IOException {
        try (InputStream in = new BufferedInputStream(info.openStream())) {
            return read(new Sections(in), info.getManager());
        } catch (IOException e) {
            throw new AssetLoadException("Cannot load " + info.getKey().getName() + ": " + e.getMessage(), e);
        }
    }

    private static List<Supplier<byte[]>> sectionsOf(ProgressiveNode model) throws IOException {
        Hierarchy hierarchy = model.meshes().hierarchy();
        List<List<byte[]>> pictures = new ArrayList<>();
        byte[] scene = BakedScene.of(model, pictures).toBytes();
        byte[] mipCounts = new byte[pictures.size()];
        for (int i = 0; i < mipCounts.length; i++) {
            mipCounts[i] = (byte) pictures.get(i).size();
        }
        List<Supplier<byte[]>> sections =
                new ArrayList<>(Arrays.asList(() -> HierarchyCodec.index(hierarchy), () -> scene, () -> mipCounts));
        inOrder(
                hierarchy,
                mipCounts,
                chunk -> sections.add(() -> HierarchyCodec.bytesOf(chunk)),
                (picture, mip) -> sections.add(() -> pictures.get(picture).get(mip)));
        return sections;
    }

    private static ProgressiveNode read(Sections sections, AssetManager assetManager) throws IOException {
        Hierarchy hierarchy = HierarchyCodec.readIndex(sections.next());
        byte[] sceneBytes = sections.next();
        byte[] mipCounts = sections.next();
        List<List<byte[]>> pictures = new ArrayList<>();
        for (byte count : mipCounts) {
            Sections.require(count > 0 && count <= MOST_MIPS, "a texture's number of mips");
            pictures.add(new ArrayList<>());
        }
        inOrder(
                hierarchy,
                mipCounts,
                chunk -> HierarchyCodec.fill(chunk, sections.next()),
                (picture, mip) -> pictures.get(picture).add(0, sections.next()));
        sections.finish();

        BakedScene scene = BakedScene.read(sceneBytes, assetManager);
        List<Image> images = scene.pictures();
        Sections.require(images.size() == pictures.size(), "its number of textures");
        for (int i = 0; i < images.size(); i++) {
            Mips.join(pictures.get(i), images.get(i));
        }
        return scene.toModel(hierarchy);
    }

    /** From coarse to fine: the chunks of each level, and then each picture's mips down to that level's number. */
    private static void inOrder(Hierarchy hierarchy, byte[] mipCounts, ChunkStep onChunk, MipStep onMip)
            throws IOException {
        int top = hierarchy.levelCount() - 1;
        List<Chunk> chunks = hierarchy.chunks();
        int next = 0;
        for (int level = top; level >= 0; level--) {
            for (; next < chunks.size() && chunks.get(next).level == level; next++) {
                onChunk.take(chunks.get(next));
            }
            for (int picture = 0; picture < mipCounts.length; picture++) {
                for (int mip = mipCounts[picture] - 1; mip >= 0; mip--) {
                    // A picture's smallest mip always goes with the coarsest level, so that it is there from the start.
                    if ((mip == mipCounts[picture] - 1 ? top : Math.min(mip, top)) == level) {
                        onMip.take(picture, mip);
                    }
                }
            }
        }
    }

    private interface ChunkStep {
        void take(Chunk chunk) throws IOException;
    }

    private interface MipStep {
        void take(int picture, int mip) throws IOException;
    }
}
