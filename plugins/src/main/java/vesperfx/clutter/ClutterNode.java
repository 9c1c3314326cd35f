package vesperfx.clutter;

import static java.util.Objects.requireNonNull;

import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.math.Quaternion;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.PieceNode;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.core.internal.setting.Settings;

/**
 * Holds and draws up to {@link #MAX_INSTANCES} small things of the kinds in a {@link ClutterLibrary}.
 *
 * <p>It is an ordinary spatial: it can be moved, cloned and saved, and takes its lights and its shadow mode from its
 * parents. Instances are kept in cubic blocks, which each camera culls for itself; they thin out with distance and
 * shrink away before they go. The game's own picking and collision shapes ignore them, and {@link #pick} and
 * {@link #findWithin} find them. The node manages children of its own, which a game should leave alone.
 */
public final class ClutterNode extends PieceNode {
    /** The most instances in a node. One block holds at most 262,144. */
    public static final int MAX_INSTANCES = 50_000_000;

    private static final Range DISTANCE =
            Range.between(0.01f, 100_000).in("world units").slidingTo(200);
    private static final Range SCALE = Range.between(ClutterFormat.LEAST_SCALE, ClutterFormat.GREATEST_SCALE);
    private static final Range RADIUS = Range.atLeast(0, 10).in("world units");

    private Distances distances = new Distances();
    private @Nullable BlockStore store;
    private @Nullable Drawing drawing;
    private @Nullable Streaming streaming;

    /** For the importer only. */
    public ClutterNode() {}

    /** Makes an empty node in the {@link ClutterFormat#FULL} format, with blocks of 16 world units. */
    public ClutterNode(String name, ClutterLibrary library) {
        this(name, library, ClutterFormat.FULL, 16);
    }

    /**
     * Makes an empty node.
     *
     * @param blockSize the side of a block, from 1 to 64 world units: larger ones are fewer draws, and smaller ones
     *     are culled and thinned more closely
     */
    public ClutterNode(String name, ClutterLibrary library, ClutterFormat format, float blockSize) {
        super(name);
        adopt(new BlockStore(new Layout(library, format, blockSize)));
    }

    /** Returns the library. */
    public ClutterLibrary getLibrary() {
        return store().layout.library;
    }

    /** Returns the number of instances. */
    public int getInstanceCount() {
        return store().count();
    }

    /** Returns the distance up to which every instance shows. */
    public float getThinningDistance() {
        return distances.thinning.get();
    }

    /**
     * Sets the distance up to which every instance shows, in world units (0.01 to 100,000, default 20). Beyond it the
     * density falls with the square of the distance. At the view distance or more, nothing is thinned.
     */
    public void setThinningDistance(float worldUnits) {
        distances.thinning.set(worldUnits);
    }

    /** Returns the distance at which the last instances are gone. */
    public float getViewDistance() {
        return distances.view.get();
    }

    /** Sets the distance at which the last instances are gone, in world units (0.01 to 100,000, default 100). */
    public void setViewDistance(float worldUnits) {
        distances.view.set(worldUnits);
    }

    /**
     * Adds an instance, in this node's own space. Only its block is uploaded again.
     *
     * @param scale from 1/16 to 15; exactly 1 in the compact format
     * @throws IllegalArgumentException for a kind that the library lacks, or a value that is not finite or in range
     * @throws IllegalStateException if the node or the block is full
     */
    public void add(ClutterKind kind, Vector3f position, Quaternion rotation, float scale) {
        Pose pose = new Pose();
        pose.kind = getLibrary().indexOf(kind);
        pose.scale =
                (store().layout.format == ClutterFormat.COMPACT ? Range.between(1, 1) : SCALE).check("Scale", scale);
        if (!(Checks.given("Rotation", rotation).norm() > 0) || !Float.isFinite(rotation.norm())) {
            throw new IllegalArgumentException("Rotation must be finite and not zero, but was " + rotation);
        }
        pose.position.set(Checks.given("Position", position));
        rotation.getRotationColumn(0, pose.right).normalizeLocal();
        rotation.getRotationColumn(1, pose.up).normalizeLocal();
        drawing().cover(store().add(pose), pose.kind);
    }

