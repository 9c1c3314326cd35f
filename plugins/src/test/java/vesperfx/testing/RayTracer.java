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
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/** An oracle that shares no code with the library or the engine's picking: rays against a scene's triangles. */
public final class RayTracer {
    private static final int LEAF_SIZE = 4;
    private static final float MARGIN = 1e-3f;

    private final Cell root;

    /** Where a ray met a front face, with the interpolated normal. */
    public record Hit(double distance, Vector3f position, Vector3f normal, Geometry geometry) {}

    /** From the eye, or the eye's plane, with the distance to the near plane. */
    public record Sight(Vector3f start, Vector3f direction, float near) {
        public Vector3f at(double distance) {
            return direction.mult((float) distance).addLocal(start);
        }
    }

    private record Line(Vector3f origin, Vector3f direction, Vector3f inverse) {}

    private record Face(Vector3f[] corners, Vector3f[] normals, Vector3f plane, Geometry geometry) {}

    private record Cell(Vector3f min, Vector3f max, List<Face> faces, Cell first, Cell second) {}

    public RayTracer(Spatial scene) {
        scene.updateGeometricState();
        List<Face> faces = new ArrayList<>();
        scene.depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry geometry
                    && !(geometry instanceof ParticleEmitter)
                    && geometry.getQueueBucket() != Bucket.Sky) {
                collect(geometry, faces);
            }
        });
        root = split(faces);
    }

    /** The nearest hit, or null. The direction has unit length. */
    public Hit trace(Vector3f origin, Vector3f direction) {
        Vector3f inverse = new Vector3f(1 / direction.x, 1 / direction.y, 1 / direction.z);
        return trace(root, new Line(origin, direction, inverse), null);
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
            Face face = new Face(new Vector3f[3], new Vector3f[3], new Vector3f(), geometry);
            for (int i = 0; i < 3; i++) {
                Vector3f value = new Vector3f();
                BufferUtils.populateFromBuffer(
                        value, mesh.getFloatBuffer(VertexBuffer.Type.Position), indices.get(first + i));
                face.corners[i] = geometry.getWorldMatrix().mult(value);
                BufferUtils.populateFromBuffer(
                        value, mesh.getFloatBuffer(VertexBuffer.Type.Normal), indices.get(first + i));
                face.normals[i] = normalMatrix.multNormal(value, null).normalizeLocal();
            }
            face.plane
                    .set(face.corners[1])
                    .subtractLocal(face.corners[0])
                    .crossLocal(face.corners[2].subtract(face.corners[0]));
            faces.add(face);
        }
    }

    private static Cell split(List<Face> faces) {
        Vector3f min = Vector3f.POSITIVE_INFINITY.clone();
        Vector3f max = Vector3f.NEGATIVE_INFINITY.clone();
        for (Face face : faces) {
            for (Vector3f corner : face.corners) {
                min.minLocal(corner);
                max.maxLocal(corner);
            }
        }
        min.subtractLocal(MARGIN, MARGIN, MARGIN);
        max.addLocal(MARGIN, MARGIN, MARGIN);
        if (faces.size() <= LEAF_SIZE) {
            return new Cell(min, max, faces, null, null);
        }
        // A floor's few large faces would otherwise swell every cell that they fall in.
        Vector3f size = max.subtract(min);
        Map<Boolean, List<Face>> large =
                faces.stream().collect(Collectors.partitioningBy(face -> span(face) > 0.5f * size.length()));
        if (!large.get(true).isEmpty() && !large.get(false).isEmpty()) {
            return new Cell(min, max, List.of(), split(large.get(true)), split(large.get(false)));
        }
        int axis = size.x > Math.max(size.y, size.z) ? 0 : size.y > size.z ? 1 : 2;
        faces.sort(Comparator.comparingDouble(
                face -> face.corners[0].get(axis) + face.corners[1].get(axis) + face.corners[2].get(axis)));
        int half = faces.size() / 2;
        return new Cell(
                min,
                max,
                List.of(),
                split(new ArrayList<>(faces.subList(0, half))),
                split(new ArrayList<>(faces.subList(half, faces.size()))));
    }

    private static float span(Face face) {
        return Math.max(face.corners[0].distance(face.corners[1]), face.corners[0].distance(face.corners[2]));
    }

    private static Hit trace(Cell cell, Line line, Hit nearest) {
        if (cell == null || !enters(cell, line, nearest == null ? Float.MAX_VALUE : (float) nearest.distance)) {
            return nearest;
        }
        Hit best = nearest;
        for (int i = 0; i < cell.faces.size(); i++) {
            Hit hit = intersect(cell.faces.get(i), line.origin, line.direction);
            if (hit != null && (best == null || hit.distance < best.distance)) {
                best = hit;
            }
        }
        return trace(cell.second, line, trace(cell.first, line, best));
    }

    /** The tests spend more time here than in any other Java, so it has no loop and no call. */
    private static boolean enters(Cell cell, Line line, float limit) {
        Vector3f from = line.origin;
        Vector3f rate = line.inverse;
        float inX = ((rate.x < 0 ? cell.max.x : cell.min.x) - from.x) * rate.x;
        float inY = ((rate.y < 0 ? cell.max.y : cell.min.y) - from.y) * rate.y;
        float inZ = ((rate.z < 0 ? cell.max.z : cell.min.z) - from.z) * rate.z;
        float outX = ((rate.x < 0 ? cell.min.x : cell.max.x) - from.x) * rate.x;
        float outY = ((rate.y < 0 ? cell.min.y : cell.max.y) - from.y) * rate.y;
        float outZ = ((rate.z < 0 ? cell.min.z : cell.max.z) - from.z) * rate.z;
        float in = inX > inY ? inX : inY;
        in = inZ > in ? inZ : in;
        float out = outX < outY ? outX : outY;
        out = outZ < out ? outZ : out;
        return !(in > out || out < 0 || in > limit);
    }

    /** Cramer's rule for origin + t direction = a + u (b - a) + v (c - a). */
    private static Hit intersect(Face face, Vector3f origin, Vector3f direction) {
        Vector3f plane = face.plane;
        float facing = -direction.dot(plane);
        if (!(facing > 0)) {
            return null;
        }
        Vector3f ab = face.corners[1].subtract(face.corners[0]);
        Vector3f ac = face.corners[2].subtract(face.corners[0]);
        Vector3f offset = origin.subtract(face.corners[0]);
        Vector3f moment = offset.cross(direction);
        float u = ac.dot(moment) / facing;
        float v = -ab.dot(moment) / facing;
        float t = offset.dot(plane) / facing;
        if (!(t > 0 && u >= -1e-6f && v >= -1e-6f && u + v <= 1 + 1e-6f)) {
            return null;
        }
        Vector3f normal = face.normals[0]
                .mult(1 - u - v)
                .addLocal(face.normals[1].mult(u))
                .addLocal(face.normals[2].mult(v));
        return new Hit(t, direction.mult(t).addLocal(origin), normal.normalizeLocal(), face.geometry);
    }
}
