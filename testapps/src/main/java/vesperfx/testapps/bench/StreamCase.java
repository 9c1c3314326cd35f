package vesperfx.testapps.bench;

import com.jme3.app.state.AbstractAppState;
import com.jme3.app.state.AppState;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import vesperfx.progressive.ProgressiveNode;
import vesperfx.progressive.ProgressiveStreamingState;
import vesperfx.testapps.scenes.Landscape;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.shell.Models;

/** A flight over a landscape that is streamed, against the same with all of it in memory. */
final class StreamCase {
    private static final int LANDSCAPE_TRIANGLES = 16_000_000;
    private static final float BUDGET_MEGABYTES = 128;
    private static final float FLIGHT_HEIGHT = 25;
    private static final int FLIGHT_FRAMES = 1200;

    private StreamCase() {}

    static Result measure(Arena arena) {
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
        long[] inState = new long[2];
        arena.attach(field.get(2), whenRendering(() -> inState[0] = System.nanoTime()));
        ProgressiveStreamingState streaming = arena.attach(field.get(2), new ProgressiveStreamingState());
        arena.attach(
                field.get(2), whenRendering(() -> inState[1] = Math.max(inState[1], System.nanoTime() - inState[0])));
        streaming.setMainMemory(BUDGET_MEGABYTES);
        streaming.setVideoMemory(BUDGET_MEGABYTES);
        for (int frame = 0; frame < FLIGHT_FRAMES; frame += 6) {
            frameAt(field.get(1), frame); // the engine uploads a mesh when it is first drawn
        }
        int waited = 0;
        for (; !streaming.isSettled(); waited++) {
            frameAt(field.get(2), 0);
        }
        double longestAtFirst = (double) inState[1] / 1e6;
        inState[1] = 0;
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
                        + "  the slowest frame over the median: ours %.2f, the peer's %.2f%n"
                        + "  the state's longest part of a frame: %.1f ms while it settled, %.1f ms in flight;"
                        + " the median frame %.1f%n",
                waited,
                most,
                missed,
                FLIGHT_FRAMES,
                worstOverMedian(times[2]),
                worstOverMedian(times[1]),
                longestAtFirst,
                (double) inState[1] / 1e6,
                median(times[2]));
        double[] means = Arrays.stream(times)
                .mapToDouble(each -> Arrays.stream(each).average().orElseThrow())
                .toArray();
        return new Result("progressive-stream", means[0], means[1], means[2]);
    }

    private static double frameAt(Contestant contestant, int frame) {
        Landscape.fly(contestant.viewPort().getCamera(), (float) frame / 60, FLIGHT_HEIGHT);
        return contestant.frame();
    }

    private static double worstOverMedian(double[] times) {
        return Arrays.stream(times).max().orElseThrow() / median(times);
    }

    private static double median(double[] times) {
        return Result.median(Arrays.stream(times).boxed().toList());
    }

    private static AppState whenRendering(Runnable action) {
        return new AbstractAppState() {
            @Override
            public void render(RenderManager renderManager) {
                action.run();
            }
        };
    }
}
