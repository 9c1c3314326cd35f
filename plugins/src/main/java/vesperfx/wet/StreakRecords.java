package vesperfx.wet;

import com.jme3.math.Vector3f;
import java.util.Arrays;
import vesperfx.core.internal.Growth;
import vesperfx.core.internal.Rects;
import vesperfx.core.internal.View;
import vesperfx.core.internal.ViewCamera;
import vesperfx.core.internal.light.LampRecord;
import vesperfx.core.internal.light.LampSink;

/**
 * The lamps whose streaks may be in view, for {@code Wedge.glsllib}. A record is, in view space: position and radius;
 * intensity and the wedge's length; the cone; and the wedge's level axis.
 */
final class StreakRecords extends LampSink {
    static final int MOST = 256;

    private static final int FLOATS = 16;

    /** {@code Wedge.glsllib} has the same numbers. */
    private static final float LEAN = 0.17f;

    private static final float LAMP_RADIUS = 0.2f;

    /** The radius that stands for a lamp's strength, if its own is greater or it has none. */
    private static final float LONGEST_REACH = 40;

    /** The tangent of the steepest look at the ground that shows streaks. */
    private static final float STEEPEST = 1.7f;

    /** A lamp whose light at the eye is less than this shows in no water. */
    private static final float FAINTEST = 2e-4f;

    private final View view;
    private final Vector3f place = new Vector3f();
    private final Vector3f side = new Vector3f();
    private final Vector3f up = new Vector3f();
    private final Vector3f corner = new Vector3f();
    private float[] records = new float[0];
    private float[] weights = new float[0];
    private float[] sorted = new float[0];
    private int count;
    private boolean cones;

    StreakRecords(View view) {
        this.view = view;
    }

    /** Uploads the brightest, and returns their number. Those that are about to drop out fade. */
    int uploadTo(Rects rects) {
        count = 0;
        cones = false;
        view.camera().directionToView(Vector3f.UNIT_Y, up);
        view.lights().addLampsTo(this);
        float cut = FAINTEST;
        if (count > MOST) {
            sorted = Growth.atLeast(sorted, count);
            System.arraycopy(weights, 0, sorted, 0, count);
            Arrays.sort(sorted, 0, count);
            cut = Math.max(cut, sorted[count - MOST - 1]);
        }
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (weights[i] > cut) {
                System.arraycopy(records, i * FLOATS, records, kept * FLOATS, FLOATS);
                for (int channel = 4; channel < 7; channel++) {
                    records[kept * FLOATS + channel] *= Math.min(1, weights[i] / cut - 1);
                }
                kept++;
            }
        }
        rects.upload(records, kept * FLOATS);
        return kept;
    }

    boolean hasCones() {
        return cones;
    }

    @Override
    protected void add(float[] lamps, int at, float factor, float keys) {
        ViewCamera camera = view.camera();
        camera.pointToView(place.set(lamps[at], lamps[at + 1], lamps[at + 2]), place);
        // Away from a lamp, stock falloff is the colour times the radius over the squared distance.
        float radius = Math.min(lamps[at + LampRecord.RADIUS], LONGEST_REACH);
        int color = at + LampRecord.COLOR;
        float brightest = factor * radius * Math.max(lamps[color], Math.max(lamps[color + 1], lamps[color + 2]));
        float weight = brightest / (camera.isParallel() ? radius * radius : place.lengthSquared() + radius);
        (camera.isParallel() ? side.set(0, 0, -1) : side.set(place)).crossLocal(up);
        float length = camera.isParallel() ? 4 * radius : place.dot(up) + STEEPEST * side.length();
        if (!(weight > FAINTEST && length > 0 && side.lengthSquared() > 1e-6f)
                || !mayShow(side.normalizeLocal(), length)) {
            return;
        }
        records = Growth.atLeast(records, (count + 1) * FLOATS);
        weights = Growth.atLeast(weights, count + 1);
        int record = count * FLOATS;
        weights[count++] = weight;
        cones |= LampRecord.hasCone(lamps, at);
        put(record, place, radius);
        corner.set(lamps[color], lamps[color + 1], lamps[color + 2]).multLocal(factor * radius);
        put(record + 4, corner, length);
        int axis = at + LampRecord.AXIS;
        camera.directionToView(corner.set(lamps[axis], lamps[axis + 1], lamps[axis + 2]), corner);
        put(record + 8, corner, lamps[at + LampRecord.CONE_OFFSET]);
        put(record + 12, side, 0);
    }

    /** False if the wedge's corners are all beyond one edge of the screen, or behind the camera. */
    private boolean mayShow(Vector3f across, float length) {
        int allBeyond = 31;
        for (int i = 0; i < 4; i++) {
            float drop = i < 2 ? 0 : length;
            corner.scaleAdd(-drop, up, place);
            corner.scaleAdd((i % 2 == 0 ? -1 : 1) * (LEAN * drop + LAMP_RADIUS), across, corner);
            float w = view.camera().projection().multProj(corner, corner);
            allBeyond &= (corner.x < -w ? 1 : 0)
                    | (corner.x > w ? 2 : 0)
                    | (corner.y < -w ? 4 : 0)
                    | (corner.y > w ? 8 : 0)
                    | (w <= 0 ? 16 : 0);
        }
        return allBeyond == 0;
    }

    private void put(int at, Vector3f vector, float fourth) {
        records[at] = vector.x;
        records[at + 1] = vector.y;
        records[at + 2] = vector.z;
        records[at + 3] = fourth;
    }
}
