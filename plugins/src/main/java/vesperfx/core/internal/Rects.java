package vesperfx.core.internal;

import com.jme3.light.LightList;
import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.renderer.RenderManager;
import com.jme3.shader.VarType;

/**
 * Draws rectangles on the screen, each with a record of floats, for {@code Rects.glsllib}. A rectangle around a volume
 * needs no care when the camera enters it, and is two triangles.
 */
public final class Rects implements GpuResource {
    /** {@code Rects.glsllib} has the same number. */
    private static final int PER_INSTANCE = 64;

    private final MeshPass pass = new MeshPass("VesperFX rectangles", 2, corners());
    private final DataTexture texture = DataTexture.ofVectors();
    private final LightList noLights = new LightList(null);
    private final Vector2f range = new Vector2f();

    /** Takes the records. The first four floats of each are its left, bottom, right and top, from 0 to 1. */
    public void upload(float[] records, int length) {
        texture.upload(records, length);
    }

    /** Says which records the next {@link #draw} takes. */
    public void select(Material material, int first, int count) {
        Parameters.set(material, "Rects", VarType.Texture2D, texture.texture());
        Parameters.set(material, "RectRange", VarType.Vector2, range.set((float) first, (float) count));
    }

    public void draw(RenderManager renderManager, Material material) {
        draw(renderManager, material, noLights);
    }

    /** The same, for a material that takes stock lights. */
    public void draw(RenderManager renderManager, Material material, LightList lights) {
        pass.draw(renderManager, material, lights, ((int) range.y + PER_INSTANCE - 1) / PER_INSTANCE);
    }

    @Override
    public void release() {
        pass.release();
        texture.release();
    }

    private static float[] corners() {
        float[] square = {0, 0, 1, 0, 1, 1, 0, 0, 1, 1, 0, 1};
        float[] all = new float[PER_INSTANCE * square.length];
        for (int at = 0; at < all.length; at += square.length) {
            System.arraycopy(square, 0, all, at, square.length);
        }
        return all;
    }
}
