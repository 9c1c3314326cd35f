package vesperfx.progressive;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A piece of a streamed model. Each portion of it has a buffer of its own. */
abstract class StreamPiece extends Residency.Piece {
    private static final ByteBuffer[] NOTHING = {};

    final StreamedModel model;

    /** Its portions, while it is in memory. */
    ByteBuffer[] data = NOTHING;

    StreamPiece(StreamedModel model, @Nullable StreamPiece parent, long[] portions) {
        super(parent, portions);
        this.model = model;
    }

    /** Fills the buffer of a portion, and checks it. Only this runs on the loader's thread. */
    abstract void read(int portion, SectionReader reader, ByteBuffer into) throws IOException;

    /** Takes its portions from the loader. */
    void take(ByteBuffer[] read) {
        data = read;
    }

    /** Nothing may point into its data afterwards. */
    void free() {
        for (ByteBuffer portion : data) {
            DirectMemory.free(portion);
        }
        data = NOTHING;
    }

    /** Hears that all of it is on the GPU. */
    void shown() {}

    abstract void upload(int portion, Uploads uploads);

    abstract void unload(Uploads uploads);
}
