package vesperfx.clutter;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.Arrays;

/** One instance that a query found, as it was stored. Its transform is in the space of its node. */
public final class ClutterInstance {
    final Block block;
    final int[] record;

    private final ClutterKind kind;
    private final Transform transform;
    private final float distance;

    ClutterInstance(Layout layout, Block block, int index, float distance) {
        Pose pose = new Pose();
        block.get(index, pose);
        int words = layout.format.words;
        this.block = block;
        this.record = Arrays.copyOfRange(block.records, index * words, (index + 1) * words);
        this.kind = layout.library.getKinds().get(pose.kind);
        this.transform = new Transform(pose.position, pose.rotation(), Vector3f.UNIT_XYZ.mult(pose.scale));
        this.distance = distance;
    }

    /** Returns its kind. */
    public ClutterKind getKind() {
        return kind;
    }

    /** Returns a copy of its position, rotation and scale. */
    public Transform getTransform() {
        return transform.clone();
    }

    /** Returns how far it was, in world units: along the ray to the hit, or from the sphere's centre to its anchor. */
    public float getDistance() {
        return distance;
    }
}
