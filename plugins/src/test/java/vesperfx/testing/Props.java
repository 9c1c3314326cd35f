package vesperfx.testing;

import com.jme3.asset.AssetManager;
import com.jme3.light.Light;
import com.jme3.light.LightProbe;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.material.MatParamOverride;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Sphere;
import com.jme3.shader.VarType;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.TextureCubeMap;
import com.jme3.texture.image.ColorSpace;
import com.jme3.texture.image.ImageRaster;
import com.jme3.util.BufferUtils;
import com.jme3.util.mikktspace.MikktspaceTangentGenerator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Materials, textures, shapes and lights for test scenes. */
public final class Props {
    public static final String LIGHTING = "Common/MatDefs/Light/Lighting.j3md";
    public static final String PBR = "Common/MatDefs/Light/PBRLighting.j3md";
    public static final String UNSHADED = "Common/MatDefs/Misc/Unshaded.j3md";

    private Props() {}

    /** Returns a thing after changing it. */
    public static <T> T with(T made, Consumer<T> change) {
        change.accept(made);
        return made;
    }

    public static ColorRGBA grey(float level) {
        return rgb(level, level, level);
    }

    public static ColorRGBA rgb(float r, float g, float b) {
        return new ColorRGBA(r, g, b, 1);
    }

    public static Material phong(AssetManager assets, ColorRGBA diffuse, ColorRGBA specular, float shininess) {
        Material material = new Material(assets, LIGHTING);
        material.setBoolean("UseMaterialColors", true);
        material.setColor("Diffuse", diffuse);
        material.setColor("Ambient", diffuse);
        material.setColor("Specular", specular);
        material.setFloat("Shininess", shininess);
        return material;
    }

    public static Material matte(AssetManager assets, ColorRGBA diffuse) {
        return phong(assets, diffuse, ColorRGBA.Black, 1);
    }

    public static Material pbr(AssetManager assets, ColorRGBA base, float roughness, float metallic) {
        Material material = new Material(assets, PBR);
        material.setColor("BaseColor", base);
        material.setFloat("Roughness", roughness);
        material.setFloat("Metallic", metallic);
        return material;
    }

    public static Material unshaded(AssetManager assets, ColorRGBA color) {
        Material material = new Material(assets, UNSHADED);
        material.setColor("Color", color);
        return material;
    }

    public static Geometry add(Node parent, Mesh mesh, Material material, float x, float y, float z) {
        Geometry geometry = new Geometry("prop", mesh);
        geometry.setMaterial(material);
        geometry.setLocalTranslation(x, y, z);
        parent.attachChild(geometry);
        return geometry;
    }

    /** A floor whose top is at y = 0. */
    public static Geometry floor(Node parent, Material material, float halfSize) {
        return add(parent, new Box(halfSize, 0.5f, halfSize), material, 0, -0.5f, 0);
    }

    /** Skins all of a geometry to one bone, and returns that. */
    public static Matrix4f boneOf(Geometry geometry) {
        int count = geometry.getVertexCount();
        float[] weights = new float[4 * count];
        IntStream.range(0, count).forEach(i -> weights[4 * i] = 1);
        geometry.getMesh().setBuffer(VertexBuffer.Type.HWBoneIndex, 4, new byte[4 * count]);
        geometry.getMesh().setBuffer(VertexBuffer.Type.HWBoneWeight, 4, weights);
        Matrix4f bone = new Matrix4f();
        geometry.addMatParamOverride(new MatParamOverride(VarType.Int, "NumberOfBones", 1));
        geometry.addMatParamOverride(new MatParamOverride(VarType.Matrix4Array, "BoneMatrices", new Matrix4f[] {bone}));
        return bone;
    }

    public static Mesh ball(float radius) {
        Sphere sphere = new Sphere(20, 28, radius);
        sphere.setTextureMode(Sphere.TextureMode.Projected);
        MikktspaceTangentGenerator.generate(sphere);
        return sphere;
    }

    /** A floor and some boxes, in Phong and PBR, with only flat faces. The camera looks down on them. */
    public static void yard(Rig rig) {
        floor(rig.root, phong(rig.assets, rgb(0.7f, 0.6f, 0.5f), grey(0.4f), 24), 12);
        Random random = new Random(7);
        for (int i = 0; i < 12; i++) {
            ColorRGBA color = rgb(between(random, 0.3f, 1), between(random, 0.3f, 1), between(random, 0.3f, 1));
            Material material =
                    i % 3 == 0 ? phong(rig.assets, color, grey(0.8f), 40) : pbr(rig.assets, color, 0.6f, i % 3 - 1);
            float height = between(random, 0.5f, 1.5f);
            add(rig.root, new Box(0.8f, height, 0.8f), material, i % 4 * 4 - 6, height, i / 4 * 4 - 5)
                    .rotate(0, random.nextFloat() * 3, 0);
        }
        rig.look(new Vector3f(1, 8, 13), new Vector3f(0, 0, 0.5f));
    }

