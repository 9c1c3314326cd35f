package vesperfx.clutter;

import com.jme3.math.FastMath;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import vesperfx.core.internal.Growth;

/** Places in a column that have passed every rule but the spacing. */
final class Candidates {
    private static final int STRIDE = 12;

    private float[] values = new float[0];
    private int count;

    int count() {
        return count;
    }

    /** Adds a pose, with a random number that decides between two that are too close. */
    void add(Pose pose, float priority) {
        int at = count++ * STRIDE;
        values = Growth.atLeast(values, at + STRIDE);
        for (int axis = 0; axis < 3; axis++) {
            values[at + axis] = pose.position.get(axis);
            values[at + 3 + axis] = pose.up.get(axis);
            values[at + 6 + axis] = pose.right.get(axis);
        }
        values[at + 9] = pose.scale;
        values[at + 10] = (float) pose.kind;
        values[at + 11] = priority;
    }

    void get(int index, Pose pose) {
        int at = index * STRIDE;
        pose.position.set(values[at], values[at + 1], values[at + 2]);
        pose.up.set(values[at + 3], values[at + 4], values[at + 5]);
        pose.right.set(values[at + 6], values[at + 7], values[at + 8]);
        pose.scale = values[at + 9];
        pose.kind = (int) values[at + 10];
    }

    /**
     * Returns those of this column's candidates that have a stronger one within the spacing, here or among the
     * neighbours. No candidate's fate depends on another's, so columns can be made in any order.
     */
    BitSet crowded(List<Candidates> neighbours, float spacing) {
        Map<Long, List<Integer>> cells = new HashMap<>();
        for (int i = 0; i < count; i++) {
            cells.computeIfAbsent(cellOf(i, spacing, 0), key -> new ArrayList<>(2))
                    .add(i);
        }
        BitSet crowded = new BitSet();
        for (Candidates others : neighbours) {
            for (int other = 0; other < others.count; other++) {
                for (int around = 0; around < 9; around++) {
                    for (int own : cells.getOrDefault(others.cellOf(other, spacing, around), Collections.emptyList())) {
                        if ((others != this || own != other) && yieldsTo(own, others, other, spacing)) {
                            crowded.set(own);
                        }
                    }
                }
            }
        }
        return crowded;
    }

    /** Those within a distance of a rectangle of x and z. */
    Candidates near(float minX, float minZ, float size, float distance) {
        Candidates near = new Candidates();
        for (int at = 0; at < count * STRIDE; at += STRIDE) {
            if (Math.max(Math.abs(values[at] - minX - size / 2), Math.abs(values[at + 2] - minZ - size / 2))
                    <= size / 2 + distance) {
                near.values = Growth.atLeast(near.values, (near.count + 1) * STRIDE);
                System.arraycopy(values, at, near.values, near.count++ * STRIDE, STRIDE);
            }
        }
        return near;
    }

    private boolean yieldsTo(int own, Candidates others, int other, float spacing) {
        float squared = 0;
        for (int axis = 0; axis < 3; axis++) {
            squared += FastMath.sqr(values[own * STRIDE + axis] - others.values[other * STRIDE + axis]);
        }
        return squared < spacing * spacing && values[own * STRIDE + 11] <= others.values[other * STRIDE + 11];
    }

    /** A candidate's cell for {@code around} = 0, and the eight next to it for 1 to 8. */
    private long cellOf(int index, float size, int around) {
        int x = (int) Math.floor(values[index * STRIDE] / size) + (around + 1) % 3 - 1;
        int z = (int) Math.floor(values[index * STRIDE + 2] / size) + (around / 3 + 1) % 3 - 1;
        return Layout.key(x, 0, z);
    }
}
