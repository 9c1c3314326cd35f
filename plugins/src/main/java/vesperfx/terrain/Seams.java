package vesperfx.terrain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the vertices of a mesh need in order to be displaced with no cracks. Of those at one place, all take the first's
 * UVs and one direction; of the edges between two places, all take the first's UVs. {@code Cage.vert} has the layout.
 */
final class Seams {
    /** Vertices count as at one place within about this share of the mesh's size. */
    private static final double GRAIN = 1.0 / (1 << 19);

    private Seams() {}

    /** Takes three floats a vertex for the first two, and two for the UVs. */
    static float[] of(float[] positions, float[] normals, float[] uvs, int[] indices) {
        int[] firsts = firstsAtEachPlace(positions);
        int count = firsts.length;
        List<int[]> borrowed = borrowedEdges(firsts, uvs, indices);
        float[] data = new float[8 * (count + borrowed.size())];
        for (int vertex = 0; vertex < count; vertex++) {
            for (int axis = 0; axis < 3; axis++) {
                data[8 * firsts[vertex] + 4 + axis] += normals[3 * vertex + axis];
                if (normals[3 * vertex + axis] != normals[3 * firsts[vertex] + axis]) {
                    data[8 * firsts[vertex] + 7] = 1;
                }
            }
        }
        for (int vertex = 0; vertex < count; vertex++) {
            System.arraycopy(uvs, 2 * firsts[vertex], data, 8 * vertex, 2);
            System.arraycopy(data, 8 * firsts[vertex] + 4, data, 8 * vertex + 4, 4);
        }
        for (int i = borrowed.size() - 1; i >= 0; i--) {
            int[] edge = borrowed.get(i);
            data[8 * edge[0] + 2] = (float) (count + i);
            data[8 * edge[0] + 3]++;
            data[8 * (count + i)] = (float) edge[1];
            System.arraycopy(uvs, 2 * edge[2], data, 8 * (count + i) + 4, 2);
            System.arraycopy(uvs, 2 * edge[3], data, 8 * (count + i) + 6, 2);
        }
        return data;
    }

    private static int[] firstsAtEachPlace(float[] positions) {
        double size = Float.MIN_NORMAL;
        for (float coordinate : positions) {
            size = Math.max(size, Math.abs(coordinate));
        }
        Map<Long, Integer> places = new HashMap<>();
        int[] firsts = new int[positions.length / 3];
        for (int vertex = 0; vertex < firsts.length; vertex++) {
            long key = 0;
            for (int axis = 0; axis < 3; axis++) {
                key = key << 21 | Math.round(positions[3 * vertex + axis] / size / GRAIN) & (1 << 21) - 1;
            }
            Integer first = places.putIfAbsent(key * 0x9E3779B97F4A7C15L, vertex);
            firsts[vertex] = first == null ? vertex : first;
        }
        return firsts;
    }

    /** Each is an edge's two vertices and the two whose UVs it takes, in the order of the first. */
    private static List<int[]> borrowedEdges(int[] firsts, float[] uvs, int[] indices) {
        Map<Long, int[]> owners = new HashMap<>();
        List<int[]> borrowed = new ArrayList<>();
        for (int i = 0; i < indices.length; i++) {
            int from = indices[i];
            int to = indices[i % 3 == 2 ? i - 2 : i + 1];
            long key = (long) Math.min(firsts[from], firsts[to]) * firsts.length + Math.max(firsts[from], firsts[to]);
            int[] owner = owners.computeIfAbsent(key, unused -> new int[] {from, to});
            int start = firsts[owner[0]] == firsts[from] ? 0 : 1;
            if (differ(uvs, from, owner[start]) || differ(uvs, to, owner[1 - start])) {
                borrowed.add(new int[] {from, to, owner[start], owner[1 - start]});
            }
        }
        borrowed.sort(Comparator.comparingInt(edge -> edge[0]));
        return borrowed;
    }

    private static boolean differ(float[] uvs, int one, int other) {
        return uvs[2 * one] != uvs[2 * other] || uvs[2 * one + 1] != uvs[2 * other + 1];
    }
}
