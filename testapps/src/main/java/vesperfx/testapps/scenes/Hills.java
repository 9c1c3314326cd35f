package vesperfx.testapps.scenes;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.terrain.geomipmap.TerrainQuad;
import com.jme3.texture.Texture2D;
import vesperfx.core.internal.Noise;

/** Rolling green hills, as a stock {@code TerrainQuad} centred on the origin. */
public final class Hills {
    private Hills() {}

    /** Makes a terrain of {@code size} squares a side, each {@code step} world units across. */
    public static TerrainQuad build(AssetManager assets, int size, float step) {
        float[] heights = new float[(size + 1) * (size + 1)];
        for (int i = 0; i < heights.length; i++) {
            int row = i / (size + 1);
            heights[i] = heightAt((i % (size + 1) - size / 2f) * step, (row - size / 2f) * step);
        }
        TerrainQuad terrain = new TerrainQuad("hills", 65, size + 1, heights);
        terrain.setLocalScale(step, 1, step);
        Material turf = new Material(assets, "Common/MatDefs/Terrain/TerrainLighting.j3md");
        turf.setTexture(
                "AlphaMap",
                Textures.paint(128, 128, (u, v) -> new ColorRGBA(1, Noise.smooth(24 * u, 24 * v, 3), 0, 0)));
        turf.setTexture("DiffuseMap", turf(0.29f, 0.4f, 0.14f));
        turf.setTexture("DiffuseMap_1", turf(0.36f, 0.44f, 0.17f));
        turf.setFloat("DiffuseMap_0_scale", size * step / 4);
        turf.setFloat("DiffuseMap_1_scale", size * step / 7);
        terrain.setMaterial(turf);
        return terrain;
    }

    public static float heightAt(float x, float z) {
        return 16 * Noise.smooth(x / 70, z / 70, 1) + 3 * Noise.smooth(x / 19, z / 19, 2);
    }

    private static Texture2D turf(float r, float g, float b) {
        return Textures.paint(
                128,
                128,
                (u, v) -> new ColorRGBA(r, g, b, 1)
                        .multLocal(0.75f + 0.45f * Textures.noise((int) (u * 128), (int) (v * 128)))
                        .setAlpha(1));
    }
}
