package vesperfx.core.internal;

import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.math.Matrix3f;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.shader.VarType;

/** The scene's camera as it was when the scene was drawn. The filter chain resizes the real one for its passes. */
public final class ViewCamera {
    /** Takes clip space to (u, v, 1 - depth): the complement keeps the far end's precision through the inverse. */
    private static final Matrix4f SCREEN_FROM_CLIP =
            new Matrix4f(0.5f, 0, 0, 0.5f, 0, 0.5f, 0, 0.5f, 0, 0, -0.5f, 0.5f, 0, 0, 0, 1);

    private final Vector3f location = new Vector3f();
    private final Matrix3f viewFromWorld = new Matrix3f();
    private final Matrix4f projection = new Matrix4f();
    private final Matrix4f viewFromScreen = new Matrix4f();

    /** Returns false if the camera can see nothing, as in a minimised window. */
    boolean capture(Camera camera) {
        location.set(camera.getLocation());
        camera.getViewMatrix().toRotationMatrix(viewFromWorld);
        projection.set(camera.getProjectionMatrix());
        SCREEN_FROM_CLIP.mult(projection, viewFromScreen);
        float determinant = viewFromScreen.determinant();
        if (determinant == 0 || !Float.isFinite(determinant + viewFromWorld.determinant() + location.length())) {
            return false;
        }
        viewFromScreen.invertLocal();
        return true;
    }

    /** Sets those parameters of {@code View.glsllib} that the material declares. */
    void applyTo(Material material) {
        MaterialDef definition = material.getMaterialDef();
        if (definition.getMaterialParam("ViewFromScreen") != null) {
            material.setMatrix4("ViewFromScreen", viewFromScreen);
        }
        if (definition.getMaterialParam("ClipFromView") != null) {
            material.setMatrix4("ClipFromView", projection);
        }
        if (definition.getMaterialParam("ViewFromWorld") != null) {
            material.setParam("ViewFromWorld", VarType.Matrix3, viewFromWorld);
        }
    }

    public Vector3f location() {
        return location;
    }

    public Matrix3f viewFromWorld() {
        return viewFromWorld;
    }

    /** The world direction in which the camera looks. */
    public Vector3f forward(Vector3f store) {
        return viewFromWorld.getRow(2, store).negateLocal();
    }

    public boolean isParallel() {
        return projection.m32 == 0;
    }

    /** From (u, v, 1 - depth). */
    public Matrix4f viewFromScreen() {
        return viewFromScreen;
    }

    public Matrix4f projection() {
        return projection;
    }

    /** Moves a point to view space. It subtracts before it rotates, so it is exact far from the origin. */
    public Vector3f pointToView(Vector3f world, Vector3f store) {
        return viewFromWorld.multLocal(world.subtract(location, store));
    }

    public Vector3f directionToView(Vector3f world, Vector3f store) {
        return viewFromWorld.multLocal(store.set(world));
    }

    /** The view-space point at a place on the screen (0 to 1) and a value of the depth buffer. */
    public Vector3f unproject(float u, float v, float depth, Vector3f store) {
        float w = viewFromScreen.multProj(store.set(u, v, 1 - depth), store);
        return store.divideLocal(w);
    }
}
