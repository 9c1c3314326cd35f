package vesperfx.testapps.scenes;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import vesperfx.core.internal.Meshes;
import vesperfx.testapps.shell.Models;

/** Where in a model one can walk: a grid over its main floor. A world unit is taken as a metre. */
final class FloorPlan {
    static final float CELL = 0.5f;

    /** Cells on a side. Of a larger model, it holds the middle. */
    static final int SIDE = 400;

    /** How far the floor may rise and fall from its main level. */
    private static final float RELIEF = 1.5f;

    private static final float STEP = 0.5f;
    private static final float HEADROOM = 2.3f;

    /** The height of the floor, or NaN. */
    private final float[] floor = new float[SIDE * SIDE];

    /** Cells to the nearest that cannot be entered. */
    private final int[] clearance = new int[SIDE * SIDE];

    private final boolean[] roofed = new boolean[SIDE * SIDE];
    private final Vector3f corner;

    private interface Visitor {
        void visit(int cell, float height, float levelArea);
    }

    /** The main floor is the height with most level ground, a little below one of some points of interest. */
    FloorPlan(Spatial model, List<Vector3f> sights) {
        BoundingBox bounds = Models.bounds(model);
        corner = bounds.getCenter().subtract(SIDE * CELL / 2, bounds.getYExtent(), SIDE * CELL / 2);
        float level = mainLevel(model, sights);
        Arrays.fill(floor, Float.NaN);
        sample(model, (cell, height, levelArea) -> {
            if (levelArea > 0 && Math.abs(height - level) < RELIEF && !(height > floor[cell])) {
                floor[cell] = height;
            }
        });
        Arrays.setAll(clearance, cell -> Float.isNaN(floor[cell]) || isAtEdge(cell) ? 0 : SIDE);
        sample(model, (cell, height, levelArea) -> {
            float above = height - floor[cell];
            clearance[cell] = above > STEP && above < HEADROOM ? 0 : clearance[cell];
            roofed[cell] |= above >= HEADROOM && levelArea > 0;
        });
        for (int cell = SIDE; cell < clearance.length; cell++) {
            clearance[cell] = Math.min(clearance[cell], 1 + Math.min(clearance[cell - 1], clearance[cell - SIDE]));
        }
        for (int cell = clearance.length - 1 - SIDE; cell >= 0; cell--) {
            clearance[cell] = Math.min(clearance[cell], 1 + Math.min(clearance[cell + 1], clearance[cell + SIDE]));
        }
    }

    int clearance(int cell) {
        return clearance[cell];
    }

    boolean isRoofed(int cell) {
        return roofed[cell];
    }

    Vector3f floorAt(int cell) {
        int row = cell / SIDE;
        return new Vector3f(corner.x + (cell % SIDE + 0.5f) * CELL, floor[cell], corner.z + (row + 0.5f) * CELL);
    }

    /** Litter lies on the floor, and most of it along whatever stands there. */
    float litterAt(float x, float y, float z) {
        int cell = cellAt(x, z);
        if (cell < 0 || !(Math.abs(y - floor[cell]) < STEP / 2)) {
            return 0;
        }
        return clearance[cell] <= 1 ? 0.5f : 0.06f;
    }

    private float mainLevel(Spatial model, List<Vector3f> sights) {
        float[] areas = new float[2000];
        sample(
                model,
                (cell, height, levelArea) -> areas[Math.min((int) (height - corner.y), areas.length - 1)] += levelArea);
        float[] scores = new float[areas.length];
        for (int i = 0; i < areas.length; i++) {
            float height = corner.y + i;
            long above = sights.stream()
                    .filter(sight -> sight.y > height + 1 && sight.y < height + 8)
                    .count();
            scores[i] = areas[i] * (above + 0.1f);
        }
        return corner.y + 0.5f + IntStream.range(0, scores.length).reduce(0, (a, b) -> scores[b] > scores[a] ? b : a);
    }

    /** Visits points all over the model's triangles, at most a cell apart. */
    private void sample(Spatial model, Visitor visitor) {
        model.depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry part && Meshes.hasOwnTriangles(part)) {
                Vector3f[] points =
                        BufferUtils.getVector3Array(part.getMesh().getFloatBuffer(VertexBuffer.Type.Position));
                Arrays.stream(points).forEach(point -> part.localToWorld(point, point));
                int[] indices = Meshes.indices(part.getMesh(), false);
                for (int i = 0; i < indices.length; i += 3) {
                    sample(points[indices[i]], points[indices[i + 1]], points[indices[i + 2]], visitor);
                }
            }
        });
    }

    private void sample(Vector3f a, Vector3f b, Vector3f c, Visitor visitor) {
        Vector3f u = b.subtract(a);
        Vector3f v = c.subtract(a);
        Vector3f area = u.cross(v);
        int steps = (int) FastMath.clamp(1 + 1.5f * Math.max(u.length(), v.length()) / CELL, 1, 4 * SIDE);
        float levelArea = Math.abs(area.y) > 0.8f * area.length() ? Math.abs(area.y) / (steps * (steps + 1f)) : 0;
        for (int i = 0; i < steps; i++) {
            for (int j = 0; i + j < steps; j++) {
                float s = (i + 1 / 3f) / steps;
                float t = (j + 1 / 3f) / steps;
                int cell = cellAt(a.x + s * u.x + t * v.x, a.z + s * u.z + t * v.z);
                if (cell >= 0) {
                    visitor.visit(cell, Math.max(a.y + s * u.y + t * v.y, corner.y), levelArea);
                }
            }
        }
    }

    private int cellAt(float x, float z) {
        int column = (int) Math.floor((x - corner.x) / CELL);
        int row = (int) Math.floor((z - corner.z) / CELL);
        return Math.min(column, row) < 0 || Math.max(column, row) >= SIDE ? -1 : row * SIDE + column;
    }

    private static boolean isAtEdge(int cell) {
        return Math.min(cell / SIDE, cell % SIDE) == 0 || Math.max(cell / SIDE, cell % SIDE) == SIDE - 1;
    }
}