    /** Returns the nearest instance whose triangles a world-space ray hits, or null. Holes and sway are ignored. */
    public @Nullable ClutterInstance pick(Ray ray) {
        return queries().pick(Checks.given("Ray", ray));
    }

    /** Returns the instances whose anchors are in a world-space sphere, nearest first. */
    public List<ClutterInstance> findWithin(Vector3f center, float radius) {
        return queries().findWithin(Checks.given("Center", center), RADIUS.check("Radius", radius));
    }

    /** Removes an instance that a query found, and returns whether it was still there. */
    public boolean remove(ClutterInstance instance) {
        return queries().remove(Checks.given("Instance", instance));
    }

    /** Removes the instances whose anchors are in a world-space sphere, and returns how many. */
    public int removeWithin(Vector3f center, float radius) {
        return queries().removeWithin(Checks.given("Center", center), RADIUS.check("Radius", radius));
    }

    /** Removes every instance, stops any streaming, and frees the blocks on the GPU. */
    public void clear() {
        streaming = null;
        store().clear();
        drawing().textures().release();
        drawing().coverAll();
    }

    /**
     * Empties the node, and from now on sprays blocks as they come near a camera and drops them once they are far. They
     * come back the same, so changes to a dropped block are lost. The sprayer, the surface and its place relative to
     * this node are copied now. A clone or a saved file has the blocks of the moment and does not stream.
     */
    public void stream(ClutterSprayer sprayer, Spatial surface, Camera... cameras) {
        Streaming next = new Streaming(this, Checks.given("Sprayer", sprayer).plan(surface, this), cameras);
        clear();
        streaming = next;
    }

    @Override
    public void updateLogicalState(float tpf) {
        super.updateLogicalState(tpf);
        if (streaming != null && streaming.update()) {
            drawing().coverAll();
        }
        drawing().sight().startFrame(tpf);
        drawing().textures().age();
    }

    @Override
    public boolean checkCulling(Camera camera) {
        drawing().sight().watcher.visitedBy(camera);
        return super.checkCulling(camera);
    }

    @Override
    protected void setParent(@Nullable Node newParent) {
        super.setParent(newParent);
        if (newParent == null && drawing != null) {
            drawing.textures().release();
        }
    }

    @Override
    public ClutterNode clone() {
        return (ClutterNode) super.clone();
    }

    @Override
    protected void finishClone() {
        Distances originals = distances;
        distances = new Distances();
        distances.thinning.set(originals.thinning.get());
        distances.view.set(originals.view.get());
        streaming = null;
        adopt(store().copy());
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        distances.settings.write(exporter.getCapsule(this));
        ClutterFile.write(store(), exporter.getCapsule(this));
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        distances.settings.read(importer.getCapsule(this));
        adopt(ClutterFile.read(importer.getCapsule(this), importer.getAssetManager()));
    }

    BlockStore store() {
        return requireNonNull(store, "this ClutterNode was made without a library");
    }

    void take(BlockStore more) {
        store().take(more);
        drawing().coverAll();
    }

    private Drawing drawing() {
        return requireNonNull(drawing, "this ClutterNode was made without a library");
    }

    private Queries queries() {
        return new Queries(store(), getWorldTransform());
    }

    private void adopt(BlockStore newStore) {
        store = newStore;
        drawing = new Drawing(this, newStore);
        drawing.coverAll();
        SettingsAccess.register(this, distances.settings);
    }

    private static final class Distances {
        final Settings settings = new Settings();
        final FloatSetting thinning = settings.number("ThinningDistance", 20, DISTANCE);
        final FloatSetting view = settings.number("ViewDistance", 100, DISTANCE);
    }
}
