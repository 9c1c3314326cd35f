package vesperfx.core.internal.light;

import vesperfx.core.internal.Growth;

/** The lamps that one camera can see, in view space, packed as {@code LightLists.glsllib} reads them. */
final class LightRecords {
    private float[] records = new float[0];
    private float[] globalRecords = new float[0];
    private float[] spheres = new float[0];
    private int bounded;
    private int global;
    private int boundedBefore;
    private int globalBefore;
    private boolean changed;
    private boolean cones;

    void begin() {
        bounded = 0;
        global = 0;
        cones = false;
    }

    void add(LampRecord lamp, ViewFrustum frustum) {
        float[] sphere = lamp.sphere();
        cones |= LampRecord.hasCone(lamp.values(), 0);
        if (frustum.isInside(sphere[0], sphere[1], sphere[2], sphere[3])) {
            globalRecords = store(globalRecords, global++, lamp.values());
        } else {
            spheres = store(spheres, bounded, sphere);
            records = store(records, bounded++, lamp.values());
        }
    }

    /** Returns whether any record differs from that of the last round. */
    boolean finish() {
        records = Growth.atLeast(records, count() * LampRecord.FLOATS);
        System.arraycopy(globalRecords, 0, records, bounded * LampRecord.FLOATS, global * LampRecord.FLOATS);
        boolean differs = changed || bounded != boundedBefore || global != globalBefore;
        boundedBefore = bounded;
        globalBefore = global;
        changed = false;
        return differs;
    }

    /** The bounded lights, then the global ones. */
    float[] records() {
        return records;
    }

    /** For each bounded light: x, y, distance along the view axis, and radius of a sphere that holds its reach. */
    float[] spheres() {
        return spheres;
    }

    boolean hasCones() {
        return cones;
    }

    int count() {
        return bounded + global;
    }

    /** The others reach the whole view, and so are in no list. */
    int boundedCount() {
        return bounded;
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
