package vesperfx.testapps.scenes;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.util.BufferUtils;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;

/** A dense model: a knot of twisted rope in old bronze, 2 units high, that stands on y = 0. */
public final class Sculpture {
    private static final int ASPECT = 16;

    private Sculpture() {}

    public static Geometry build(AssetManager assets, int triangles) {
        int around = (int) Math.sqrt(triangles / 2.0 / ASPECT);
        int along = ASPECT * around;
        int count = (along + 1) * (around + 1);
        FloatBuffer positions = BufferUtils.createVector3Buffer(count);
        FloatBuffer normals = BufferUtils.createVector3Buffer(count);
        FloatBuffer uvs = BufferUtils.createVector2Buffer(count);
        IntBuffer indices = BufferUtils.createIntBuffer(6 * along * around);
        for (int i = 0; i < count; i++) {
            int ring = i / (around + 1);
            int spoke = i % (around + 1);
            // The last ring and spoke are exactly the first, so that the surface is closed.
            float u = (float) (ring % along) / (float) along;
            float v = (float) (spoke % around) / (float) around;
            Vector3f point = surface(u, v);
            Vector3f normal = surface(u, v + 2e-3f)
                    .subtractLocal(surface(u, v - 2e-3f))
                    .crossLocal(surface(u + 2e-4f, v).subtractLocal(surface(u - 2e-4f, v)))
                    .normalizeLocal();
            positions.put(point.x).put(point.y).put(point.z);
            normals.put(normal.x).put(normal.y).put(normal.z);
            uvs.put((float) ring / (float) along * ASPECT).put((float) spoke / (float) around);
            if (ring < along && spoke < around) {
                indices.put(new int[] {i, i + 1, i + around + 1, i + 1, i + around + 2, i + around + 1});
            }
        }
        Material bronze = new Material(assets, "Common/MatDefs/Light/Lighting.j3md");
        ColorRGBA color = new ColorRGBA(0.08f, 0.3f, 0.26f, 1);
        bronze.setBoolean("UseMaterialColors", true);
        bronze.setColor("Diffuse", color);
        bronze.setColor("Ambient", color.mult(0.8f));
        bronze.setColor("Specular", new ColorRGBA(0.55f, 0.5f, 0.35f, 1));
        bronze.setFloat("Shininess", 24);
        return new Geometry("sculpture", MeshBuilder.of(positions, normals, uvs, indices), bronze);
    }

    private static Vector3f surface(float u, float v) {
        float t = FastMath.TWO_PI * u;
        float turn = FastMath.TWO_PI * v;
        Vector3f forward = spine(t + 0.01f).subtractLocal(spine(t - 0.01f)).normalizeLocal();
        Vector3f side = forward.cross(Vector3f.UNIT_Z).normalizeLocal();
        float radius = 0.19f + 0.009f * FastMath.sin(6 * turn + 36 * t);
        return spine(t).addLocal(forward.crossLocal(side).multLocal(radius * FastMath.sin(turn)))
                .addLocal(side.multLocal(radius * FastMath.cos(turn)));
    }

    /** A trefoil. */
    private static Vector3f spine(float t) {
        return new Vector3f(
                        FastMath.sin(t) + 2 * FastMath.sin(2 * t),
                        2 * FastMath.cos(2 * t) - FastMath.cos(t),
                        -FastMath.sin(3 * t))
                .multLocal(0.3f)
                .addLocal(0, 0.82f, 0);
    }
}
