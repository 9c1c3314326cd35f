package vesperfx.testapps.scenes;

import com.jme3.asset.AssetManager;
import com.jme3.light.PointLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Sphere;
import com.jme3.terrain.geomipmap.TerrainQuad;
import com.jme3.texture.Image;
import com.jme3.texture.image.ImageRaster;
import vesperfx.core.QuickNoise;
import vesperfx.core.internal.Noise;

/** Mountains four kilometres across, as a stock {@code TerrainQuad}, and a lookout among them. */
public final class Valley {
    public static final float WIDTH = 4096;

    private static final int SIZE = 256;
    private static final float STEP = WIDTH / SIZE;
    private static final float PEAK = 520;
    private static final ColorRGBA GRASS = new ColorRGBA(0.36f, 0.43f, 0.24f, 1);
    private static final ColorRGBA WOOD = new ColorRGBA(0.17f, 0.27f, 0.15f, 1);
    private static final ColorRGBA ROCK = new ColorRGBA(0.42f, 0.4f, 0.38f, 1);
    private static final ColorRGBA SNOW = new ColorRGBA(0.88f, 0.89f, 0.92f, 1);

    /** A height for each place from 0 to 1. */
    private interface Relief {
        float at(float u, float v);
    }

    private Valley() {}

    /** The built-in one, whose floor runs along x, from sunrise to sunset. */
    public static TerrainQuad build(AssetManager assets) {
        return build(assets, (u, v) -> {
            float across = Math.abs(v - 0.5f + 0.16f * QuickNoise.at(3 * u, 0.5f, 4.5f) - 0.12f * (0.5f - u));
            float ridges = 0.1f * QuickNoise.fractal(17 * u, 17 * v, 2.5f, 3)
                    + 1
                    - 1.1f * FastMath.sqrt(0.002f + FastMath.sqr(QuickNoise.fractal(4 * u, 4 * v, 0.5f, 2)));
            float flank = FastMath.saturate(3 * across);
            return PEAK * (0.06f + 0.94f * flank * flank * (3 - 2 * flank)) * ridges * ridges;
        });
    }

    /** One from the red of a height map. */
    public static TerrainQuad of(AssetManager assets, Image heights) {
        ImageRaster raster = ImageRaster.create(heights, 0, 0, false);
        return build(
                assets,
                (u, v) -> 0.8f
                        * PEAK
                        * raster.getPixel(
                                        Math.max(0, Math.min((int) (u * heights.getWidth()), heights.getWidth() - 1)),
                                        Math.max(0, Math.min((int) (v * heights.getHeight()), heights.getHeight() - 1)))
                                .r);
    }

    /** A tower's top with a lamp, and balls of chrome, gold and two paints. The camera belongs at its origin. */
    public static Node lookout(AssetManager assets, PointLight lamp, Material bulb) {
        Node lookout = new Node("lookout");
        MeshBuilder stone = new MeshBuilder();
        stone.box(new Vector3f(-2.5f, -400, 0), new Vector3f(5, 398, 6), Textures.grey(0.12f));
        stone.box(new Vector3f(-4.7f, -2, 0), new Vector3f(0.6f, 0.5f, 6), Textures.grey(0.16f));
        stone.box(new Vector3f(-4.7f, -1.5f, 2.8f), new Vector3f(0.07f, 1.5f, 0.07f), Textures.grey(0.03f));
        lookout.attachChild(stone.build("tower", CityMaterials.pbr(assets, 0.8f)));
        lookout.attachChild(new Geometry("bulb", new Sphere(12, 16, 0.11f), bulb).move(-4.7f, 0.1f, 2.8f));
        lamp.setPosition(new Vector3f(-4.4f, 0.1f, 2.6f));
        lookout.addLight(lamp);

        Material phong = new Material(assets, "Common/MatDefs/Light/Lighting.j3md");
        phong.setBoolean("UseMaterialColors", true);
        phong.setColor("Diffuse", Textures.grey(0.7f));
        phong.setColor("Ambient", Textures.grey(0.7f));
        Material[] looks = {
            pbr(assets, Textures.grey(0.9f), 0.02f, 1),
            pbr(assets, new ColorRGBA(1, 0.72f, 0.3f, 1), 0.3f, 1),
            pbr(assets, Textures.grey(0.7f), 0.9f, 0),
            phong
        };
        for (int i = 0; i < looks.length; i++) {
            lookout.attachChild(
                    new Geometry("ball", new Sphere(24, 32, 0.3f), looks[i]).move(-4.7f, -1.2f, 2.1f - 0.75f * i));
        }
        return lookout;
    }

    private static Material pbr(AssetManager assets, ColorRGBA color, float roughness, float metallic) {
        Material material = new Material(assets, "Common/MatDefs/Light/PBRLighting.j3md");
        material.setColor("BaseColor", color);
        material.setFloat("Roughness", roughness);
        material.setFloat("Metallic", metallic);
        return material;
    }

    private static TerrainQuad build(AssetManager assets, Relief relief) {
        float[] heights = new float[(SIZE + 1) * (SIZE + 1)];
        for (int i = 0; i < heights.length; i++) {
            heights[i] = relief.at((float) (i % (SIZE + 1)) / SIZE, (float) Math.floorDiv(i, SIZE + 1) / SIZE) / STEP;
        }
        TerrainQuad terrain = new TerrainQuad("valley", 65, SIZE + 1, heights);
        terrain.setLocalScale(STEP);
        Material ground = new Material(assets, "Common/MatDefs/Terrain/TerrainLighting.j3md");
        ground.setTexture("DiffuseMap", Textures.paint(768, 768, (u, v) -> colorAt(heights, u, 1 - v)));
        ground.setFloat("DiffuseMap_0_scale", 1);
        terrain.setMaterial(ground);
        return terrain;
    }

    private static ColorRGBA colorAt(float[] heights, float u, float v) {
        float height = heightAt(heights, u, v);
        float slope = new Vector2f(
                        heightAt(heights, u + 1f / SIZE, v) - height, heightAt(heights, u, v + 1f / SIZE) - height)
                .length();
        float grain = Noise.smooth(300 * u, 300 * v, 1) + Noise.smooth(70 * u, 70 * v, 2) - 1;
        return GRASS.clone()
                .interpolateLocal(WOOD, FastMath.saturate(6 * (Noise.smooth(30 * u, 30 * v, 3) - 0.5f + 0.3f * grain)))
                .interpolateLocal(
                        ROCK, FastMath.saturate(4 * (slope + 0.5f * height * STEP / PEAK - 0.95f + 0.3f * grain)))
                .interpolateLocal(
                        SNOW, FastMath.saturate(14 * (height * STEP / PEAK - 0.62f - 0.1f * slope + 0.08f * grain)))
                .multLocal(1 + 0.08f * grain)
                .setAlpha(1);
    }

    private static float heightAt(float[] heights, float u, float v) {
        float x = Math.min(u * SIZE, SIZE - 1e-3f);
        float z = Math.min(v * SIZE, SIZE - 1e-3f);
        int at = ((int) z) * (SIZE + 1) + (int) x;
        return FastMath.interpolateLinear(
                z % 1,
                FastMath.interpolateLinear(x % 1, heights[at], heights[at + 1]),
                FastMath.interpolateLinear(x % 1, heights[at + SIZE + 1], heights[at + SIZE + 2]));
    }
}
