package vesperfx.clutter;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingVolume;
import com.jme3.math.Quaternion;
import com.jme3.math.Ray;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds and removes a node's instances by world-space rays and spheres. */
final class Queries {
    private final BlockStore store;
    private final Transform world;
    private final Pose pose = new Pose();
    private final BoundingBox local = new BoundingBox();
    private final BoundingBox inWorld = new BoundingBox();

    Queries(BlockStore store, Transform world) {
        this.store = store;
        this.world = world;
    }

    List<ClutterInstance> findWithin(Vector3f center, float radius) {
        List<ClutterInstance> found = new ArrayList<>();
        for (Block block : store.blocks()) {
            int count = mayReach(block, center, radius) ? block.count : 0;
            for (int i = 0; i < count; i++) {
                float distance = distanceTo(block, i, center);
                if (distance <= radius) {
                    found.add(new ClutterInstance(store.layout, block, i, distance));
                }
            }
        }
        found.sort(Comparator.comparingDouble(ClutterInstance::getDistance));
        return found;
    }

    int removeWithin(Vector3f center, float radius) {
        return store.prune(block -> {
            if (mayReach(block, center, radius)) {
                block.removeIf(i -> distanceTo(block, i, center) <= radius);
            }
        });
    }

    boolean remove(ClutterInstance instance) {
        int words = instance.record.length;
        return store.prune(block -> {
                    if (block == instance.block) {
                        int found = IntStream.range(0, block.count)
                                .filter(i -> IntBuffer.wrap(block.records, i * words, words)
                                        .equals(IntBuffer.wrap(instance.record)))
                                .findFirst()
                                .orElse(-1);
                        block.removeIf(i -> i == found);
                    }
                })
                > 0;
    }

    @Nullable
    ClutterInstance pick(Ray ray) {
        // The direction keeps its length in the world, so distances along it stay in world units.
        Vector3f origin = world.transformInverseVector(ray.origin, new Vector3f());
        Vector3f direction = world.getRotation().inverse().mult(ray.direction).divideLocal(world.getScale());
        ClutterInstance best = null;
        float nearest = ray.getLimit();
        Vector3f scratch = new Vector3f();
        for (Block block : store.blocks()) {
            int count = worldBox(block).intersects(ray) ? block.count : 0;
            for (int i = 0; i < count; i++) {
                block.getPlace(i, pose);
                float reach = store.layout.library.reach[pose.kind] * pose.scale;
                if (pose.position
                                .subtract(origin, scratch)
                                .crossLocal(direction)
                                .length()
                        > reach * direction.length()) {
                    continue;
                }
                block.get(i, pose);
                float distance = intersect(origin, direction);
                if (distance < nearest) {
                    nearest = distance;
                    best = new ClutterInstance(store.layout, block, i, distance);
                }
            }
        }
        return best;
    }

    /** The distance to the present pose's nearest triangle, or infinity. */
    private float intersect(Vector3f origin, Vector3f direction) {
        Quaternion back = pose.rotation().inverse();
        Vector3f heading = back.mult(direction).divideLocal(pose.scale);
        Ray ray = new Ray(back.multLocal(origin.subtract(pose.position)).divideLocal(pose.scale), heading.normalize());
        float[] corners = store.layout.library.getKinds().get(pose.kind).triangles;
        Vector3f[] triangle = {new Vector3f(), new Vector3f(), new Vector3f()};
        float nearest = Float.POSITIVE_INFINITY;
        for (int at = 0; at < corners.length; at += 9) {
            for (int i = 0; i < 3; i++) {
                triangle[i].set(corners[at + 3 * i], corners[at + 3 * i + 1], corners[at + 3 * i + 2]);
            }
            nearest = Math.min(nearest, ray.intersects(triangle[0], triangle[1], triangle[2]));
        }
        return nearest / heading.length();
    }

    private boolean mayReach(Block block, Vector3f center, float radius) {
        return worldBox(block).distanceToEdge(center) <= radius;
    }

    private BoundingVolume worldBox(Block block) {
        return block.toBox(local).transform(world, inWorld);
    }

    private float distanceTo(Block block, int index, Vector3f point) {
        block.getPlace(index, pose);
        return world.transformVector(pose.position, pose.position).distance(point);
    }
}
