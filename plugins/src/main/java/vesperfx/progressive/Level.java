package vesperfx.progressive;

import java.util.Arrays;

/** The whole mesh at one level of detail. Its vertices name the wedges and points of the {@link Surface}. */
final class Level {
    final int[] corners;
    final int[] cubes;
    final int[] wedges;
    final int[] points;

    /** What each vertex becomes in the next level; itself, in the last. */
    final int[] parentWedges;

    final int[] parentPoints;
    final float error;

    Level(Surface surface, float error) {
        this.error = error;
        corners = new int[3 * surface.triangleCount];
        cubes = Arrays.copyOf(surface.cubes, surface.triangleCount);
        int[] numbers = new int[surface.wedgeCount];
        int[] found = new int[Math.min(corners.length, numbers.length)];
        int count = 0;
        for (int i = 0; i < corners.length; i++) {
            int wedge = surface.corners[i];
            if (numbers[wedge] == 0) {
                found[count++] = wedge;
                numbers[wedge] = count;
            }
            corners[i] = numbers[wedge] - 1;
        }
        wedges = Arrays.copyOf(found, count);
        points = Arrays.stream(wedges).map(wedge -> surface.pointOf[wedge]).toArray();
        parentWedges = wedges.clone();
        parentPoints = points.clone();
    }

    /** Its triangles in the same order, with each vertex where it now is. */
    Soup toSoup(Surface surface) {
        Soup soup = new Soup(surface.partMasks);
        soup.addVertices(wedges.length, 0);
        for (int i = 0; i < wedges.length; i++) {
            System.arraycopy(surface.wedges, wedges[i] * soup.stride, soup.vertices, i * soup.stride, soup.stride);
            System.arraycopy(surface.points, 3 * points[i], soup.vertices, i * soup.stride, 3);
            soup.parts[i] = surface.partOf[wedges[i]];
        }
        soup.corners = corners;
        soup.cornerCount = corners.length;
        return soup;
    }
}
