package vesperfx.clutter;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Box;
import com.jme3.texture.Texture;
import com.jme3.util.BufferUtils;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import vesperfx.testing.Gl;
import vesperfx.testing.Props;

/** Clutter for tests, and the same things built from stock geometries. */
public final class Samples {
    private Samples() {}

    public static Spatial empty(AssetManager assets) {
        return new ClutterNode("empty", new ClutterLibrary(assets, List.of()));
    }

    /** Clumps of 1, 2, 3 and 8 standing quads, each with its own picture, some with holes. */
    public static Spatial quads(AssetManager assets, boolean stock) {
        List<ClutterKind> kinds = new ArrayList<>();
        List<Spatial> twins = new ArrayList<>();
        for (int count : new int[] {1, 2, 3, 8}) {
            ClutterQuad[] quads = new ClutterQuad[count];
            Node twin = new Node();
            for (int i = 0; i < count; i++) {
                int seed = i + count;
                Texture picture = i == 1 ? Props.leaves() : Props.texture((u, v) -> Props.rgb(u, v, seed % 3 / 2f));
                picture.setWrap(Texture.WrapMode.EdgeClamp);
                Vector3f right = new Vector3f(FastMath.cos(i), 0, FastMath.sin(i)).multLocal(0.7f);
                quads[i] = new ClutterQuad(
                        picture, right.mult(0.1f).addLocal(0, 0.1f * i, 0), right, new Vector3f(0.1f, 0.6f, 0));
                twin.attachChild(bothSides(assets, quads[i]));
            }
            kinds.add(ClutterKind.clump("clump " + count, quads));
            twins.add(twin);
        }
        return place(assets, kinds, twins, stock);
    }

    /** A normal-mapped PBR ball, and a Phong model of two parts. */
    public static Spatial models(AssetManager assets, boolean stock) {
        Material bumpy = Props.pbr(assets, Props.rgb(0.9f, 0.5f, 0.3f), 0.5f, 0);
        bumpy.setTexture("NormalMap", Props.bumps());
        Node ball = new Node();
        Props.add(ball, Props.ball(0.4f), bumpy, 0, 0.4f, 0);
        Node pair = new Node();
        Material painted = Props.phong(assets, Props.grey(1), Props.grey(0.5f), 20);
        painted.setTexture("DiffuseMap", Props.pattern(1, 0.2f, 1));
        Props.add(pair, new Box(0.3f, 0.2f, 0.1f), painted, 0, 0.2f, 0).rotate(0, 0, 0.3f);
        Props.add(pair, new Box(0.1f, 0.4f, 0.2f), Props.matte(assets, Props.rgb(0.2f, 0.9f, 0.4f)), 0.4f, 0.4f, 0)
                .scale(1.5f);
        return place(
                assets,
                List.of(ClutterKind.model("ball", ball), ClutterKind.model("pair", pair)),
                List.of(ball, pair),
                stock);
    }

    static ClutterKind card(String name, ColorRGBA color, float size) {
        ClutterKind kind = ClutterKind.flat(name, Props.texture((u, v) -> color), size, size);
        kind.setTintVariation(0);
        return kind;
    }

    static ClutterNode node(ClutterKind... kinds) {
        return new ClutterNode("clutter", new ClutterLibrary(Gl.assets(true), List.of(kinds)));
    }

    static List<ClutterInstance> all(ClutterNode node) {
        return node.findWithin(Vector3f.ZERO, 1e7f);
    }

    private static Spatial place(AssetManager assets, List<ClutterKind> kinds, List<Spatial> twins, boolean stock) {
        kinds.forEach(kind -> kind.setTintVariation(0));
        ClutterNode clutter = new ClutterNode("clutter", new ClutterLibrary(assets, kinds), ClutterFormat.FULL, 2);
        Node twin = new Node("twin");
        Random random = new Random(1);
        for (int i = 0; i < 16; i++) {
            Transform place = new Transform(
                    new Vector3f(i % 4 * 1.5f - 2.3f, 0.2f, i / 4 * 1.5f - 2.3f),
                    new Quaternion()
                            .fromAngles(
                                    random.nextFloat(-0.4f, 0.4f), random.nextFloat(7), random.nextFloat(-0.4f, 0.4f)),
                    Vector3f.UNIT_XYZ.mult((float) Math.pow(2, random.nextInt(-32, 16) / 64.0)));
            int kind = random.nextInt(kinds.size());
            clutter.add(kinds.get(kind), place.getTranslation(), place.getRotation(), place.getScale().x);
            Spatial copy = twins.get(kind).clone();
            copy.setLocalTransform(place);
            twin.attachChild(copy);
        }
        return stock ? twin : clutter;
    }

    /** A quad with two front faces, both lit as level ground. */
    private static Geometry bothSides(AssetManager assets, ClutterQuad quad) {
        Mesh mesh = new Mesh();
        mesh.setBuffer(
                VertexBuffer.Type.Position,
                3,
                BufferUtils.createFloatBuffer(
                        quad.corner,
                        quad.corner.add(quad.right),
                        quad.corner.add(quad.right).add(quad.top),
                        quad.corner.add(quad.top)));
        mesh.setBuffer(VertexBuffer.Type.Normal, 3, new float[] {0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0});
        mesh.setBuffer(VertexBuffer.Type.TexCoord, 2, new float[] {0, 0, 1, 0, 1, 1, 0, 1});
        mesh.setBuffer(VertexBuffer.Type.Index, 3, new int[] {0, 1, 2, 0, 2, 3, 2, 1, 0, 3, 2, 0});
        mesh.updateBound();
        Material material = new Material(assets, Props.LIGHTING);
        material.setTexture("DiffuseMap", quad.picture);
        material.setFloat("AlphaDiscardThreshold", 0.5f);
        return new Geometry("quad", mesh, material);
    }
}
