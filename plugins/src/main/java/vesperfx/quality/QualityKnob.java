package vesperfx.quality;

import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.Range;

/**
 * Something that a {@link QualityGovernorState} may turn down. Its level goes from 1, for the quality that the game has
 * set, to 0 for the cheapest. A knob's action runs on the render thread, whenever the level changes.
 */
public final class QualityKnob {
    private static final Range LEVEL = Range.between(0, 1);
    private static final Range POSITIONS = Range.between(2, 1000);

    /** The loads that it eases, besides the frame time. */
    boolean savesTriangles = true;

    boolean savesMemory;

    /** Whether it has had any effect of late. */
    boolean inUse = true;

    private final String name;

    /** The distance between two of its positions, or 0 if it turns smoothly. */
    private final float notch;

    private final DoubleConsumer action;
    private float minimum;
    private float level = 1;

    /** Makes a knob that turns smoothly. The action gets the level. */
    public QualityKnob(String name, DoubleConsumer action) {
        this(name, Checks.given("Action", action), 0);
    }

    /**
     * Makes a knob with a number of positions (2 to 1,000). The action gets the position: 0 for the cheapest, and one
     * less than their number for the best, which is where it starts.
     */
    public QualityKnob(String name, int positions, IntConsumer action) {
        this(
                name,
                byPosition(positions, Checks.given("Action", action)),
                1 / (POSITIONS.check("Positions", (float) positions) - 1));
    }

    QualityKnob(String name, DoubleConsumer action, float notch) {
        this.name = Checks.given("Name", name);
        this.action = action;
        this.notch = notch;
    }

    /** Returns its name. */
    public String getName() {
        return name;
    }

    /** Returns where it stands, from 0 to 1. */
    public float getLevel() {
        return level;
    }

    /** Returns the lowest level that it is turned to. */
    public float getMinLevel() {
        return minimum;
    }

    /** Sets the lowest level that it is turned to (0 to 1, default 0). At 1 it is left alone. */
    public void setMinLevel(float lowest) {
        minimum = LEVEL.check("MinLevel", lowest);
        turnTo(level);
    }

    boolean isSmooth() {
        return notch == 0;
    }

    boolean canGoDown() {
        return inUse && level > lowest();
    }

    /** The level that a turn leads to: by an amount, or by one position in its direction. */
    float after(float turn) {
        return allowed(level + (isSmooth() ? turn : Math.signum(turn) * notch));
    }

    void turnTo(float wanted) {
        if (allowed(wanted) != level) {
            level = allowed(wanted);
            action.accept(level);
        }
    }

    private float allowed(float wanted) {
        return Math.min(1, Math.max(lowest(), isSmooth() ? wanted : position(Math.round(wanted / notch))));
    }

    private float lowest() {
        return isSmooth() ? minimum : position((int) Math.ceil(minimum / notch - 1e-3));
    }

    private float position(int number) {
        return (float) number / (float) Math.round(1 / notch);
    }

    private static DoubleConsumer byPosition(int positions, IntConsumer action) {
        return level -> action.accept((int) Math.round(level * (positions - 1)));
    }
}
