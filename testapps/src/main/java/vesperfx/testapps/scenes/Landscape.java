package vesperfx.testapps.scenes;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.util.BufferUtils;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.stream.IntStream;
import vesperfx.core.internal.Noise;
import vesperfx.progressive.ProgressiveTileBaker;

/** Mountains as one plain mesh of any density, with the same shape at each. */
public final class Landscape {
    /** Of the test apps' landscape. The tests ask for fewer, which bake sooner. */
    public static final int SHOWN_TRIANGLES = Integer.getInteger("vesperfx.landscape", 1_000_000);

    public static final float SIDE = 2000;
    public static final Vector3f EYE = new Vector3f(-380, heightAt(-380, 520) + 2, 520);
    public static final Vector3f TARGET = new Vector3f(0, 90, 0);

    private static final int TILE_CELLS = 512;
    private static final float FLIGHT_RADIUS = 600;
    private static final ColorRGBA GRASS = new ColorRGBA(0.1f, 0.17f, 0.05f, 1);
    private static final ColorRGBA ROCK = new ColorRGBA(0.24f, 0.21f, 0.18f, 1);
    private static final ColorRGBA SNOW = new ColorRGBA(0.7f, 0.72f, 0.76f, 1);

    private Landscape() {}

    public static Geometry build(AssetManager assets, int triangles) {
        int cells = cellsFor(triangles);
        return new Geometry("landscape", tile(cells, 0, 0, cells, cells), material(assets, 1024));
    }

    /** Bakes it tile by tile, so that it is never in memory whole. */
    public static void bake(AssetManager assets, int triangles, Path file) throws IOException {
        int cells = cellsFor(triangles);
        Material material = material(assets, triangles < 4_000_000 ? 1024 : 2048);
        try (ProgressiveTileBaker baker = new ProgressiveTileBaker(file)) {
            for (int z = 0; z < cells; z += TILE_CELLS) {
                for (int x = 0; x < cells; x += TILE_CELLS) {
                    Mesh tile = tile(cells, x, z, Math.min(TILE_CELLS, cells - x), Math.min(TILE_CELLS, cells - z));
                    baker.add(new Geometry("landscape", tile, material));
                }
            }
            baker.bake();
        }
    }

    /** Puts a camera on a flight round the mountains, at 100 units a second and at a height above the ground. */
    public static void fly(Camera camera, float seconds, float height) {
        Vector3f ahead = flightAt(seconds + 2);
        camera.setLocation(flightAt(seconds).addLocal(0, height, 0));
        camera.lookAt(ahead.multLocal(0.9f, 1, 0.9f).addLocal(0, 0.6f * (height - 25), 0), Vector3f.UNIT_Y);
    }

    private static Vector3f flightAt(float seconds) {
        float height = 0;
        for (int i = -4; i <= 4; i++) {
            float angle = (seconds + 0.15f * (float) i) * 100 / FLIGHT_RADIUS + 2.2f;
            height += heightAt(FLIGHT_RADIUS * FastMath.cos(angle), FLIGHT_RADIUS * FastMath.sin(angle)) / 9;
        }
        float angle = seconds * 100 / FLIGHT_RADIUS + 2.2f;
        return new Vector3f(FLIGHT_RADIUS * FastMath.cos(angle), height, FLIGHT_RADIUS * FastMath.sin(angle));
    }

    private static int cellsFor(int triangles) {
        return (int) Math.ceil(Math.sqrt(triangles / 2.0));
    }

    private static Material material(AssetManager assets, int texels) {
        Material material = new Material(assets, "Common/MatDefs/Light/Lighting.j3md");
        material.setTexture("DiffuseMap", Textures.paint(texels, texels, Landscape::paint));
        return material;
    }

    /** Some of the cells, of so many a side. The heights have a rim, so that two tiles agree on their normals. */
    private static Mesh tile(int cells, int left, int near, int across, int along) {
        int row = across + 3;
        float step = SIDE / (float) cells;
        float[] heights = new float[row * (along + 3)];
        IntStream.range(0, heights.length)
                .parallel()
                .forEach(i -> heights[i] = heightAt(
                        (float) (left + i % row - 1) * step - SIDE / 2,
                        (float) (near + Math.floorDiv(i, row) - 1) * step - SIDE / 2));
        int count = (across + 1) * (along + 1);
        FloatBuffer positions = BufferUtils.createVector3Buffer(count);
        FloatBuffer normals = BufferUtils.createVector3Buffer(count);
        FloatBuffer uvs = BufferUtils.createVector2Buffer(count);
        IntBuffer indices = BufferUtils.createIntBuffer(6 * across * along);
        for (int i = 0; i < count; i++) {
            int x = i % (across + 1);
            int z = i / (across + 1);
            int at = (z + 1) * row + x + 1;
            Vector3f normal = new Vector3f(
                            heights[at - 1] - heights[at + 1], 2 * step, heights[at - row] - heights[at + row])
                    .normalizeLocal();
            positions
                    .put((float) (left + x) * step - SIDE / 2)
                    .put(heights[at])
                    .put((float) (near + z) * step - SIDE / 2);
            normals.put(normal.x).put(normal.y).put(normal.z);
            uvs.put((float) (left + x) / (float) cells).put((float) (near + z) / (float) cells);
            if (x < across && z < along) {
                indices.put(new int[] {i, i + across + 1, i + 1, i + 1, i + across + 1, i + across + 2});
            }
        }
        return MeshBuilder.of(positions, normals, uvs, indices);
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
