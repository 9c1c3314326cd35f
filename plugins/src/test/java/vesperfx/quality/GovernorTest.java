package vesperfx.quality;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The controller, on simulated machines whose figures come three frames late. Times are in milliseconds. */
class GovernorTest {
    private static final double TARGET = 1000 / 60.0;

    private final Machine machine = new Machine();

    @Property(tries = 60, seed = "12")
    void itSettlesJustUnderTheTargetAndThenStandsStill(@ForAll long seed) {
        Random random = new Random(seed);
        Machine any = new Machine();
        any.noise = 0.05;
        double base = random.nextDouble(2, 10);
        double range = Math.pow(2, random.nextDouble(0.5, 6));
        double cost =
                random.nextDouble(TARGET * 1.2 - base, Math.max(TARGET * 1.3 - base, (TARGET * 0.8 - base) * range));
        QualityKnob knob = any.add("a");
        QualityKnob spare = any.add("b");
        any.work = () -> base + cost * Math.pow(range, knob.getLevel() - 1) * (0.2 + 0.8 * spare.getLevel());
        any.run(8);
        assertThat(any.work.getAsDouble()).isBetween(0.82 * TARGET, 1.06 * TARGET);
        assertThat(any.reversals).isLessThanOrEqualTo(1);
        double before = any.travel;
        any.run(120);
        assertThat(any.travel - before).isLessThan(0.1);
    }

    @Test
    void knobsGoDownInTheirOrderAndComeBackInTheOpposite() {
        List<QualityKnob> knobs =
                Stream.of("a", "unused", "b", "c").map(machine::add).toList();
        knobs.get(1).inUse = false;
        knobs.get(2).setMinLevel(0.5f);
        double[] base = {13};
        machine.work = () -> base[0]
                + 4
                        * (knobs.get(0).getLevel()
                                + knobs.get(2).getLevel()
                                + knobs.get(3).getLevel());
        machine.run(12);
        assertThat(machine.order).containsExactly("a", "b", "c");
        assertThat(knobs).map(QualityKnob::getLevel).startsWith(0f, 1f, 0.5f);
        assertThat(machine.work.getAsDouble()).isBetween(0.85 * TARGET, 1.04 * TARGET);
        machine.order.clear();
        base[0] = 1;
        machine.run(15);
        assertThat(machine.order).containsExactly("c", "b", "a");
        assertThat(knobs).allMatch(knob -> knob.getLevel() == 1);
    }

