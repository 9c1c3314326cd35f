package vesperfx.progressive;

import java.util.Arrays;
import java.util.stream.IntStream;
import vesperfx.core.internal.Boxes;
import vesperfx.core.internal.Growth;

/** Triangles as they come: any may be repeated, degenerate or alone. Each vertex belongs to one part, or material. */
final class Soup {
    /** The attributes that any part has. */
    final int mask;

    final int stride;

    /** The attributes of each part. */
    final int[] partMasks;

    float[] vertices = new float[0];
    int[] parts = new int[0];
    int[] corners = new int[0];
    int vertexCount;
    int cornerCount;

    Soup(int[] partMasks) {
        this.partMasks = partMasks.clone();
        this.mask = IntStream.of(partMasks).reduce(0, (a, b) -> a | b);
        this.stride = Attribute.strideOf(mask);
    }

    /** Adds vertices of zeros, and returns the first. */
    int addVertices(int count, int part) {
        int first = vertexCount;
        vertexCount += count;
        vertices = Growth.atLeast(vertices, vertexCount * stride);
        parts = Growth.atLeast(parts, vertexCount);
        Arrays.fill(parts, first, vertexCount, part);
        return first;
    }

    void addTriangle(int a, int b, int c) {
        corners = Growth.atLeast(corners, cornerCount + 3);
        corners[cornerCount++] = a;
        corners[cornerCount++] = b;
        corners[cornerCount++] = c;
    }

    /** Adds chosen triangles of a soup that has the first of this one's parts. */
    void add(Soup other, int[] triangles) {
        // For each of the other's floats, its place here.
        int[] places = new int[other.stride];
        Arrays.setAll(places, i -> i);
        for (Attribute attribute : Attribute.values()) {
            for (int i = 0; i < attribute.floats && attribute.isIn(other.mask); i++) {
                places[attribute.offsetIn(other.mask) + i] = attribute.offsetIn(mask) + i;
            }
        }
        int[] numbers = new int[other.vertexCount];
        corners = Growth.atLeast(corners, cornerCount + 3 * triangles.length);
        for (int corner = 0; corner < 3 * triangles.length; corner++) {
            int vertex = other.corners[3 * triangles[corner / 3] + corner % 3];
            if (numbers[vertex] == 0) {
                numbers[vertex] = addVertices(1, other.parts[vertex]) + 1;
                for (int i = 0; i < places.length; i++) {
                    vertices[(vertexCount - 1) * stride + places[i]] = other.vertices[vertex * other.stride + i];
                }
            }
            corners[cornerCount++] = numbers[vertex] - 1;
        }
    }

    /** The least corner and the greatest, of the vertices in use. */
    float[] bounds() {
        float[] box = Boxes.empty();
        for (int i = 0; i < cornerCount; i++) {
            Boxes.add(box, vertices, corners[i] * stride);
        }
        return box;
    }

    double area() {
        double sum = 0;
        float[] normal = new float[3];
        for (int i = 0; i < cornerCount; i += 3) {
            sum += Triangles.cross(
                    vertices, corners[i] * stride, corners[i + 1] * stride, corners[i + 2] * stride, normal);
        }
        return sum / 2;
    }

    /**
     * Halves every edge that is too long, until none is. An edge is cut at the same points from either side, so the
     * surface stays as it was, and closed.
     */
    void splitEdgesOver(float length, int mostTriangles) {
        for (int at = 0; at < cornerCount && cornerCount / 3 < mostTriangles; ) {
            int longest = -1;
            float most = length * length;
            for (int side = 0; side < 3; side++) {
                float squared = Triangles.squaredDistance(
                        vertices, corners[at + side] * stride, corners[at + (side + 1) % 3] * stride);
                if (squared > most) {
                    most = squared;
                    longest = side;
                }
            }
            if (longest < 0) {
                at += 3;
            } else {
                halve(at + longest, at + (longest + 1) % 3, at + (longest + 2) % 3);
            }
        }
    }

    private void halve(int from, int to, int apex) {
        int middle = addVertices(1, parts[corners[from]]);
        for (int i = 0; i < stride; i++) {
            vertices[middle * stride + i] =
                    (vertices[corners[from] * stride + i] + vertices[corners[to] * stride + i]) / 2;
        }
        addTriangle(middle, corners[to], corners[apex]);
        corners[to] = middle;
    }
}
