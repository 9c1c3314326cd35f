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
import com.jme3.scene.shape.Cylinder;
import com.jme3.scene.shape.Sphere;
import com.jme3.util.BufferUtils;

/** A rounded car along z, four units long, that stands on the origin. */
public final class Car {
    private Car() {}

    public static Node build(AssetManager assets, ColorRGBA color) {
        Node car = new Node("car");
        car.attachChild(rounded(new Vector3f(0.88f, 0.36f, 2.05f), 0.45f, 40, paint(assets, color, 0.35f))
                .move(0, 0.6f, 0));
        car.attachChild(rounded(new Vector3f(0.74f, 0.56f, 1.2f), 0.65f, 40, paint(assets, Textures.grey(0.01f), 0.15f))
                .move(0, 0.88f, -0.25f));
        Material rubber = paint(assets, Textures.grey(0.015f), 0.9f);
        for (int i = 0; i < 4; i++) {
            Geometry wheel = new Geometry("wheel", new Cylinder(2, 24, 0.33f, 0.24f, true), rubber);
            car.attachChild(wheel.rotate(0, FastMath.HALF_PI, 0)
                    .move(i % 2 == 0 ? -0.78f : 0.78f, 0.33f, i < 2 ? 1.25f : -1.25f));
        }
        return car;
    }

    public static Material paint(AssetManager assets, ColorRGBA color, float roughness) {
        Material material = CityMaterials.pbr(assets, roughness);
        material.clearParam("UseVertexColor");
        material.setColor("BaseColor", color);
        return material;
    }

    /** A superellipsoid: a ball at an exponent of 1, and a box towards 0. */
    public static Geometry rounded(Vector3f halfSize, float exponent, int rings, Material material) {
        Mesh mesh = new Sphere(rings, rings * 7 / 5, 1);
        Vector3f[] points = BufferUtils.getVector3Array(mesh.getFloatBuffer(VertexBuffer.Type.Position));
        Vector3f[] normals = new Vector3f[points.length];
        for (int i = 0; i < points.length; i++) {
            normals[i] = power(points[i], 2 - exponent).divideLocal(halfSize).normalizeLocal();
            points[i] = power(points[i], exponent).multLocal(halfSize);
        }
        mesh.setBuffer(VertexBuffer.Type.Position, 3, BufferUtils.createFloatBuffer(points));
        mesh.setBuffer(VertexBuffer.Type.Normal, 3, BufferUtils.createFloatBuffer(normals));
        mesh.updateBound();
        return new Geometry("body", mesh, material);
    }

    private static Vector3f power(Vector3f vector, float exponent) {
        Vector3f result = new Vector3f();
        for (int axis = 0; axis < 3; axis++) {
            result.set(axis, Math.copySign(FastMath.pow(Math.abs(vector.get(axis)), exponent), vector.get(axis)));
        }
        return result;
    }
}
