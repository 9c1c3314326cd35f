package vesperfx.progressive;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * A streamed model's file, for the {@link Loader}. To skip in a deflated entry of a jar is to unpack it, and the asset
 * manager does not say where an asset lies. So one whose skips prove slow is copied to a temporary file.
 */
final class SeekableAsset implements SectionReader.Opener, Closeable {
    private static final Logger LOGGER = Logger.getLogger(SeekableAsset.class.getName());

    /**
     * A true seek takes microseconds, however far it goes. A slow one may be a pause of the collector, so it takes two.
     */
    private static final long SLOW_NANOSECONDS = 5_000_000;

    private static final long FAR_BYTES = 100_000;
    private static final int SLOW_SKIPS = 2;

    private final StreamedModel model;
    private final SectionReader reader;
    private @Nullable Path copy;
    private boolean isPlainFile;
    private boolean triedCopying;
    private int slowSkips;

    SeekableAsset(StreamedModel model) {
        this.model = model;
        reader = new SectionReader(this, model.table);
    }

    SectionReader reader() throws IOException {
        if (slowSkips >= SLOW_SKIPS && !triedCopying) {
            triedCopying = true;
            reader.close();
            makeCopy();
        }
        return reader;
    }

    @Override
    public InputStream open() throws IOException {
        InputStream in = copy != null ? new FileInputStream(copy.toFile()) : model.asset.openStream();
        isPlainFile = in instanceof FileInputStream;
        return in;
    }

    @Override
    public void skipped(long bytes, long nanoseconds) {
        slowSkips += !isPlainFile && bytes > FAR_BYTES && nanoseconds > SLOW_NANOSECONDS ? 1 : 0;
    }

    @Override
    public void close() throws IOException {
        try {
            reader.close();
        } finally {
            if (copy != null) {
                Files.deleteIfExists(copy);
                copy = null;
            }
        }
    }

    private void makeCopy() throws IOException {
        try (InputStream in = model.asset.openStream()) {
            copy = Files.createTempFile("vesperfx", ".vpb");
            copy.toFile().deleteOnExit();
            Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            LOGGER.info(model.name() + " is slow to seek in, and cannot be copied to a temporary file: " + e);
            close();
        }
    }
}
