package vesperfx.progressive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vesperfx.progressive.Residency.Piece;
import vesperfx.progressive.Residency.State;

/** The scheduler, with a disk whose reads take a set number of frames. The store keeps books of its own. */
class ResidencyTest {
    private static final long PLENTY = 1L << 40;

    @Property(tries = 60, seed = "9")
    void noBudgetIsEverPassedAndWhatIsThereHasItsParent(@ForAll long seed) {
        Random random = new Random(seed);
        World world = new World(random.nextInt(1, 6));
        world.failing = piece -> random.nextInt(40) == 0;
        List<Piece> pieces = new ArrayList<>();
        for (int i = 0; i < 120; i++) {
            pieces.add(new Piece(
                    i < 3 ? null : pieces.get(random.nextInt(i)),
                    random.longs(random.nextInt(4), 1, 300).toArray()));
        }
        for (int frame = 0; frame < 150; frame++) {
            if (frame % 25 == 0) {
                world.mainBudget = random.nextInt(-100, 15_000);
                world.videoBudget = random.nextInt(-100, 9000);
                world.allowance = random.nextInt(1, 1500);
            }
            Random view = new Random(seed + frame / 10);
            Map<Piece, Float> priorities = new HashMap<>();
            for (Piece piece : pieces) {
                float priority = priorities.getOrDefault(piece.parent, 0f) + view.nextInt(4) * view.nextFloat(0.4f);
                priorities.put(piece, priority);
                if (priority < Residency.READ) {
                    world.residency.want(piece, priority);
                }
            }
            world.endFrame();
            assertThat(world.main())
                    .isEqualTo(world.residency.mainBytes)
                    .isLessThanOrEqualTo(Math.max(0, world.mainBudget));
            assertThat(world.video()).isLessThanOrEqualTo(Math.max(0, Math.min(world.videoBudget, world.main())));
            assertThat(world.onGpu.keySet())
                    .allMatch(piece -> piece.parent == null || piece.parent.state == State.ON_GPU);
        }
        world.residency.drop(piece -> true);
        assertThat(world.main() + world.video() + world.residency.mainBytes + world.residency.videoBytes)
                .isZero();
    }

    @Test
    void theLongestUnwantedGoesFirstAndThenTheLeastUrgent() {
        World world = new World(1);
        List<Piece> pieces =
                Stream.generate(() -> new Piece(null, new long[] {10})).limit(6).toList();
        float[][] frames = {
            {0.1f, 0.1f, 0.1f, 0.1f, 0.1f, 0.1f},
            {0.1f, 0.1f, 0.1f, 0.1f, 0.1f, 0.1f},
            {9, 1.2f, 0.3f, 1.9f, 0.7f, 0.1f}
        };
        for (float[] priorities : frames) {
            IntStream.range(0, 6)
                    .filter(i -> priorities[i] < 2)
                    .forEach(i -> world.residency.want(pieces.get(i), priorities[i]));
            world.endFrame();
        }
        assertThat(world.freed).as("there was room").isEmpty();
        for (world.mainBudget = 50; world.mainBudget >= 0; world.mainBudget -= 10) {
            IntStream.range(1, 5).forEach(i -> world.residency.want(pieces.get(i), frames[2][i]));
            world.endFrame();
        }
        assertThat(world.freed).map(pieces::indexOf).containsExactly(0, 5, 3, 1, 4, 2);
    }

    @ParameterizedTest
    @CsvSource({"true, 0", "false, 1"})
    void aFlightMissesOnlyWithoutReadingAhead(boolean ahead, int missed) {
        World world = new World(6);
        world.mainBudget = 900;
        world.videoBudget = 600;
        List<Piece> road = Stream.generate(() -> new Piece(null, new long[] {10}))
                .limit(300)
                .toList();
        int misses = 0;
        for (int frame = -20; frame < 280; frame++) {
            for (int i = 0; i < road.size(); i++) {
                float priority = Math.abs(i - Math.max(0, frame)) / 20f;
                if (priority < (ahead ? Residency.READ : 1)) {
                    world.residency.want(road.get(i), priority);
                }
            }
            world.endFrame();
            misses += frame < 0 ? 0 : world.residency.misses;
        }
        assertThat(Math.min(misses, 1)).isEqualTo(missed);
        assertThat(world.freed).hasSizeGreaterThan(200).doesNotHaveDuplicates();
    }

    private static final class World implements Residency.Store<Piece> {
        final Residency<Piece> residency = new Residency<>(this);
        final Map<Piece, Integer> due = new LinkedHashMap<>();
        final Set<Piece> inMain = new HashSet<>();
        final Map<Piece, Long> onGpu = new HashMap<>();
        final List<Piece> freed = new ArrayList<>();
        final List<Long> uploads = new ArrayList<>();
        final int latency;
        Predicate<Piece> failing = piece -> false;
        long mainBudget = PLENTY;
        long videoBudget = PLENTY;
        long allowance = PLENTY;
        int frame;

        World(int latency) {
            this.latency = latency;
        }

        void endFrame() {
            for (Piece piece : List.copyOf(due.keySet())) {
                if (due.remove(piece, frame)) {
                    residency.arrived(piece, !failing.test(piece));
                }
            }
            uploads.clear();
            residency.update(mainBudget, videoBudget, allowance);
            assertThat(
                            uploads.size() == 1
                                    ? 0
                                    : uploads.stream().mapToLong(bytes -> bytes).sum())
                    .isLessThanOrEqualTo(allowance);
            frame++;
        }

        long main() {
            return inMain.stream()
                    .flatMapToLong(piece -> LongStream.of(piece.portions))
                    .sum();
        }

        long video() {
            return onGpu.values().stream().mapToLong(bytes -> bytes).sum();
        }

        @Override
        public void read(Piece piece) {
            assertThat(inMain.add(piece)).isTrue();
            assertThat(main()).isLessThanOrEqualTo(mainBudget);
            due.put(piece, frame + latency);
        }

        @Override
        public void free(Piece piece) {
            assertThat(inMain.remove(piece) && !onGpu.containsKey(piece)).isTrue();
            due.remove(piece);
            freed.add(piece);
        }

        @Override
        public void upload(Piece piece, int portion) {
            assertThat(inMain.contains(piece) && !due.containsKey(piece)).isTrue();
            onGpu.merge(piece, piece.portions[portion], Long::sum);
            uploads.add(piece.portions[portion]);
            assertThat(video()).isLessThanOrEqualTo(videoBudget);
        }

        @Override
        public void shown(Piece piece) {
            assertThat(onGpu.getOrDefault(piece, 0L)).isEqualTo(piece.bytes);
        }

        @Override
        public void unload(Piece piece) {
            onGpu.remove(piece);
        }
    }
}
