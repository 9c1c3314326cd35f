package vesperfx.progressive;

import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import vesperfx.core.internal.Viewer;

/** The chunks that one pass over the scene draws of a model: the coarsest that the bands allow, nearest first. */
final class Selection {
    /** Stands for the focal length of a parallel camera, in pixels. Any would do. */
    private static final float PARALLEL_FOCUS = 1000;

    final Viewer viewer = new Viewer();
    final Bands bands = new Bands();

    /** As {@code Morph.vert} takes it. */
    final Vector4f eye = new Vector4f();

    /** Off only in the tests that show what morphing is for. */
    boolean morphs = true;

    private final Hierarchy hierarchy;
    private final List<List<Chunk>> chunks = new ArrayList<>();
    private final List<List<Cluster>> homes = new ArrayList<>();
    private final List<Cluster> found = new ArrayList<>();
    private final Matrix4f toLocal = new Matrix4f();
    private final Vector3f scratch = new Vector3f();
    private final Vector4f lastEye = new Vector4f();
    private long[] order = new long[0];
    private float lastDistancePerError = -1;
    private int triangles;

    Selection(Hierarchy hierarchy) {
        this.hierarchy = hierarchy;
        for (int part = 0; part < hierarchy.partMasks.length; part++) {
            chunks.add(new ArrayList<>());
            homes.add(new ArrayList<>());
        }
    }

    /** Chooses again, unless nothing has changed since another part asked. */
    void update(RenderManager renderManager, Camera camera, Geometry part, float pixelError) {
        Vector3f scale = part.getWorldScale();
        float most = Math.max(Math.abs(scale.x), Math.max(Math.abs(scale.y), Math.abs(scale.z)));
        float least = Math.min(Math.abs(scale.x), Math.min(Math.abs(scale.y), Math.abs(scale.z)));
        float pixels = Math.abs(camera.getProjectionMatrix().m11)
                * (float) camera.getHeight()
                * (camera.getViewPortTop() - camera.getViewPortBottom())
                / 2;
        float distancePerError;
        if (camera.isParallelProjection()) {
            eye.set(0, 0, 0, PARALLEL_FOCUS / (pixels * most));
            distancePerError = PARALLEL_FOCUS / pixelError;
        } else {
            part.getWorldMatrix().invert(toLocal).mult(camera.getLocation(), scratch);
            eye.set(scratch.x, scratch.y, scratch.z, 0);
            distancePerError = pixels * most / least / pixelError;
        }
        boolean turned = viewer.look(renderManager, part.getWorldMatrix());
        if (turned || !eye.equals(lastEye) || distancePerError != lastDistancePerError) {
            lastEye.set(eye);
            lastDistancePerError = distancePerError;
            bands.set(hierarchy, distancePerError, camera.isParallelProjection());
            choose();
        }
    }

    List<Chunk> chunksOf(int part) {
        return chunks.get(part);
    }

    /** The cluster of each of those chunks. */
    List<Cluster> clustersOf(int part) {
        return homes.get(part);
    }

    int triangles() {
        return triangles;
    }

    private void choose() {
        found.clear();
        chunks.forEach(List::clear);
        homes.forEach(List::clear);
        visit(hierarchy.clusters.get(0));
        Arrays.sort(order, 0, found.size());
        triangles = 0;
        for (int i = 0; i < found.size(); i++) {
            Cluster cluster = found.get((int) order[i]);
            for (int k = 0; k < cluster.chunks.size(); k++) {
                Chunk chunk = cluster.chunks.get(k);
                chunks.get(chunk.part).add(chunk);
                homes.get(chunk.part).add(cluster);
                triangles += chunk.triangleCount;
            }
        }
    }

    private void visit(Cluster cluster) {
        if (!viewer.mayShow(cluster.box)) {
            return;
        }
        float distance = eye.w > 0 ? eye.w : Boxes.distance(cluster.box, eye.x, eye.y, eye.z);
        if (bands.allow(cluster.level, distance)) {
            if (found.size() == order.length) {
                order = Arrays.copyOf(order, 2 * order.length + 64);
            }
            order[found.size()] = (long) Float.floatToIntBits(distance) << 32 | found.size();
            found.add(cluster);
        } else {
            for (int i = 0; i < cluster.children.size(); i++) {
                visit(cluster.children.get(i));
            }
        }
    }
}
