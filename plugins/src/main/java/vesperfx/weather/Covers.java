package vesperfx.weather;

import com.jme3.bounding.BoundingBox;
import com.jme3.collision.CollisionResults;
import com.jme3.effect.ParticleEmitter;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.Matrix4f;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.scene.control.BillboardControl;
import com.jme3.scene.shape.Box;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.Meshes;
import vesperfx.core.internal.Sizes;
import vesperfx.core.internal.UserKeys;

/** Follows everything in a viewport's scenes that keeps off the rain, and tells the overhead maps what has changed. */
final class Covers {
    /** The key of the user data, a vector of half sizes, that makes a node a box of cover. */
    static final String BOX = "VesperCoverBox";

    /** A cover that has not changed in one of these spans of surveys joins the still ones. */
    private static final int SETTLING_SURVEYS = 256;

    /** A newcomer of this size, or one of this many at once, is scenery. Any other may well be about to move. */
    private static final float SCENERY_RADIUS = 3;

    private static final int SCENERY_COUNT = 32;

    final List<Cover> all = new ArrayList<>();
    final List<Cover> moving = new ArrayList<>();

    private final IdentityHashMap<Spatial, Cover> known = new IdentityHashMap<>();
    private final List<Listener> listeners = new ArrayList<>();
    private final Geometry unitBox = new Geometry("VesperFX cover box", new Box(1, 1, 1));
    private final Matrix4f world = new Matrix4f();
    private final BoundingBox bound = new BoundingBox();
    private final Vector3f scratch = new Vector3f();
    private final CollisionResults hits = new CollisionResults();
    private long survey;

    /** Hears of places where cover has come, gone or changed. */
    interface Listener {
        void changed(BoundingBox place, boolean moving);
    }

    /** What the spatials above have said about one. */
    private enum Say {
        NOTHING,
        HIDDEN,
        NO,
        YES,
        YES_HIDDEN
    }

    void addListener(Listener listener) {
        listeners.add(listener);
    }

    void removeListener(Listener listener) {
        listeners.remove(listener);
    }

    /** Forgets what it knew, so that the next survey finds everything new. */
    void forget() {
        all.forEach(this::tell);
        all.clear();
        moving.clear();
        known.clear();
    }

    void survey(ViewPort viewPort) {
        survey++;
        int before = all.size();
        for (Spatial scene : viewPort.getScenes().getArray()) {
            walk(scene, Say.NOTHING);
        }
        boolean scenery = before == 0 || all.size() - before > SCENERY_COUNT;
        moving.clear();
        int kept = 0;
        for (int i = 0; i < all.size(); i++) {
            Cover cover = all.get(i);
            if (cover.lastSeen != survey) {
                known.remove(cover.source);
                tell(cover);
                continue;
            }
            if (i >= before) {
                cover.moving = !scenery && cover.bound.getExtent(scratch).length() < SCENERY_RADIUS;
                tell(cover);
            } else if (cover.moving
                    && survey % SETTLING_SURVEYS == 0
                    && survey - cover.lastChanged >= SETTLING_SURVEYS) {
                cover.moving = false;
                tell(cover);
            }
            if (cover.moving) {
                moving.add(cover);
            }
            all.set(kept++, cover);
        }
        while (all.size() > kept) {
            all.remove(all.size() - 1);
        }
    }

    /** The distance along a ray to the nearest of some covers, or infinity. */
    float cast(Ray ray, List<Cover> among) {
        float nearest = Float.POSITIVE_INFINITY;
        for (int i = 0; i < among.size(); i++) {
            nearest = Math.min(nearest, among.get(i).distanceAlong(ray, hits));
        }
        return nearest;
    }

    void release() {
        unitBox.getMesh().getBufferList().forEach(Gpu::free);
        unitBox.setMesh(new Box(1, 1, 1)); // the renderer's caches would take the old buffers for still bound
    }

    private void walk(Spatial spatial, Say above) {
        Say say = sayOf(spatial, above);
        if (spatial instanceof Node) {
            Object halfSizes = spatial.getUserData(BOX);
            if (halfSizes instanceof Vector3f && say != Say.NO) {
                meetBox(spatial, (Vector3f) halfSizes);
            }
            List<Spatial> children = ((Node) spatial).getChildren();
            for (int i = 0; i < children.size(); i++) {
                walk(children.get(i), say);
            }
        } else if (spatial instanceof Geometry && say != Say.NO && say != Say.HIDDEN) {
            Geometry geometry = (Geometry) spatial;
            if (Meshes.hasOwnTriangles(geometry) && (say != Say.NOTHING || isSolid(geometry))) {
                meet(geometry, say == Say.YES_HIDDEN);
            }
        }
    }

    private static Say sayOf(Spatial spatial, Say above) {
        Object said = spatial.getUserData(UserKeys.COVER);
        boolean hidden =
                spatial.getLocalCullHint() == CullHint.Always || above == Say.HIDDEN || above == Say.YES_HIDDEN;
        if (Boolean.TRUE.equals(said) || (said == null && (above == Say.YES || above == Say.YES_HIDDEN))) {
            return hidden ? Say.YES_HIDDEN : Say.YES;
        }
        Bucket bucket = spatial.getLocalQueueBucket();
        if (said != null
                || above == Say.NO
                || bucket == Bucket.Sky
                || bucket == Bucket.Gui
                || spatial.getUserData("AttachedBone") != null
                || (spatial.getNumControls() > 0 && spatial.getControl(BillboardControl.class) != null)) {
            return Say.NO;
        }
        return hidden ? Say.HIDDEN : Say.NOTHING;
    }

    private static boolean isSolid(Geometry geometry) {
        Mesh mesh = geometry.getMesh();
        if (geometry instanceof ParticleEmitter
                || mesh.isAnimated()
                || mesh.hasMorphTargets()
                || geometry.getMaterial() == null) {
            return false;
        }
        BlendMode blend = geometry.getMaterial().getAdditionalRenderState().getBlendMode();
        return blend != BlendMode.Additive
                && blend != BlendMode.AlphaAdditive
                && blend != BlendMode.Color
                && blend != BlendMode.Screen;
    }

    private void meet(Geometry geometry, boolean hidden) {
        // This also brings the world matrix up to date.
        if (!Sizes.boxAround(geometry.getWorldBound(), bound)) {
            return;
        }
        record(
                geometry,
                geometry,
                geometry.isIgnoreTransform() ? Matrix4f.IDENTITY : geometry.getWorldMatrix(),
                hidden);
    }

    private void meetBox(Spatial node, Vector3f halfSizes) {
        node.getWorldTransform().toTransformMatrix(world).scale(halfSizes);
        unitBox.getModelBound().transform(world, bound);
        record(node, unitBox, world, true);
    }

    private void record(Spatial source, Geometry shape, Matrix4f matrix, boolean hidden) {
        if (!Float.isFinite(
                bound.getCenter().length() + bound.getExtent(scratch).length())) {
            return;
        }
        Cover cover = known.get(source);
        if (cover == null) {
            cover = new Cover(source, shape);
            cover.set(matrix, bound, hidden);
            cover.lastChanged = survey;
            known.put(source, cover);
            all.add(cover);
        } else if (!cover.matches(matrix, bound, hidden)) {
            tell(cover);
            cover.set(matrix, bound, hidden);
            cover.moving = true;
            cover.lastChanged = survey;
            tell(cover);
        }
        cover.lastSeen = survey;
    }

    private void tell(Cover cover) {
        for (int i = 0; i < listeners.size(); i++) {
            listeners.get(i).changed(cover.bound, cover.moving);
        }
    }
}
