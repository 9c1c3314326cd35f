package vesperfx.quality;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The controller of a {@link QualityGovernorState}. It knows no engine and no clock.
 *
 * <p>It makes one turn, lets that take effect, reads a run of frames, and decides again; so the delay of a GPU's queue
 * cannot make it swing. A turn goes with the logarithm of the load, which is integral control. A turn up that proves
 * too much is taken back, and not tried again until the load has eased.
 */
final class Governor {
    /** A frame time is too long from this share of its target on, and leaves room below the next. */
    private static final double TOO_SLOW = 1.04;

    private static final double SLIGHT_EXCESS = 1.15;
    private static final double ROOMY_TIME = 0.85;
    private static final double ROOMY_GPU = 0.8;

    /** A count leaves room below this share of its limit. */
    private static final double ROOMY_COUNT = 0.9;

    /** Turns aim at this share, in the middle of where they stop. */
    private static final double AIM = 0.95;

    /**
     * The pixel error's whole range can change triangles 64 times over. With this gain, even that does not overshoot.
     */
    private static final double GAIN = 0.2;

    /** While turns in one direction do little, each is this much larger than the last. */
    private static final double HASTE = 1.7;

    private static final float LEAST_TURN = 0.005f;
    private static final float MOST_DOWN = 0.35f;
    private static final float MOST_UP = 0.15f;

    /** A failed turn up that was larger than this is tried again at a third. */
    private static final float FINE_TURN = 0.03f;

    private static final double GLIDE_SECONDS = 0.2;

    /** After a turn, the frames that are still in the GPU's queue, or that compile a shader. */
    private static final int SETTLING_FRAMES = 4;

    final List<QualityKnob> knobs = new ArrayList<>();
    final Readings readings = new Readings();

    /** In seconds. */
    double target;

    /** 0 is none. */
    double triangleLimit;

    double byteLimit;

    /** Whether the application is known to wait for vsync, or to cap its frame rate. */
    boolean capped;

    private final Patience hold = new Patience();
    private final Excuse excuse = new Excuse();

    /** The last decision's turn, if it made one. */
    private @Nullable QualityKnob turned;

    private float from;
    private float to;
    private boolean isUndo;
    private double glided = 1;
    private int settling;
    private double lastLoad;
    private double haste = 1;
    private float mostUp = MOST_UP;
    private int goodTurnsUp;

    /** Takes a frame's figures, as {@link Readings} has them. Returns whether it has ended a run. */
    boolean frame(double interval, double cpu, double gpu, long triangles, long bytes) {
        if (glided < 1 && turned != null) {
            // One long frame must not become one long jump.
            glided = Math.min(1, glided + Math.min(0.34, interval / GLIDE_SECONDS));
            turned.turnTo(glided == 1 ? to : (float) (from + (to - from) * glided));
            return false;
        }
        if (settling > 0) {
            settling--;
            return false;
        }
        return readings.add(interval, cpu, gpu, triangles, bytes);
    }

    /** Acts on the run that has just ended. */
    void decide() {
        QualityKnob last = isUndo ? null : turned;
        boolean wentUp = last != null && to > from;
        turned = null;
        double time = readings.interval / excuse.timeFor(target, readings);
        boolean slow = time > TOO_SLOW;
        if (!slow && triangles() <= 1 && memory() <= 1) {
            excuse.endDescent();
            raise(time, wentUp ? last : null);
        } else if (last != null && wentUp) {
            undo(last);
        } else {
            // A slight excess is noise or drift at the edge that it has found already, and no reason to search again.
            if (Math.max(time, Math.max(triangles(), memory())) > SLIGHT_EXCESS) {
                hold.forget();
                mostUp = MOST_UP;
            }
            lower(slow ? time : 0, last);
        }
    }

    /** Forgets all that it has learnt, as when its aims or its knobs have changed. */
    void startAfresh() {
        turned = null;
        mostUp = MOST_UP;
        hold.forget();
        excuse.forget();
        readings.restart();
    }

    private double triangles() {
        return triangleLimit == 0 ? 0 : readings.triangles / triangleLimit;
    }

    private double memory() {
        return byteLimit == 0 ? 0 : readings.bytes / byteLimit;
    }

    private double countsOf(QualityKnob knob) {
        return Math.max(knob.savesTriangles ? triangles() : 0, knob.savesMemory ? memory() : 0);
    }

    /** Turns the first knob that can ease what is too much. */
    private void lower(double time, @Nullable QualityKnob last) {
        boolean anyDown = false;
        for (int i = 0; i < knobs.size(); i++) {
            QualityKnob knob = knobs.get(i);
            double load = Math.max(time, countsOf(knob));
            if (load > 1 && knob.canGoDown()) {
                excuse.descend(readings);
                turn(knob, knob.after(-sizeFor(load, knob == last, MOST_DOWN)), false);
                return;
            }
            anyDown |= knob.getLevel() < 1;
        }
        if (time > 0 && anyDown) {
            excuse.atTheBottom(target, readings);
        }
    }

    /** Turns the last knob that is down, if there is room. */
    private void raise(double time, @Nullable QualityKnob last) {
        if (last != null && ++goodTurnsUp > 3) {
            mostUp = Math.min(MOST_UP, 2 * mostUp);
            hold.forget();
        }
        // A frame that waits for the display, or for the game, hides its room. The GPU's timer shows it; without one,
        // only a try can.
        boolean waits = capped || excuse.applies() || readings.cpu < ROOMY_TIME * readings.interval;
        boolean blind = waits && Double.isNaN(readings.gpu);
        double gpu = time * readings.gpu / readings.interval;
        double share = time < ROOMY_TIME ? time : blind ? ROOMY_TIME : waits && gpu < ROOMY_GPU ? gpu / ROOMY_COUNT : 1;
        boolean holds = hold.holds(readings, blind);
        for (int i = knobs.size() - 1; i >= 0; i--) {
            QualityKnob knob = knobs.get(i);
            double load = Math.max(share, countsOf(knob));
            if (!knob.inUse) {
                knob.turnTo(1);
            } else if (knob.getLevel() < 1) {
                if (load < ROOMY_COUNT && !holds) {
                    turn(
                            knob,
                            knob.after(sizeFor(load, knob == last, blind ? Math.min(mostUp, MOST_UP / 2) : mostUp)),
                            false);
                }
                return;
            }
        }
    }

    private void undo(QualityKnob knob) {
        goodTurnsUp = 0;
        if (knob.isSmooth() && to - from > FINE_TURN) {
            mostUp = (to - from) / 3;
        } else {
            mostUp = knob.isSmooth() ? FINE_TURN * 0.9f : mostUp;
            hold.start();
        }
        turn(knob, from, true);
    }

    private float sizeFor(double load, boolean again, float most) {
        double distance = Math.abs(Math.log(Math.max(load, 1e-3) / AIM));
        haste = again && distance > 0.75 * lastLoad ? Math.min(haste * HASTE, 100) : again ? haste : 1;
        lastLoad = distance;
        return (float) Math.min(most, Math.max(LEAST_TURN, GAIN * distance * haste));
    }

    private void turn(QualityKnob knob, float level, boolean undo) {
        turned = knob;
        isUndo = undo;
        from = knob.getLevel();
        to = level;
        settling = SETTLING_FRAMES;
        glided = knob.isSmooth() ? 0 : 1;
        if (!knob.isSmooth()) {
            knob.turnTo(level);
        }
    }
}
