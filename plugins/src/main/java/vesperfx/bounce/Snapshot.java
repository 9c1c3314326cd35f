package vesperfx.bounce;

import static java.util.Objects.requireNonNull;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingSphere;
import com.jme3.bounding.BoundingVolume;
import com.jme3.effect.ParticleEmitter;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.texture.Image;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Growth;
import vesperfx.core.internal.Meshes;
import vesperfx.core.internal.PieceGeometry;
import vesperfx.core.internal.View;
import vesperfx.surface.internal.Surfaces;

/** A viewport's rigid meshes with their places and colours, and rays through them. */
final class Snapshot {
    /** A ray costs about as much as sorting or copying so many triangles, or reading so many pixels. */
    private static final float STEPS_PER_RAY = 32;

    /** Beyond so many leaves and bulbs in a row, a ray is lost. */
    private static final int MOST_LAYERS = 8;

    /** Where the last ray ended, the unit normal there that faces it, and how far it went. */
    final Vector3f position = new Vector3f();

    final Vector3f normal = new Vector3f();
    float distance;

    /** The work done, in rays. Its user takes off what it allows. */
    float spent;

    private final View view;
    private final Surfaces surfaces;
    private final List<Piece> pieces = new ArrayList<>();
    private final Map<Mesh, Copy> copies = new WeakHashMap<>();

    /** An image's own hash reads all its pixels. This is emptied once it has more than the scene can use. */
    private final IdentityHashMap<Image, Swatch> swatches = new IdentityHashMap<>();

    private final BoxTree tree = new BoxTree();
    private final BoxTree.Items items = this::meet;
    private final Probe probe = new Probe();
    private final Probe local = new Probe();
    private final Paint scratch = new Paint();
    private final ColorRGBA color = new ColorRGBA();
    private final Vector3f corner = new Vector3f();
    private final Vector3f edge = new Vector3f();
    private float[] boxes = new float[0];
    private @Nullable Piece met;
    private boolean back;
    private boolean changed;
    private int count;

    /** Where a ray comes from, which sets what it passes. */
    enum Start {
        SURFACE,
        /** It passes what glows, such as a dome of sky. */
        SUN,
        /** It also passes what is seen from behind, since lamps stand inside their own bulbs and housings. */
        LAMP
    }

    Snapshot(View view) {
        this.view = view;
        this.surfaces = new Surfaces(view);
        tree.reset(boxes, 0);
    }

    /** Looks at the scene again, and returns whether it has changed. */
    boolean survey() {
        changed = false;
        count = 0;
        for (Spatial scene : view.viewPort().getScenes().getArray()) {
            walk(scene, false);
        }
        while (pieces.size() > count) {
            pieces.remove(pieces.size() - 1);
            changed = true;
        }
        if (changed) {
            tree.reset(boxes, count);
        }
        return changed;
    }

    /** Lets go of the scene. */
    void forget() {
        if (!pieces.isEmpty()) {
            pieces.clear();
            swatches.clear();
            met = null;
            tree.reset(boxes, 0);
        }
    }

    List<Piece> pieces() {
        return pieces;
    }

    boolean hasGamma() {
        return view.renderManager().getRenderer().isLinearizeSrgbImages();
    }

    /** How far from a point all of the scene is, at most. */
    float spanFrom(Vector3f point) {
        for (int axis = 0; axis < 3; axis++) {
            edge.set(axis, Math.max(point.get(axis) - tree.bound(axis), tree.bound(3 + axis) - point.get(axis)));
        }
        return Vector3f.isValidVector(edge) ? edge.length() : 0;
    }

    /** Rays start this far off a surface, which is more than floats are out by at that place. */
    static float clearanceAt(Vector3f point, float scale) {
        return 1e-3f * scale + 1e-6f * point.length();
    }

    /** Follows a ray of unit direction, and returns whether it met anything. */
    boolean trace(Vector3f origin, Vector3f direction, float limit, Start start) {
        probe.direction.set(direction);
        distance = 0;
        for (int layer = 0; layer < MOST_LAYERS; layer++) {
            probe.origin.scaleAdd(distance, direction, origin);
            probe.start(limit - distance);
            probe.sorted = 0;
            met = null;
            tree.trace(probe, items);
            spent += 1 + (float) probe.sorted / STEPS_PER_RAY;
            Piece piece = met;
            if (piece == null) {
                return false;
            }
            distance += probe.reach;
            position.scaleAdd(distance, direction, origin);
            piece.edges(shapeOf(piece), probe.triangle, corner, normal, edge);
            normal.crossLocal(edge).normalizeLocal();
            float facing = normal.dot(direction);
            normal.multLocal(facing > 0 ? -1 : 1);
            back = facing * (float) piece.front > 0;
            boolean hole = piece.threshold > 0 && colorAt(piece, piece.albedo, probe, color).a < piece.threshold;
            if (!hole && !(start == Start.LAMP && back) && !(start != Start.SURFACE && glowsAtHit(piece))) {
                return true;
            }
            distance += clearanceAt(position, 0.1f * distance);
        }
        return false;
    }

