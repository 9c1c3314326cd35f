package vesperfx.testapps.scenes;

import com.jme3.asset.AssetManager;
import com.jme3.environment.util.EnvMapUtils;
import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.light.LightProbe;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.TextureCubeMap;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import com.jme3.util.mikktspace.MikktspaceTangentGenerator;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import vesperfx.core.internal.HalfTexture;

/** A dark room with soft boxes, as a probe, and a key light. */
public final class Studio {
    /** For each soft box: the way to it, its colour, and its width in radians across and up. */
    private static final float[][] BOXES = {
        {-0.7f, 0.45f, 0.55f, 3.2f, 3, 2.7f, 0.2f, 0.3f},
        {0.85f, 0.15f, -0.3f, 1.5f, 1.9f, 2.6f, 0.12f, 0.5f},
        {0.1f, 0.9f, 0.3f, 1.1f, 1.1f, 1.1f, 0.5f, 0.2f},
        {0.6f, 0.05f, 0.8f, 0.9f, 0.9f, 1, 0.1f, 0.35f}
    };

    private static final int LEVELS = 7;

    private Studio() {}

    /** Adds the backdrop and the lights, and returns the key light. */
    public static DirectionalLight surround(AssetManager assets, Node root) {
        DirectionalLight key = new DirectionalLight(
                new Vector3f(0.7f, -0.45f, -0.55f).normalizeLocal(), new ColorRGBA(1.15f, 1.08f, 1, 1));
        root.addLight(key);
        root.addLight(probe());
        root.addLight(new AmbientLight(ColorRGBA.White.mult(0.55f)));
        Texture backdrop =
                Textures.paint(2, 64, (u, v) -> new ColorRGBA(0.17f, 0.18f, 0.21f, 1).multLocal(1.6f - 1.2f * v));
        root.attachChild(Outdoors.sky(assets, backdrop, root));
        return key;
    }

    /** A normal map needs them, in stock materials too. */
    public static void addTangents(Spatial model) {
        model.depthFirstTraversal(part -> {
            if (part instanceof Geometry geometry
                    && geometry.getMaterial().getParam("NormalMap") != null
                    && geometry.getMesh().getBuffer(VertexBuffer.Type.Tangent) == null) {
                MikktspaceTangentGenerator.generate(geometry);
            }
        });
    }

    public static LightProbe probe() {
        int side = 1 << LEVELS - 1;
        Image faces = new Image(Format.RGBA16F, side, side, null, ColorSpace.Linear);
        int[] sizes = IntStream.range(0, LEVELS)
                .map(level -> 8 * (side >> level) * (side >> level))
                .toArray();
        for (int face = 0; face < 6; face++) {
            ByteBuffer texels = BufferUtils.createByteBuffer(IntStream.of(sizes).sum());
            for (int level = 0; level < LEVELS; level++) {
                int width = side >> level;
                // The engine takes a level for the root of the roughness.
                float blur = 1.3f * FastMath.pow(level / (LEVELS - 1f), 4);
                for (int i = 0; i < width * width; i++) {
                    Vector3f way = EnvMapUtils.getVectorFromCubemapFaceTexCoord(
                            i % width, i / width, width, face, null, EnvMapUtils.FixSeamsMethod.None);
                    Vector3f light = lightFrom(way, blur);
                    HalfTexture.put(texels, light.x, light.y, light.z);
                }
            }
            faces.addData(texels.flip());
        }
        faces.setMipMapSizes(sizes);
        TextureCubeMap map = new TextureCubeMap(faces);
        map.setMinFilter(Texture.MinFilter.Trilinear);
        LightProbe probe = Outdoors.whiteProbe();
        probe.setPrefilteredMap(map);
        probe.setNbMipMaps(LEVELS);
        Vector3f[] harmonics = probe.getShCoeffs();
        harmonics[0].set(0.26f, 0.27f, 0.3f);
        harmonics[1].set(0.13f, 0.13f, 0.14f);
        harmonics[2].set(0.08f, 0.07f, 0.05f);
        harmonics[3].set(-0.05f, -0.03f, 0);
        return probe;
    }

    private static Vector3f lightFrom(Vector3f way, float blur) {
        Vector3f light =
                new Vector3f(0.1f, 0.105f, 0.12f).multLocal(1 + 0.6f * way.y / (Math.abs(way.y) + 0.1f + blur));
        for (float[] box : BOXES) {
            Vector3f middle = new Vector3f(box[0], box[1], box[2]).normalizeLocal();
            Vector3f right = middle.cross(Vector3f.UNIT_Y).normalizeLocal();
            float wide = (float) Math.hypot(box[6], blur);
            float tall = (float) Math.hypot(box[7], blur);
            float power = 2 + 4 / (1 + 20 * blur);
            float away = FastMath.pow(Math.abs(FastMath.atan2(way.dot(right), way.dot(middle))) / wide, power)
                    + FastMath.pow(Math.abs(FastMath.asin(way.dot(right.cross(middle)))) / tall, power);
            light.addLocal(new Vector3f(box[3], box[4], box[5])
                    .multLocal(FastMath.exp(-away) * box[6] * box[7] / (wide * tall)));
        }
        return light;
    }
}
