package vesperfx.clutter;

import com.jme3.bounding.BoundingVolume;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Growth;
import vesperfx.core.internal.Meshes;
import vesperfx.core.internal.PieceGeometry;

/** A copy of a surface's triangles, in a clutter node's space. Threads can share it. */
final class Ground {
    private final List<Part> parts = new ArrayList<>();
    private final Map<Integer, int[]> patchIndices = new HashMap<>();
    private int[] firstTriangles = {0};

    /** Copies the parts of the surface that reach into the region, if there is one. */
    Ground(Spatial surface, Spatial target, @Nullable BoundingVolume region) {
        collect(surface, true, target.getWorldTransform().toTransformMatrix().invert(), region);
    }

    int triangleCount() {
        return firstTriangles[parts.size()];
    }

    /** Writes a triangle's corners, counter-clockwise, as nine floats. */
    void triangle(int index, float[] corners) {
        int found = Arrays.binarySearch(firstTriangles, 0, parts.size(), index);
        int number = found >= 0 ? found : -found - 2;
        Part part = parts.get(number);
        for (int corner = 0; corner < 3; corner++) {
            System.arraycopy(
                    part.positions,
                    3 * part.indices[3 * (index - firstTriangles[number]) + corner],
                    corners,
                    3 * corner,
                    3);
        }
    }

    /** Writes the unit normal of the triangle that starts at an index, and returns its area: 0 if it is unusable. */
    static float normalAndArea(float[] c, int at, Vector3f normal) {
        normal.set(c[at + 3] - c[at], c[at + 4] - c[at + 1], c[at + 5] - c[at + 2])
                .crossLocal(c[at + 6] - c[at], c[at + 7] - c[at + 1], c[at + 8] - c[at + 2]);
        float length = normal.length();
        if (!(length > 1e-12f) || !Float.isFinite(length)) {
            return 0;
        }
        normal.divideLocal(length);
        return length / 2;
    }

    private void collect(Spatial spatial, boolean asked, Matrix4f toNode, @Nullable BoundingVolume region) {
        boolean unsuited = spatial.getLocalCullHint() == Spatial.CullHint.Always
                || spatial.getLocalQueueBucket() == Bucket.Sky
                || spatial.getLocalQueueBucket() == Bucket.Transparent
                || spatial.getLocalQueueBucket() == Bucket.Translucent;
        if (spatial instanceof ClutterNode || (unsuited && !asked)) {
            return;
        }
        if (spatial instanceof Node) {
            ((Node) spatial).getChildren().forEach(child -> collect(child, false, toNode, region));
            return;
        }
        Mesh mesh = ((Geometry) spatial).getMesh();
        if (!Meshes.hasOwnTriangles((Geometry) spatial)) {
            return;
        }
        Matrix4f transform = toNode.mult(spatial.getWorldTransform().toTransformMatrix());
        Predicate<BoundingVolume> wanted = bound ->
                region == null || !(bound.getVolume() > 0) || region.intersects(bound.transform(transform, null));
        if (!wanted.test(mesh.getBound())) {
            return;
        }
        boolean mirrored = transform.determinant() < 0;
        if (spatial instanceof PieceGeometry) {
            ((PieceGeometry) spatial)
                    .forEachMesh(wanted, piece -> add(new Part(piece, transform, Meshes.indices(piece, mirrored))));
        } else {
            add(new Part(mesh, transform, indicesOf((Geometry) spatial, mirrored)));
        }
    }

    private void add(Part part) {
        if (part.indices.length > 0) {
            firstTriangles = Growth.atLeast(firstTriangles, parts.size() + 2);
            firstTriangles[parts.size() + 1] = Math.addExact(firstTriangles[parts.size()], part.indices.length / 3);
            parts.add(part);
        }
    }

    private int[] indicesOf(Geometry geometry, boolean mirrored) {
        Mesh mesh = geometry.getMesh();
        if (!TerrainIndices.isPatch(geometry.getClass())) {
            return Meshes.indices(mesh, mirrored);
        }
        return patchIndices.computeIfAbsent(
                mesh.getVertexCount() * (mirrored ? -1 : 1),
                key -> Meshes.indices(TerrainIndices.atFullDetail(geometry), mirrored));
    }

    private static final class Part {
        final float[] positions;
        final int[] indices;

        Part(Mesh mesh, Matrix4f transform, int[] indices) {
            this.indices = indices;
            positions = Meshes.floats(mesh.getBuffer(VertexBuffer.Type.Position));
            Vector3f point = new Vector3f();
            for (int i = 0; i + 2 < positions.length; i += 3) {
                transform.mult(point.set(positions[i], positions[i + 1], positions[i + 2]), point);
                positions[i] = point.x;
                positions[i + 1] = point.y;
                positions[i + 2] = point.z;
            }
        }
    }
}
