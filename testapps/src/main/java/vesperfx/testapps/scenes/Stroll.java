package vesperfx.testapps.scenes;

import static vesperfx.testapps.scenes.FloorPlan.SIDE;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Finds a walk on a {@link FloorPlan}: in the open, clear of walls, and among the lamps. */
final class Stroll {
    private static final int LEAST_CLEARANCE = 2;
    private static final int CELLS_A_LEG = 6;
    private static final float EYE_HEIGHT = 1.7f;

    /** In cells. The walk gains nothing by being longer. */
    private static final int LONG_ENOUGH = 90;

    private static final int[] STEPS = {1, -1, SIDE, -SIDE, SIDE + 1, SIDE - 1, 1 - SIDE, -1 - SIDE};

    private final FloorPlan plan;
    private final List<Vector3f> lamps;
    private final int[] cameFrom = new int[SIDE * SIDE];
    private final int[] walked = new int[SIDE * SIDE];

    private record Step(int cell, int from, float cost) {}

    private Stroll(FloorPlan plan, List<Vector3f> lamps) {
        this.plan = plan;
        this.lamps = lamps;
    }

    /** Points on the floor, a few paces apart; or none, where there is no room to walk. */
    static List<Vector3f> find(FloorPlan plan, List<Vector3f> lamps) {
        return new Stroll(plan, lamps).find();
    }

    /** The stops of a tour that goes there and back, and turns on the spot at each end. */
    static List<Vector3f> tourAlong(List<Vector3f> path) {
        List<Vector3f> tour = new ArrayList<>();
        int last = path.size() - 1;
        for (int way : new int[] {1, -1}) {
            Vector3f ahead = new Vector3f();
            for (int i = way > 0 ? 0 : last; i >= 0 && i <= last; i += way) {
                Vector3f eye = path.get(i).add(0, EYE_HEIGHT, 0);
                int next = Math.max(0, Math.min(i + 3 * way, last));
                // At the end, to the side: half of the turn.
                ahead = next == i
                        ? ahead.cross(Vector3f.UNIT_Y)
                        : path.get(next).subtract(path.get(i)).setY(0);
                tour.add(eye);
                tour.add(eye.add(ahead.normalize().multLocal(10)).addLocal(0, 0.5f, 0));
            }
        }
        return tour;
    }

    private List<Vector3f> find() {
        int middle = best(this::appeal);
        if (middle < 0) {
            return List.of();
        }
        // It starts a little way off, so that it opens on the best place.
        explore(middle);
        int start = best(cell -> walked[cell] > LONG_ENOUGH / 3 ? 0 : appeal(cell) * cube(walked[cell]));
        if (start < 0) {
            return List.of();
        }
        List<Integer> cells = wayFrom(start);
        Vector3f from = plan.floorAt(start);
        Vector3f via = plan.floorAt(middle);
        int end = best(cell -> walked[cell] == 0 || walked[cell] > LONG_ENOUGH
                ? 0
                : appeal(cell) * cube(onward(from, via, plan.floorAt(cell))));
        if (end >= 0) {
            List<Integer> beyond = wayFrom(end);
            Collections.reverse(beyond);
            cells.addAll(beyond.subList(1, beyond.size()));
        }
        List<Vector3f> path = IntStream.range(0, cells.size())
                .filter(i -> i % CELLS_A_LEG == 0)
                .mapToObj(i -> plan.floorAt(cells.get(i)))
                .toList();
        return path.size() < 3 ? List.of() : path;
    }

    /** The cell with the highest score above 0, or -1. */
    private int best(IntToDoubleFunction score) {
        int best = -1;
        double most = 0;
        for (int cell = 0; cell < SIDE * SIDE; cell++) {
            double its = plan.clearance(cell) > LEAST_CLEARANCE && !plan.isRoofed(cell) ? score.applyAsDouble(cell) : 0;
            best = its > most ? cell : best;
            most = Math.max(most, its);
        }
        return best;
    }

    private double appeal(int cell) {
        Vector3f place = plan.floorAt(cell);
        double light = 0;
        for (int i = 0; i < lamps.size(); i += 1 + lamps.size() / 200) {
            light += 1 / (100 + lamps.get(i).distanceSquared(place));
        }
        return light * Math.min(plan.clearance(cell), 6);
    }

    /** Dijkstra's search, in which a step near a wall costs more. */
    private void explore(int origin) {
        Arrays.fill(cameFrom, -1);
        PriorityQueue<Step> open = new PriorityQueue<>(Comparator.comparingDouble(Step::cost));
        open.add(new Step(origin, origin, 0));
        while (!open.isEmpty()) {
            Step step = open.remove();
            if (cameFrom[step.cell] >= 0) {
                continue;
            }
            cameFrom[step.cell] = step.from;
            walked[step.cell] = step.cell == origin ? 0 : walked[step.from] + 1;
            for (int i = 0; i < STEPS.length && walked[step.cell] < LONG_ENOUGH; i++) {
                int next = step.cell + STEPS[i];
                if (plan.clearance(next) >= LEAST_CLEARANCE && cameFrom[next] < 0) {
                    float length = i < 4 ? 1 : FastMath.sqrt(2);
                    open.add(new Step(next, step.cell, step.cost + length * (1 + 12f / plan.clearance(next))));
                }
            }
        }
    }

    /** To the origin of the search, with both ends. */
    private List<Integer> wayFrom(int start) {
        List<Integer> cells = new ArrayList<>(List.of(start));
        for (int cell = start; cameFrom[cell] != cell; cell = cameFrom[cell]) {
            cells.add(cameFrom[cell]);
        }
        return cells;
    }

    /** How far a point lies beyond another, where a turn to the side is nearly as good as straight on. */
    private static float onward(Vector3f from, Vector3f via, Vector3f to) {
        return Math.min(to.distance(via), 2 * (to.distance(from) - via.distance(from)));
    }

    private static double cube(float value) {
        return value * value * value;
    }
}
