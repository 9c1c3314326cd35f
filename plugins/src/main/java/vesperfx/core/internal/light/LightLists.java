package vesperfx.core.internal.light;

import com.jme3.bounding.BoundingVolume;
import com.jme3.light.Light;
import com.jme3.material.Material;
import com.jme3.math.Matrix3f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.shader.VarType;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.DataTexture;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.View;

/** The visible lamps and their grid, kept on the GPU for {@code LightLists.glsllib}. */
public final class LightLists extends LampSink implements GpuResource {
    /** The lists of this many fit the largest texture that every GPU has. */
    public static final int MOST_IN_VIEW = 262_144;

    private static final Logger LOGGER = Logger.getLogger(LightLists.class.getName());

    /** Past this many lamps, testing each against a bound costs more than it is likely to save. */
    private static final int FEW = 256;

    private final View view;
    private final Vector3f center = new Vector3f();
    private final Matrix3f worldFromView = new Matrix3f();
    private final ViewFrustum frustum = new ViewFrustum();
    private final LampRecord lamp = new LampRecord();
    private final LightRecords records = new LightRecords();
    private final LightGrid grid = new LightGrid();
    private final DataTexture recordTexture = DataTexture.ofVectors();
    private final DataTexture sliceTexture = DataTexture.ofVectors();
    private final DataTexture listTexture = DataTexture.ofScalars();
    private final Vector4f slicing = new Vector4f();
    private final Vector3f layout = new Vector3f();
    private boolean moved;
    private boolean offered;
    private boolean warned;

    public LightLists(View view) {
        this.view = view;
    }

    /** Starts a frame's lists, for the whole view. */
    public void begin() {
        begin(Float.POSITIVE_INFINITY, 0);
    }

    /** The same for the part of the view that {@link ViewFrustum#fit} describes. */
    public void begin(float reach, float margin) {
        moved |= frustum.fit(view.camera(), reach, margin);
        offered = false;
        records.begin();
    }

    @Override
    public boolean add(Light light, float factor, float keys) {
        return super.add(light, factor, keys + (float) ViewShadows.of(view).slotOf(light) / ViewShadows.SLOTS);
    }

    @Override
    protected void add(float[] lamps, int at, float factor, float keys) {
        offered = true;
        if (!lamp.encode(lamps, at, factor, lamps[at + LampRecord.RADIUS], view, frustum)) {
            return;
        }
        if (records.count() < MOST_IN_VIEW) {
            lamp.values()[LampRecord.KEYS] = keys;
            records.add(lamp, frustum);
        } else if (!warned) {
            warned = true;
            LOGGER.warning("More than " + MOST_IN_VIEW + " lights are in view; VesperFX leaves out the rest");
        }
    }

    /** Builds and uploads the lists, if anything has changed. Returns whether any lamp is in view. */
    public boolean finish() {
        if ((records.finish() || moved) && records.count() > 0) {
            moved = false;
            grid.build(records.spheres(), records.boundedCount(), frustum);
            DepthSlices slices = grid.slices();
            recordTexture.upload(records.records(), records.count() * LampRecord.FLOATS);
            sliceTexture.upload(grid.headers(), slices.count() * LightGrid.SLICE_FLOATS);
            listTexture.upload(grid.lists(), grid.listsLength());
            slicing.set(slices.near(), slices.stretch(), slices.perDoubling(), (float) slices.count());
            int bounded = records.boundedCount();
            layout.set((float) bounded, (float) (records.count() - bounded), frustum.perspective ? 1 : 0);
        }
        return records.count() > 0;
    }

    /** How many lamps in view it has taken so far. */
    public int count() {
        return records.count();
    }

    /** False only if no lamp reaches a bound in world space. */
    public boolean mayReach(@Nullable BoundingVolume bound) {
        if (bound == null || records.count() > FEW || records.count() > records.boundedCount()) {
            return true;
        }
        worldFromView.set(view.camera().viewFromWorld()).transposeLocal();
        float[] spheres = records.spheres();
        for (int at = 0; at < 4 * records.count(); at += 4) {
            worldFromView.multLocal(center.set(spheres[at], spheres[at + 1], -spheres[at + 2]));
            if (!(bound.distanceToEdge(center.addLocal(view.camera().location())) > spheres[at + 3])) {
                return true;
            }
        }
        return false;
    }

    /** Whether there was any lamp at all, in view or not. */
    public boolean wasOfferedAny() {
        return offered;
    }

    /** A definition that must also draw with no lamp in view maps {@code LightLayout}, then unset, to a define. One
     * that gains by it maps {@code NoCones} to VFX_NO_CONES. */
    public void applyTo(Material material) {
        boolean any = records.count() > 0;
        Parameters.set(material, "LightRecords", VarType.Texture2D, any ? recordTexture.texture() : null);
        Parameters.set(material, "LightSlices", VarType.Texture2D, any ? sliceTexture.texture() : null);
        Parameters.set(material, "LightCells", VarType.Texture2D, any ? listTexture.texture() : null);
        Parameters.set(material, "LightSlicing", VarType.Vector4, slicing);
        Parameters.set(material, "LightLayout", VarType.Vector3, any ? layout : null);
        Parameters.set(material, "NoCones", VarType.Boolean, !records.hasCones());
    }

    @Override
    public void release() {
        recordTexture.release();
        sliceTexture.release();
        listTexture.release();
    }
}
