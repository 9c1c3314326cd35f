package vesperfx.wet;

import com.jme3.math.Matrix4f;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.nio.FloatBuffer;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Meshes;

/** The plane that fits a mesh best, and the rectangle in it that holds the mesh. */
final class PaneFrame {
    // In the mesh's own space: the unit axes, and the sizes along them.
    private final Vector3f right = new Vector3f();
    private final Vector3f up = new Vector3f();
    private final Vector3f normal = new Vector3f();
    private final Vector2f size = new Vector2f();

    /** Takes the mesh's space to the rectangle's, which runs from 0 to 1 in x and y. */
    final Matrix4f fromModel = new Matrix4f();

    /** The same from world space, with z the distance from the plane in the mesh's units. */
    final Matrix4f fromWorld = new Matrix4f();

    /** The rectangle's sides in world space. */
    final Vector3f across = new Vector3f();

    final Vector3f along = new Vector3f();

    private final Matrix4f inverse = new Matrix4f();
    private @Nullable Mesh fitted;
    private int vertices;

    /** Follows a geometry. Returns false if that has no area. */
    boolean follow(Geometry geometry) {
        Mesh mesh = geometry.getMesh();
        if (!Meshes.hasTriangles(mesh)) {
            return false;
        }
        if (fitted != mesh || vertices != mesh.getVertexCount()) {
            fitted = mesh;
            vertices = mesh.getVertexCount();
            fit(
                    BufferUtils.getVector3Array(
                            FloatBuffer.wrap(Meshes.floats(mesh.getBuffer(VertexBuffer.Type.Position)))),
                    Meshes.indices(mesh, false));
        }
        Matrix4f world = geometry.getWorldMatrix();
        if (!(size.x > 0 && size.y > 0 && Math.abs(world.determinant()) > 1e-20f)) {
            return false;
        }
        world.multNormal(right, across).multLocal(size.x);
        world.multNormal(up, along).multLocal(size.y);
        fromModel.mult(world.invert(inverse), fromWorld);
        return Float.isFinite(across.length() + along.length());
    }

    private void fit(Vector3f[] points, int[] indices) {
        Vector3f[] areas = new Vector3f[indices.length / 3];
        normal.zero();
        for (int i = 0; i < indices.length; i += 3) {
            Vector3f first = points[indices[i]];
            Vector3f area = points[indices[i + 1]].subtract(first).crossLocal(points[indices[i + 2]].subtract(first));
            areas[i / 3] = area;
            // The two sides of a slab face apart, and must not cancel.
            normal.addLocal(area.dot(normal) < 0 ? area.negateLocal() : area);
        }
        normal.set(mostlyFaced(areas, mostlyFaced(areas, normal.normalize())));
        (Math.abs(normal.y) > 0.9f ? right.set(0, 0, -1) : right.set(0, 1, 0))
                .crossLocal(normal)
                .normalizeLocal();
        normal.cross(right, up);
        Vector3f least = Vector3f.POSITIVE_INFINITY.clone();
        Vector3f most = Vector3f.NEGATIVE_INFINITY.clone();
        Vector3f corner = new Vector3f();
        for (int index : indices) {
            corner.set(points[index].dot(right), points[index].dot(up), points[index].dot(normal));
            least.minLocal(corner);
            most.maxLocal(corner);
        }
        size.set(most.x - least.x, most.y - least.y);
        row(0, right, least.x, size.x);
        row(1, up, least.y, size.y);
        row(2, normal, (least.z + most.z) / 2, 1);
    }

    /** The mean of the faces, each by how nearly it lies along a guess. This leaves out a slab's edges. */
    private static Vector3f mostlyFaced(Vector3f[] areas, Vector3f guess) {
        Vector3f sum = new Vector3f();
        for (Vector3f area : areas) {
            sum.addLocal(area.mult(area.normalize().dot(guess)));
        }
        return sum.normalizeLocal();
    }

    private void row(int index, Vector3f axis, float start, float length) {
        for (int column = 0; column < 3; column++) {
            fromModel.set(index, column, axis.get(column) / length);
        }
        fromModel.set(index, 3, -start / length);
    }
}
