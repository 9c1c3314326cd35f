package vesperfx.material;

import com.jme3.math.Matrix4f;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import vesperfx.core.internal.Axes;

/** Writes a building's grid of rooms into its meshes, as {@code Interior.vert} reads it. */
final class RoomPins {
    private RoomPins() {}

    /** The least and the greatest corner of a mesh, in the space of a matrix. */
    static List<Vector3f> boundsOf(Geometry part, Matrix4f space) {
        Vector3f least = Vector3f.POSITIVE_INFINITY.clone();
        Vector3f greatest = Vector3f.NEGATIVE_INFINITY.clone();
        for (Vector3f point : Models.vectors(part.getMesh(), VertexBuffer.Type.Position)) {
            least.minLocal(space.mult(point, point));
            greatest.maxLocal(point);
        }
        return least.x <= greatest.x ? Arrays.asList(least, greatest) : Arrays.asList(new Vector3f(), new Vector3f());
    }

    static void write(Spatial building, List<Geometry> parts, int seed) {
        Transform place = building.getWorldTransform();
        Matrix4f fromWorld = new Transform(place.getTranslation(), place.getRotation())
                .toTransformMatrix()
                .invertLocal();
        Vector3f least = Vector3f.POSITIVE_INFINITY.clone();
        Vector3f span = Vector3f.NEGATIVE_INFINITY.clone();
        for (Geometry part : parts) {
            if (part.getMesh().getBuffer(VertexBuffer.Type.Normal) == null) {
                throw new IllegalArgumentException("'" + part.getName() + "' has no normals");
            }
            List<Vector3f> bounds = boundsOf(part, spaceOf(part, fromWorld));
            least.minLocal(bounds.get(0));
            span.maxLocal(bounds.get(1));
        }
        span.subtractLocal(least);
        for (Geometry part : parts) {
            Vector3f size =
                    part.getMaterial().<Vector3f>getParamValue("RoomSize").clone();
            for (int axis = 0; axis < 3; axis++) {
                int count = Math.round(span.get(axis) / size.get(axis));
                size.set(axis, count > 0 ? span.get(axis) / count : size.get(axis));
            }
            part.setMesh(part.getMesh().deepClone());
            Models.ensureTangents(part);
            write(part.getMesh(), spaceOf(part, fromWorld), least, size, seed);
        }
    }

    private static Matrix4f spaceOf(Geometry part, Matrix4f fromWorld) {
        return fromWorld.mult(part.getWorldTransform().toTransformMatrix());
    }

    /** A vertex's frame is its tangent and its normal. Batching turns those, and so tells how the grid has turned. */
    private static void write(Mesh mesh, Matrix4f space, Vector3f origin, Vector3f size, int seed) {
        Vector3f[] points = Models.vectors(mesh, VertexBuffer.Type.Position);
        Vector3f[] normals = Models.vectors(mesh, VertexBuffer.Type.Normal);
        Vector3f[] tangents = usableTangents(mesh, normals);
        Matrix4f forNormals = space.invert().transposeLocal();
        FloatBuffer places = BufferUtils.createFloatBuffer(4 * points.length);
        FloatBuffer frames = BufferUtils.createFloatBuffer(4 * points.length);
        FloatBuffer sizes = BufferUtils.createFloatBuffer(3 * points.length);
        for (int i = 0; i < points.length; i++) {
            Vector3f point = space.mult(points[i]).subtractLocal(origin).divideLocal(size);
            Vector3f normal = forNormals.multNormal(normals[i], new Vector3f()).normalizeLocal();
            Vector3f side =
                    normal.cross(space.multNormal(tangents[i], new Vector3f())).normalizeLocal();
            Quaternion frame = new Quaternion().fromAxes(side.cross(normal), side, normal);
            places.put(point.x).put(point.y).put(point.z).put((float) (seed & 0xFFFFFF));
            frames.put(frame.getX()).put(frame.getY()).put(frame.getZ()).put(frame.getW());
            sizes.put(size.x).put(size.y).put(size.z);
        }
        set(mesh, VertexBuffer.Type.TexCoord6, 4, places);
        set(mesh, VertexBuffer.Type.TexCoord7, 4, frames);
        set(mesh, VertexBuffer.Type.TexCoord8, 3, sizes);
    }

    /** Where UVs have given none, any vector in the surface serves. */
    private static Vector3f[] usableTangents(Mesh mesh, Vector3f[] normals) {
        VertexBuffer own = mesh.getBuffer(VertexBuffer.Type.Tangent);
        Vector3f[] tangents =
                own == null ? new Vector3f[normals.length] : Models.vectors(mesh, VertexBuffer.Type.Tangent);
        FloatBuffer all = BufferUtils.createFloatBuffer(4 * normals.length);
        for (int i = 0; i < normals.length; i++) {
            if (own == null || !(tangents[i].cross(normals[i]).lengthSquared() > 1e-4f)) {
                tangents[i] = Axes.across(normals[i], new Vector3f());
            }
            float hand = own != null && own.getNumComponents() == 4 ? (Float) own.getElementComponent(i, 3) : 1;
            all.put(tangents[i].x).put(tangents[i].y).put(tangents[i].z).put(hand);
        }
        set(mesh, VertexBuffer.Type.Tangent, 4, all);
        return tangents;
    }

    private static void set(Mesh mesh, VertexBuffer.Type type, int components, FloatBuffer values) {
        mesh.clearBuffer(type);
        values.flip();
        mesh.setBuffer(type, components, values);
    }
}
