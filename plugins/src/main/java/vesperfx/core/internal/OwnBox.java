package vesperfx.core.internal;

import com.jme3.bounding.BoundingBox;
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

/** The box around a spatial's meshes: along its own axes and from its origin, but in world units. */
public final class OwnBox {
    public final Vector3f min = new Vector3f();
    public final Vector3f max = new Vector3f();

    /** A skinned mesh's own bound is that of its buffers, which may lie on their side. These are of its first pose. */
    private final Map<Mesh, BoundingVolume> posed = new WeakHashMap<>();

    private final BoundingBox part = new BoundingBox();
    private final Vector3f point = new Vector3f();
    private final Quaternion unturn = new Quaternion();

    /** Returns false if it has no meshes. */
    public boolean fit(Spatial spatial) {
        Quaternion rotation = spatial.getWorldRotation();
        unturn.set(-rotation.getX(), -rotation.getY(), -rotation.getZ(), rotation.getW());
        min.set(Vector3f.POSITIVE_INFINITY);
        max.set(Vector3f.NEGATIVE_INFINITY);
        include(spatial, spatial.getWorldTranslation());
        return min.x <= max.x;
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
        return Sizes.boxAround(bound, part) && Float.isFinite(part.getVolume());
    }
}
