package vesperfx.testapps.bench;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.FastMath;
import com.jme3.math.Triangle;
import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** The distance between two meshes, from points spread evenly over each. It shares no code with the library. */
final class SurfaceDistance {
    private static final int SAMPLES = 100_000;
    private static final int LEAF = 6;

    private final List<Triangle> triangles = new ArrayList<>();
    private final Cell root;

    /** Over the samples of both meshes. */
    record Figures(double rootMeanSquare, double greatest) {}

    private record Cell(BoundingBox box, List<Triangle> triangles, List<Cell> halves) {}

    SurfaceDistance(Mesh mesh) {
        for (int i = 0; i < mesh.getTriangleCount(); i++) {
            triangles.add(new Triangle());
            mesh.getTriangle(i, triangles.get(i));
        }
        root = split(new ArrayList<>(triangles));
    }

    Figures to(SurfaceDistance other) {
        double[] distances = Stream.concat(
                        samples().stream().map(point -> Map.entry(point, other.root)),
                        other.samples().stream().map(point -> Map.entry(point, root)))
                .parallel()
                .mapToDouble(pair -> nearest(pair.getValue(), pair.getKey(), Float.MAX_VALUE))
                .toArray();
        return new Figures(
                Math.sqrt(Arrays.stream(distances)
                        .map(each -> each * each)
                        .average()
                        .orElseThrow()),
                Arrays.stream(distances).max().orElseThrow());
    }

    private List<Vector3f> samples() {
        double each = triangles.stream().mapToDouble(SurfaceDistance::area).sum() / SAMPLES;
        Random random = new Random(1);
        List<Vector3f> samples = new ArrayList<>();
        double due = 0;
        for (Triangle triangle : triangles) {
            for (due += area(triangle); due > each; due -= each) {
                Vector3f onEdge = new Vector3f().interpolateLocal(triangle.get2(), triangle.get3(), random.nextFloat());
                samples.add(
                        new Vector3f().interpolateLocal(triangle.get1(), onEdge, FastMath.sqrt(random.nextFloat())));
            }
        }
        return samples;
    }

    private static double area(Triangle triangle) {
        return normal(triangle).length() / 2;
    }

    private static Vector3f normal(Triangle triangle) {
        return triangle.get2()
                .subtract(triangle.get1())
                .crossLocal(triangle.get3().subtract(triangle.get1()));
    }

    private static Cell split(List<Triangle> triangles) {
        BoundingBox box = new BoundingBox();
        box.computeFromTris(triangles.toArray(Triangle[]::new), 0, triangles.size());
        if (triangles.size() <= LEAF) {
            return new Cell(box, triangles, List.of());
        }
        Vector3f size = box.getExtent(null);
        int axis = size.x > Math.max(size.y, size.z) ? 0 : size.y > size.z ? 1 : 2;
        triangles.sort(
                Comparator.comparingDouble(triangle -> triangle.getCenter().get(axis)));
        int half = triangles.size() / 2;
        return new Cell(
                box,
                List.of(),
                List.of(
                        split(new ArrayList<>(triangles.subList(0, half))),
                        split(new ArrayList<>(triangles.subList(half, triangles.size())))));
    }

    private static float nearest(Cell cell, Vector3f point, float limit) {
        float best = limit;
        for (Triangle triangle : cell.triangles) {
            best = Math.min(best, distance(triangle, point));
        }
        if (!cell.halves.isEmpty()) {
            int first = cell.halves.get(0).box.distanceToEdge(point)
                            < cell.halves.get(1).box.distanceToEdge(point)
                    ? 0
                    : 1;
            for (Cell half : List.of(cell.halves.get(first), cell.halves.get(1 - first))) {
                best = half.box.distanceToEdge(point) < best ? nearest(half, point, best) : best;
            }
        }
        return best;
    }

    private static float distance(Triangle triangle, Vector3f point) {
        Vector3f normal = normal(triangle);
        boolean over = normal.length() > 0;
        float best = Float.MAX_VALUE;
        for (int i = 0; i < 3; i++) {
            Vector3f side = triangle.get((i + 1) % 3).subtract(triangle.get(i));
            Vector3f offset = point.subtract(triangle.get(i));
            over &= side.cross(offset).dot(normal) >= 0;
            best = Math.min(
                    best,
                    offset.distance(side.mult(
                            FastMath.saturate(offset.dot(side) / (side.lengthSquared() + Float.MIN_NORMAL)))));
        }
        return over ? Math.abs(point.subtract(triangle.get1()).dot(normal)) / normal.length() : best;
    }
}
