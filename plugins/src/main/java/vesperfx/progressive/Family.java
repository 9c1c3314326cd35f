package vesperfx.progressive;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The chunks of all the children of one cluster. They take its place together, and lie together in the file. */
final class Family extends StreamPiece {
    /** How far it may be shown: 0 until it is on the GPU, and then growing to 1, so that what is late morphs in. */
    float ripeness;

    private final List<Chunk> chunks;

    private Family(StreamedModel model, @Nullable Family parent, List<Chunk> chunks) {
        super(model, parent, chunks.stream().mapToLong(Chunk::byteCount).toArray());
        this.chunks = chunks;
    }

    static Family of(Cluster cluster, StreamedModel model, @Nullable Family parent) {
        return new Family(
                model,
                parent,
                cluster.children.stream()
                        .flatMap(child -> child.chunks.stream())
                        .collect(Collectors.toList()));
    }

    @Override
    void read(int portion, SectionReader reader, ByteBuffer into) throws IOException {
        reader.read(model.layout.sectionOf(chunks.get(portion)), into);
        into.flip();
        HierarchyCodec.checked(chunks.get(portion), into);
    }

    @Override
    void take(ByteBuffer[] read) {
        super.take(read);
        for (int i = 0; i < data.length; i++) {
            chunks.get(i).data = data[i];
        }
    }

    @Override
    void free() {
        for (int i = 0; i < chunks.size(); i++) {
            chunks.get(i).data = Chunk.HOLLOW;
        }
        super.free();
    }

    @Override
    void shown() {
        model.uploaded(this);
    }

    @Override
    void upload(int portion, Uploads uploads) {
        uploads.add(model.meshes.packed(chunks.get(portion)));
    }

    @Override
    void unload(Uploads uploads) {
        for (int i = 0; i < chunks.size(); i++) {
            uploads.remove(model.meshes.forget(chunks.get(i)));
        }
        ripeness = 0;
        model.changed();
    }
}
