package vesperfx.decal;

import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import vesperfx.core.internal.OwnBox;

/** Fits the box of a blob shadow under a spatial. */
final class BlobBox {
    private final OwnBox own = new OwnBox();
    private final Vector3f point = new Vector3f();
    private final Vector3f[] axes = {new Vector3f(), new Vector3f(), new Vector3f()};

    /**
     * Sets a box in world space, as its centre and the vectors to three faces. It faces up, with its centre under the
     * meshes. Returns how far above that their middle is.
     */
    float fit(Spatial caster, BlobShadowControl shadow, Vector3f[] box) {
        Quaternion rotation = caster.getWorldRotation();
        Vector3f min = own.min;
        Vector3f max = own.max;
        if (!own.fit(caster)) {
            min.set(-0.5f, 0, -0.5f);
            max.set(0.5f, 1, 0.5f);
        }
        rotation.multLocal(box[0].set(min).addLocal(max).multLocal(0.5f)).addLocal(caster.getWorldTranslation());

        // The ellipse lies along whichever of the caster's axes is longest from above.
        box[1].set(1e-6f, 0, 0);
        for (int i = 0; i < 3; i++) {
            axes[i].zero().set(i, (max.get(i) - min.get(i)) / 2);
            point.set(rotation.multLocal(axes[i])).y = 0;
            box[1].set(point.lengthSquared() > box[1].lengthSquared() ? point : box[1]);
        }
        box[1].normalizeLocal();
        box[2].set(box[1].z, 0, -box[1].x);
        box[1].multLocal(extentAlong(box[1]) * shadow.getSpread());
        box[2].multLocal(extentAlong(box[2]) * shadow.getSpread());
        box[3].set(0, shadow.getReach(), 0);
        float height = extentAlong(Vector3f.UNIT_Y);
        box[0].y -= height;
        return height;
    }

    /** That of the ellipsoid within the caster's box, so that a rolling ball keeps its shadow. */
    private float extentAlong(Vector3f direction) {
        return point.set(axes[0].dot(direction), axes[1].dot(direction), axes[2].dot(direction))
                .length();
    }
}
