package vesperfx.wet;

import java.util.Arrays;
import java.util.Random;
import vesperfx.core.internal.Growth;
import vesperfx.core.internal.Noise;

/**
 * Drops on a pane: they land, stick, merge, run and leave beads behind. Lengths are in drop sizes, the width at which a
 * drop starts to run down upright glass; such a drop has a mass of 1.
 *
 * <p>Water is conserved: all that has landed is on the pane, or has left it by running off, drying or being wiped.
 */
final class Droplets {
    /** The longest side. */
    static final int LARGEST = 128;

    /** The floats of a drop, and where each is. The tail is the way from its middle to its trailing end. */
    static final int FLOATS = 8;

    static final int X = 0;
    static final int Y = 1;
    static final int RADIUS = 2;
    static final int MASS = 3;
    static final int TAIL_X = 4;
    static final int TAIL_Y = 5;
    static final int SPEED = 6;
    static final int TO_NEXT_BEAD = 7;

    private static final int MOST = 20_000;

    /** Drops on a square unit in a second of a downpour. */
    private static final float RATE = 0.1f;

    private static final float GRAVITY = 150;
    private static final float DRAG = 5;
    private static final float SLIDING_FRICTION = 0.6f;

    /** The radius lost in a second, and below which a drop is gone. */
    private static final float DRYING = 0.013f;

    private static final float SMALLEST = 0.04f;
    private static final int STEPS_BETWEEN_DRYING = 8;
    private static final int STEPS_A_TRAIL_STAYS_WET = 240;

    final int columns;
    final int rows;

    /** Whether what leaves at one edge comes in at the other. */
    final boolean wraps;

    private final Random random;
    private final int seed;
    private final int[] firstInCell;
    private final int[] wetUntil;
    private float[] drops = new float[0];
    private int[] nextInCell = new int[0];
    private int count;
    private int steps;
    private float owed;
    private float unevenness = 1;
    private float downX;
    private float downY;
    private float pull;
    private double landed;
    private double left;

    Droplets(int columns, int rows, boolean wraps, int seed) {
        this.columns = columns;
        this.rows = rows;
        this.wraps = wraps;
        this.seed = seed;
        random = new Random(seed);
        firstInCell = new int[columns * rows];
        wetUntil = new int[columns * rows];
        Arrays.fill(firstInCell, -1);
    }

    int count() {
        return count;
    }

    float[] values() {
        return drops;
    }

    /** All the water that has ever landed. */
    double landed() {
        return landed;
    }

    /** All that has run off, dried or been wiped away. */
    double left() {
        return left;
    }

    /** Sets how much the glass's grip varies from place to place, from 0 to 1. */
    void setUnevenness(float share) {
        unevenness = share;
    }

    /** Sets gravity's part along the pane, where 1 is all of it. */
    void setGravity(float x, float y) {
        pull = (float) Math.sqrt(x * x + y * y);
        downX = pull > 0 ? x / pull : 0;
        downY = pull > 0 ? y / pull : 0;
    }

    /** Lets a drop land. It joins those that it touches. */
    void land(float x, float y, float mass) {
        if (count < MOST) {
            landed += mass;
            absorb(add(x, y, mass), 0);
        }
    }

    /** Takes one fixed step, in a rain from 0 to 1 or more. */
    void step(float rain, boolean dries) {
        steps++;
        owed += rain * RATE * Steps.SECONDS * (float) (columns * rows);
        for (; owed >= 1; owed--) {
            float size = random.nextFloat();
            float width = 0.2f + 0.72f * size * size * size;
            land(random.nextFloat() * (float) columns, random.nextFloat() * (float) rows, width * width * width);
        }
        for (int at = count * FLOATS - FLOATS; at >= 0; at -= FLOATS) {
            drops[at + TAIL_X] *= 0.95f;
            drops[at + TAIL_Y] *= 0.95f;
            if (drops[at + MASS] > 0 && (drops[at + SPEED] > 0 || breaksLoose(at))) {
                run(at);
            }
            if (dries && steps % STEPS_BETWEEN_DRYING == 0) {
                float radius = drops[at + RADIUS] - DRYING * STEPS_BETWEEN_DRYING * Steps.SECONDS;
                // Where drops cannot run off an edge, a large one runs out as a film instead.
                float kept = wraps && drops[at + MASS] > 2 ? 0.85f : 1;
                lose(at, radius < SMALLEST ? 0 : kept * 8 * radius * radius * radius);
            }
        }
        tidy();
    }

