package vesperfx.testapps.scenes;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.stream.IntStream;
import vesperfx.core.internal.Noise;

/** Mountains as one plain mesh of any density, with the same shape at each. */
public final class Landscape {
    public static final float SIDE = 2000;
    public static final Vector3f EYE = new Vector3f(-380, heightAt(-380, 520) + 2, 520);
    public static final Vector3f TARGET = new Vector3f(0, 90, 0);

    private static final ColorRGBA GRASS = new ColorRGBA(0.1f, 0.17f, 0.05f, 1);
    private static final ColorRGBA ROCK = new ColorRGBA(0.24f, 0.21f, 0.18f, 1);
    private static final ColorRGBA SNOW = new ColorRGBA(0.7f, 0.72f, 0.76f, 1);

    private Landscape() {}

    public static Geometry build(AssetManager assets, int triangles) {
        int cells = (int) Math.ceil(Math.sqrt(triangles / 2.0));
        int row = cells + 1;
        float step = SIDE / (float) cells;
        float[] heights = new float[row * row];
        IntStream.range(0, heights.length)
                .parallel()
                .forEach(i -> heights[i] =
                        heightAt((float) (i % row) * step - SIDE / 2, (float) Math.floorDiv(i, row) * step - SIDE / 2));
        FloatBuffer positions = BufferUtils.createVector3Buffer(heights.length);
        FloatBuffer normals = BufferUtils.createVector3Buffer(heights.length);
        FloatBuffer uvs = BufferUtils.createVector2Buffer(heights.length);
        IntBuffer indices = BufferUtils.createIntBuffer(6 * cells * cells);
        for (int i = 0; i < heights.length; i++) {
            int x = i % row;
            int z = i / row;
            Vector3f normal = new Vector3f(
                            heights[x > 0 ? i - 1 : i] - heights[x < cells ? i + 1 : i],
                            2 * step,
                            heights[z > 0 ? i - row : i] - heights[z < cells ? i + row : i])
                    .normalizeLocal();
            positions.put((float) x * step - SIDE / 2).put(heights[i]).put((float) z * step - SIDE / 2);
            normals.put(normal.x).put(normal.y).put(normal.z);
            uvs.put((float) x / (float) cells).put((float) z / (float) cells);
            if (x < cells && z < cells) {
                indices.put(new int[] {i, i + row, i + 1, i + 1, i + row, i + row + 1});
            }
        }
        Mesh mesh = new Mesh();
        mesh.setBuffer(VertexBuffer.Type.Position, 3, positions.flip());
        mesh.setBuffer(VertexBuffer.Type.Normal, 3, normals.flip());
        mesh.setBuffer(VertexBuffer.Type.TexCoord, 2, uvs.flip());
        mesh.setBuffer(VertexBuffer.Type.Index, 3, indices.flip());
        mesh.updateBound();
        mesh.setStatic();
        Material material = new Material(assets, "Common/MatDefs/Light/Lighting.j3md");
        material.setTexture("DiffuseMap", Textures.paint(1024, 1024, Landscape::paint));
        return new Geometry("landscape", mesh, material);
    }

    private static float heightAt(float x, float z) {
        float height = 0;
        float ruggedness = FastMath.saturate(0.25f
                + 1.1f * Noise.smooth(x / 700 + 3, z / 700, 9)
                - 0.55f * FastMath.exp(-(float) Math.hypot(x + 300, z - 400) / 450));
        for (int octave = 0; octave < 7; octave++) {
            float size = 520f / (float) (1 << octave);
            // Each octave is turned, or the noise's grid would show.
            float cos = FastMath.cos(0.9f * (float) octave);
            float sin = FastMath.sin(0.9f * (float) octave);
            float noise = Noise.smooth((x * cos + z * sin) / size, (z * cos - x * sin) / size, octave);
            height += size * (0.02f * noise + 0.32f * ruggedness * ruggedness * (1 - Math.abs(2 * noise - 1)));
        }
        return height;
    }

    private static ColorRGBA paint(float u, float v) {
        float x = (u - 0.5f) * SIDE;
        float z = (v - 0.5f) * SIDE;
        float height = heightAt(x, z);
        float slope = (float) Math.hypot(heightAt(x + 2, z) - height, heightAt(x, z + 2) - height) / 2;
        return GRASS.clone()
                .interpolateLocal(ROCK, FastMath.saturate(2.5f * slope + height / 200 - 1.1f))
                .interpolateLocal(SNOW, FastMath.saturate(height / 25 - 7 - 1.5f * slope))
                .getAsSrgb();
    }
}
