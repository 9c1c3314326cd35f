package vesperfx.testapps.bench;

import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import jme3tools.optimize.LodGenerator;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;
import vesperfx.progressive.ProgressiveNode;
import vesperfx.testapps.scenes.Landscape;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.shell.Memory;

/** The builder against stock jME and meshoptimizer, and a progressive landscape against the full mesh. */
final class ProgressiveCases {
    private static final int TRIANGLES = 4_000_000;
    private static final int ROUNDS = 7;

    private ProgressiveCases() {}

    static List<BenchCase> all() {
        return List.of(
                new BenchCase("bake-stock", true, ProgressiveCases::stock),
                new BenchCase("bake-meshopt", true, ProgressiveCases::meshopt),
                new BenchCase("bake-scale", false, ProgressiveCases::scale),
                new BenchCase("progressive", false, ProgressiveCases::landscape));
    }

    /** Our levels, as {@code LodGenerator} takes them. */
    static float[] removedShares(ProgressiveNode node) {
        float[] removed = new float[node.getLevelCount() - 1];
        for (int i = 0; i < removed.length; i++) {
            removed[i] = 1 - (float) node.getLevelTriangles(i + 1) / (float) node.getLevelTriangles(0);
        }
        return removed;
    }

    /** Each runs once, from cold, as a tool would. */
    private static Result stock(Arena arena) {
        Spatial model = arena.model();
        List<ProgressiveNode> built = new ArrayList<>();
        double ours = time(() -> built.add(ProgressiveNode.of(model)));
        float[] removed = removedShares(built.get(0));
        double peer = time(() -> model.depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry part) {
                new LodGenerator(part).computeLods(LodGenerator.TriangleReductionMethod.PROPORTIONAL, removed);
            }
        }));
        return new Result("bake-stock", 0, peer, ours);
    }

    /** The peer makes each level from the full mesh, which is its most exact way, and orders it for the cache. */
    private static Result meshopt(Arena arena) {
        Spatial model = arena.model();
        ProgressiveNode node = ProgressiveNode.of(model);
        Mesh full = weld(node.toMesh(0));
        List<Mesh> levels = new ArrayList<>();
        List<List<Double>> times = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (int round = 0; round < ROUNDS; round++) {
            times.get(0).add(time(() -> simplify(full, node, true)));
            times.get(1).add(time(() -> levels.addAll(0, simplify(full, node, false))));
            times.get(2).add(time(() -> ProgressiveNode.of(model)));
        }
        SurfaceDistance original = new SurfaceDistance(full);
        System.err.println("  triangles (peer's)     RMS distance, ours/peer's      greatest, ours/peer's");
        for (int level = 1; level < node.getLevelCount(); level++) {
            SurfaceDistance.Figures ours = original.to(new SurfaceDistance(node.toMesh(level)));
            SurfaceDistance.Figures peer = original.to(new SurfaceDistance(levels.get(level - 1)));
            System.err.printf(
                    Locale.ROOT,
                    "  %,9d (%,7d)   %10.3g %6.2f            %10.3g %6.2f%n",
                    node.getLevelTriangles(level),
                    levels.get(level - 1).getTriangleCount(),
                    ours.rootMeanSquare(),
                    ours.rootMeanSquare() / peer.rootMeanSquare(),
                    ours.greatest(),
                    ours.greatest() / peer.greatest());
        }
        System.err.printf(
                Locale.ROOT,
                "  making each level from the last, the peer takes %.0f ms%n",
                Result.median(times.get(0)));
        return new Result("bake-meshopt", 0, Result.median(times.get(1)), Result.median(times.get(2)));
    }

    /** Its peer is a tenth of the triangles. */
    private static Result scale(Arena arena) {
        List<Spatial> models =
                List.of(Landscape.build(arena.assets(), TRIANGLES / 10), Landscape.build(arena.assets(), TRIANGLES));
        double[] bytes = models.stream()
                .mapToDouble(model -> Memory.peakOf(() -> ProgressiveNode.of(model)))
                .toArray();
        double[] times = models.stream()
                .mapToDouble(model -> Result.median(Stream.generate(() -> time(() -> ProgressiveNode.of(model)))
                        .limit(3)
                        .toList()))
                .toArray();
        System.err.printf(Locale.ROOT, "  at their peaks they hold %.0f and %.0f MB%n", bytes[0] / 1e6, bytes[1] / 1e6);
        return new Result("bake-scale", 0, times[0], times[1]);
    }

    private static Result landscape(Arena arena) {
        Spatial full = Landscape.build(arena.assets(), TRIANGLES);
        ProgressiveNode ours = ProgressiveNode.of(full);
        ProgressiveNode plain = ours.clone();
        plain.setBakedNormals(false);
        List<Contestant> field = Stream.of(new Node(), full, ours, plain)
                .map(scene -> arena.contestant(scene, Landscape.EYE, Landscape.TARGET, 1, 4000))
                .toList();
        field.forEach(contestant -> contestant.root().addLight(Outdoors.DAY.light()));
        List<Double> times = arena.time("progressive", field);
        System.err.printf(
                Locale.ROOT,
                "  %,d of %,d triangles drawn; %.1f ms without baked normals%n",
                ours.getDrawnTriangles(),
                full.getTriangleCount(),
                times.get(3));
        return new Result("progressive", times.get(0), times.get(1), times.get(2));
    }

    /** Without this, the peer would take our clusters' borders for seams and be held back by them. */
    private static Mesh weld(Mesh full) {
        FloatBuffer positions = full.getFloatBuffer(VertexBuffer.Type.Position).rewind();
        IntBuffer indices = ((IntBuffer) full.getBuffer(VertexBuffer.Type.Index).getData()).rewind();
        int vertices = full.getVertexCount();

        IntBuffer source = BufferUtils.createIntBuffer(indices.limit());
        IntBuffer remap = BufferUtils.createIntBuffer(vertices);
        int unique = (int) MeshOptimizer.meshopt_generateVertexRemap(
                remap, indices, indices.limit(), MemoryUtil.memByteBuffer(positions), vertices, 12);
        FloatBuffer welded = BufferUtils.createFloatBuffer(3 * unique);
        MeshOptimizer.meshopt_remapVertexBuffer(
                MemoryUtil.memByteBuffer(welded), MemoryUtil.memByteBuffer(positions), vertices, 12, remap);
        MeshOptimizer.meshopt_remapIndexBuffer(source, indices, indices.limit(), remap);
        return meshOf(welded, source);
    }

    private static Mesh meshOf(FloatBuffer positions, IntBuffer indices) {
        Mesh mesh = new Mesh();
        mesh.setBuffer(VertexBuffer.Type.Position, 3, positions);
        mesh.setBuffer(VertexBuffer.Type.Index, 3, indices);
        return mesh;
    }

    private static List<Mesh> simplify(Mesh full, ProgressiveNode node, boolean chained) {
        FloatBuffer welded = full.getFloatBuffer(VertexBuffer.Type.Position).rewind();
        IntBuffer source = ((IntBuffer) full.getBuffer(VertexBuffer.Type.Index).getData()).rewind();
        int unique = full.getVertexCount();
        List<Mesh> levels = new ArrayList<>();
        MeshOptimizer.meshopt_optimizeVertexCache(BufferUtils.createIntBuffer(source.limit()), source, unique);
        for (int level = 1; level < node.getLevelCount(); level++) {
            IntBuffer result = BufferUtils.createIntBuffer(source.limit());
            result.limit((int) MeshOptimizer.meshopt_simplify(
                    result, source, welded, unique, 12, 3L * node.getLevelTriangles(level), 1, 0, null));
            MeshOptimizer.meshopt_optimizeVertexCache(result, result, unique);
            levels.add(meshOf(welded, result));
            source = chained ? result : source;
        }
        return levels;
    }

    private static double time(Runnable task) {
        long start = System.nanoTime();
        task.run();
        return (System.nanoTime() - start) / 1e6;
    }
}
