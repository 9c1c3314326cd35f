package vesperfx.testing;

import com.jme3.effect.ParticleEmitter;
import com.jme3.math.FastMath;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.IndexBuffer;
import com.jme3.util.BufferUtils;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** An oracle that shares no code with the library or the engine's picking: rays against a scene's triangles. */
public final class RayTracer {
    private final List<Face> faces = new ArrayList<>();
    private final BoxHierarchy hierarchy;

    /** Where a ray met a front face, with the interpolated normal. */
    public record Hit(double distance, Vector3f position, Vector3f normal, Geometry geometry) {}

    /** From the eye, or the eye's plane, with the distance to the near plane. */
    public record Sight(Vector3f start, Vector3f direction, float near) {
        public Vector3f at(double distance) {
            return direction.mult((float) distance).addLocal(start);
        }
    }

    private record Face(Vector3f[] corners, Vector3f[] normals, Geometry geometry) {}

    public RayTracer(Spatial scene) {
        scene.updateGeometricState();
        scene.depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry geometry
                    && !(geometry instanceof ParticleEmitter)
                    && geometry.getQueueBucket() != Bucket.Sky) {
                collect(geometry, faces);
            }
        });
        hierarchy = new BoxHierarchy(faces.stream().map(Face::corners).toList());
    }

    /** The nearest hit, or null. The direction has unit length. */
    public Hit trace(Vector3f origin, Vector3f direction) {
        BoxHierarchy.Crossing nearest = hierarchy.nearest(origin, direction);
        if (nearest.face < 0) {
            return null;
        }
        Face face = faces.get(nearest.face);
        Vector3f normal = face.normals[0].mult(1 - nearest.u - nearest.v);
        normal.scaleAdd(nearest.u, face.normals[1], normal).scaleAdd(nearest.v, face.normals[2], normal);
        return new Hit(
                nearest.distance,
                direction.mult(nearest.distance).addLocal(origin),
                normal.normalizeLocal(),
                face.geometry);
    }

    /** A direction that is spread by the cosine to a normal, if the two numbers are spread evenly from 0 to 1. */
    public static Vector3f diffuse(Vector3f normal, double outwards, double around) {
        Vector3f first = normal.cross(Math.abs(normal.x) < 0.5f ? Vector3f.UNIT_X : Vector3f.UNIT_Y)
                .normalizeLocal();
        Vector3f second = normal.cross(first);
        return first.multLocal((float) (Math.sqrt(outwards) * Math.cos(2 * Math.PI * around)))
                .addLocal(second.multLocal((float) (Math.sqrt(outwards) * Math.sin(2 * Math.PI * around))))
                .addLocal(normal.mult((float) Math.sqrt(1 - outwards)));
    }

    /** What the camera sees at a point of its picture, in pixels from the bottom left corner. */
    public Hit see(Camera camera, float x, float y) {
        Sight sight = sight(camera, x, y);
        return trace(sight.start.add(sight.direction.mult(sight.near)), sight.direction);
    }

    /** The line of sight through such a point. */
    public static Sight sight(Camera camera, float x, float y) {
        float across =
                FastMath.interpolateLinear(x / camera.getWidth(), camera.getFrustumLeft(), camera.getFrustumRight());
        float up =
                FastMath.interpolateLinear(y / camera.getHeight(), camera.getFrustumBottom(), camera.getFrustumTop());
        Vector3f toNear = camera.getDirection()
                .multLocal(camera.getFrustumNear())
                .addLocal(camera.getLeft().multLocal(-across))
                .addLocal(camera.getUp().multLocal(up));
        if (camera.isParallelProjection()) {
            Vector3f start = toNear.subtract(camera.getDirection().multLocal(camera.getFrustumNear()));
            return new Sight(start.addLocal(camera.getLocation()), camera.getDirection(), camera.getFrustumNear());
        }
        return new Sight(camera.getLocation().clone(), toNear.normalize(), toNear.length());
    }

    /** Shades the line of sight of every pixel, by its index. */
    public static Pixels paint(Camera camera, BiFunction<Sight, Integer, Vector3f> shade) {
        int width = camera.getWidth();
        float[] rgb = new float[3 * width * camera.getHeight()];
        for (int i = 0; i < rgb.length / 3; i++) {
            System.arraycopy(
                    shade.apply(sight(camera, i % width + 0.5f, i / width + 0.5f), i)
                            .toArray(null),
                    0,
                    rgb,
                    3 * i,
                    3);
        }
        return new Pixels(width, camera.getHeight(), rgb);
    }

    /** How far a line of sight goes, or infinity. */
    public double range(Sight sight) {
        Hit hit = trace(sight.at(sight.near), sight.direction);
        return hit == null ? Double.POSITIVE_INFINITY : sight.near + hit.distance;
    }

    /** Shades the centre of every pixel; black where nothing is hit. */
    public Pixels render(Camera camera, Function<Hit, Vector3f> shade) {
        int width = camera.getWidth();
        float[] rgb = new float[3 * width * camera.getHeight()];
        for (int i = 0; i < rgb.length / 3; i++) {
            Hit hit = see(camera, i % width + 0.5f, i / width + 0.5f);
            if (hit != null) {
                System.arraycopy(shade.apply(hit).toArray(null), 0, rgb, 3 * i, 3);
            }
        }
        return new Pixels(width, camera.getHeight(), rgb);
    }

    /** The pixels, by index, that show one smooth surface out to {@code reach} pixels from their centres. */
    public BitSet interior(Camera camera, float reach) {
        int width = camera.getWidth();
        BitSet inside = new BitSet();
        for (int i = 0; i < width * camera.getHeight(); i++) {
            float x = i % width + 0.5f;
            float y = i / width + 0.5f;
            Hit middle = see(camera, x, y);
            boolean same = true;
            for (int corner = 0; corner < 4 && same; corner++) {
                Hit hit = see(camera, x + (corner % 2 * 2 - 1) * reach, y + (corner / 2 * 2 - 1) * reach);
                same = middle == null
                        ? hit == null
                        : hit != null && hit.geometry == middle.geometry && hit.normal.dot(middle.normal) > 0.9f;
            }
            inside.set(i, same);
        }
        return inside;
    }

    private static void collect(Geometry geometry, List<Face> faces) {
        Mesh mesh = geometry.getMesh();
        IndexBuffer indices = mesh.getIndicesAsList();
        Matrix4f normalMatrix = geometry.getWorldMatrix().invert().transposeLocal();
        for (int first = 0; first < indices.size(); first += 3) {
            Face face = new Face(new Vector3f[3], new Vector3f[3], geometry);
            for (int i = 0; i < 3; i++) {
                Vector3f value = new Vector3f();
                BufferUtils.populateFromBuffer(
                        value, mesh.getFloatBuffer(VertexBuffer.Type.Position), indices.get(first + i));
                face.corners[i] = geometry.getWorldMatrix().mult(value);
                BufferUtils.populateFromBuffer(
                        value, mesh.getFloatBuffer(VertexBuffer.Type.Normal), indices.get(first + i));
                face.normals[i] = normalMatrix.multNormal(value, null).normalizeLocal();
            }
            faces.add(face);
        }
    }
}
