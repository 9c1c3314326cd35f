package vesperfx.weather;

import com.jme3.bounding.BoundingBox;
import com.jme3.collision.CollisionResults;
import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.Matrix4f;
import com.jme3.math.Ray;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.PieceGeometry;

/** One thing that keeps off the rain, as it was when the scene was last surveyed. */
final class Cover {
    final Spatial source;
    final Matrix4f world = new Matrix4f();
    final BoundingBox bound = new BoundingBox();

    /** The source, or a unit box for one that was added by hand. */
    final Geometry shape;

    /** Whether the player cannot see it, so that nothing may splash on it or drip from it. */
    boolean hidden;

    boolean moving;
    long lastSeen;
    long lastChanged;

    private @Nullable Mesh mesh;
    private int revision;

    Cover(Spatial source, Geometry shape) {
        this.source = source;
        this.shape = shape;
    }

    boolean matches(Matrix4f newWorld, BoundingBox newBound, boolean newHidden) {
        return mesh == shape.getMesh()
                && revision == shapeRevision()
                && hidden == newHidden
                && world.equals(newWorld)
                && bound.getCenter().equals(newBound.getCenter())
                && bound.getXExtent() == newBound.getXExtent()
                && bound.getYExtent() == newBound.getYExtent()
                && bound.getZExtent() == newBound.getZExtent();
    }

    void set(Matrix4f newWorld, BoundingBox newBound, boolean newHidden) {
        mesh = shape.getMesh();
        revision = shapeRevision();
        hidden = newHidden;
        world.set(newWorld);
        newBound.clone(bound);
    }

    /** Whether its mesh only stands in for what is drawn, as a streamed model's does. */
    boolean hasRoughMesh() {
        return shapeRevision() != 0;
    }

    private int shapeRevision() {
        return shape instanceof PieceGeometry ? ((PieceGeometry) shape).shapeRevision() : 0;
    }

    /** Whether light passes where rain does not. */
    boolean isGlass() {
        Material material = shape.getMaterial();
        if (hidden || material == null || material.getAdditionalRenderState().getBlendMode() == BlendMode.Off) {
            return false;
        }
        Object threshold = material.getParamValue("AlphaDiscardThreshold");
        return !(threshold instanceof Float && (Float) threshold >= 0.25f);
    }

    /** The distance along a ray to either face of it, or infinity. */
    float distanceAlong(Ray ray, CollisionResults scratch) {
        if (!bound.intersects(ray)) {
            return Float.POSITIVE_INFINITY;
        }
        scratch.clear();
        if (hasRoughMesh()) {
            shape.collideWith(ray, scratch);
        } else {
            shape.getMesh().collideWith(ray, world, bound, scratch);
        }
        return scratch.size() == 0
                ? Float.POSITIVE_INFINITY
                : scratch.getClosestCollision().getDistance();
    }
}
