package vesperfx.afterlight;

import com.jme3.material.Material;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import vesperfx.core.internal.DataTexture;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.LampRecord;
import vesperfx.core.internal.ViewCamera;

/** The visible lights and their grid, kept on the GPU for {@code LightLists.glsllib}. */
final class LightLists implements GpuResource {
    /** Bounds for the depth of a projection whose own are oblique or infinite. */
    private static final float NEAREST = 1e-4f;

    private static final float FARTHEST = 1e9f;

    private final ViewFrustum frustum = new ViewFrustum();
    private final LightRecords records = new LightRecords();
    private final LightGrid grid = new LightGrid();
    private final DataTexture recordTexture = DataTexture.ofVectors();
    private final DataTexture sliceTexture = DataTexture.ofVectors();
    private final DataTexture listTexture = DataTexture.ofScalars();
    private final Vector4f slicing = new Vector4f();
    private final Vector3f layout = new Vector3f();
    private final Vector3f corner = new Vector3f();

    /** Follows the lights and the camera, uploading only after a change. Returns whether any light is in view. */
    boolean update(LightSet lights, ViewCamera camera) {
        boolean changed = fitFrustum(camera);
        changed |= records.pack(lights, camera, frustum);
        int count = records.boundedCount() + records.globalCount();
        if (changed && count > 0) {
            grid.build(records.spheres(), records.boundedCount(), frustum);
            DepthSlices slices = grid.slices();
            recordTexture.upload(records.records(), count * LampRecord.FLOATS);
            sliceTexture.upload(grid.headers(), slices.count() * LightGrid.SLICE_FLOATS);
            listTexture.upload(grid.lists(), grid.listsLength());
            slicing.set(slices.near(), slices.stretch(), slices.perDoubling(), (float) slices.count());
            layout.set((float) records.boundedCount(), (float) records.globalCount(), frustum.perspective ? 1 : 0);
        }
        return count > 0;
    }

    void applyTo(Material material) {
        material.setTexture("LightRecords", recordTexture.texture());
        material.setTexture("LightSlices", sliceTexture.texture());
        material.setTexture("LightCells", listTexture.texture());
        material.setVector4("LightSlicing", slicing);
        material.setVector3("LightLayout", layout);
    }

    @Override
    public void release() {
        recordTexture.release();
        sliceTexture.release();
        listTexture.release();
    }

    /** Reads the bounds off the projection itself, since a game may have set its own. */
    private boolean fitFrustum(ViewCamera camera) {
        Matrix4f projection = camera.projection();
        boolean perspective = projection.m32 != 0;
        float left = Float.POSITIVE_INFINITY;
        float right = Float.NEGATIVE_INFINITY;
        float bottom = Float.POSITIVE_INFINITY;
        float top = Float.NEGATIVE_INFINITY;
        float near = Float.POSITIVE_INFINITY;
        float far = Float.NEGATIVE_INFINITY;
        for (int i = 0; i < 8; i++) {
            camera.unproject(i & 1, (i >> 1) & 1, i >> 2, corner);
            float depth = -corner.z;
            if (Vector3f.isValidVector(corner)) {
                float divisor = perspective ? depth : 1;
                left = Math.min(left, corner.x / divisor);
                right = Math.max(right, corner.x / divisor);
                bottom = Math.min(bottom, corner.y / divisor);
                top = Math.max(top, corner.y / divisor);
            }
            if (Float.isFinite(depth) && (depth > 0 || !perspective)) {
                near = Math.min(near, depth);
                far = Math.max(far, depth);
            } else {
                near = NEAREST;
                far = FARTHEST;
            }
        }
        return frustum.set(perspective, left, right, bottom, top, near, far);
    }
}
