package vesperfx.weather;

import static java.util.Objects.requireNonNull;

import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.Savable;
import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Caps;
import com.jme3.renderer.Renderer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.SavedLists;
import vesperfx.core.internal.View;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;

/**
 * Water that drips from the edges of roofs, which it finds by itself, and from {@link DripEmitter}s. Each drip falls
 * under gravity and splashes where it lands.
 *
 * <p>Edges come from a map of its own, drawn straight down, of the {@link Shelter}'s cover that stands still. That is
 * read back from the GPU each time it is drawn: after the camera has gone a third of the range, or the scenery changes.
 */
public final class DripFilter extends DropFilter {
    /** The most emitters that one filter takes. */
    public static final int MAX_EMITTERS = 4096;

    static final float MOST_EDGE_RATE = DripSources.PLACES_PER_UNIT * DripSources.SLOTS / DripSources.PERIOD;

    /** Triangles a drip. {@code Drip.vert} has the same number. */
    private static final int PARTS = 4;

    /** The pattern repeats after this many periods. {@code Drip.vert} has the same number. */
    private static final double CYCLES = 256;

    private final FloatSetting edgeRate =
            settings.number("EdgeRate", 2.5f, Range.between(0, MOST_EDGE_RATE).in("a world unit a second"));
    private final FloatSetting dropSize = settings.number("DropSize", 0.012f, Ranges.DROP_SIZE);
    private final FloatSetting distance = settings.number("Distance", 16, Ranges.REACH);
    private final List<DripEmitter> emitters = new ArrayList<>();
    private final Streaks streaks = own(new Streaks());
    private final DripSources sources = own(new DripSources());
    private final Vector4f crowd = new Vector4f();
    private final Vector3f origin = new Vector3f();
    private final Vector3f wind = new Vector3f();
    private @Nullable CoverMap map;
    private boolean emittersChanged;
    private boolean hasEdges;

    /** Makes a filter with dripping edges and no emitters. */
    public DripFilter() {
        super("DripFilter", "Drip.j3md");
    }

    /**
     * Adds an emitter, which drips whatever the weather; adding it again does nothing.
     *
     * @throws IllegalStateException if the filter already has {@link #MAX_EMITTERS}
     */
    public void addEmitter(DripEmitter emitter) {
        if (!emitters.contains(Checks.given("Emitter", emitter))) {
            if (emitters.size() == MAX_EMITTERS) {
                throw new IllegalStateException("DripFilter takes at most " + MAX_EMITTERS + " emitters");
            }
            emittersChanged = emitters.add(emitter);
        }
    }

    /** Removes an emitter. One that the filter does not have is ignored. */
    public void removeEmitter(DripEmitter emitter) {
        emittersChanged |= emitters.remove(emitter);
    }

    /** Returns a copy of the list of emitters. */
    public List<DripEmitter> getEmitters() {
        return new ArrayList<>(emitters);
    }

    /** Returns the rate of edges. */
    public float getEdgeRate() {
        return edgeRate.peek();
    }

    /** Sets the drips from a world unit of roof edge in a second (0 to 5, default 2.5). */
    public void setEdgeRate(float perUnitPerSecond) {
        edgeRate.set(perUnitPerSecond);
    }

    /** Returns the size of a drip. */
    public float getDropSize() {
        return dropSize.peek();
    }

    /** Sets the width of a drip, in world units (0.001 to 1, default 0.012). Its splash is in proportion. */
    public void setDropSize(float worldUnits) {
        dropSize.set(worldUnits);
    }

    /** Returns the range. */
    public float getDistance() {
        return distance.peek();
    }

    /** Sets the distance from the camera at which the last drips fade, in world units (1 to 200, default 16). */
    public void setDistance(float worldUnits) {
        distance.set(worldUnits);
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        exporter.getCapsule(this).write(emitters.toArray(new Savable[0]), "Emitters", null);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        emitters.clear();
        for (Savable saved : SavedLists.read(
                importer.getCapsule(this), "Emitters", DripEmitter.class::isInstance, "DripFilter", "a DripEmitter")) {
            addEmitter((DripEmitter) saved);
        }
    }

    @Override
    void require(Renderer renderer) {
        Gpu.require(renderer, getName(), Caps.MeshInstancing, Caps.FloatTexture);
    }

    @Override
    void releaseMaps() {
        if (map != null) {
            map.release();
            map = null;
        }
    }

    @Override
    protected boolean isOverlay() {
        return true;
    }

    @Override
    protected boolean hasWork(View view) {
        boolean wantsEdges = edgeRate.peek() > 0;
        if (!wantsEdges && emitters.isEmpty()) {
            return false;
        }
        if (map == null) {
            map = new CoverMap(weather(), CoverMap.Use.DRIPS);
        }
        if (map.update(Vector2f.ZERO, distance.peek() / (0.5f - Column.SLACK))
                || emittersChanged
                || hasEdges != wantsEdges) {
            sources.gather(emitters, wantsEdges, map, weather().covers);
            view.resumeScene();
            emittersChanged = false;
            hasEdges = wantsEdges;
        }
        weather().expectDrops(distance.peek(), false);
        return sources.count() > 0;
    }

    @Override
    protected void draw(View view, Material effect) {
        float perPlace = edgeRate.peek() / DripSources.PLACES_PER_UNIT;
        int slots = sources.hasEmitters() ? DripSources.SLOTS : (int) Math.ceil(perPlace * DripSources.PERIOD);
        crowd.set((float) sources.count(), (float) slots, perPlace, (float)
                (view.clock().time() / DripSources.PERIOD % CYCLES));
        effect.setVector4("Crowd", crowd);
        effect.setVector3(
                "Origin",
                origin.set(requireNonNull(map).column.origin)
                        .subtractLocal(view.camera().location()));
        effect.setVector3("Wind", wind.set(weather().wind));
        effect.setTexture("Sources", sources.texture());
        bindLight(effect);
        bindStreaks(effect, 0.03f);
        streaks.draw(view, effect, sources.count() * slots * PARTS);
    }
}
