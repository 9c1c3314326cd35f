package vesperfx.progressive;

import static java.util.Objects.requireNonNull;

import com.jme3.scene.Spatial;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import vesperfx.core.internal.Work;
import vesperfx.core.internal.setting.Checks;

/**
 * Bakes a model that does not fit in memory. It takes the model one tile at a time, and writes one file for {@link
 * ProgressiveFile#stream}. Where two tiles have vertices at equal positions they become one surface, with no seam at
 * any level; tiles that look alike share their draws.
 *
 * <p>Use it on one thread, which may be any; {@link #getProgress} and {@link #cancel} work from all. It keeps a
 * temporary file beside the one that it writes, until it is closed.
 */
public final class ProgressiveTileBaker implements Closeable {
    /** The most triangles in all tiles together. Each has the limit of a {@link ProgressiveBuilder}. */
    public static final int MAX_TRIANGLES = 200_000_000;

    /** The triangles that are simplified together. It does not go by the heap, so that the file is always the same. */
    private static final int CAPACITY = 1_500_000;

    private final Path file;
    private final Spool spool;
    private final Work work = new Work();
    private final TiledBuilder builder;
    private final PartList parts = new PartList();
    private final ProgressiveNode model = new ProgressiveNode();
    private final List<String> skipped = new ArrayList<>();
    private boolean hasTiles;
    private boolean done;

    /** Starts a bake. Nothing is written to the file itself before {@link #bake}. */
    public ProgressiveTileBaker(Path file) throws IOException {
        this(file, CAPACITY);
    }

    ProgressiveTileBaker(Path file, int capacity) throws IOException {
        spool = new Spool(BakedFile.folderOf(file));
        this.file = file;
        builder = new TiledBuilder(spool, capacity, work);
        model.setName(String.valueOf(file.getFileName()));
    }

    /**
     * Adds a tile, at its local transform. The tile is left as it is, and only its nodes, its materials and what cannot
     * be converted are kept in memory.
     *
     * @throws IllegalArgumentException as {@link ProgressiveBuilder} does, or past {@link #MAX_TRIANGLES}; the bake
     *     can then go on without the tile
     */
    public void add(Spatial tile) throws IOException {
        checkOpen();
        ModelReader reader = new ModelReader(Checks.given("Tile", tile), parts, true);
        if (builder.triangleCount() + reader.soup.cornerCount / 3 > MAX_TRIANGLES) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "A bake takes at most %,d triangles, and '%s' passes that",
                    MAX_TRIANGLES,
                    tile.getName()));
        }
        try {
            builder.add(reader.soup);
        } catch (UncheckedIOException e) {
            done = true;
            throw e.getCause();
        }
        hasTiles = true;
        skipped.addAll(reader.skipped);
        // The tile's triangles are now the root's, and so are the lights that were meant for them.
        reader.rest.getLocalLightList().clone().forEach(light -> {
            reader.rest.removeLight(light);
            model.addLight(light);
        });
        model.attachChild(reader.rest);
    }

    /** Returns a line for each geometry that stays as it was: its name, a colon, and the reason. */
    public List<String> getSkipped() {
        return Collections.unmodifiableList(skipped);
    }

    /**
     * Builds the levels, on all cores, and writes the file. If that fails or is cut short, an older file stays whole.
     *
     * @throws CancellationException after {@link #cancel}
     * @throws IllegalStateException if no tile has been added, it has been called before, or the baker is closed
     */
    public void bake() throws IOException {
        checkOpen();
        if (!hasTiles) {
            throw new IllegalStateException("No tile has been added to the bake of " + file);
        }
        done = true;
        try {
            Charts charts = parts.bakeNormals(builder::forEach);
            Assembly assembly = builder.triangleCount() == 0 ? null : builder.build(parts.masks());
            Hierarchy hierarchy = assembly == null ? Hierarchy.empty(parts.masks()) : assembly.link();
            charts.describe(hierarchy.shapes);
            work.span(0.9f, 1);
            model.adopt(new ChunkMeshes(hierarchy), parts.looks);
            BakedFile.write(
                    model,
                    chunk -> {
                        work.check();
                        return requireNonNull(assembly).bytesOf(chunk, hierarchy);
                    },
                    file,
                    spool);
            work.finish();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Returns how far {@link #bake} has come, from 0 to 1. */
    public float getProgress() {
        return work.progress();
    }

    /** Stops the bake, now or when it starts. */
    public void cancel() {
        work.cancel();
    }

    /** Deletes the temporary file. */
    @Override
    public void close() throws IOException {
        done = true;
        spool.close();
    }

    private void checkOpen() {
        if (done) {
            throw new IllegalStateException(
                    "A ProgressiveTileBaker bakes once, and this one has baked, failed or been closed");
        }
        work.check();
    }
}
