package vesperfx.progressive;

import com.jme3.asset.AssetInfo;
import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetLoadException;
import com.jme3.asset.AssetLoader;
import com.jme3.asset.AssetManager;
import com.jme3.asset.AssetNotFoundException;
import java.io.IOException;
import java.nio.file.Path;
import vesperfx.core.internal.setting.Checks;

/**
 * Writes and reads baked models: {@code .vpb} files, which hold a {@link ProgressiveNode} with its materials and
 * textures. Register it with {@code assetManager.registerLoader(ProgressiveFile.class, "vpb")}, and load them as any
 * model. A file that is truncated, altered or of a newer format gives an {@link AssetLoadException} that says which.
 */
public final class ProgressiveFile implements AssetLoader {
    /** For the asset manager. */
    public ProgressiveFile() {}

    /**
     * Opens a baked model with only its coarsest level, which takes a moment whatever its size. A {@link
     * ProgressiveStreamingState} brings in the rest as it is needed. Each call opens the file anew; clones of the node,
     * and a {@link ProgressiveInstancedNode} of it, share what has been read.
     *
     * @throws AssetNotFoundException if the asset manager finds no such file
     */
    public static ProgressiveNode stream(AssetManager assetManager, String name) {
        AssetInfo asset =
                Checks.given("AssetManager", assetManager).locateAsset(new AssetKey<>(Checks.given("Name", name)));
        if (asset == null) {
            throw new AssetNotFoundException(name);
        }
        return BakedFile.load(asset, false);
    }

    /**
     * Writes a model, on any thread that has it to itself. If that fails or is cut short, an older file stays whole.
     *
     * @throws IllegalArgumentException for a model that is streamed or instanced; those are saved in a j3o
     */
    public static void write(ProgressiveNode model, Path file) throws IOException {
        BakedFile.folderOf(file);
        if (Checks.given("Model", model).hasCopies() || model.meshes().stream() != null) {
            throw new IllegalArgumentException("A baked file takes one whole model, but '" + model.getName() + "' is "
                    + (model.hasCopies() ? "instanced" : "streamed"));
        }
        BakedFile.write(model, HierarchyCodec::bytesOf, file, null);
    }

    @Override
    public ProgressiveNode load(AssetInfo info) throws IOException {
        return BakedFile.load(info, true);
    }
}
