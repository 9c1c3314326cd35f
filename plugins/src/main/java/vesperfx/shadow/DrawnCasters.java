package vesperfx.shadow;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Matrix4f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import java.util.Arrays;
import vesperfx.core.internal.Growth;
import vesperfx.core.internal.ScreenBounds;
import vesperfx.core.internal.View;

/** What a cascade's map holds and where, so that only the rectangle around what has changed is drawn again. */
final class DrawnCasters {
    /** Left, bottom, right and top, in texels from the map's middle. */
    final float[] changed = new float[4];

    private final Casters drawn;
    private final BoundingBox posed = new BoundingBox();
    private final Matrix4f worldFromMesh = new Matrix4f();
    private final float[] part = new float[4];
    private float[] areas = new float[0];

    DrawnCasters(View view) {
        drawn = new Casters(view);
    }

    /** Whether the map is out of date. */
    boolean differFrom(Casters now) {
        return now.areRestless() || now.signature() != drawn.signature();
    }

    /** Takes the present casters, and finds what has changed. That is everything, in a map that is to be drawn anew. */
    void become(Casters now, Cascade cascade, boolean anew) {
        boolean all = anew || now.size() != drawn.size() || now.areRestless();
        for (int i = 0; i < now.size() && !all; i++) {
            all = now.get(i) != drawn.get(i);
        }
        areas = Growth.atLeast(areas, 4 * now.size());
        fill(changed, all ? Float.POSITIVE_INFINITY : Float.NEGATIVE_INFINITY);
        for (int i = 0; i < now.size(); i++) {
            if (all || now.signatureAt(i) != drawn.signatureAt(i)) {
                ScreenBounds.widen(changed, areas, 4 * i);
                measure(now.get(i), cascade);
                System.arraycopy(part, 0, areas, 4 * i, 4);
                ScreenBounds.widen(changed, part, 0);
            }
        }
        drawn.pick(now, bound -> true);
    }

    /** Leaves those in a list that reach into the changed rectangle, or within a texel or two of it. */
    void touching(Casters store) {
        store.clear();
        for (int i = 0; i < drawn.size(); i++) {
            boolean touches = true;
            for (int axis = 0; axis < 2; axis++) {
                touches &= areas[4 * i + axis] < changed[2 + axis] + 2 && areas[4 * i + 2 + axis] > changed[axis] - 2;
            }
            if (touches) {
                store.add(drawn.get(i), drawn.signatureAt(i));
            }
        }
    }

    /**
     * A mesh's bound does not follow its animation. Skinning keeps it within the bounds that its bones would give it.
     */
    private void measure(Geometry caster, Cascade cascade) {
        Mesh mesh = caster.getMesh();
        Matrix4f[] bones = Signatures.bonesOf(caster);
        if (mesh.hasMorphTargets() || (bones == null ? mesh.isAnimated() : !(mesh.getBound() instanceof BoundingBox))) {
            fill(part, Float.POSITIVE_INFINITY);
            return;
        }
        fill(part, Float.NEGATIVE_INFINITY);
        cascade.widen(part, caster.getWorldBound());
        for (int i = 0; bones != null && i < bones.length; i++) {
            cascade.widen(
                    part, mesh.getBound().transform(caster.getWorldMatrix().mult(bones[i], worldFromMesh), posed));
        }
    }

    private static void fill(float[] area, float reach) {
        Arrays.fill(area, 0, 2, -reach);
        Arrays.fill(area, 2, 4, reach);
    }
}
