package vesperfx.core.internal;

import com.jme3.math.Matrix4f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The camera by which a spatial chooses its detail in a pass, and the box test for that pass's own camera. */
public final class Viewer {
    private final Matrix4f toClip = new Matrix4f();
    private final Matrix4f scratch = new Matrix4f();
    private final float[] planes = new float[24];
    private final float[] innerPlanes = new float[24];
    private @Nullable Camera lastCamera;

    public void startFrame() {
        lastCamera = null;
    }

    /** Notes whose picture is being drawn, for the shadow maps that follow. */
    public void visitedBy(Camera camera) {
        lastCamera = camera;
    }

    /** A spatial whose parent is off screen meets no camera, and can still throw a shadow into the picture. */
    public Camera camera(RenderManager renderManager, boolean shadowMap) {
        if (!shadowMap) {
            return renderManager.getCurrentCamera();
        } else if (lastCamera != null) {
            return lastCamera;
        }
        List<ViewPort> views = renderManager.getMainViews();
        return views.isEmpty() ? renderManager.getCurrentCamera() : views.get(0).getCamera();
    }

    /** Prepares {@link #mayShow} for the present pass, and returns whether that differs from the last. */
    public boolean look(RenderManager renderManager, Matrix4f world) {
        renderManager.getCurrentCamera().getViewProjectionMatrix().mult(world, scratch);
        boolean changed = !scratch.equals(toClip);
        toClip.set(scratch);
        for (int i = 0; i < planes.length; i++) {
            planes[i] = toClip.get(3, i % 4) + (i / 4 % 2 == 0 ? 1 : -1) * toClip.get(i / 8, i % 4);
        }
        return changed;
    }

    /**
     * False only for a box, given by its least and greatest local corners, that is out of view. It goes by the matrix:
     * a shadow camera's own planes ignore its cropping.
     */
    public boolean mayShow(float[] box) {
        return reaches(planes, box);
    }

    /** Prepares {@link #mayShowInside} for a space that three rows of four numbers take into the local one. */
    public void enter(float[] rows) {
        for (int i = 0; i < innerPlanes.length; i++) {
            int plane = i - i % 4;
            innerPlanes[i] = planes[plane] * rows[i % 4]
                    + planes[plane + 1] * rows[4 + i % 4]
                    + planes[plane + 2] * rows[8 + i % 4]
                    + (i % 4 == 3 ? planes[i] : 0);
        }
    }

    /** Like {@link #mayShow}, for a box of the space that was last entered. */
    public boolean mayShowInside(float[] box) {
        return reaches(innerPlanes, box);
    }

    private static boolean reaches(float[] sides, float[] box) {
        for (int plane = 0; plane < sides.length; plane += 4) {
            float farthestInside = sides[plane + 3];
            for (int axis = 0; axis < 3; axis++) {
                farthestInside += sides[plane + axis] * box[sides[plane + axis] > 0 ? axis + 3 : axis];
            }
            if (farthestInside < 0) {
                return false;
            }
        }
        return true;
    }
}
