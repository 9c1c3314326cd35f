package vesperfx.progressive;

import com.jme3.export.InputCapsule;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.OutputCapsule;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Dial;
import vesperfx.core.internal.Dials;
import vesperfx.core.internal.PieceNode;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.core.internal.setting.BooleanSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.core.internal.setting.Settings;

/**
 * A model that sheds detail with distance, cluster by cluster, with no pops and no cracks. Each camera gets the
 * coarsest clusters that stay within an error in pixels, and the vertex shader morphs them towards the next level.
 *
 * <p>It stands in for the root of the model that it was made from, with that root's name, transform, lights and
 * controls. It has one child geometry for each material, whose mesh is the full detail, for picking and physics; what
 * could not be converted is under it as it was. It can be cloned, which shares its triangles, and saved.
 * {@link ProgressiveInstancedNode} draws many copies of one, and {@link ProgressiveFile#stream} opens one that is too
 * large for memory. It is not meant for other subclasses.
 */
public class ProgressiveNode extends PieceNode {
    private Options options = new Options();
    private ChunkMeshes meshes = new ChunkMeshes(Hierarchy.empty(new int[0]));
    private Selection selection = new Selection(meshes.hierarchy(), null);
    private Placement own = new Placement();
    private List<Placement> alone = Collections.singletonList(own);
    private List<Part> parts = Collections.emptyList();
    private @Nullable Camera detailCamera;
    private int drawnTriangles;

    /** Makes a node with no triangles, as the importer needs. */
    public ProgressiveNode() {
        SettingsAccess.register(this, options.settings);
    }

    /**
     * Converts a copy of a model, on all cores, and logs what it leaves as it was. {@link ProgressiveBuilder} does the
     * same with progress and cancellation.
     *
     * @throws IllegalArgumentException for a mesh with a NaN or an index out of range, or a model that is too large
     */
    public static ProgressiveNode of(Spatial model) {
        return new ProgressiveBuilder(model).build();
    }

    /** Returns the error that is allowed. */
    public float getPixelError() {
        return options.pixelError.peek();
    }

    /**
     * Sets how far the surface may be from the full mesh's, in pixels at the middle of the view (0.05 to 64, default
     * 1).
     */
    public void setPixelError(float pixels) {
        options.pixelError.set(pixels);
    }

    /** Returns whether levels are shown as colours. */
    public boolean isShowLevels() {
        return options.showLevels.peek();
    }

    /**
     * Sets whether each level is drawn in a colour, from red for the finest through green to violet (default false).
     */
    public void setShowLevels(boolean show) {
        options.showLevels.set(show);
    }

    /** Returns whether coarse levels use their baked normals. */
    public boolean isBakedNormals() {
        return options.bakedNormals.peek();
    }

    /**
     * Sets whether coarse levels are shaded with the full mesh's normals (default true), at the cost of one more
     * texture read. It concerns only the materials for which the model's UVs allowed a map to be baked.
     */
    public void setBakedNormals(boolean use) {
        options.bakedNormals.set(use);
    }

    /** Returns the camera that chooses the detail for all, or null. */
    public @Nullable Camera getDetailCamera() {
        return detailCamera;
    }

    /** Has one camera choose the detail for every view, or with null (the default) each its own. It is not saved. */
    public void setDetailCamera(@Nullable Camera camera) {
        detailCamera = camera;
    }

    /** Returns the number of levels, at least 1. Level 0 is the full detail. */
    public int getLevelCount() {
        return meshes.hierarchy().levelCount();
    }

    /** Returns the triangles of a level. */
    public int getLevelTriangles(int level) {
        return meshes.hierarchy().triangleCounts[checked(level)];
    }

    /** Returns the greatest error of a level that was measured, in this node's own units. */
    public float getLevelError(int level) {
        return meshes.hierarchy().errors[checked(level)];
    }

