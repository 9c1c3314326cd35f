package vesperfx.testapps.scenes;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Sphere;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import com.jme3.util.mikktspace.MikktspaceTangentGenerator;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import vesperfx.core.internal.Meshes;
import vesperfx.core.internal.Noise;

/** A simple head of a real one's size, with thin ears and pores, that faces along z. */
public final class Bust {
    /** For each bump: the way to it, its height, and its width across and up. Each comes again, mirrored. */
    private static final float[][] BUMPS = {
        {0, -0.2f, 1, 0.012f, 0.13f, 0.13f},
        {0, 0, 1, 0.005f, 0.09f, 0.22f},
        {0.14f, -0.27f, 1, 0.007f, 0.08f, 0.06f},
        {0.38f, 0.1f, 0.9f, -0.012f, 0.2f, 0.11f},
        {0.38f, 0.08f, 0.9f, 0.008f, 0.14f, 0.06f},
        {0.35f, 0.26f, 0.9f, 0.003f, 0.3f, 0.08f},
        {0, -0.47f, 1, 0.0035f, 0.24f, 0.04f},
        {0, -0.6f, 1, 0.0035f, 0.2f, 0.045f},
        {0, -1.1f, 1, 0.005f, 0.35f, 0.2f},
        {0.55f, -0.15f, 0.8f, 0.005f, 0.25f, 0.2f},
        {0.7f, -0.75f, 0.35f, 0.011f, 0.4f, 0.35f}
    };

    private Bust() {}

    public static Node build(AssetManager assets) {
        Material skin = Car.paint(assets, new ColorRGBA(0.56f, 0.31f, 0.22f, 1), 0.55f);
        Texture2D pores = Textures.paint(
                1024,
                512,
                (u, v) -> new ColorRGBA(
                        0.44f + 0.12f * Noise.tiled(400 * u, 200 * v, 400, 1),
                        0.44f + 0.12f * Noise.tiled(400 * u, 200 * v, 400, 2),
                        1,
                        1));
        pores.getImage().setColorSpace(ColorSpace.Linear);
        skin.setTexture("NormalMap", pores);
        Node bust = new Node("bust");
        bust.attachChild(shaped("head", 96, skin, Bust::head));
        for (int side = -1; side <= 1; side += 2) {
            Geometry ear = shaped(
                    "ear",
                    24,
                    skin,
                    way -> way.mult(new Vector3f(0.019f, 0.029f, 0.004f))
                            .addLocal(0, 0, 0.008f * (way.x * way.x + way.y * way.y)));
            bust.attachChild(ear.rotate(0, 0.6f * (float) side, 0).move(0.083f * (float) side, -0.005f, -0.012f));
        }
        return bust;
    }

    private static Vector3f head(Vector3f way) {
        float height = 0;
        for (int i = 0; i < 2 * BUMPS.length; i++) {
            float[] bump = BUMPS[i / 2];
            Vector3f away = new Vector3f(i % 2 == 0 ? bump[0] : -bump[0], bump[1], bump[2])
                    .normalizeLocal()
                    .subtractLocal(way);
            height += bump[3]
                    * FastMath.exp(-away.divideLocal(new Vector3f(bump[4], bump[5], 0.4f))
                            .lengthSquared());
        }
        return way.mult(new Vector3f(0.077f, 0.104f, 0.093f)).addLocal(way.mult(height));
    }

    /** A sphere with its poles above and below, each of whose directions is moved to a point. */
    private static Geometry shaped(String name, int rings, Material material, UnaryOperator<Vector3f> shape) {
        Mesh mesh = new Sphere(rings, 3 * rings / 2, 1);
        Vector3f[] points = BufferUtils.getVector3Array(mesh.getFloatBuffer(VertexBuffer.Type.Position));
        Arrays.setAll(
                points, i -> shape.apply(new Vector3f(points[i].y, points[i].z, points[i].x).multLocal(-1, 1, -1)));
        mesh.setBuffer(VertexBuffer.Type.Position, 3, BufferUtils.createFloatBuffer(points));
        mesh.clearBuffer(VertexBuffer.Type.Normal);
        Meshes.addMissingNormals(mesh);
        mesh.updateBound();
        Geometry geometry = new Geometry(name, mesh, material);
        MikktspaceTangentGenerator.generate(geometry);
        return geometry;
    }
}
