package vesperfx.material;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The curves of a head of hair, in the space of its mesh. Each bends under its weight, and slides over the mesh. */
final class Strands {
    private static final int HULL_POINTS = 30_000;
    private static final int IN_A_LOCK = 30;
    private static final int MOST_STEPS = 128;

    /** The longest, in the mesh's units. */
    final float length;

    final int segments;

    /** For each strand and each of its points: the way from the root, and the normal of the surface under it. */
    final Vector3f[][] offsets;

    final Vector3f[][] normals;

    private final HairStyle style;
    private final Vector3f up;
    private final List<Scalp.Root> hull;
    private final Nearest nearest;
    private final Random random = new Random(2);

    Strands(
            HairStyle style,
            Scalp scalp,
            List<Scalp.Root> roots,
            ToDoubleFunction<Scalp.Root> shares,
            Function<Scalp.Root, Vector3f> leaning) {
        this.style = style;
        length = style.getLength() / scalp.scale;
        segments = style.getSegments();
        up = scalp.up;
        float lockReach = 1.5f * FastMath.sqrt(scalp.areaOfLast() * IN_A_LOCK / (float) roots.size());
        hull = scalp.scatter(HULL_POINTS, root -> 1);
        nearest = new Nearest(hull, 2.5f * FastMath.sqrt(scalp.area() / HULL_POINTS));
        offsets = new Vector3f[roots.size()][segments + 1];
        normals = new Vector3f[roots.size()][segments + 1];
        // The first strands lead the locks, and are the last to be thinned out.
        Nearest leaders = new Nearest(roots.subList(0, roots.size() / IN_A_LOCK), lockReach);
        float[] lengths = new float[roots.size()];
        for (int i = 0; i < roots.size(); i++) {
            Scalp.Root root = roots.get(i);
            lengths[i] = length * (float) shares.applyAsDouble(root) * (1 - style.getFrizz() * random.nextFloat());
            grow(i, root, lengths[i], leaning.apply(root));
            int leader = leaders.find(root.point);
            if (leader >= 0 && leader < i && roots.get(leader).normal.dot(root.normal) > 0.7f) {
                gather(
                        i,
                        leader,
                        roots.get(leader).point.subtract(root.point),
                        lengths[leader] / Math.max(lengths[i], 1e-20f));
            } else {
                curl(i, lengths[i]);
            }
        }
    }

    float totalLength() {
        double sum = 1e-20;
        for (Vector3f[] strand : offsets) {
            for (int i = 0; i < segments; i++) {
                sum += strand[i].distance(strand[i + 1]);
            }
        }
        return (float) sum;
    }

    private void grow(int strand, Scalp.Root root, float own, Vector3f leaning) {
        Vector3f normal = root.normal.clone();
        Vector3f lean = leaning.subtract(normal.mult(leaning.dot(normal)));
        // Where the comb runs into the surface, hair parts gradually.
        lean.divideLocal(Math.max(lean.length(), 0.3f));
        float angle = style.getLift() * FastMath.HALF_PI;
        Vector3f way = lean.mult(FastMath.cos(angle)).addLocal(normal.mult(FastMath.sin(angle) + 1e-3f));
        way.normalizeLocal()
                .addLocal(jitter().multLocal(0.35f * style.getFrizz()))
                .normalizeLocal();
        int steps = Math.max(
                1, Math.min((int) Math.ceil(1.5f * own / (nearest.reach * (float) segments)), MOST_STEPS / segments));
        Vector3f weight = up.mult(-12 * style.getDroop() * style.getDroop() / (float) (steps * segments));
        Vector3f slack = lean.mult(0.3f * weight.length());
        float volume = random.nextFloat() * style.getLift() * style.getDroop() * 0.35f * own;
        Vector3f point = root.point.clone();
        for (int i = 0; i <= segments; i++) {
            float share = (float) i / segments;
            normals[strand][i] = normal.clone();
            offsets[strand][i] = point.subtract(root.point).addLocal(normal.mult(volume * FastMath.sqrt(share)));
            for (int step = 0; step < steps && i < segments; step++) {
                way.addLocal(weight).addLocal(slack).normalizeLocal();
                point.scaleAdd(own / (float) (steps * segments), way, point);
                slide(point, way, normal);
            }
        }
    }

    /** Keeps a point out of the mesh. */
    private void slide(Vector3f point, Vector3f way, Vector3f normal) {
        int found = nearest.find(point);
        Scalp.Root under = found < 0 ? null : hull.get(found);
        // The far side of a thin part is no obstacle.
        if (under != null && under.normal.dot(normal) > -0.3f) {
            normal.interpolateLocal(under.normal, 0.5f).normalizeLocal();
            float sunk = 0.1f * Math.min(nearest.reach, length / 4)
                    - (point.dot(under.normal) - under.point.dot(under.normal));
            if (sunk > 0) {
                point.scaleAdd(sunk, under.normal, point);
                way.scaleAdd(Math.max(-way.dot(under.normal), 0), under.normal, way);
            }
        }
    }

    /** Draws a strand towards its lock's leader, unless that is of another length, as across a parting of the map. */
    private void gather(int strand, int leader, Vector3f apart, float ratio) {
        float pull = ratio > 0.6f && ratio < 1.7f ? style.getClumping() : 0;
        for (int i = 1; i <= segments; i++) {
            float share = (float) i / segments;
            Vector3f led = offsets[leader][i].divide(pull > 0 ? ratio : 1);
            // Curls are the lock's, so that they show.
            offsets[strand][i].interpolateLocal(led, pull > 0 && style.getCurls() > 0 ? 0.85f : pull * share);
            offsets[strand][i].addLocal(apart.mult(pull * share));
        }
    }

    private void curl(int strand, float own) {
        float phase = FastMath.TWO_PI * random.nextFloat();
        float radius = own * Math.min(style.getCurls(), 1) * 0.13f / Math.max(style.getCurls(), 1);
        Vector3f way = offsets[strand][segments].normalize();
        Vector3f side = way.cross(jitter()).normalizeLocal();
        for (int i = 1; i <= segments; i++) {
            float angle = phase + FastMath.TWO_PI * style.getCurls() * (float) i / (float) segments;
            Vector3f around =
                    side.mult(FastMath.cos(angle)).addLocal(way.cross(side).multLocal(FastMath.sin(angle)));
            offsets[strand][i].addLocal(around.addLocal(normals[strand][i]).multLocal(radius));
        }
    }

    private Vector3f jitter() {
        return new Vector3f(
                (float) random.nextGaussian(), (float) random.nextGaussian(), (float) random.nextGaussian());
    }
}