    /**
     * Returns a level as a new, plain mesh in the model's own space, with all its materials' triangles together. For a
     * streamed model it waits for the disk, and may be called on any thread.
     */
    public Mesh toMesh(int level) {
        return meshes.plain(
                checked(level),
                chunk -> true,
                IntStream.of(meshes.hierarchy().partMasks).reduce(0, (a, b) -> a | b));
    }

    /** Returns the triangles that were chosen for the last view, or 0 if that culled it. Shadow maps do not count. */
    public int getDrawnTriangles() {
        return drawnTriangles;
    }

    @Override
    public void updateLogicalState(float tpf) {
        super.updateLogicalState(tpf);
        selection.viewer.startFrame();
        StreamedModel stream = meshes.stream();
        if (stream != null && drawnTriangles > 0) {
            stream.expectOwner();
        }
    }

    @Override
    public boolean checkCulling(Camera camera) {
        selection.viewer.visitedBy(camera);
        drawnTriangles = 0;
        return super.checkCulling(camera);
    }

    @Override
    public ProgressiveNode clone() {
        return (ProgressiveNode) super.clone();
    }

    @Override
    protected void finishClone() {
        Options originals = options;
        options = new Options();
        options.settings.copy(originals.settings);
        SettingsAccess.register(this, options.settings);
        adopt(meshes, looks());
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        OutputCapsule capsule = exporter.getCapsule(this);
        options.settings.write(capsule);
        SavedLevels.write(meshes, looks(), capsule);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        InputCapsule capsule = importer.getCapsule(this);
        options.settings.read(capsule);
        SavedLevels.read(capsule, importer.getAssetManager(), this::adopt);
    }

    void adopt(ChunkMeshes newMeshes, List<Geometry> looks) {
        meshes = newMeshes;
        selection = new Selection(meshes.hierarchy(), meshes.stream());
        own = new Placement();
        alone = Collections.singletonList(own);
        parts = new ArrayList<>();
        for (int i = 0; i < looks.size(); i++) {
            parts.add(new Part(this, i, looks.get(i)));
            if (meshes.hierarchy().finestTriangles[i] > 0) {
                attachChild(parts.get(i));
            }
        }
    }

    List<Geometry> looks() {
        return parts.stream().map(Part::look).collect(Collectors.toList());
    }

    List<Part> parts() {
        return parts;
    }

    boolean hasCopies() {
        return false;
    }

    /** Where a part is drawn. */
    List<Placement> placements(Part part) {
        own.set(part.getWorldTransform());
        return own.isSolid() ? alone : Collections.emptyList();
    }

    /** It changes whenever those places do, other than with the part itself. */
    long revision() {
        return 0;
    }

    /** The pixel error, and what a governor adds to it. */
    float allowedError(RenderManager renderManager) {
        return getPixelError() * Dials.of(renderManager).factor(Dial.PIXEL_ERROR);
    }

    ChunkMeshes meshes() {
        return meshes;
    }

    Selection selection() {
        return selection;
    }

    Selection select(Part part, RenderManager renderManager, boolean shadowMap) {
        Camera camera = detailCamera != null ? detailCamera : selection.viewer.camera(renderManager, shadowMap);
        selection.update(renderManager, camera, part);
        drawnTriangles = shadowMap ? drawnTriangles : selection.triangles();
        return selection;
    }

    private int checked(int level) {
        if (level < 0 || level >= getLevelCount()) {
            throw new IllegalArgumentException(
                    "Level must be between 0 and " + (getLevelCount() - 1) + ", but was " + level);
        }
        return level;
    }

    private static final class Options {
        final Settings settings = new Settings();
        final FloatSetting pixelError = settings.number(
                "PixelError", 1, Range.between(0.05f, 64).in("pixels").slidingTo(16));
        final BooleanSetting showLevels = settings.flag("ShowLevels", false);
        final BooleanSetting bakedNormals = settings.flag("BakedNormals", true);
    }
}
