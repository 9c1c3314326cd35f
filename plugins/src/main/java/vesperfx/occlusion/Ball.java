package vesperfx.occlusion;

import com.jme3.anim.Joint;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import org.jspecify.annotations.Nullable;

/** A sphere in the space of a joint, or of a geometry that has none. */
final class Ball {
    final Geometry geometry;
    private final @Nullable Joint joint;
    private final Vector3f center;
    private final float radius;

    Ball(Geometry geometry, @Nullable Joint joint, Vector3f center, float radius) {
        this.geometry = geometry;
        this.joint = joint;
        this.center = center;
        this.radius = radius;
    }

    Vector3f worldCenter(Vector3f store) {
        store.set(center);
        return geometry.localToWorld(
                joint == null ? store : joint.getModelTransform().transformVector(store, store), store);
    }

    float worldRadius() {
        return radius
                * meanOf(geometry.getWorldScale())
                * (joint == null ? 1 : meanOf(joint.getModelTransform().getScale()));
    }

    static float meanOf(Vector3f scale) {
        return (Math.abs(scale.x) + Math.abs(scale.y) + Math.abs(scale.z)) / 3;
    }
}
