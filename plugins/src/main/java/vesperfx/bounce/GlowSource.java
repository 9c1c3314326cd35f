package vesperfx.bounce;

import com.jme3.bounding.BoundingVolume;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import vesperfx.core.internal.Growth;

/** The glowing meshes under an {@link AreaLightControl}. Paths start on them, as densely as they are bright. */
final class GlowSource extends Source {
    /** Places in a triangle at which its brightness is judged. */
    private static final float[] PROBES = {0.333f, 0.333f, 0.667f, 0.167f, 0.167f, 0.667f, 0.167f, 0.167f};

    private final AreaLightControl control;
    private final List<Piece> pieces = new ArrayList<>();
    private final Probe at = new Probe();
    private final ColorRGBA glow = new ColorRGBA();
    private final Vector3f first = new Vector3f();
    private final Vector3f second = new Vector3f();
    private final Vector3f corner = new Vector3f();

    /** The running sum of area times brightness, over the triangles of all the pieces. */
    private float[] sums = new float[0];

    private int triangles;
    private float litArea;

    /** Sums up the pieces as they were when the sums were made. */
    private long fingerprint;

    private boolean found;

    GlowSource(AreaLightControl control) {
        this.control = control;
    }

    @Override
    Object owner() {
        return control;
    }

    @Override
    boolean isItselfALight() {
        return true;
    }

    @Override
    void follow(Snapshot scene, boolean sceneChanged, Vector3f eye, float range) {
        if (sceneChanged || !found) {
            found = true;
            revision++;
            findPieces(scene);
        }
        color.set(ColorRGBA.White).multLocal(control.getStrength());
        BoundingVolume bound = control.getSpatial().getWorldBound();
        claim = triangles > 0 && sums[triangles - 1] > 0 && bound != null
                ? claimAt(bound.distanceToEdge(eye), range)
                : 0;
    }

    @Override
    boolean start(int path, Snapshot scene, Photon photon) {
        if (triangles == 0) {
            return false;
        }
        float total = sums[triangles - 1];
        float pick = stride(path, 0.75487767) * total;
        int index = 0;
        for (int step = Integer.highestOneBit(triangles); step > 0; step >>= 1) {
            index += index + step < triangles && sums[index + step - 1] <= pick ? step : 0;
        }
        float before = index == 0 ? 0 : sums[index - 1];
        float share = sums[index] - before;
        int owner = 0;
        while (index >= scene.shapeOf(pieces.get(owner)).triangles()) {
            index -= scene.shapeOf(pieces.get(owner++)).triangles();
        }
        Piece piece = pieces.get(owner);
        // What is left of the number that chose the triangle places the point in it.
        float outwards = FastMath.sqrt((pick - before) / share);
        float across = stride(path, 0.56984029);
        at.triangle = index;
        at.u = outwards * across;
        at.v = outwards * (1 - across);
        piece.edges(scene.shapeOf(piece), index, photon.position, first, second);
        photon.position.scaleAdd(at.u, first, photon.position).scaleAdd(at.v, second, photon.position);
        float area = first.cross(second, photon.normal).length() / 2 * sidesOf(piece);
        boolean turned = piece.front == 0 ? stride(path, 0.41421356) < 0.5f : piece.front < 0;
        photon.normal.normalizeLocal().multLocal(turned ? -1 : 1);
        scene.colorAt(piece, piece.glow, at, photon.power).multLocal(area * total / share);
        photon.area = litArea;
        return share > 0;
    }

    private void findPieces(Snapshot scene) {
        pieces.clear();
        long present = 0;
        List<Piece> all = scene.pieces();
        for (int i = 0; i < all.size(); i++) {
            Piece piece = all.get(i);
            if (!piece.glow.isBlack() && isOwn(piece.geometry)) {
                pieces.add(piece);
                present = 31 * present + piece.glowStamp();
            }
        }
        if (present != fingerprint) {
            fingerprint = present;
            triangles = 0;
            litArea = 0;
            for (int i = 0; i < pieces.size(); i++) {
                weigh(pieces.get(i), scene);
            }
        }
    }

    /** A mesh belongs to the nearest control above it, so that none shines twice. */
    private boolean isOwn(Spatial geometry) {
        for (Spatial each = geometry; each != null; each = each.getParent()) {
            AreaLightControl nearest = each.getControl(AreaLightControl.class);
            if (nearest != null) {
                return nearest == control;
            }
        }
        return false;
    }

    private void weigh(Piece piece, Snapshot scene) {
        Shape shape = scene.shapeOf(piece);
        sums = Growth.atLeast(sums, triangles + shape.triangles());
        for (at.triangle = 0; at.triangle < shape.triangles(); at.triangle++) {
            // A map may glow between the places that are looked at, so no triangle with one is ruled out.
            float brightness = piece.glow.image == null ? 0 : 0.02f * brightnessOf(piece.glow.color);
            for (int i = 0; i < PROBES.length; i += 2) {
                at.u = PROBES[i];
                at.v = PROBES[i + 1];
                brightness += brightnessOf(scene.colorAt(piece, piece.glow, at, glow)) / 4;
            }
            piece.edges(shape, at.triangle, corner, first, second);
            float area = first.crossLocal(second).length() / 2 * sidesOf(piece);
            float own = Float.isFinite(area * brightness) ? area * Math.max(brightness, 0) : 0;
            litArea += own > 0 ? area : 0;
            sums[triangles] = own + (triangles == 0 ? 0 : sums[triangles - 1]);
            triangles++;
        }
        scene.spent += (float) shape.triangles() / 8;
    }

    /** A sequence of its own, which leaves the best of {@link Path#chance} to the first ray. */
    private static float stride(int path, double step) {
        return (float) ((0.5 + path * step) % 1) * 0.999999f;
    }

    private static float sidesOf(Piece piece) {
        return piece.front == 0 ? 2 : 1;
    }

    private static float brightnessOf(ColorRGBA color) {
        return color.r + color.g + color.b;
    }
}
