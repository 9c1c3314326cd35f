package vesperfx.testapps.scenes;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.mikktspace.MikktspaceTangentGenerator;

/** Setts, painted in code, with a normal map. */
public final class Cobbles {
    private static final int SIZE = 512;
    private static final int ACROSS = 14;
    private static final int ALONG = 22;

    private Cobbles() {}

    /** Lays them over a geometry that has UVs and a PBR material. */
    public static void pave(Geometry road) {
        Material material = road.getMaterial();
        material.setTexture(
                "BaseColorMap",
                Textures.paint(
                        SIZE,
                        SIZE,
                        (u, v) -> Textures.grey((0.34f + 0.14f * shadeOf(u, v)) * (0.5f + 0.5f * heightOf(u, v)))));
        Texture2D normals = Textures.paint(SIZE, SIZE, Cobbles::normalAt);
        normals.getImage().setColorSpace(ColorSpace.Linear);
        normals.setAnisotropicFilter(4);
        material.setTexture("NormalMap", normals);
        material.setFloat("Roughness", 0.8f);
        MikktspaceTangentGenerator.generate(road);
    }

    /** Their height map. */
    public static Texture2D heights() {
        Texture2D heights = Textures.paint(SIZE, SIZE, (u, v) -> Textures.grey(heightOf(u, v)));
        heights.getImage().setColorSpace(ColorSpace.Linear);
        return heights;
    }

    private static ColorRGBA normalAt(float u, float v) {
        float step = 1f / SIZE;
        Vector3f normal = new Vector3f(
                        heightOf(u - step, v) - heightOf(u + step, v),
                        heightOf(u, v - step) - heightOf(u, v + step),
                        1.4f)
                .normalizeLocal();
        // No two stones lie alike.
        float tilt = 0.1f * (shadeOf(u + 1, v) - 0.5f);
        return new ColorRGBA(
                0.5f + 0.5f * (normal.x + tilt),
                0.5f + 0.5f * normal.y + 0.05f * (shadeOf(u, v + 1) - 0.5f),
                0.5f + 0.5f * normal.z,
                1);
    }

    private static float heightOf(float u, float v) {
        float x = Math.abs(columnOf(u, v) % 1 - 0.5f) * 2;
        float y = Math.abs((v + 1) * ALONG % 1 - 0.5f) * 2;
        return FastMath.saturate(1 - FastMath.pow(x, 10) - FastMath.pow(y, 6)) * (1 - 0.15f * (x * x + y * y));
    }

    private static float shadeOf(float u, float v) {
        return Textures.noise((int) columnOf(u, v) % ACROSS + ACROSS * (int) u, (int) (v * ALONG));
    }

    private static float columnOf(float u, float v) {
        return (u + 1) * ACROSS + Textures.noise(0, (int) ((v + 1) * ALONG) % ALONG);
    }
}