    @Test
    void longFramesNowAndThenTurnNothing() {
        machine.add("a");
        machine.work = () -> machine.frames % 97 == 50 ? 2000 : 16;
        machine.run(200);
        assertThat(machine.travel).isZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void underVsyncItFindsTheRefreshRateKeepsItAndGivesBack(boolean timer) {
        machine.vsync = TARGET;
        machine.hasTimer = timer;
        machine.noise = 0.02;
        QualityKnob knob = machine.add("a");
        double[] base = {8};
        machine.work = () -> base[0] + 14 * knob.getLevel();
        machine.run(15);
        assertThat(machine.work.getAsDouble()).isBetween(0.75 * TARGET, TARGET * 1.02);
        machine.late = 0;
        int reversals = machine.reversals;
        machine.run(600);
        // Without a timer it has to try now and then, ever more seldom.
        assertThat(machine.late / 36_000.0).isLessThanOrEqualTo(timer ? 0 : 0.005);
        assertThat(machine.reversals - reversals).isLessThanOrEqualTo(timer ? 0 : 20);
        base[0] = -1.5;
        machine.run(timer ? 8 : 135);
        assertThat(knob.getLevel()).isOne();
    }

    @Test
    void itDoesNotHuntWhenTheGpuHasRoomThatTheFrameHasNot() {
        machine.governor.capped = true;
        machine.hasTimer = true;
        machine.gpuShare = 0.5;
        machine.noise = 0.1;
        QualityKnob knob = machine.add("a");
        machine.work = () -> (14 + 5 * knob.getLevel()) * (1 + 0.03 * Math.sin(machine.frames / 90.0));
        machine.run(40);
        double before = machine.travel;
        machine.run(300);
        assertThat(machine.travel - before).isLessThan(0.3);
        assertThat(machine.work.getAsDouble()).isBetween(0.85 * TARGET, 1.06 * TARGET);
    }

    @Test
    void aSteppedKnobWhoseStepSpansTheTargetIsTriedOnce() {
        List<Integer> positions = new ArrayList<>();
        QualityKnob knob = new QualityKnob("steps", 4, positions::add);
        machine.governor.knobs.add(knob);
        machine.noise = 0.05;
        double[] base = {10};
        machine.work = () -> base[0] * (knob.getLevel() > 0.5 ? 2 : 1);
        machine.run(300);
        assertThat(positions).containsExactly(2, 1, 2, 1);
        base[0] = 6;
        machine.run(3);
        assertThat(positions).endsWith(1, 2, 3);
    }

    @Test
    void afterAnImpossibleTargetItAnswersAtOnce() {
        QualityKnob knob = machine.add("a");
        double[] base = {30};
        machine.work = () -> base[0] + 20 * knob.getLevel();
        machine.run(60);
        assertThat(knob.getLevel()).isZero();
        base[0] = 3;
        machine.run(0.7);
        assertThat(knob.getLevel()).isPositive();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void whereTheKnobsAreNotTheCauseItGivesThemBackUntilTheyAre(boolean timer) {
        machine.hasTimer = timer;
        machine.logic = 25;
        QualityKnob knob = machine.add("a");
        machine.work = () -> 5 + 14 * knob.getLevel();
        machine.run(30);
        assertThat(machine.order).isNotEmpty();
        assertThat(knob.getLevel()).isOne();
        machine.logic = 2;
        machine.run(10);
        assertThat(machine.work.getAsDouble()).isBetween(0.75 * TARGET, 1.04 * TARGET);
    }

    @Test
    void aLimitOnTrianglesOrMemoryTurnsOnlyWhatSavesThem() {
        QualityKnob useless = machine.add("lights");
        QualityKnob knob = machine.add("detail");
        useless.savesTriangles = false;
        knob.savesMemory = true;
        machine.work = () -> 5;
        machine.count = () -> 1e6 * Math.pow(64, knob.getLevel() - 1);
        for (double limit : new double[] {400_000, 200_000, 700_000}) {
            machine.governor.triangleLimit = limit == 200_000 ? 0 : limit;
            machine.governor.byteLimit = limit == 200_000 ? limit : 0;
            machine.run(6);
            assertThat(machine.count.getAsDouble()).isBetween(0.9 * limit, limit);
        }
        assertThat(machine.order).containsExactly("detail");
    }

    private static final class Machine {
        final Governor governor = new Governor();
        final Random random = new Random(1);

        /** The knobs as they were turned, how far in all, and how often one went back the way it came. */
        final List<String> order = new ArrayList<>();

        double travel;
        int reversals;

        /** The GPU's time, and the game's own, which runs beside it. */
        DoubleSupplier work;

        double logic = Double.NaN;
        DoubleSupplier count = () -> 0;
        double gpuShare = 1;
        double noise;
        double vsync;
        boolean hasTimer;
        int frames;
        int late;

        private final Deque<Double> queue = new ArrayDeque<>();
        private double direction;

        Machine() {
            governor.target = TARGET / 1000;
        }

        QualityKnob add(String name) {
            double[] last = {1};
            QualityKnob knob = new QualityKnob(name, level -> {
                travel += Math.abs(level - last[0]);
                reversals += direction * (level - last[0]) < 0 ? 1 : 0;
                direction = level - last[0];
                last[0] = level;
                if (order.isEmpty() || !order.get(order.size() - 1).equals(name)) {
                    order.add(name);
                }
            });
            governor.knobs.add(knob);
            return knob;
        }

        void run(double seconds) {
            for (double left = 1000 * seconds; left > 0; frames++) {
                queue.add(work.getAsDouble() * (1 + noise * random.nextDouble(-1, 1)));
                double gpu = queue.size() > 3 ? queue.poll() : queue.peek();
                double busy = Double.isNaN(logic) ? gpu : Math.max(gpu, logic);
                double interval = vsync == 0 ? busy : Math.ceil(busy / vsync) * vsync;
                double cpu = !Double.isNaN(logic) ? logic : vsync == 0 ? gpu : 2;
                late += interval > 1.1 * TARGET ? 1 : 0;
                left -= interval;
                long counted = (long) count.getAsDouble();
                if (governor.frame(
                        interval / 1000, cpu / 1000, hasTimer ? gpuShare * gpu / 1000 : Double.NaN, counted, counted)) {
                    governor.decide();
                }
            }
        }
    }
}
