package vesperfx.progressive;

import com.jme3.asset.AssetInfo;
import com.jme3.asset.AssetLoadException;
import com.jme3.asset.AssetManager;
import com.jme3.texture.Image;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.WholeFiles;
import vesperfx.core.internal.setting.Checks;

/** The contents of a baked file: written, read whole, or opened with only what the coarsest level needs. */
final class BakedFile {
    final Hierarchy hierarchy;
    final FileLayout layout;
    final BakedScene scene;
    final Sections table;
    final List<Image> images;

    /** The mips that have been read of each image, from the largest of them. */
    final List<List<byte[]>> mips = new ArrayList<>();

    /** For each image, the largest mip that has been read. */
    private final int[] firstMips;

    private BakedFile(SectionReader sections, AssetManager assetManager, boolean whole) throws IOException {
        table = sections.table;
        hierarchy = HierarchyCodec.readIndex(sections.next());
        byte[] sceneBytes = sections.next();
        layout = new FileLayout(hierarchy, sections.next());
        Sections.require(layout.sectionCount == table.count, "its number of sections");
        scene = BakedScene.read(sceneBytes, assetManager, hierarchy);
        images = scene.pictures();
        Sections.require(images.size() == layout.mipSections.length, "its number of textures");
        firstMips = new int[images.size()];
        Set<Image> streamable = whole ? Collections.emptySet() : scene.streamablePictures(hierarchy);
        for (int i = 0; i < images.size(); i++) {
            mips.add(new ArrayList<>());
            if (streamable.contains(images.get(i))) {
                firstMips[i] = StreamedPicture.baseMip(images.get(i), layout.mipSections[i].length);
            }
        }
        layout.inOrder(
                (chunk, section) -> {
                    Sections.require(table.sizeOf(section) == chunk.byteCount(), "the length of a chunk");
                    if (whole || chunk.level == hierarchy.levelCount() - 1) {
                        chunk.data = HierarchyCodec.checked(chunk, Chunk.direct(sections.read(section)));
                    }
                },
                (picture, mip, section) -> {
                    if (mip >= firstMips[picture]) {
                        mips.get(picture).add(0, sections.read(section));
                    }
                });
        if (whole) {
            sections.finish();
        }
        for (int i = 0; i < images.size(); i++) {
            if (!isStreamed(i)) {
                if (scene.texturesOf(images.get(i)).stream()
                        .noneMatch(each -> each.getMinFilter().usesMipMapLevels())) {
                    mips.get(i).subList(1, mips.get(i).size()).clear(); // they were baked only for streaming
                }
                Mips.join(mips.get(i), images.get(i));
            }
        }
    }

    static ProgressiveNode load(AssetInfo asset, boolean whole) {
        try (SectionReader sections = new SectionReader(asset::openStream)) {
            BakedFile file = new BakedFile(sections, asset.getManager(), whole);
            return file.scene.toModel(whole ? new ChunkMeshes(file.hierarchy) : new StreamedModel(asset, file).meshes);
        } catch (IOException e) {
            throw new AssetLoadException("Cannot load " + asset.getKey().getName() + ": " + e.getMessage(), e);
        }
    }

    /** Returns the folder of a file that is to be written. */
    static Path folderOf(Path file) throws IOException {
        Path folder = Checks.given("File", file).toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(file)) {
            throw new IOException("Cannot write " + file
                    + (Files.isDirectory(file) ? ": it is a folder" : ": its folder does not exist"));
        }
        return folder;
    }

    static void write(ProgressiveNode model, Function<Chunk, byte[]> bytesOf, Path file, @Nullable Spool spool)
            throws IOException {
        Hierarchy hierarchy = model.meshes().hierarchy();
        List<List<byte[]>> pictures = new ArrayList<>();
        byte[] scene = BakedScene.of(model, pictures).toBytes();
        byte[] mipCounts = new byte[pictures.size()];
        for (int i = 0; i < mipCounts.length; i++) {
            mipCounts[i] = (byte) pictures.get(i).size();
        }
        List<Supplier<byte[]>> sections =
                new ArrayList<>(Arrays.asList(() -> HierarchyCodec.index(hierarchy), () -> scene, () -> mipCounts));
        new FileLayout(hierarchy, mipCounts)
                .inOrder(
                        (chunk, section) -> sections.add(() -> bytesOf.apply(chunk)),
                        (picture, mip, section) ->
                                sections.add(() -> pictures.get(picture).get(mip)));
        WholeFiles.write(file, out -> Sections.write(sections, out, spool));
    }

    /** Whether an image has mips that are still in the file. */
    boolean isStreamed(int image) {
        return firstMips[image] > 0;
    }
}
