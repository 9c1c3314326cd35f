package vesperfx.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static vesperfx.contract.FilterPictures.HEIGHT;
import static vesperfx.contract.FilterPictures.WIDTH;
import static vesperfx.contract.FilterPictures.staged;

import com.jme3.app.state.AppState;
import com.jme3.math.ColorRGBA;
import com.jme3.post.filters.ColorOverlayFilter;
import com.jme3.post.filters.FogFilter;
import com.jme3.post.filters.TranslucentBucketFilter;
import com.jme3.renderer.Camera;
import com.jme3.scene.VertexBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import vesperfx.testing.Gl;
import vesperfx.testing.GlObjects;
import vesperfx.testing.Pixels;
import vesperfx.testing.Rig;

/** Items 1 to 12 for an AppState: its picture is the one that it gives alone, and it leaves nothing behind. */
final class StateChecks {
    /** By subject and size. */
    private static final Map<List<Object>, Pixels> ALONE = new HashMap<>();

    private StateChecks() {}

    static void firstFramesAndOddSizes(StateSubject subject) {
        Rig rig = staged(subject.props(), WIDTH, HEIGHT);
        Pixels bare = rig.frame(0);
        attach(subject, rig);
        assertThat(subject.frame(rig).minus(bare).mean()).isGreaterThan(0.02);
        for (int[] size : new int[][] {{WIDTH, HEIGHT}, {333, 187}, {1, 1}, {90, 70}}) {
            rig.resize(size[0], size[1]);
            assertAlone(subject, subject.frame(rig), FilterPictures.ONE_STEP);
        }
    }

    static void amongStockFilters(StateSubject subject) {
        for (int framesBefore = 0; framesBefore < 2; framesBefore++) {
            Rig rig = staged(subject.props(), WIDTH, HEIGHT);
            rig.filters(
                    new FogFilter(ColorRGBA.White, 0, 1000), new ColorOverlayFilter(), new TranslucentBucketFilter());
            IntStream.range(0, framesBefore).forEach(i -> rig.step(0));
            attach(subject, rig);
            assertAlone(subject, subject.frame(rig), FilterPictures.FEW_STEPS);
        }
    }

    static void comesBack(StateSubject subject) {
        Rig rig = staged(subject.props(), WIDTH, HEIGHT);
        AppState state = attach(subject, rig);
        for (List<Runnable> trip : List.<List<Runnable>>of(
                List.of(() -> state.setEnabled(false), () -> state.setEnabled(true)),
                List.of(() -> rig.states.detach(state), () -> rig.states.attach(state)),
                List.of(() -> {}, () -> {
                    Gl.restart();
                    rig.camera.onViewPortChange(); // a new context has a new viewport
                }))) {
            rig.step(0);
            trip.get(0).run();
            rig.step(0);
            trip.get(1).run();
            assertAlone(subject, subject.frame(rig), FilterPictures.ONE_STEP);
        }
    }

    static void inASplitScreen(StateSubject subject) {
        Rig rig = staged(subject.props(), 2 * WIDTH, 2 * HEIGHT);
        Camera second = rig.camera.clone();
        rig.camera.setViewPort(0, 0.5f, 0, 0.5f);
        second.setViewPort(0.5f, 1, 0.5f, 1);
        attach(subject, rig);
        rig.states.attach(subject.make().apply(rig.addView(second)));
        for (int frame = 0; frame < 2; frame++) {
            Pixels both = subject.frame(rig);
            assertAlone(subject, both.crop(0, 0, WIDTH, HEIGHT), FilterPictures.ONE_STEP);
            assertAlone(subject, both.crop(WIDTH, HEIGHT, WIDTH, HEIGHT), FilterPictures.ONE_STEP);
        }
    }

    static void leavesNoTraceAndLeaksNothing(StateSubject subject) {
        Rig rig = staged(subject.props(), 32, 24);
        Pixels bare = rig.frame(0);
        List<Object> before = FilterManners.stateOf(rig);
        GlObjects made = new GlObjects();
        long[] counts = new long[50];
        for (int round = 0; round < counts.length; round++) {
            AppState state = attach(subject, rig);
            subject.warmUp().accept(rig);
            FilterManners.stepInRound(rig, round, Rig.TPF);
            made.live(Object.class).count();
            rig.states.detach(state);
            assertThat(rig.frame(0).minus(bare).max()).isZero();
            assertThat(FilterManners.stateOf(rig)).isEqualTo(before);
            // The processor never frees its own quad.
            counts[round] = made.live(Object.class)
                            .filter(object -> !(object instanceof VertexBuffer buffer && buffer.getNumElements() <= 4))
                            .count()
                    + GlObjects.renderBuffers();
        }
        assertThat(counts).containsOnly(counts[0]);
    }

    static void survivesEmptiness(StateSubject subject) {
        Rig rig = Rig.offscreen(WIDTH, HEIGHT, true);
        attach(subject, rig);
        for (float tpf : new float[] {0, 10, Rig.TPF}) {
            assertThat(rig.frame(tpf).mean()).isFinite();
        }
    }

    private static AppState attach(StateSubject subject, Rig rig) {
        AppState state = subject.make().apply(rig.viewPort);
        rig.states.attach(state);
        return state;
    }

    private static void assertAlone(StateSubject subject, Pixels picture, double limit) {
        Pixels alone = ALONE.computeIfAbsent(List.of(subject, picture.width(), picture.height()), unused -> {
            Rig rig = staged(subject.props(), picture.width(), picture.height());
            attach(subject, rig);
            rig.step(0);
            return subject.frame(rig);
        });
        assertThat(picture.minus(alone).max()).isLessThan(limit);
    }
}
