package vesperfx.testapps.bench;

import com.jme3.bounding.BoundingBox;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.instancing.InstancedNode;
import com.jme3.scene.shape.Box;
import com.jme3.texture.Texture2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import vesperfx.clutter.BuiltInKinds;
import vesperfx.clutter.ClutterFormat;
import vesperfx.clutter.ClutterKind;
import vesperfx.clutter.ClutterLibrary;
import vesperfx.clutter.ClutterNode;
import vesperfx.clutter.ClutterSprayer;
import vesperfx.testapps.scenes.Hills;
import vesperfx.testapps.scenes.MeshBuilder;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.scenes.Textures;
import vesperfx.testapps.shell.Memory;

/** Clutter against the stock ways to draw many small things, and against itself at ten times the size. */
final class ClutterCases {
    private static final int QUADS = 100_000;
    private static final float FIELD = 60;
    private static final float QUAD_SIZE = 0.2f;
    private static final float WORLD = 2048;

    private ClutterCases() {}

    static List<BenchCase> all() {
        return List.of(
                BenchCase.race("clutter-batch", false, arena -> quads(arena, ClutterCases::staticMesh)),
                BenchCase.race("clutter-instanced", false, arena -> quads(arena, ClutterCases::instanced)),
                BenchCase.race("clutter-world", false, ClutterCases::world),
                new BenchCase("clutter-spray", true, ClutterCases::spray));
    }

    /** Leaves on level ground, all in view, and the same leaves with the same material in the peer's way. */
    private static BenchCase.Field quads(Arena arena, BiFunction<List<Transform>, Material, Spatial> stock) {
        Texture2D leaf = Textures.paint(
                64, 64, (u, v) -> new ColorRGBA(0.7f, 0.5f, 0.2f, Math.hypot(u - 0.5, v - 0.5) < 0.5 ? 1 : 0));
        ClutterKind kind = ClutterKind.flat("leaf", leaf, QUAD_SIZE, QUAD_SIZE);
        kind.setTintVariation(0);
        ClutterNode clutter = new ClutterNode("leaves", new ClutterLibrary(arena.assets(), List.of(kind)));
        clutter.setViewDistance(1000);
        clutter.setThinningDistance(1000);
        List<Transform> places = new ArrayList<>();
        Random random = new Random(1);
        for (int i = 0; i < QUADS; i++) {
            Vector3f position = new Vector3f(
                    random.nextFloat(-FIELD / 2, FIELD / 2), 0.02f, random.nextFloat(-FIELD / 2, FIELD / 2));
            places.add(new Transform(position, new Quaternion().fromAngles(0, random.nextFloat(FastMath.TWO_PI), 0)));
            clutter.add(kind, position, places.get(i).getRotation(), 1);
        }
        Material look = new Material(arena.assets(), "Common/MatDefs/Light/Lighting.j3md");
        Material plain = look.clone();
        look.setTexture("DiffuseMap", leaf);
        look.setFloat("AlphaDiscardThreshold", 0.5f);
        Function<Spatial, Contestant> onGround = things -> {
            Contestant contestant = lit(arena.contestant(things, new Vector3f(0, 45, 48), Vector3f.ZERO, 1, 500));
            contestant.root().attachChild(new Geometry("ground", new Box(FIELD / 2, 0.001f, FIELD / 2), plain));
            return contestant;
        };
        return new BenchCase.Field(
                onGround.apply(new Node()), onGround.apply(stock.apply(places, look)), onGround.apply(clutter));
    }

    private static Spatial staticMesh(List<Transform> places, Material look) {
        MeshBuilder builder = new MeshBuilder();
        places.forEach(place -> addLeaf(builder, place));
        Geometry leaves = builder.build("leaves", look);
        leaves.getMesh().clearBuffer(VertexBuffer.Type.Color);
        leaves.getMesh().setStatic();
        return leaves;
    }

    private static Spatial instanced(List<Transform> places, Material look) {
        look.setBoolean("UseInstancing", true);
        Mesh mesh = ((Geometry) staticMesh(List.of(new Transform()), look)).getMesh();
        InstancedNode node = new InstancedNode("leaves");
        for (Transform place : places) {
            Geometry leaf = new Geometry("leaf", mesh, look);
            leaf.setLocalTransform(place);
            node.attachChild(leaf);
        }
        node.instance();
        return node;
    }

    private static void addLeaf(MeshBuilder builder, Transform place) {
        Quaternion turn = place.getRotation();
        builder.quad(
                place.transformVector(new Vector3f(-QUAD_SIZE / 2, 0, QUAD_SIZE / 2), null),
                turn.mult(new Vector3f(QUAD_SIZE, 0, 0)),
                turn.mult(new Vector3f(0, 0, -QUAD_SIZE)),
                Vector2f.ZERO,
                Vector2f.UNIT_XY,
                ColorRGBA.White);
    }

    /** The peer is ours too, with a tenth of the area. */
    private static BenchCase.Field world(Arena arena) {
        Vector3f eye = new Vector3f(0, Hills.heightAt(0, 0) + 1.7f, 0);
        Supplier<Contestant> hills = () -> lit(arena.contestant(
                Hills.build(arena.assets(), 512, WORLD / 512), eye, eye.add(0, -0.1f, -1), 0.3f, 3000));
        BenchCase.Field field = new BenchCase.Field(hills.get(), hills.get(), hills.get());
        ClutterSprayer sprayer = new ClutterSprayer(BuiltInKinds.grass());
        sprayer.setDensity(1e7f / (WORLD * WORLD));
        field.base().frame();
        long before = Memory.inUse();
        ClutterNode all = sprayer.spray(arena.assets(), field.base().root());
        field.ours().root().attachChild(all);
        field.ours().frame();
        System.err.printf(
                Locale.ROOT,
                "  %,d instances take %.1f MB, heap and direct%n",
                all.getInstanceCount(),
                (Memory.inUse() - before) / 1e6);

        float half = WORLD / 2 / FastMath.sqrt(10);
        sprayer.setRegion(new BoundingBox(Vector3f.ZERO, half, 100, half));
        field.peer()
                .root()
                .attachChild(sprayer.spray(arena.assets(), field.base().root()));
        return field;
    }

    /** Milliseconds to spray the model with next to nothing, with a million instances, and with ten million. */
    private static Result spray(Arena arena) {
        Spatial model = arena.model();
        ClutterSprayer sprayer = new ClutterSprayer(BuiltInKinds.leaves());
        ClutterLibrary library = new ClutterLibrary(arena.assets(), sprayer.getKinds());
        ClutterNode node = new ClutterNode("spray", library, ClutterFormat.FULL, 8);
        float perMillion = Math.min(1000, sprayer.getDensity() * 1e6f / Math.max(1, sprayer.spray(model, node)));
        List<List<Double>> times = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (int round = 0; round < 9; round++) {
            node.clear();
            sprayer.setDensity(perMillion * new float[] {1e-6f, 1, 10}[round % 3]);
            long start = System.nanoTime();
            int count = sprayer.spray(model, node);
            times.get(round % 3).add((System.nanoTime() - start) / 1e6);
            if (round < 3) {
                System.err.printf(Locale.ROOT, "  sprayed %,d instances%n", count);
            }
        }
        return new Result(
                "clutter-spray", Result.median(times.get(0)), Result.median(times.get(1)), Result.median(times.get(2)));
    }

    private static Contestant lit(Contestant contestant) {
        contestant.root().addLight(Outdoors.DAY.light());
        return contestant;
    }
}
