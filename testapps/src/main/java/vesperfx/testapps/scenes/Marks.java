package vesperfx.testapps.scenes;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import java.util.Random;
import vesperfx.core.internal.Noise;
import vesperfx.decal.Decal;

/** Materials for decals, painted in code. */
public final class Marks {
    private static final int SIZE = 256;

    private Marks() {}

    /** A splash of glossy paint, for a tint to colour. */
    public static Material paint(AssetManager assets) {
        Material paint = material(assets, 0.3f, (u, v) -> new ColorRGBA(1, 1, 1, 12 * splash(u, v)));
        paint.setTexture("NormalMap", bumps((u, v) -> 0.006f * FastMath.saturate(6 * splash(u, v))));
        return paint;
    }

    /** A chipped pit, with cracks around it. */
    public static Material crater(AssetManager assets) {
        Material crater = material(assets, 0.9f, (u, v) -> {
            float depth = pit(u, v);
            float shade = 0.62f - 0.75f * depth + 0.15f * noise(u, v, 40);
            return new ColorRGBA(shade, 0.95f * shade, 0.88f * shade, 9 * depth);
        });
        crater.setTexture("NormalMap", bumps((u, v) -> -0.12f * pit(u, v)));
        return crater;
    }

    /** Water: it darkens a little, and shines. */
    public static Material puddle(AssetManager assets) {
        Material puddle = material(
                assets, 0.15f, (u, v) -> new ColorRGBA(0, 0, 0, 6 * (0.5f + 0.45f * noise(u, v, 4) - radius(u, v))));
        puddle.setFloat("ColorOpacity", 0.55f);
        return puddle;
    }

    /** Glowing rings. */
    public static Material rune(AssetManager assets) {
        Material rune = material(assets, 0.8f, (u, v) -> {
            float r = radius(u, v);
            float angle = FastMath.atan2(v - 0.5f, u - 0.5f);
            float star = Math.abs(r * FastMath.cos((angle + 7 * FastMath.PI) % (FastMath.TWO_PI / 3) - FastMath.PI / 3)
                    - 0.39f);
            float line = Math.min(Math.min(Math.abs(r - 0.92f), Math.abs(r - 0.8f)), r < 0.8f ? star : 1);
            return new ColorRGBA(0, 0, 0, 1.6f - 70 * line);
        });
        rune.setColor("Emissive", new ColorRGBA(0.1f, 1.2f, 1.8f, 1));
        return rune;
    }

    /** A worn stripe of road paint. */
    public static Material stripe(AssetManager assets) {
        return material(
                assets,
                0.7f,
                (u, v) -> new ColorRGBA(
                        0.85f,
                        0.85f,
                        0.8f,
                        Math.min(
                                0.25f + 1.1f * noise(u, 4 * v, 22),
                                14 - 30 * Math.max(Math.abs(u - 0.5f), Math.abs(v - 0.5f)))));
    }

    private interface Field {
        float at(float u, float v);
    }

    /** A mark on level ground, of a random size and warm colour. */
    static Decal splash(Material material, Vector3f place, Random random) {
        Decal mark = new Decal(material, place, Vector3f.UNIT_Y, random.nextFloat(0.9f, 1.8f));
        mark.setTint(new ColorRGBA(0.8f, random.nextFloat(0.6f), random.nextFloat(0.3f), 1));
        return mark;
    }

    private static Material material(AssetManager assets, float roughness, Textures.Painter painter) {
        Material material = new Material(assets, Decal.DEFINITION);
        material.setTexture("BaseColorMap", clamped(painter));
        material.setFloat("Roughness", roughness);
        return material;
    }

    private static Texture2D bumps(Field height) {
        float step = 1f / SIZE;
        return clamped((u, v) -> {
            Vector3f normal = new Vector3f(
                            height.at(u - step, v) - height.at(u + step, v),
                            height.at(u, v - step) - height.at(u, v + step),
                            2 * step)
                    .normalizeLocal();
            return new ColorRGBA(normal.x / 2 + 0.5f, normal.y / 2 + 0.5f, normal.z / 2 + 0.5f, 1);
        });
    }

    private static Texture2D clamped(Textures.Painter painter) {
        Texture2D texture = Textures.paint(SIZE, SIZE, painter);
        texture.setWrap(Texture.WrapMode.EdgeClamp);
        return texture;
    }

    private static float splash(float u, float v) {
        return Math.min(0.05f + 0.5f * noise(u, v, 6) + 0.45f * noise(u, v, 17) - radius(u, v), 0.95f - radius(u, v));
    }

    private static float pit(float u, float v) {
        float r = radius(u, v);
        float spokes = Noise.smooth(5 * (u - 0.5f) / (r + 0.01f) + 9 + r, 5 * (v - 0.5f) / (r + 0.01f) + 9, 3);
        float crack = Math.max(0, 1 - 14 * Math.abs(spokes - 0.5f)) * (0.9f - r);
        return Math.max(0, Math.max(crack, 0.75f + 0.35f * noise(u, v, 14) - 2.2f * r));
    }

    private static float radius(float u, float v) {
        return 2 * (float) Math.hypot(u - 0.5f, v - 0.5f);
    }

    private static float noise(float u, float v, float cells) {
        return Noise.smooth(u * cells, v * cells, (int) cells);
    }
}
