package vesperfx.afterlight;

import com.jme3.light.Light;
import vesperfx.core.internal.Growth;
import vesperfx.core.internal.LampRecord;
import vesperfx.core.internal.ViewCamera;

/** The lights that one camera can see, in view space, packed as {@code LightLists.glsllib} reads them. */
final class LightRecords {
    private final LampRecord lamp = new LampRecord();
    private final float[] record = lamp.values();
    private final float[] sphere = lamp.sphere();
    private float[] records = new float[0];
    private float[] globalRecords = new float[0];
    private float[] spheres = new float[0];
    private int bounded;
    private int global;
    private boolean changed;

    /** Packs the visible lights, and returns whether any record differs from that of the last call. */
    boolean pack(LightSet lights, ViewCamera camera, ViewFrustum frustum) {
        int boundedBefore = bounded;
        int globalBefore = global;
        bounded = 0;
        global = 0;
        changed = false;
        for (int i = 0; i < lights.size(); i++) {
            Light light = lights.get(i);
            if (!light.isEnabled()) {
                continue;
            }
            if (!lamp.encode(light, camera)) {
                lights.reportUnusable(light);
            } else if (record[4] != 0 || record[5] != 0 || record[6] != 0) {
                keepIfVisible(frustum);
            }
        }
        records = Growth.atLeast(records, (bounded + global) * LampRecord.FLOATS);
        System.arraycopy(globalRecords, 0, records, bounded * LampRecord.FLOATS, global * LampRecord.FLOATS);
        return changed || bounded != boundedBefore || global != globalBefore;
    }

    /** The bounded lights, then the global ones. */
    float[] records() {
        return records;
    }

    /** For each bounded light: x, y, distance along the view axis, and radius of a sphere that holds its reach. */
    float[] spheres() {
        return spheres;
    }

    int boundedCount() {
        return bounded;
    }

    /** How many lights reach the whole view, and so are in no list. */
    int globalCount() {
        return global;
    }

    private void keepIfVisible(ViewFrustum frustum) {
        if (frustum.isInside(sphere[0], sphere[1], sphere[2], sphere[3])) {
            globalRecords = store(globalRecords, global++, record);
        } else if (frustum.touches(sphere[0], sphere[1], sphere[2], sphere[3])) {
            spheres = store(spheres, bounded, sphere);
            records = store(records, bounded++, record);
        }
    }

    private float[] store(float[] array, int index, float[] values) {
        int start = index * values.length;
        float[] grown = Growth.atLeast(array, start + values.length);
        for (int i = 0; i < values.length; i++) {
            changed |= grown[start + i] != values[i];
            grown[start + i] = values[i];
        }
        return grown;
    }
}
