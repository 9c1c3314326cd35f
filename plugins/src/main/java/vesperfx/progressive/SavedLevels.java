package vesperfx.progressive;

import static java.util.Objects.requireNonNull;

import com.jme3.asset.AssetManager;
import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.export.Savable;
import com.jme3.scene.Geometry;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * What a j3o holds of a model besides its node: the looks and the levels, or for a streamed one the name of its file.
 */
final class SavedLevels {
    private SavedLevels() {}

    /** The looks must be the caller's own copies. */
    static void write(ChunkMeshes meshes, List<Geometry> looks, OutputCapsule capsule) throws IOException {
        StreamedModel stream = meshes.stream();
        if (stream == null) {
            capsule.write(HierarchyCodec.toBytes(meshes.hierarchy()), "Levels", null);
        } else {
            capsule.write(stream.name(), "File", null);
            for (Geometry look : looks) {
                TextureSlot.allOf(look).stream()
                        .filter(slot -> stream.streams(slot.texture))
                        .forEach(slot -> slot.fill(look, null));
            }
        }
        capsule.write(looks.toArray(new Savable[0]), "Looks", null);
    }

    static void read(InputCapsule capsule, AssetManager assetManager, BiConsumer<ChunkMeshes, List<Geometry>> taker)
            throws IOException {
        List<Savable> saved = Arrays.asList(capsule.readSavableArray("Looks", new Savable[0]));
        String file = capsule.readString("File", null);
        if (file == null) {
            Hierarchy hierarchy = HierarchyCodec.fromBytes(capsule.readByteArray("Levels", new byte[0]));
            taker.accept(new ChunkMeshes(hierarchy), Looks.checked(saved, hierarchy));
            return;
        }
        ProgressiveNode opened = ProgressiveFile.stream(assetManager, file);
        StreamedModel stream = requireNonNull(opened.meshes().stream());
        List<Geometry> looks = Looks.checked(saved, opened.meshes().hierarchy());
        List<Geometry> baked = opened.looks();
        for (int part = 0; part < looks.size(); part++) {
            Geometry look = looks.get(part);
            for (TextureSlot slot : TextureSlot.allOf(baked.get(part))) {
                if (stream.streams(slot.texture) && look.getMaterial().getParam(slot.name) == null) {
                    slot.fill(look, slot.texture);
                }
            }
        }
        taker.accept(opened.meshes(), looks);
    }
}
