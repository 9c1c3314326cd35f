package vesperfx.weather;

import com.jme3.material.Material;
import com.jme3.math.FastMath;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.MeshPass;
import vesperfx.core.internal.Noise;
import vesperfx.core.internal.View;

/** The one static buffer from which drops are drawn, a triangle each. The GPU repeats it as often as needed. */
final class Streaks implements GpuResource {
    /** Triangles in the buffer. {@code Streak.glsllib} has the same number. */
    static final int BATCH = 1536;

    /** The scene itself has no motion blur, so a turn of the camera smears drops only for this long. */
    static final float TURN_SECONDS = 1 / 120f;

    /**
     * Between these speeds of the camera, in world units a second, drops fade out: they would look like a star field.
     */
    private static final float FAST = 60;

    private static final float TOO_FAST = 120;

    private final MeshPass mesh = new MeshPass("VesperFX drops", 4, vertices());

    /** One of the four random numbers, from 0 to 1, that a triangle's vertices hold. */
    static float random(int triangle, int component) {
        return Noise.at(triangle, component, 51);
    }

    static float speedFade(float cameraSpeed) {
        return FastMath.saturate((TOO_FAST - cameraSpeed) / (TOO_FAST - FAST));
    }

    /** Draws at least that many triangles; the shader drops the rest of the last batch. */
    void draw(View view, Material material, int triangles) {
        mesh.draw(view.renderManager(), material, (triangles + BATCH - 1) / BATCH);
    }

    @Override
    public void release() {
        mesh.release();
    }

    private static float[] vertices() {
        float[] vertices = new float[12 * BATCH];
        for (int i = 0; i < vertices.length; i++) {
            vertices[i] = random(i / 12, i % 4);
        }
        return vertices;
    }
}
