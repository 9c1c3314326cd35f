package vesperfx.testapps.scenes;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.terrain.Terrain;
import com.jme3.terrain.geomipmap.TerrainQuad;
import com.jme3.texture.Texture2D;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import vesperfx.core.QuickNoise;
import vesperfx.core.internal.Noise;
import vesperfx.testapps.shell.HeightMap;

/** A range two kilometres across, as a stock {@code TerrainQuad} of any size with a stock splat material. */
public final class Mountains {
    public static final float WIDTH = 2048;

    private static final float PEAK = 330;
    private static final int ALPHA_SIDE = 512;

    private Mountains() {}

    /** The built-in one, with so many heights on a side. */
    public static TerrainQuad build(AssetManager assets, int size) {
        return build(assets, size, (u, v) -> {
            double height = 0;
            double weight = 1;
            for (int octave = 0; octave < 8; octave++) {
                float times = 2.6f * (float) (1 << octave);
                float noise = QuickNoise.at(
                        times * (float) u + 3.3f * (float) octave, times * (float) v, 0.37f + 2.1f * (float) octave);
                double ridge = Math.pow(Math.max(0, 1 - 1.5 * Math.sqrt(0.002 + noise * noise)), 2) * weight;
                height += 0.62 * ridge / Math.pow(2.1, octave);
                weight = Math.min(1, 0.12 + 1.3 * ridge);
            }
            double aside = Math.min(1, 3.2 * Math.abs(u - 0.5 + 0.09 * Math.sin(7 * v)));
            return height * (0.12 + 0.8 * aside * aside * (3 - 2 * aside)) + 0.12 * (1 - v);
        });
    }

    /** One from a height map of any size. */
    public static TerrainQuad of(AssetManager assets, HeightMap map) {
        int cells = Math.max(map.columns(), map.rows()) - 2;
        return build(
                assets, Math.max(2 * Integer.highestOneBit(cells), 128) + 1, (u, v) -> map.at((float) u, (float) v));
    }

    /** A point at a height over the ground. */
    public static Vector3f over(Terrain terrain, float x, float z, float height) {
        return new Vector3f(x, terrain.getHeight(new Vector2f(x, z)) + height, z);
    }

    private static TerrainQuad build(AssetManager assets, int size, DoubleBinaryOperator relief) {
        float step = WIDTH / (size - 1f);
        float[] heights = new float[size * size];
        IntStream.range(0, heights.length)
                .parallel()
                .forEach(i -> heights[i] = PEAK
                        / step
                        * (float) relief.applyAsDouble(i % size / (size - 1.0), Math.floorDiv(i, size) / (size - 1.0)));
        TerrainQuad terrain = new TerrainQuad("mountains", 65, size, heights);
        terrain.setLocalScale(step);
        HeightMap map = new HeightMap(size, size, heights);
        Material ground = new Material(assets, "Common/MatDefs/Terrain/TerrainLighting.j3md");
        ground.setTexture("AlphaMap", Textures.paint(ALPHA_SIDE, ALPHA_SIDE, (u, v) -> layersAt(map, u, 1 - v)));
        ground.setTexture("DiffuseMap", speckled(0.47f, 0.44f, 0.41f, 1));
        ground.setTexture("DiffuseMap_1", speckled(0.33f, 0.42f, 0.2f, 2));
        ground.setTexture("DiffuseMap_2", speckled(0.62f, 0.55f, 0.41f, 3));
        for (int layer = 0; layer < 3; layer++) {
            ground.setFloat("DiffuseMap_" + layer + "_scale", 23f + 8f * (float) layer);
        }
        terrain.setMaterial(ground);
        terrain.updateGeometricState();
        return terrain;
    }

    private static ColorRGBA layersAt(HeightMap map, float u, float v) {
        float apart = 1f / ALPHA_SIDE;
        float height = map.at(u, v);
        float slope = (float) Math.hypot(map.at(u + apart, v) - height, map.at(u, v + apart) - height)
                / (apart * (float) map.columns());
        float high = height * WIDTH / (float) map.columns() / PEAK;
        return new ColorRGBA(1, 3 * (1.15f - slope - 0.7f * high + 0.25f * Noise.smooth(60 * u, 60 * v, 4)), 0, 0);
    }

    private static Texture2D speckled(float r, float g, float b, int seed) {
        return Textures.paint(256, 256, (u, v) -> {
            float shade = 0.68f;
            for (int period = 8; period <= 128; period *= 2) {
                shade += 0.128f * Noise.tiled(u * (float) period, v * (float) period, period, seed + period);
            }
            return new ColorRGBA(r * shade, g * shade, b * shade, 1);
        });
    }
}
