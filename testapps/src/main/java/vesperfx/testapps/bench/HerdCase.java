package vesperfx.testapps.bench;

import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.control.LodControl;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import jme3tools.optimize.LodGenerator;
import vesperfx.progressive.ProgressiveInstancedNode;
import vesperfx.progressive.ProgressiveNode;
import vesperfx.testapps.scenes.Herd;
import vesperfx.testapps.scenes.Outdoors;

/** 1,600 copies of a model, against a {@code LodControl} on each. */
final class HerdCase {
    private HerdCase() {}

    /**
     * The peer is made as coarse as it can be for as many stray pixels as ours has, against the picture at full detail.
     * A second one, which is only reported, is matched by the difference of its colours.
     */
    static Result measure(Arena arena) {
        Spatial model = arena.model();
        Herd grid = new Herd(model);
        ProgressiveInstancedNode ours = new ProgressiveInstancedNode(ProgressiveNode.of(model));
        partsOf(model)
                .forEach(part -> new LodGenerator(part)
                        .bakeLods(
                                LodGenerator.TriangleReductionMethod.PROPORTIONAL,
                                ProgressiveCases.removedShares(ours)));
        List<Node> stock = List.of(new Node(), new Node());
        for (int i = 0; i < Herd.SIDE * Herd.SIDE; i++) {
            grid.place(ours.addCopy(), i);
            for (Node peer : stock) {
                peer.attachChild(model.clone(false));
                grid.place(peer.getChild(i), i);
            }
        }
        List<Contestant> field = Stream.of(new Node(), stock.get(0), ours, stock.get(1))
                .map(scene -> arena.contestant(scene, grid.eye(), grid.middle(), grid.spacing / 10, 100 * grid.spacing))
                .toList();
        field.forEach(contestant -> contestant.root().addLight(Outdoors.DAY.light()));
        Snapshot full = Snapshot.of(field.get(1));
        Snapshot drawn = Snapshot.of(field.get(2));
        describe("ours", ours.getDrawnTriangles(), drawn, full);
        tune(field.get(1), each -> each.strayPixels(full) > drawn.strayPixels(full));
        describe("the peer", trianglesOf(field.get(1)), Snapshot.of(field.get(1)), full);
        tune(field.get(3), each -> each.colorError(full) > drawn.colorError(full));
        describe("the peer by colour", trianglesOf(field.get(3)), Snapshot.of(field.get(3)), full);
        List<Double> times = arena.time("progressive-herd", field);
        System.err.printf(Locale.ROOT, "  the peer by colour takes %.1f ms%n", times.get(3));
        return new Result("progressive-herd", times.get(0), times.get(1), times.get(2));
    }

    /** Gives a stock scene its {@code LodControl}s, with the most triangles a pixel at which it is still too coarse. */
    private static void tune(Contestant peer, Predicate<Snapshot> isTooCoarse) {
        List<LodControl> controls = new ArrayList<>();
        for (Geometry part : partsOf(peer.root())) {
            LodControl control = new LodControl();
            control.setDistTolerance(-1);
            part.addControl(control);
            controls.add(control);
        }
        DoublePredicate failsAt = trisPerPixel -> {
            controls.forEach(control -> control.setTrisPerPixel((float) trisPerPixel));
            return isTooCoarse.test(Snapshot.of(peer));
        };
        // LodControl's distances go with the square of the near plane's, so the number can be of any size.
        double coarse = 1e-12;
        while (coarse < 1e6 && failsAt.test(4 * coarse)) {
            coarse *= 4;
        }
        for (double factor = 2; factor > 1.01; factor = Math.sqrt(factor)) {
            coarse *= failsAt.test(factor * coarse) ? factor : 1;
        }
        for (LodControl control : controls) {
            control.setTrisPerPixel((float) coarse);
        }
        peer.frame();
    }

    private static List<Geometry> partsOf(Spatial scene) {
        List<Geometry> parts = new ArrayList<>();
        scene.depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry part) {
                parts.add(part);
            }
        });
        return parts;
    }

    private static long trianglesOf(Contestant peer) {
        return partsOf(peer.root()).stream()
                .filter(part -> part.getLastFrustumIntersection() != Camera.FrustumIntersect.Outside)
                .mapToLong(part -> part.getMesh().getTriangleCount(part.getLodLevel()))
                .sum();
    }

    private static void describe(String who, long triangles, Snapshot drawn, Snapshot full) {
        System.err.printf(
                Locale.ROOT,
                "  %s: %,d triangles, %,.0f stray pixels, colours off by %.2f in 255%n",
                who,
                triangles,
                drawn.strayPixels(full),
                drawn.colorError(full));
    }
}
