package vesperfx.clutter;

import com.jme3.bounding.BoundingVolume;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Noise;
import vesperfx.core.internal.setting.Range;

/** A sprayer's settings at one moment, in the form that sampling needs. Threads can share it. */
final class SprayRules {
    /** A face counts as a wall within 20° of vertical. */
    private static final float WALL_TILT = 0.342f;

    /** With more candidates than this in a circle of the spacing, hardly any more survive. */
    private static final double CROWDED = 3;

    final Choice onGround;
    final Choice onWalls;
    final long seed;
    final float spacing;
    final float upright;
    final float minScale;
    final float maxScale;
    final @Nullable BoundingVolume region;

    private final float leastUp;
    private final float greatestUp;
    private final float minHeight;
    private final float maxHeight;
    private final float clumping;
    private final float clumpSize;
    private final @Nullable ClutterMask mask;
    private final List<BoundingVolume> clearings;

    SprayRules(ClutterSprayer sprayer, Layout layout) {
        checkOrder("Slope", sprayer.getMinSlope(), sprayer.getMaxSlope());
        checkOrder("Height", sprayer.getMinHeight(), sprayer.getMaxHeight());
        checkOrder("Scale", sprayer.getMinScale(), sprayer.getMaxScale());
        seed = sprayer.getSeed();
        spacing = Range.between(0, layout.blockSize)
                .in("world units, the block size")
                .check("Spacing", sprayer.getSpacing());
        upright = sprayer.getUpright();
        boolean scales = layout.format != ClutterFormat.COMPACT;
        minScale = scales ? sprayer.getMinScale() : 1;
        maxScale = scales ? sprayer.getMaxScale() : 1;
        region = sprayer.getRegion();
        leastUp = (float) StrictMath.cos(Math.toRadians(sprayer.getMaxSlope())) - 1e-6f;
        greatestUp = (float) StrictMath.cos(Math.toRadians(sprayer.getMinSlope())) + 1e-6f;
        minHeight = sprayer.getMinHeight();
        maxHeight = sprayer.getMaxHeight();
        clumping = sprayer.getClumping();
        clumpSize = sprayer.getClumpSize();
        mask = sprayer.getMask();
        clearings = new ArrayList<>(sprayer.clearings);
        onGround = new Choice(sprayer, layout.library, false, sprayer.getDensity());
        onWalls = new Choice(sprayer, layout.library, true, sprayer.getWallDensity());
    }

    /** Whether a face takes the kinds of a choice, by the height of its unit normal. */
    boolean suits(Choice choice, float normalY) {
        return choice == onWalls ? Math.abs(normalY) <= WALL_TILT : normalY >= leastUp && normalY <= greatestUp;
    }

    /** Candidates a square unit, so that the wanted density is left once clumping and spacing have taken theirs. */
    double candidateDensity(Choice choice) {
        double circle = Math.PI * spacing * spacing;
        double share = choice.density * circle;
        double spaced =
                share < 1e-6 ? choice.density : Math.min(CROWDED, -StrictMath.log1p(-Math.min(share, 0.999))) / circle;
        return spaced * (1 + clumping);
    }

    /** Whether a candidate of a set stays, given a random number from 0 to 1. */
    boolean admits(Vector3f point, int set, float chance) {
        if (point.y < minHeight || point.y > maxHeight || (region != null && !region.intersects(point))) {
            return false;
        }
        float odds = 1;
        if (clumping > 0) {
            float noise = Noise.smooth(point.x / clumpSize, (point.z + point.y / 2) / clumpSize, (int) seed * 31 + set);
            odds = (1 + clumping * FastMath.clamp(6 * noise - 3, -1, 1)) / (1 + clumping);
        }
        if (chance >= odds || (mask != null && !(chance < odds * Math.min(1, mask.at(point.x, point.y, point.z))))) {
            return false;
        }
        for (int i = 0; i < clearings.size(); i++) {
            if (clearings.get(i).intersects(point)) {
                return false;
            }
        }
        return true;
    }

    private static void checkOrder(String name, float min, float max) {
        if (min > max) {
            throw new IllegalArgumentException(
                    "Min" + name + " is " + min + ", which is above Max" + name + ", " + max);
        }
    }

    /** The kinds for the ground or for walls, with their running weights. */
    static final class Choice {
        final float density;
        int[] kinds = new int[0];
        int[] sets = new int[0];
        private double[] running = new double[0];

        Choice(ClutterSprayer sprayer, ClutterLibrary library, boolean walls, float wanted) {
            double total = 0;
            for (int set = 0; set < sprayer.sets.size(); set++) {
                for (ClutterKind kind : sprayer.sets.get(set)) {
                    if (kind.isOnWalls() == walls) {
                        int at = kinds.length;
                        kinds = Arrays.copyOf(kinds, at + 1);
                        sets = Arrays.copyOf(sets, at + 1);
                        running = Arrays.copyOf(running, at + 1);
                        total +=
                                sprayer.weights.get(set) / sprayer.sets.get(set).size();
                        kinds[at] = library.indexOf(kind);
                        sets[at] = set;
                        running[at] = total;
                    }
                }
            }
            density = kinds.length == 0 ? 0 : wanted;
        }

        /** The entry for a random number from 0 to 1. */
        int pick(double chance) {
            return Math.min(
                    kinds.length - 1, Math.abs(Arrays.binarySearch(running, chance * running[kinds.length - 1]) + 1));
        }
    }
}
