package vesperfx.camera;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the edges of triangles, each once. Vertices at the same place count as one. */
final class MeshEdges {
    private MeshEdges() {}

    /**
     * Takes three corners for each triangle, and returns two ends for each edge. An edge between two faces is left out
     * if they bend by less than {@code leastAngle}, in radians.
     */
    static List<Vector3f> of(List<Vector3f> corners, float leastAngle) {
        Map<List<Vector3f>, List<Vector3f>> faces = new LinkedHashMap<>();
        for (int i = 0; i + 2 < corners.size(); i += 3) {
            Vector3f normal = FastMath.computeNormal(corners.get(i), corners.get(i + 1), corners.get(i + 2));
            for (int side = 0; side < 3 && normal.lengthSquared() > 0; side++) {
                // Adding zero makes -0 and 0 one place.
                Vector3f from = corners.get(i + side).add(0, 0, 0);
                Vector3f to = corners.get(i + (side + 1) % 3).add(0, 0, 0);
                List<Vector3f> back = Arrays.asList(to, from);
                faces.computeIfAbsent(
                                faces.containsKey(back) ? back : Arrays.asList(from, to), edge -> new ArrayList<>(2))
                        .add(normal);
            }
        }
        List<Vector3f> ends = new ArrayList<>();
        faces.forEach((edge, normals) -> {
            if (normals.size() != 2 || normals.get(0).angleBetween(normals.get(1)) >= leastAngle) {
                ends.addAll(edge);
            }
        });
        return ends;
    }
}
