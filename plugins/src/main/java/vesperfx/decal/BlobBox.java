package vesperfx.decal;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingSphere;
import com.jme3.bounding.BoundingVolume;
import com.jme3.effect.ParticleEmitter;
import com.jme3.math.Matrix4f;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import vesperfx.core.internal.Meshes;

/** Fits the box of a blob shadow under a spatial. */
final class BlobBox {
    /** A skinned mesh's own bound is that of its buffers, which may lie on their side. These are of its first pose. */
    private final Map<Mesh, BoundingVolume> posed = new WeakHashMap<>();

    private final BoundingBox part = new BoundingBox();
    private final Vector3f min = new Vector3f();
    private final Vector3f max = new Vector3f();
    private final Vector3f point = new Vector3f();
    private final Quaternion unturn = new Quaternion();
    private final Vector3f[] axes = {new Vector3f(), new Vector3f(), new Vector3f()};

    /**
     * Sets a box in world space, as its centre and the vectors to three faces. It faces up, with its centre under the
     * meshes. Returns how far above that their middle is.
     */
    float fit(Spatial caster, BlobShadowControl shadow, Vector3f[] box) {
        Quaternion rotation = caster.getWorldRotation();
        unturn.set(-rotation.getX(), -rotation.getY(), -rotation.getZ(), rotation.getW());
        min.set(Vector3f.POSITIVE_INFINITY);
        max.set(Vector3f.NEGATIVE_INFINITY);
        include(caster, caster.getWorldTranslation());
        if (!(min.x <= max.x)) {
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

    private void include(Spatial spatial, Vector3f origin) {
        if (spatial instanceof Node) {
            List<Spatial> children = ((Node) spatial).getChildren();
            for (int i = 0; i < children.size(); i++) {
                include(children.get(i), origin);
            }
        } else if (spatial instanceof Geometry
                && !(spatial instanceof ParticleEmitter)
                && isBounded((Geometry) spatial)) {
            for (int corner = 0; corner < 8; corner++) {
                part.getExtent(point).multLocal((corner & 1) * 2 - 1f, (corner & 2) - 1f, (corner & 4) / 2f - 1);
                spatial.localToWorld(point.addLocal(part.getCenter()), point);
                unturn.multLocal(point.subtractLocal(origin));
                min.minLocal(point);
                max.maxLocal(point);
            }
        }
    }

    /** Also makes {@link #part} the bound of its mesh. */
    private boolean isBounded(Geometry geometry) {
        Mesh mesh = geometry.getMesh();
        boolean skinned = mesh.isAnimated() && Meshes.hasTriangles(mesh);
        if (skinned && !posed.containsKey(mesh)) {
            posed.put(mesh, Meshes.transformed(geometry, Matrix4f.IDENTITY).getBound());
        }
        BoundingVolume bound = skinned ? posed.get(mesh) : geometry.getModelBound();
        if (bound instanceof BoundingBox) {
            bound.clone(part);
        } else if (bound instanceof BoundingSphere) {
            float radius = ((BoundingSphere) bound).getRadius();
            part.setCenter(bound.getCenter());
            part.setXExtent(radius);
            part.setYExtent(radius);
            part.setZExtent(radius);
        }
        return bound != null && Float.isFinite(part.getVolume());
    }
}
