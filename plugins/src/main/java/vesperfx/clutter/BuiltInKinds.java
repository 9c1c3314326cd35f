package vesperfx.clutter;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.nio.IntBuffer;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import vesperfx.core.internal.Noise;

/** Kinds that need no assets. Each call makes new ones, a few variants of the same thing, sized for metres. */
public final class BuiltInKinds {
    private BuiltInKinds() {}

    /** Returns tufts of grass about 0.4 high, which sway. */
    public static List<ClutterKind> grass() {
        return variants(3, i -> {
            ClutterKind tuft = ClutterKind.plant("grass " + i, Artwork.grass(i), 0.62f, 0.32f + 0.08f * i);
            tuft.setTintVariation(0.22f);
            return tuft;
        });
    }

    /** Returns white, yellow, red and blue flowers about 0.5 high, which sway. */
    public static List<ClutterKind> flowers() {
        return variants(4, i -> ClutterKind.plant("flowers " + i, Artwork.flowers(i), 0.42f, 0.55f));
    }

    /** Returns fallen leaves, in little heaps about 0.3 across, which lie flat. */
    public static List<ClutterKind> leaves() {
        return variants(4, i -> {
            ClutterKind leaves = ClutterKind.flat("leaves " + i, Artwork.leaves(i), 0.3f, 0.3f);
            leaves.setTintVariation(0.3f);
            return leaves;
        });
    }

    /** Returns sheets and scraps of paper about 0.2 across, which lie flat. */
    public static List<ClutterKind> paper() {
        return variants(3, i -> ClutterKind.flat("paper " + i, Artwork.paper(i), 0.22f - 0.05f * i, 0.3f - 0.07f * i));
    }

    /** Returns posters about 0.85 high, for walls. */
    public static List<ClutterKind> posters() {
        return variants(4, i -> ClutterKind.poster("poster " + i, Artwork.poster(i), 0.6f, 0.85f));
    }

    /** Returns pebbles about 0.15 across. They are meshes. */
    public static List<ClutterKind> pebbles(AssetManager assetManager) {
        Material stone = Looks.matte(assetManager, false);
        return variants(2, i -> {
            ClutterKind pebble = ClutterKind.model("pebble " + i, new Geometry("pebble", pebble(i), stone));
            pebble.setTintVariation(0.3f);
            return pebble;
        });
    }

    /** Two uneven rings and a top; the lower ring is under the ground. */
    private static Mesh pebble(int seed) {
        int around = 7;
        Vector3f[] points = new Vector3f[3 * around + 1];
        Vector3f[] normals = new Vector3f[points.length];
        ColorRGBA[] colors = new ColorRGBA[points.length];
        for (int i = 0; i < points.length; i++) {
            int ring = i / around;
            float latitude = -0.45f + ring * 0.67f;
            float longitude = FastMath.TWO_PI * (i % around + ring / 2f) / around;
            Vector3f out = new Vector3f(FastMath.cos(longitude), 0, -FastMath.sin(longitude))
                    .multLocal(FastMath.cos(latitude))
                    .setY(FastMath.sin(latitude));
            points[i] = out.mult(0.8f + 0.35f * Noise.at(i, seed, 1)).multLocal(0.085f, 0.045f + 0.015f * seed, 0.06f);
            normals[i] = out.multLocal(0.6f, 1, 0.8f).normalizeLocal();
            float shade = (0.09f + 0.045f * ring) * (0.85f + 0.3f * Noise.at(i, seed, 2));
            colors[i] = new ColorRGBA(shade, 0.95f * shade, 0.87f * shade, 1);
        }
        IntBuffer indices = IntBuffer.allocate(15 * around);
        for (int i = 0; i < 3 * around; i++) {
            int next = i / around * around + (i + 1) % around;
            indices.put(i).put(next).put(Math.min(i + around, 3 * around));
            if (i < 2 * around) {
                indices.put(next).put(next + around).put(i + around);
            }
        }
        Mesh mesh = new Mesh();
        mesh.setBuffer(VertexBuffer.Type.Position, 3, BufferUtils.createFloatBuffer(points));
        mesh.setBuffer(VertexBuffer.Type.Normal, 3, BufferUtils.createFloatBuffer(normals));
        mesh.setBuffer(VertexBuffer.Type.Color, 4, BufferUtils.createFloatBuffer(colors));
        mesh.setBuffer(VertexBuffer.Type.Index, 3, indices.array());
        return mesh;
    }

    private static List<ClutterKind> variants(int count, IntFunction<ClutterKind> make) {
        return IntStream.range(0, count).mapToObj(make).collect(Collectors.toList());
    }
}