    /** Takes away the drops in a sector of a ring, which starts at an angle and turns by another, either way. */
    void wipe(float x, float y, float inner, float outer, float from, float turn) {
        for (int at = 0; at < count * FLOATS; at += FLOATS) {
            float dx = drops[at + X] - x;
            float dy = drops[at + Y] - y;
            float squared = dx * dx + dy * dy;
            if (squared >= inner * inner && squared <= outer * outer) {
                double past = Math.IEEEremainder(Math.atan2(dy, dx) - from - turn / 2, 2 * Math.PI);
                if (Math.abs(past) <= Math.abs(turn) / 2 + 1e-5) {
                    lose(at, 0);
                }
            }
        }
        tidy();
    }

    private boolean breaksLoose(int at) {
        float weight = drops[at + MASS] * pull;
        return weight > 0.6f && weight > grip(drops[at + X], drops[at + Y]);
    }

    /** The weight that the glass holds at a place. */
    private float grip(float x, float y) {
        return 1 + 0.8f * unevenness * (Noise.smooth(x / 2, y / 2, seed) - 0.5f);
    }

    private void run(int at) {
        float x = drops[at + X];
        float y = drops[at + Y];
        float force = pull - SLIDING_FRICTION * grip(x, y) / drops[at + MASS];
        float speed = Math.max(0, drops[at + SPEED] + (GRAVITY * force - DRAG * drops[at + SPEED]) * Steps.SECONDS);
        drops[at + SPEED] = speed;

        // It wanders with the glass, and prefers the side where another has run.
        float aside = 1.6f * unevenness * (Noise.smooth(x / 1.5f, y / 2.5f, seed + 1) - 0.5f)
                + 0.5f
                        * (wetness(x + downX - downY, y + downY + downX)
                                - wetness(x + downX + downY, y + downY - downX));
        float length = speed * Steps.SECONDS;
        float dx = (downX - aside * downY) * length;
        float dy = (downY + aside * downX) * length;
        wetUntil[cellOf(x, y)] = steps + STEPS_A_TRAIL_STAYS_WET;
        drops[at + X] = wraps ? wrapped(x + dx, columns) : x + dx;
        drops[at + Y] = wraps ? wrapped(y + dy, rows) : y + dy;
        drops[at + TAIL_X] = 0.88f * (drops[at + TAIL_X] - dx);
        drops[at + TAIL_Y] = 0.88f * (drops[at + TAIL_Y] - dy);
        if (!isInside(drops[at + X], drops[at + Y])) {
            lose(at, 0);
            return;
        }
        absorb(at, length);
        drops[at + TO_NEXT_BEAD] -= length;
        if (drops[at + TO_NEXT_BEAD] < 0 && length > 0) {
            leaveBead(at, x - dx / length * 1.8f * drops[at + RADIUS], y - dy / length * 1.8f * drops[at + RADIUS]);
        }
    }

    private void leaveBead(int at, float x, float y) {
        float gap = 0.6f + 1.4f * random.nextFloat();
        drops[at + TO_NEXT_BEAD] = gap;
        if (count < MOST && isInside(x, y)) {
            float before = drops[at + MASS];
            setMass(at, before * (1 - Math.min(0.012f * gap * (1 + before), 0.2f)));
            int bead = add(x, y, before - drops[at + MASS]);
            // It starts as a thread along the trail, and draws together.
            drops[bead + TAIL_X] = -downX * 1.5f * gap;
            drops[bead + TAIL_Y] = -downY * 1.5f * gap;
        }
    }