    /** Coloured lights in a box, every third a spot light that points roughly down. */
    public static List<Light> lights(
            long seed, int count, Vector3f center, Vector3f extent, float radius, float level) {
        Random random = new Random(seed);
        List<Light> lights = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Vector3f position = signed(random).multLocal(extent).addLocal(center);
            ColorRGBA color = rgb(between(random, 0.2f, 1), between(random, 0.2f, 1), between(random, 0.2f, 1))
                    .mult(level);
            float range = radius * between(random, 0.6f, 1.4f);
            if (i % 3 == 2) {
                Vector3f direction = signed(random).addLocal(0, -1.5f, 0).normalizeLocal();
                float outer = between(random, 0.4f, 1.3f);
                lights.add(new SpotLight(position, direction, 2 * range, color, outer / 2, outer));
            } else {
                lights.add(new PointLight(position, color, range));
            }
        }
        return lights;
    }

    public static List<Light> yardLights(int count, float level) {
        return lights(3, count, new Vector3f(0, 1.8f, 0), new Vector3f(8, 1.5f, 7), 3, level);
    }

    /** White from all around, with black reflections. */
    public static LightProbe probe() {
        Vector3f[] harmonics = new Vector3f[9];
        Arrays.setAll(harmonics, i -> Vector3f.UNIT_XYZ.mult(i == 0 ? 1 : 0));
        Image faces = new Image(Format.RGBA8, 1, 1, null, ColorSpace.Linear);
        IntStream.range(0, 6).forEach(face -> faces.addData(BufferUtils.createByteBuffer(4)));
        faces.setMipMapSizes(new int[] {4});
        LightProbe probe = new LightProbe();
        probe.setShCoeffs(harmonics);
        probe.setPrefilteredMap(new TextureCubeMap(faces));
        probe.getArea().setRadius(100);
        probe.setReady(true);
        return probe;
    }

    /** Waves in every channel, between the two levels. */
    public static Texture2D pattern(int seed, float low, float high) {
        return texture((u, v) -> {
            float[] channels = new float[4];
            for (int i = 0; i < 4; i++) {
                float wave = FastMath.sin(FastMath.TWO_PI * ((1 + (seed + i) % 3) * u + (1 + i % 2) * v) + seed + i);
                channels[i] = low + (high - low) * (0.5f + 0.5f * wave);
            }
            return new ColorRGBA(channels[0], channels[1], channels[2], channels[3]);
        });
    }

    /** A normal map of steep bumps, with their height in alpha. */
    public static Texture2D bumps() {
        return texture((u, v) -> {
            float x = FastMath.sin(3 * FastMath.TWO_PI * u);
            float y = FastMath.sin(2 * FastMath.TWO_PI * v);
            Vector3f normal = new Vector3f(0.7f * x, 0.7f * y, 1).normalizeLocal();
            return new ColorRGBA(normal.x / 2 + 0.5f, normal.y / 2 + 0.5f, normal.z / 2 + 0.5f, 0.5f + 0.5f * x * y);
        });
    }

    /** Green, with holes where alpha is 0. */
    public static Texture2D leaves() {
        return texture((u, v) -> new ColorRGBA(0.4f, 0.9f, 0.3f, ((int) (u * 4) + (int) (v * 4)) % 2));
    }

    public static Texture2D texture(BiFunction<Float, Float, ColorRGBA> color) {
        int size = 64;
        Image image =
                new Image(Format.RGBA8, size, size, BufferUtils.createByteBuffer(4 * size * size), ColorSpace.sRGB);
        ImageRaster raster = ImageRaster.create(image, 0, 0, false);
        for (int i = 0; i < size * size; i++) {
            raster.setPixel(i % size, i / size, color.apply((i % size + 0.5f) / size, (i / size + 0.5f) / size));
        }
        Texture2D texture = new Texture2D(image);
        texture.setWrap(Texture.WrapMode.Repeat);
        return texture;
    }

    private static Vector3f signed(Random random) {
        return new Vector3f(between(random, -1, 1), between(random, -1, 1), between(random, -1, 1));
    }

    private static float between(Random random, float low, float high) {
        return low + (high - low) * random.nextFloat();
    }
}
