package vesperfx.progressive;

import java.util.Arrays;

/** Orders triangles for the vertex cache, by fanning around vertices that are still in it (Sander et al., 2007). */
final class CacheOrder {
    private static final int CACHE = 16;

    private CacheOrder() {}

    /** Returns the same triangles, each with its corners as they were. */
    static int[] of(int[] corners, int vertexCount) {
        int[] start = new int[vertexCount + 1];
        for (int vertex : corners) {
            start[vertex + 1]++;
        }
        int[] left = Arrays.copyOfRange(start, 1, vertexCount + 1);
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            start[vertex + 1] += start[vertex];
        }
        int[] around = new int[corners.length];
        int[] filled = start.clone();
        for (int corner = 0; corner < corners.length; corner++) {
            around[filled[corners[corner]]++] = corner / 3;
        }

        int[] ordered = new int[corners.length];
        int[] deadEnds = new int[corners.length];
        int[] entered = new int[vertexCount];
        boolean[] done = new boolean[corners.length / 3];
        int count = 0;
        int depth = 0;
        int time = CACHE + 1;
        int unvisited = 0;
        for (int hub = 0; count < corners.length; ) {
            int first = count;
            for (int i = start[hub]; i < start[hub + 1]; i++) {
                for (int corner = 3 * around[i]; corner < 3 * around[i] + 3 && !done[around[i]]; corner++) {
                    int vertex = corners[corner];
                    ordered[count++] = vertex;
                    deadEnds[depth++] = vertex;
                    left[vertex]--;
                    entered[vertex] = time - entered[vertex] > CACHE ? time++ : entered[vertex];
                }
                done[around[i]] = true;
            }
            hub = nextHub(ordered, first, count, left, entered, time);
            while (hub < 0 && count < corners.length) {
                int vertex = depth > 0 ? deadEnds[--depth] : unvisited++;
                hub = left[vertex] > 0 ? vertex : -1;
            }
        }
        return ordered;
    }

    /** Of the last fan's vertices, the oldest that will still be in the cache when its own fan is done; or -1. */
    private static int nextHub(int[] ordered, int from, int to, int[] left, int[] entered, int time) {
        int hub = -1;
        int best = -1;
        for (int i = from; i < to; i++) {
            int vertex = ordered[i];
            int age = time - entered[vertex];
            int score = age + 2 * left[vertex] <= CACHE ? age : 0;
            if (left[vertex] > 0 && score > best) {
                best = score;
                hub = vertex;
            }
        }
        return hub;
    }
}