    /** Joins the drops that one touches to it. One that has moved by some length has touched more. */
    private void absorb(int at, float moved) {
        int reach = (int) Math.min(drops[at + RADIUS] + moved / 2 + 1.5f, 6);
        int column = (int) drops[at + X];
        int row = (int) drops[at + Y];
        for (int j = Math.max(0, row - reach); j <= Math.min(rows - 1, row + reach); j++) {
            for (int i = Math.max(0, column - reach); i <= Math.min(columns - 1, column + reach); i++) {
                for (int other = firstInCell[j * columns + i]; other >= 0; other = nextInCell[other]) {
                    if (other * FLOATS != at && drops[other * FLOATS + MASS] > 0) {
                        join(at, other * FLOATS, moved);
                    }
                }
            }
        }
    }

    private void join(int at, int other, float moved) {
        float dx = drops[other + X] - drops[at + X];
        float dy = drops[other + Y] - drops[at + Y];
        float along = dx * downX + dy * downY;
        float touch = 0.95f * (drops[at + RADIUS] + drops[other + RADIUS]);
        float behind = Math.max(-moved / 2, Math.min(along, 0));
        if (dx * dx + dy * dy - 2 * along * behind + behind * behind > touch * touch) {
            return;
        }
        float mass = drops[at + MASS] + drops[other + MASS];
        float share = drops[other + MASS] / mass;
        // A running drop does not climb to one that it has passed.
        float climb = moved > 0 ? Math.min(along, 0) : 0;
        drops[at + X] += (dx - climb * downX) * share;
        drops[at + Y] += (dy - climb * downY) * share;
        drops[at + SPEED] += (drops[other + SPEED] - drops[at + SPEED]) * share;
        setMass(at, mass);
        setMass(other, 0);
    }

    private int add(float x, float y, float mass) {
        drops = Growth.atLeast(drops, (count + 1) * FLOATS);
        nextInCell = Growth.atLeast(nextInCell, count + 1);
        int at = count * FLOATS;
        Arrays.fill(drops, at, at + FLOATS, 0);
        drops[at + X] = x;
        drops[at + Y] = y;
        drops[at + TO_NEXT_BEAD] = 1;
        setMass(at, mass);
        file(count++);
        return at;
    }

    /** Closes the gaps, and files each drop under its cell. */
    private void tidy() {
        Arrays.fill(firstInCell, -1);
        int kept = 0;
        for (int at = 0; at < count * FLOATS; at += FLOATS) {
            if (drops[at + MASS] > 0) {
                System.arraycopy(drops, at, drops, kept * FLOATS, FLOATS);
                file(kept++);
            }
        }
        count = kept;
    }

    private void file(int index) {
        int cell = cellOf(drops[index * FLOATS + X], drops[index * FLOATS + Y]);
        nextInCell[index] = firstInCell[cell];
        firstInCell[cell] = index;
    }

    private void lose(int at, float massThatStays) {
        left += (double) drops[at + MASS] - massThatStays;
        setMass(at, massThatStays);
    }

    private void setMass(int at, float mass) {
        drops[at + MASS] = mass;
        drops[at + RADIUS] = 0.5f * (float) Math.cbrt(mass);
    }

    private float wetness(float x, float y) {
        return wetUntil[cellOf(x, y)] - steps > 0 ? 1 : 0;
    }

    private boolean isInside(float x, float y) {
        return x >= 0 && y >= 0 && x <= (float) columns && y <= (float) rows;
    }

    private int cellOf(float x, float y) {
        return Math.max(0, Math.min((int) y, rows - 1)) * columns + Math.max(0, Math.min((int) x, columns - 1));
    }

    private static float wrapped(float value, int period) {
        return value - (float) period * (float) Math.floor(value / (float) period);
    }
}
