package vesperfx.terrain;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingVolume;
import com.jme3.collision.Collidable;
import com.jme3.collision.CollisionResult;
import com.jme3.collision.CollisionResults;
import com.jme3.collision.UnsupportedCollisionException;
import com.jme3.math.FastMath;
import com.jme3.math.Matrix4f;
import com.jme3.math.Ray;
import com.jme3.math.Triangle;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.PieceGeometry;

/** Collides a terrain's triangles, at full detail, with a ray or a bound. */
final class Picking {
    private final Geometry geometry;
    private final TileTree tree;
    private final CollisionResults results;
    private final Triangle triangle = new Triangle();
    private final CollisionResults scratch = new CollisionResults();
    private final BoundingBox bound = new BoundingBox();

    private Picking(Geometry geometry, TileTree tree, CollisionResults results) {
        this.geometry = geometry;
        this.tree = tree;
        this.results = results;
    }

    static int collide(Geometry geometry, TileTree tree, Collidable other, CollisionResults results) {
        int before = results.size();
        if (other instanceof Ray) {
            new Picking(geometry, tree, results).cast((Ray) other);
        } else if (other instanceof BoundingVolume) {
            new Picking(geometry, tree, results).overlap((BoundingVolume) other);
        } else {
            throw new UnsupportedCollisionException("A SmoothTerrain collides only with rays and bounds, not " + other);
        }
        return results.size() - before;
    }

    private void cast(Ray ray) {
        Matrix4f toLocal = geometry.getWorldMatrix().invert();
        // The direction is not made a unit again, so that a distance along it is in world units.
        Vector3f origin = toLocal.mult(ray.getOrigin());
        Vector3f way = toLocal.multNormal(ray.getDirection(), null);
        double[] span = new double[2];
        Set<Float> found = new HashSet<>();
        tree.find(
                0,
                box -> crosses(origin, way, ray.getLimit(), box, span),
                area -> forEachTriangle(area, index -> {
                    float distance = distanceTo(origin, way);
                    // A ray through an edge meets both of its triangles.
                    if (distance >= 0 && distance <= ray.getLimit() && found.add(distance)) {
                        Vector3f normal = new Vector3f();
                        toWorld();
                        FastMath.computeNormal(triangle.get1(), triangle.get2(), triangle.get3())
                                .mult(Math.signum(toLocal.determinant()), normal);
                        results.addCollision(new Hit(
                                ray.getDirection().mult(distance).addLocal(ray.getOrigin()), distance, normal, index));
                    }
                }));
    }

    private void overlap(BoundingVolume volume) {
        tree.find(
                0,
                box -> volume.intersects(PieceGeometry.toBound(box, bound).transform(geometry.getWorldMatrix(), null)),
                area -> forEachTriangle(area, index -> {
                    toWorld();
                    scratch.clear();
                    volume.collideWith(triangle, scratch);
                    for (CollisionResult hit : scratch) {
                        results.addCollision(
                                new Hit(hit.getContactPoint(), hit.getDistance(), hit.getContactNormal(), index));
                    }
                }));
    }

    private void forEachTriangle(Area area, IntConsumer action) {
        for (int z = area.top; z < area.bottom; z++) {
            for (int x = area.left; x < area.right; x++) {
                for (int half = 0; half < 2; half++) {
                    int index = 2 * (z * (tree.field.columns - 1) + x) + half;
                    read(index, triangle);
                    action.accept(index);
                }
            }
        }
    }

    private void read(int index, Triangle store) {
        int half = index % 2;
        int x = index / 2 % (tree.field.columns - 1);
        int z = index / 2 / (tree.field.columns - 1);
        corner(x + half, z + half, store.get1());
        corner(x + half, z + 1 - half, store.get2());
        corner(x + 1 - half, z + half, store.get3());
    }

    private void corner(int x, int z, Vector3f store) {
        Field field = tree.field;
        store.set(
                (float) x - (float) (field.columns - 1) / 2, field.at(x, z), (float) z - (float) (field.rows - 1) / 2);
    }

    private void toWorld() {
        for (int i = 0; i < 3; i++) {
            geometry.getWorldMatrix().mult(triangle.get(i), triangle.get(i));
        }
    }

    /** NaN for a miss. The triangle's first corner has its right angle, as seen from above. */
    private float distanceTo(Vector3f origin, Vector3f way) {
        Vector3f corner = triangle.get1();
        double sign = triangle.get3().x - corner.x;
        double alongX = sign * ((double) triangle.get3().y - corner.y);
        double alongZ = sign * ((double) triangle.get2().y - corner.y);
        double x = (double) origin.x - corner.x;
        double z = (double) origin.z - corner.z;
        double distance = (corner.y + alongX * x + alongZ * z - origin.y) / (way.y - alongX * way.x - alongZ * way.z);
        double across = sign * (x + distance * way.x);
        double down = sign * (z + distance * way.z);
        return Math.min(Math.min(across, down), 1 - across - down) >= -1e-9 ? (float) distance : Float.NaN;
    }

    private static boolean crosses(Vector3f origin, Vector3f way, float limit, float[] box, double[] span) {
        span[0] = 0;
        span[1] = limit;
        for (int axis = 0; axis < 3; axis++) {
            double first = (box[axis] - 1e-3 - origin.get(axis)) / way.get(axis);
            double second = (box[axis + 3] + 1e-3 - origin.get(axis)) / way.get(axis);
            span[0] = Math.max(span[0], Math.min(first, second));
            span[1] = Math.min(span[1], Math.max(first, second));
        }
        return span[0] <= span[1] && span[0] < Double.POSITIVE_INFINITY;
    }

    /** The geometry's own mesh is a rough one, which does not have the triangle. */
    private final class Hit extends CollisionResult {
        Hit(Vector3f point, float distance, Vector3f normal, int index) {
            super(Picking.this.geometry, point, distance, index);
            setContactNormal(normal);
        }

        @Override
        public Triangle getTriangle(@Nullable Triangle store) {
            Triangle met = store == null ? new Triangle() : store;
            read(getTriangleIndex(), met);
            met.calculateCenter();
            met.calculateNormal();
            return met;
        }
    }
}
