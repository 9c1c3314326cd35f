package vesperfx.progressive;

import com.jme3.scene.Spatial;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Work;
import vesperfx.core.internal.setting.Checks;

/**
 * Converts one model into a {@link ProgressiveNode}. Make it on the thread that owns the model; {@link #build} may then
 * run on any, and the other methods may be called from any while it does.
 */
public final class ProgressiveBuilder {
    /** The most triangles in a model, and the most vertices. */
    public static final int MAX_TRIANGLES = 20_000_000;

    private static final Logger LOGGER = Logger.getLogger(ProgressiveBuilder.class.getName());

    private final AtomicReference<@Nullable ModelReader> unbuilt = new AtomicReference<>();
    private final List<String> skipped;
    private final PartList parts = new PartList();
    private final Work work = new Work();

    /**
     * Copies a model, which is left as it is.
     *
     * @throws IllegalArgumentException for a mesh with a NaN or an index out of range, naming its geometry; or for a
     *     model of more than {@link #MAX_TRIANGLES}
     */
    public ProgressiveBuilder(Spatial model) {
        ModelReader reader = new ModelReader(Checks.given("Model", model), parts, false);
        skipped = Collections.unmodifiableList(reader.skipped);
        unbuilt.set(reader);
    }

    /** Returns a line for each geometry that stays as it was: its name, a colon, and the reason. */
    public List<String> getSkipped() {
        return skipped;
    }

    /**
     * Builds the levels, on all cores. The result is the same for any number of them.
     *
     * @throws CancellationException after {@link #cancel}
     * @throws IllegalStateException if it has been called before
     */
    public ProgressiveNode build() {
        ModelReader reader = unbuilt.getAndSet(null);
        if (reader == null) {
            throw new IllegalStateException("A ProgressiveBuilder builds once; clone its result for more copies");
        }
        work.check();
        if (!skipped.isEmpty()) {
            LOGGER.info("These geometries of '" + reader.rest.getName() + "' are not progressive: "
                    + String.join("; ", skipped));
        }
        Charts charts = parts.bakeNormals(action -> action.accept(reader.soup));
        Hierarchy hierarchy = HierarchyBuilder.build(reader.soup, work);
        charts.describe(hierarchy.shapes);
        ProgressiveNode node = Looks.move(reader.rest, new ProgressiveNode());
        node.adopt(new ChunkMeshes(hierarchy), parts.looks);
        work.reach(1);
        return node;
    }

    /** Returns how far the build has come, from 0 to 1. */
    public float getProgress() {
        return work.progress();
    }

    /** Stops the build, now or when it starts. */
    public void cancel() {
        work.cancel();
    }
}
