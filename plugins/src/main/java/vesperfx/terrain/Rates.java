package vesperfx.terrain;

import com.jme3.math.FastMath;
import com.jme3.math.Vector4f;
import java.util.Arrays;

/**
 * The rules in the solvers' units, in which a cell is 1 wide and a step 1 long. {@code Flow.frag} has the same
 * constants.
 */
final class Rates {
    static final float GRAVITY = 0.25f;

    /** Waves in deeper water would cross more than half a cell in a step, so they run as if it were this deep. */
    static final float DEEPEST = 1;

    static final float DAMPING = 0.001f;

    /** The fastest flow, as a share of the speed of its waves. */
    static final float FROUDE = 0.7f;

    /** The share of what a pair of cells is too steep by that slides in a step. */
    static final float SLIDE = 1 / 32f;

    /** The most load for each unit of flow. It is far more than in nature, so that minutes show what years do. */
    static final float CARRYING = 1000;

    /** What a river carries at most, or it would dam itself where it slows. */
    static final float HEAVIEST = 2;

    /** The share of the spare capacity that sand fills in a step. */
    static final float WEAR = 0.15f;

    /** The sine of a slope counts as no less, so that a river on a plain keeps a load. */
    static final float LEAST_SLOPE = 0.02f;

    /** Ground creeps only under deeper water, so that rain does not level the gullies that it cuts. */
    static final float FILM = 0.05f;

    static final int MOST_SPRINGS = 32;

    /** The rain, the share of water that does not dry, the friction, and 1 for open borders. */
    final Vector4f water = new Vector4f();

    /** The capacity, the softness of soil and of rock, and the deposition. */
    final Vector4f wear = new Vector4f();

    /** The tangents of the slopes of rock, soil and sand, and the creep. */
    final Vector4f slopes = new Vector4f();

    /** For each a column, a row, the inverse square of the radius, and the depth that it adds in its middle. */
    final Vector4f[] springs = new Vector4f[MOST_SPRINGS];

    int springCount;

    Rates() {
        Arrays.setAll(springs, i -> new Vector4f());
    }

    /** The seconds of a step, at the Earth's gravity and with a world unit as a metre. */
    static float secondsOfStep(float cellSize) {
        return FastMath.sqrt(GRAVITY * cellSize / 9.81f);
    }

    /** Takes the rules and further rain, and has no springs then. */
    void set(ErosionRules rules, float moreRain, float cellSize) {
        float seconds = secondsOfStep(cellSize);
        water.set(
                (rules.getRainRate() + moreRain) * seconds / cellSize,
                FastMath.pow(1 - rules.getEvaporation(), seconds),
                rules.getFriction(),
                rules.isOpenBorders() ? 1 : 0);
        wear.set(rules.getCapacity(), rules.getSoilSoftness(), rules.getRockSoftness(), rules.getDeposition());
        slopes.set(
                tangent(rules.getRockSlope()),
                tangent(rules.getSoilSlope()),
                tangent(rules.getSandSlope()),
                0.01f * rules.getCreep());
        springCount = 0;
    }

    static float tangent(float degrees) {
        return FastMath.tan(degrees * FastMath.DEG_TO_RAD);
    }
}
