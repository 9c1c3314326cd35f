package vesperfx.testapps.bench;

import com.jme3.asset.plugins.FileLocator;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.control.LodControl;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jme3tools.optimize.LodGenerator;
import vesperfx.progressive.ProgressiveInstancedNode;
import vesperfx.progressive.ProgressiveNode;
import vesperfx.progressive.ProgressiveStreamingState;
import vesperfx.quality.QualityGovernorState;
import vesperfx.testapps.scenes.Herd;
import vesperfx.testapps.scenes.Landscape;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.scenes.Street;
import vesperfx.testapps.shell.Models;

/** Many copies against stock levels of detail, a streamed landscape against a resident one, and the governor's cost. */
final class ScaleCases {
    private static final int LANDSCAPE_TRIANGLES = 16_000_000;
    private static final float BUDGET_MEGABYTES = 128;
    private static final int FLIGHT_FRAMES = 1200;

    private ScaleCases() {}

    static List<BenchCase> all() {
        return List.of(
                new BenchCase("progressive-herd", true, ScaleCases::herd),
                new BenchCase("progressive-stream", false, ScaleCases::stream),
                BenchCase.race("governor", false, ScaleCases::governor));
    }

    /** The error is the mean difference from the picture at full detail. The peer is made as coarse as ours allows. */
    private static Result herd(Arena arena) {
        Spatial model = arena.model();
        Herd grid = new Herd(model);
        ProgressiveInstancedNode ours = new ProgressiveInstancedNode(ProgressiveNode.of(model));
        model.depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry part) {
                new LodGenerator(part)
                        .bakeLods(
                                LodGenerator.TriangleReductionMethod.PROPORTIONAL,
                                ProgressiveCases.removedShares(ours));
            }
        });
        Node stock = new Node();
        for (int i = 0; i < Herd.SIDE * Herd.SIDE; i++) {
            grid.place(ours.addCopy(), i);
            stock.attachChild(model.clone(false));
            grid.place(stock.getChild(i), i);
        }
        List<Contestant> field = Stream.of(new Node(), stock, ours)
                .map(scene -> arena.contestant(scene, grid.eye(), grid.middle(), grid.spacing / 10, 100 * grid.spacing))
                .toList();
        field.forEach(contestant -> contestant.root().addLight(Outdoors.DAY.light()));
        byte[] full = field.get(1).picture();
        double allowed = difference(field.get(2).picture(), full);
        double reached = tune(stock, field.get(1), full, allowed);
        long[] drawn = {0};
        stock.depthFirstTraversal(spatial -> drawn[0] +=
                spatial instanceof Geometry part && part.getLastFrustumIntersection() != Camera.FrustumIntersect.Outside
                        ? part.getMesh().getTriangleCount(part.getLodLevel())
                        : 0);
        System.err.printf(
                Locale.ROOT,
                "  ours draws %,d of %,d triangles, with an error of %.3f in 255; the peer %,d, with %.3f%n",
                ours.getDrawnTriangles(),
                (long) ours.getLevelTriangles(0) * ours.getCopies().size(),
                allowed,
                drawn[0],
                reached);
        return arena.race("progressive-herd", new BenchCase.Field(field.get(0), field.get(1), field.get(2)));
    }

    /** Finds the most triangles a pixel at which the peer is still no more exact than ours, and returns its error. */
    private static double tune(Node stock, Contestant peer, byte[] full, double allowed) {
        List<LodControl> controls = new ArrayList<>();
        stock.depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry part) {
                controls.add(new LodControl());
                part.addControl(controls.get(controls.size() - 1));
            }
        });
        controls.forEach(control -> control.setDistTolerance(-1));
        DoubleUnaryOperator errorAt = trisPerPixel -> {
            controls.forEach(control -> control.setTrisPerPixel((float) trisPerPixel));
            return difference(peer.picture(), full);
        };
        // LodControl's distances go with the square of the near plane's, so the number can be of any size.
        double coarse = 1e-12;
        while (coarse < 1e6 && errorAt.applyAsDouble(4 * coarse) > allowed) {
            coarse *= 4;
        }
        for (double factor = 2; factor > 1.01; factor = Math.sqrt(factor)) {
            coarse *= errorAt.applyAsDouble(factor * coarse) > allowed ? factor : 1;
        }
        return errorAt.applyAsDouble(coarse);
    }

    private static double difference(byte[] first, byte[] second) {
        return IntStream.range(0, first.length)
                .map(i -> Math.abs((first[i] & 255) - (second[i] & 255)))
                .average()
                .orElseThrow();
    }

    private static Result stream(Arena arena) {
        try {
            Path file = Files.createTempFile("vesperfx", ".vpb");
            file.toFile().deleteOnExit();
            long start = System.nanoTime();
            Landscape.bake(arena.assets(), LANDSCAPE_TRIANGLES, file);
            System.err.printf(
                    Locale.ROOT,
                    "  made and baked in %.0f s, in a heap of at most %.0f MB, to %.0f MB%n",
                    (double) (System.nanoTime() - start) / 1e9,
                    (double) Runtime.getRuntime().maxMemory() / 1e6,
                    (double) Files.size(file) / 1e6);
            return fly(arena, file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The result has mean frames, so that no slow one is hidden. */
    private static Result fly(Arena arena, Path file) {
        Spatial resident = Models.load(file);
        long start = System.nanoTime();
        ProgressiveNode streamed = Models.stream(file, FileLocator.class);
        System.err.printf(Locale.ROOT, "  opened in %.0f ms%n", (double) (System.nanoTime() - start) / 1e6);
        List<Contestant> field = Stream.of(new Node(), resident, streamed)
                .map(scene -> arena.contestant(scene, Landscape.EYE, Landscape.TARGET, 1, 4000))
                .toList();
        field.forEach(contestant -> contestant.root().addLight(Outdoors.DAY.light()));
        ProgressiveStreamingState streaming = arena.attach(field.get(2), new ProgressiveStreamingState());
        streaming.setMainMemory(BUDGET_MEGABYTES);
        streaming.setVideoMemory(BUDGET_MEGABYTES);
        for (int frame = 0; frame < FLIGHT_FRAMES; frame += 6) {
            frameAt(field.get(1), frame); // the engine uploads a mesh when it is first drawn
        }
        int waited = 0;
        for (; !streaming.isSettled(); waited++) {
            frameAt(field.get(2), 0);
        }
        double[][] times = new double[field.size()][FLIGHT_FRAMES];
        float most = 0;
        int missed = 0;
        for (int frame = 0; frame < FLIGHT_FRAMES; frame++) {
            for (int i = 0; i < field.size(); i++) {
                times[i][frame] = frameAt(field.get(i), frame);
            }
            most = Math.max(most, Math.max(streaming.getMainMemoryUsed(), streaming.getVideoMemoryUsed()));
            missed += streaming.getMisses() > 0 ? 1 : 0;
        }
        field.forEach(Contestant::close);
        System.err.printf(
                Locale.ROOT,
                "  settled in %d frames; then at most %.2f MB held, and %d of %d frames with a miss%n"
                        + "  the slowest frame over the median: ours %.2f, the peer's %.2f%n",
                waited,
                most,
                missed,
                FLIGHT_FRAMES,
                worstOverMedian(times[2]),
                worstOverMedian(times[1]));
        double[] means = Arrays.stream(times)
                .mapToDouble(each -> Arrays.stream(each).average().orElseThrow())
                .toArray();
        return new Result("progressive-stream", means[0], means[1], means[2]);
    }

    private static double frameAt(Contestant contestant, int frame) {
        Landscape.fly(contestant.viewPort().getCamera(), (float) frame / 60);
        return contestant.frame();
    }

    private static double worstOverMedian(double[] times) {
        return Arrays.stream(times).max().orElseThrow()
                / Result.median(Arrays.stream(times).boxed().toList());
    }

    /** What it costs to measure, with a target that is never missed. The peer is the same scene without it. */
    private static BenchCase.Field governor(Arena arena) {
        List<Contestant> field = Stream.of(new Node(), Street.build(arena.assets()), Street.build(arena.assets()))
                .map(scene -> arena.contestant(scene, Street.EYE, Street.TARGET, 0.1f, 200))
                .toList();
        field.forEach(contestant -> contestant.root().addLight(Outdoors.DAY.light()));
        QualityGovernorState governor = arena.attach(field.get(2), new QualityGovernorState());
        governor.setTargetFrameTime(10_000);
        governor.setTriangleLimit(1_000_000_000);
        return new BenchCase.Field(field.get(0), field.get(1), field.get(2));
    }
}
