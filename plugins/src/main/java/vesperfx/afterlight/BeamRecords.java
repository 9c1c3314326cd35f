package vesperfx.afterlight;

import com.jme3.light.Light;
import com.jme3.math.Vector3f;
import java.util.function.Predicate;
import vesperfx.core.internal.Growth;
import vesperfx.core.internal.Rects;
import vesperfx.core.internal.ScreenBounds;
import vesperfx.core.internal.View;
import vesperfx.core.internal.light.LampRecord;
import vesperfx.core.internal.light.LampSink;
import vesperfx.core.internal.light.LightLists;
import vesperfx.core.internal.light.ViewFrustum;
import vesperfx.core.internal.light.ViewShadows;

/**
 * The lamps whose reach is in view, each as a rectangle on the screen and a {@link LampRecord}, with the rectangle's
 * depth in place of the keys; and then its slot of {@link ViewShadows}.
 */
final class BeamRecords extends LampSink {
    private static final int FLOATS = 4 + LampRecord.FLOATS + 4;

    private final View view;
    private final ViewFrustum frustum = new ViewFrustum();
    private final LampRecord lamp = new LampRecord();
    private final ScreenBounds bounds = new ScreenBounds();
    private final Vector3f[] box = {new Vector3f(), new Vector3f(), new Vector3f(), new Vector3f()};
    private Predicate<Light> chosen = light -> true;
    private boolean takesBulk;
    private float reach;
    private float[] records = new float[0];
    private int count;
    private int slot;
    private boolean anySlot;

    BeamRecords(View view) {
        this.view = view;
    }

    void gather(Predicate<Light> test, boolean bulk, float longestReach) {
        chosen = test;
        takesBulk = bulk;
        reach = longestReach;
        count = 0;
        anySlot = false;
        frustum.fit(view.camera(), Float.POSITIVE_INFINITY, 0);
        view.lights().addLampsTo(this);
    }

    int count() {
        return count;
    }

    /** Whether any has a shadow or a picture. */
    boolean anyIsShadowed() {
        return anySlot;
    }

    void uploadTo(Rects rects) {
        rects.upload(records, count * FLOATS);
    }

    @Override
    public boolean add(Light light, float factor, float keys) {
        slot = ViewShadows.of(view).slotOf(light);
        return !chosen.test(light) || super.add(light, factor, keys);
    }

    @Override
    public void addAll(float[] lamps, int size, float factor) {
        slot = 0;
        if (takesBulk) {
            super.addAll(lamps, size, factor);
        }
    }

    @Override
    protected void add(float[] lamps, int at, float factor, float keys) {
        float radius = Math.min(lamps[at + LampRecord.RADIUS], reach);
        if (count == LightLists.MOST_IN_VIEW || !lamp.encode(lamps, at, factor, radius, view, frustum)) {
            return;
        }
        float[] sphere = lamp.sphere();
        box[0].set(sphere[0], sphere[1], -sphere[2]);
        box[1].set(sphere[3], 0, 0);
        box[2].set(0, sphere[3], 0);
        box[3].set(0, 0, sphere[3]);
        records = Growth.atLeast(records, (count + 1) * FLOATS);
        if (bounds.find(view.camera(), box, records, count * FLOATS)) {
            lamp.values()[LampRecord.KEYS] = bounds.nearest();
            records[count * FLOATS + 4 + LampRecord.FLOATS] = (float) slot;
            anySlot |= slot > 0;
            System.arraycopy(lamp.values(), 0, records, count++ * FLOATS + 4, LampRecord.FLOATS);
        }
    }
}
