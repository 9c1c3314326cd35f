package vesperfx.weather;

import com.jme3.export.InputCapsule;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.OutputCapsule;
import com.jme3.export.Savable;
import com.jme3.math.Vector3f;
import java.io.IOException;
import vesperfx.core.internal.setting.Range;

/** A point or a line in the world from which a {@link DripFilter} lets water drip. It never changes. */
public final class DripEmitter implements Savable {
    private static final Range RATE = Range.between(0, 1000).in("drips a second");

    private Vector3f start = new Vector3f();
    private Vector3f end = new Vector3f();
    private float rate;

    /** For the importer only. */
    public DripEmitter() {}

    /** Makes a point, such as a gutter's spout, with 0 to 1,000 drips a second. */
    public DripEmitter(Vector3f point, float dripsPerSecond) {
        this(point, point, dripsPerSecond);
    }

    /** Makes a line, such as a wire, with 0 to 1,000 drips a second along the whole of it. */
    public DripEmitter(Vector3f start, Vector3f end, float dripsPerSecond) {
        set(start, end, dripsPerSecond);
    }

    /** Returns a copy of one end. */
    public Vector3f getStart() {
        return start.clone();
    }

    /** Returns a copy of the other end. */
    public Vector3f getEnd() {
        return end.clone();
    }

    /** Returns the drips a second. */
    public float getRate() {
        return rate;
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        OutputCapsule capsule = exporter.getCapsule(this);
        capsule.write(start, "Start", null);
        capsule.write(end, "End", null);
        capsule.write(rate, "Rate", Float.NaN);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        InputCapsule capsule = importer.getCapsule(this);
        try {
            set(
                    (Vector3f) capsule.readSavable("Start", null),
                    (Vector3f) capsule.readSavable("End", null),
                    capsule.readFloat("Rate", 0));
        } catch (IllegalArgumentException e) {
            throw new IOException("A saved DripEmitter is invalid: " + e.getMessage(), e);
        }
    }

    private void set(Vector3f newStart, Vector3f newEnd, float newRate) {
        if (!Vector3f.isValidVector(newStart) || !Vector3f.isValidVector(newEnd)) {
            throw new IllegalArgumentException(
                    "A DripEmitter's ends must be finite, but were " + newStart + " and " + newEnd);
        }
        rate = RATE.check("Rate", newRate);
        start = newStart.clone();
        end = newEnd.clone();
    }
}
