package vesperfx.progressive;

import java.util.Arrays;

/**
 * A welded mesh that is being simplified. A <em>point</em> is a position, and a <em>wedge</em> is one set of attributes
 * at a point: a seam or a crease has several. Triangles name wedges, and stay in the order of their cubes.
 */
final class Surface {
    final int mask;
    final int stride;
    final int[] partMasks;

    /** The attributes of each wedge, after its original position. */
    final float[] wedges;

    final int[] partOf;
    final float[] points;
    final int wedgeCount;
    final int pointCount;

    /** Where each wedge started, and where it is now. */
    final int[] firstPointOf;

    final int[] pointOf;

    final int[] corners;

    /** The point of each corner, which is {@code pointOf[corners[i]]} without the detour. */
    final int[] cornerPoints;

    final int[] cubes;
    int triangleCount;

    /** Welds what is exactly equal, and drops triangles with two corners in one place. */
    Surface(Soup soup, long[] order) {
        mask = soup.mask;
        stride = soup.stride;
        partMasks = soup.partMasks;
        corners = new int[soup.cornerCount];
        cornerPoints = new int[soup.cornerCount];
        cubes = new int[order.length];
        Welder wedgeWelder = new Welder(soup, stride, true);
        Welder pointWelder = new Welder(soup, 3, false);
        for (long key : order) {
            int at = 3 * triangleCount;
            for (int corner = 0; corner < 3; corner++) {
                int vertex = soup.corners[3 * Grid.triangleOf(key) + corner];
                corners[at + corner] = wedgeWelder.numberOf(vertex);
                cornerPoints[at + corner] = pointWelder.numberOf(vertex);
            }
            cubes[triangleCount] = Grid.cubeOf(key);
            triangleCount += isDegenerate(at) ? 0 : 1;
        }
        wedgeCount = wedgeWelder.count();
        pointCount = pointWelder.count();
        wedges = wedgeWelder.values();
        points = pointWelder.values();
        partOf = new int[wedgeCount];
        firstPointOf = new int[wedgeCount];
        Arrays.setAll(partOf, wedge -> soup.parts[wedgeWelder.vertexOf(wedge)]);
        Arrays.setAll(firstPointOf, wedge -> pointWelder.numberOf(wedgeWelder.vertexOf(wedge)));
        pointOf = firstPointOf.clone();
    }

    static int next(int corner) {
        return corner % 3 == 2 ? corner - 2 : corner + 1;
    }

    static int previous(int corner) {
        return corner % 3 == 0 ? corner + 2 : corner - 1;
    }

    /** Replaces each wedge with the one that it has merged into, and drops the triangles that this flattens. */
    void follow(int[] wedgeTo) {
        int kept = 0;
        for (int triangle = 0; triangle < triangleCount; triangle++) {
            for (int corner = 0; corner < 3; corner++) {
                int wedge = wedgeTo[corners[3 * triangle + corner]];
                corners[3 * kept + corner] = wedge;
                cornerPoints[3 * kept + corner] = pointOf[wedge];
            }
            cubes[kept] = cubes[triangle];
            kept += isDegenerate(3 * kept) ? 0 : 1;
        }
        triangleCount = kept;
    }

    private boolean isDegenerate(int at) {
        return cornerPoints[at] == cornerPoints[at + 1]
                || cornerPoints[at + 1] == cornerPoints[at + 2]
                || cornerPoints[at] == cornerPoints[at + 2];
    }
}
