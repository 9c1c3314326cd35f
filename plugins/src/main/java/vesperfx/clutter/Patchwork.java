package vesperfx.clutter;

import com.jme3.math.Vector3f;
import java.util.Arrays;
import java.util.SplittableRandom;
import vesperfx.core.internal.Growth;

/** The surface within one column of blocks, as triangles cut to fit, from which points are drawn evenly by area. */
final class Patchwork {
    /** Corners, then the unit normal. */
    private static final int STRIDE = 12;

    /** How far from a wall's plane, in world units, a poster's corner still counts as on it. */
    private static final float FLUSH = 0.004f;

    private float[] pieces = new float[0];
    private double[] running = new double[0];
    private int count;

    Patchwork(Ground ground, Tiles.Tile tile, float size, SprayRules rules, SprayRules.Choice choice) {
        float[] polygon = new float[3 * 8];
        float[] scratch = new float[3 * 8];
        Vector3f normal = new Vector3f();
        for (int i = 0; i < tile.count; i++) {
            ground.triangle(tile.triangles[i], polygon);
            if (Ground.normalAndArea(polygon, 0, normal) > 0 && rules.suits(choice, normal.y)) {
                int corners = clip(polygon, 3, scratch, 0, tile.x * size, 1);
                corners = clip(scratch, corners, polygon, 0, (tile.x + 1) * size, -1);
                corners = clip(polygon, corners, scratch, 2, tile.z * size, 1);
                corners = clip(scratch, corners, polygon, 2, (tile.z + 1) * size, -1);
                for (int corner = 2; corner < corners; corner++) {
                    addPiece(polygon, corner, normal);
                }
            }
        }
    }

    double area() {
        return count == 0 ? 0 : running[count - 1];
    }

    void sample(SplittableRandom random, Vector3f point, Vector3f normal) {
        int found = Math.abs(Arrays.binarySearch(running, 0, count, random.nextDouble() * area()) + 1);
        int at = STRIDE * Math.min(found, count - 1);
        float u = (float) random.nextDouble();
        float v = (float) random.nextDouble();
        if (u + v > 1) {
            u = 1 - u;
            v = 1 - v;
        }
        for (int axis = 0; axis < 3; axis++) {
            float first = pieces[at + axis];
            point.set(axis, first + u * (pieces[at + 3 + axis] - first) + v * (pieces[at + 6 + axis] - first));
            normal.set(axis, pieces[at + 9 + axis]);
        }
    }

    /** Whether a point lies on one of a tile's whole triangles that faces the same way. */
    static boolean supports(Ground ground, Tiles.Tile tile, Vector3f[] points, Vector3f facing) {
        float[] c = new float[9];
        Vector3f normal = new Vector3f();
        int unsupported = (1 << points.length) - 1;
        for (int i = 0; i < tile.count && unsupported != 0; i++) {
            ground.triangle(tile.triangles[i], c);
            float off =
                    facing.x * (c[0] - points[0].x) + facing.y * (c[1] - points[0].y) + facing.z * (c[2] - points[0].z);
            if (Math.abs(off) < FLUSH && Ground.normalAndArea(c, 0, normal) > 0 && normal.dot(facing) > 0.9999f) {
                for (int point = 0; point < points.length; point++) {
                    unsupported &= covers(c, normal, points[point]) ? ~(1 << point) : -1;
                }
            }
        }
        return unsupported == 0;
    }

    private static boolean covers(float[] c, Vector3f normal, Vector3f point) {
        Vector3f edge = new Vector3f();
        for (int from = 0; from < 9; from += 3) {
            int to = (from + 3) % 9;
            edge.set(c[to] - c[from], c[to + 1] - c[from + 1], c[to + 2] - c[from + 2]);
            if (edge.crossLocal(point.x - c[from], point.y - c[from + 1], point.z - c[from + 2])
                            .dot(normal)
                    < 0) {
                return false;
            }
        }
        return true;
    }

    private void addPiece(float[] polygon, int corner, Vector3f normal) {
        int at = count * STRIDE;
        pieces = Growth.atLeast(pieces, at + STRIDE);
        System.arraycopy(polygon, 0, pieces, at, 3);
        System.arraycopy(polygon, 3 * corner - 3, pieces, at + 3, 6);
        pieces[at + 9] = normal.x;
        pieces[at + 10] = normal.y;
        pieces[at + 11] = normal.z;
        float pieceArea = Ground.normalAndArea(pieces, at, new Vector3f());
        if (pieceArea > 0) {
            running = count < running.length ? running : Arrays.copyOf(running, 2 * count + 16);
            running[count] = area() + pieceArea;
            count++;
        }
    }

    /** Keeps the part of a polygon on one side of a plane, and returns its number of corners. */
    private static int clip(float[] from, int corners, float[] to, int axis, float plane, int side) {
        int kept = 0;
        for (int i = 0; i < corners && kept < to.length / 3 - 1; i++) {
            int next = (i + 1) % corners;
            float here = side * (from[3 * i + axis] - plane);
            float there = side * (from[3 * next + axis] - plane);
            if (here >= 0) {
                System.arraycopy(from, 3 * i, to, 3 * kept++, 3);
            }
            if (here > 0 && there < 0 || here < 0 && there > 0) {
                double share = here / ((double) here - there);
                for (int k = 0; k < 3; k++) {
                    to[3 * kept + k] =
                            (float) (from[3 * i + k] + share * ((double) from[3 * next + k] - from[3 * i + k]));
                }
                to[3 * kept++ + axis] = plane;
            }
        }
        return kept;
    }
}