    /** What is reflected where the last ray ended. The back of a face reflects nothing. */
    ColorRGBA albedo() {
        Piece piece = requireNonNull(met);
        colorAt(piece, piece.albedo, probe, color).clamp();
        return back ? color.set(ColorRGBA.Black) : color;
    }

    ColorRGBA colorAt(Piece piece, Paint paint, Probe at, ColorRGBA store) {
        Shape shape = shapeOf(piece);
        store.set(paint.color);
        if (paint.byVertex) {
            store.set(
                    store.r * shape.color(at, 0), store.g * shape.color(at, 1), store.b * shape.color(at, 2), store.a);
        }
        if (paint.image != null) {
            if (paint.swatch == null) {
                paint.swatch = swatchOf(paint.image);
            }
            paint.swatch.tint(shape.uv(at, 0), shape.uv(at, 1), store);
        }
        return store;
    }

    Shape shapeOf(Piece piece) {
        if (piece.shape == null) {
            Copy copy = copies.get(piece.mesh);
            if (copy == null || copy.stamp != piece.stamp) {
                copy = new Copy(new Shape(piece.mesh), piece.stamp);
                copies.put(piece.mesh, copy);
                spent += 2 * (float) copy.shape.triangles() / STEPS_PER_RAY;
            }
            piece.shape = copy.shape;
        }
        return piece.shape;
    }

    private Swatch swatchOf(Image image) {
        Swatch swatch = swatches.get(image);
        if (swatch == null) {
            if (swatches.size() > 2 * count) {
                swatches.clear();
            }
            swatch = new Swatch(image, hasGamma());
            swatches.put(image, swatch);
            spent += Swatch.COST / STEPS_PER_RAY;
        }
        return swatch;
    }

    private boolean glowsAtHit(Piece piece) {
        return !piece.glow.isBlack() && colorAt(piece, piece.glow, probe, color).r + color.g + color.b > 0.1f;
    }

    private void meet(int item, Probe ray) {
        if (!ray.enters(boxes, 6 * item)) {
            return;
        }
        Piece piece = pieces.get(item);
        // It subtracts before it turns, which keeps the precision far from the origin.
        piece.world.toTranslationVector(local.origin);
        piece.inverse.multNormal(local.origin.negateLocal().addLocal(ray.origin), local.origin);
        piece.inverse.multNormal(ray.direction, local.direction);
        local.start(ray.reach);
        local.sorted = 0;
        Shape shape = shapeOf(piece);
        shape.tree.trace(local, shape);
        ray.sorted += local.sorted;
        if (local.triangle >= 0) {
            met = piece;
            ray.reach = local.reach;
            ray.triangle = local.triangle;
            ray.u = local.u;
            ray.v = local.v;
        }
    }

    /** Under an {@link AreaLightControl} it also takes what is blended, which may glow but stops no ray. */
    private void walk(Spatial spatial, boolean inLight) {
        if (spatial.getLocalCullHint() == CullHint.Always) {
            return;
        }
        boolean shines = inLight || spatial.getControl(AreaLightControl.class) != null;
        if (spatial instanceof Node) {
            List<Spatial> children = ((Node) spatial).getChildren();
            for (int i = 0; i < children.size(); i++) {
                walk(children.get(i), shines);
            }
        } else if (spatial instanceof Geometry
                && isRigid((Geometry) spatial)
                && (shines || !surfaces.isSeeThrough((Geometry) spatial))) {
            if (count == pieces.size()) {
                pieces.add(new Piece((Geometry) spatial));
            }
            if (pieces.get(count).follow((Geometry) spatial, surfaces, scratch)) {
                changed = true;
                keepBound(spatial.getWorldBound());
                boxes[6 * count] = pieces.get(count).solid ? boxes[6 * count] : Float.NaN;
            }
            count++;
        }
    }

    private boolean isRigid(Geometry geometry) {
        Bucket bucket = geometry.getQueueBucket();
        return bucket != Bucket.Sky
                && bucket != Bucket.Gui
                && !(geometry instanceof ParticleEmitter || geometry instanceof PieceGeometry)
                && Meshes.hasOwnTriangles(geometry)
                && !geometry.getMesh().isAnimated()
                && geometry.getMaterial() != null
                && geometry.getWorldBound() != null;
    }

    private void keepBound(BoundingVolume bound) {
        boxes = Growth.atLeast(boxes, 6 * count + 6);
        if (bound instanceof BoundingBox) {
            ((BoundingBox) bound).getExtent(edge);
        } else {
            edge.set(Vector3f.UNIT_XYZ).multLocal(((BoundingSphere) bound).getRadius());
        }
        float slack = clearanceAt(bound.getCenter(), edge.length());
        for (int axis = 0; axis < 3; axis++) {
            boxes[6 * count + axis] = bound.getCenter().get(axis) - edge.get(axis) - slack;
            boxes[6 * count + 3 + axis] = bound.getCenter().get(axis) + edge.get(axis) + slack;
        }
    }

    /** A mesh's shape, for as long as the mesh has the same stamp. */
    private static final class Copy {
        final Shape shape;
        final int stamp;

        Copy(Shape shape, int stamp) {
            this.shape = shape;
            this.stamp = stamp;
        }
    }
}
