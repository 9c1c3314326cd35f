package vesperfx.testapps.bench;

import com.jme3.renderer.Camera;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.stream.IntStream;
import org.lwjgl.opengl.GL11;

/** One frame's colours, and each pixel's depth along the view; infinite for the background. */
record Snapshot(ByteBuffer colors, FloatBuffer depths, float focalPixels) {
    private static final int PIXELS = Arena.WIDTH * Arena.HEIGHT;

    static Snapshot of(Contestant contestant) {
        contestant.frame();
        ByteBuffer colors = BufferUtils.createByteBuffer(3 * PIXELS);
        FloatBuffer depths = BufferUtils.createFloatBuffer(PIXELS);
        GL11.glReadPixels(0, 0, Arena.WIDTH, Arena.HEIGHT, GL11.GL_RGB, GL11.GL_UNSIGNED_BYTE, colors);
        GL11.glReadPixels(0, 0, Arena.WIDTH, Arena.HEIGHT, GL11.GL_DEPTH_COMPONENT, GL11.GL_FLOAT, depths);
        Camera camera = contestant.viewPort().getCamera();
        float near = camera.getFrustumNear();
        float far = camera.getFrustumFar();
        for (int i = 0; i < PIXELS; i++) {
            float stored = depths.get(i);
            depths.put(i, stored == 1 ? Float.POSITIVE_INFINITY : near * far / (far - stored * (far - near)));
        }
        return new Snapshot(colors, depths, camera.getProjectionMatrix().m11 * Arena.HEIGHT / 2);
    }

    /** The mean difference of the colours, in steps of 1/255. */
    double colorError(Snapshot full) {
        return IntStream.range(0, 3 * PIXELS)
                .map(i -> Math.abs((colors.get(i) & 255) - (full.colors.get(i) & 255)))
                .average()
                .orElseThrow();
    }

    /** The pixels whose surface is more than a pixel from the full one's: sideways, or along the view. */
    double strayPixels(Snapshot full) {
        return (double) IntStream.range(Arena.WIDTH + 1, PIXELS - Arena.WIDTH - 1)
                .filter(pixel -> {
                    float least = Float.POSITIVE_INFINITY;
                    float most = 0;
                    for (int i = 0; i < 9; i++) {
                        float there = full.depths.get(pixel + (i / 3 - 1) * Arena.WIDTH + i % 3 - 1);
                        least = Math.min(least, there);
                        most = Math.max(most, there);
                    }
                    return depths.get(pixel) < least * (1 - 1 / focalPixels)
                            || depths.get(pixel) > most * (1 + 1 / focalPixels);
                })
                .count();
    }
}
