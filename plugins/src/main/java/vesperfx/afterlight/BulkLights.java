package vesperfx.afterlight;

import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.Savable;
import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import java.io.IOException;
import java.util.Arrays;
import vesperfx.core.internal.Growth;
import vesperfx.core.internal.light.LampRecord;
import vesperfx.core.internal.light.LampSink;
import vesperfx.core.internal.setting.Checks;

/**
 * Point and spot lights in one flat array, for very large numbers: 48 bytes each, and no object. Give the set to one or
 * more {@link AfterlightFilter}s, and its lights shine like any other afterlight.
 *
 * <p>A light is known by the number that adding it returned, until it is removed. A later light may then get that
 * number. Arguments are copied, so one vector or colour can serve for all.
 */
public final class BulkLights implements Savable {
    private static final int FLOATS = LampRecord.FLOATS;

    private final float[] packed = new float[FLOATS];
    private final PointLight point = new PointLight();
    /** Lamps in world space. A gap has a radius of 0. */
    private float[] lamps = new float[0];

    private int[] gaps = new int[0];
    private int gapCount;
    private int slots;

    /** Makes an empty set. */
    public BulkLights() {}

    /**
     * Adds a point light, and returns its number.
     *
     * @param radius in world units, at least 0. As in stock jME, 0 and infinity reach everything
     */
    public int add(Vector3f position, ColorRGBA color, float radius) {
        point.setPosition(Checks.given("position", position));
        point.setColor(Checks.given("color", color));
        point.setRadius(radius);
        return add(point);
    }

    /**
     * Adds a copy of a point or spot light as it is now, and returns its number.
     *
     * @throws IllegalArgumentException for another kind of light, or one that holds a NaN or a direction of zero
     * @throws IllegalStateException if the set already has {@link AfterlightFilter#MAX_LIGHTS}
     */
    public int add(Light light) {
        pack(light);
        if (size() == AfterlightFilter.MAX_LIGHTS) {
            throw new IllegalStateException("BulkLights takes at most " + AfterlightFilter.MAX_LIGHTS + " lights");
        }
        int number = gapCount > 0 ? gaps[--gapCount] : slots++;
        lamps = Growth.atLeast(lamps, slots * FLOATS);
        System.arraycopy(packed, 0, lamps, number * FLOATS, FLOATS);
        return number;
    }

    /** Makes a light a copy of another: the way to change its radius, direction or angles. */
    public void set(int number, Light light) {
        pack(light);
        System.arraycopy(packed, 0, lamps, start(number), FLOATS);
    }

    /** Returns where a light is, in {@code store}. */
    public Vector3f getPosition(int number, Vector3f store) {
        int at = start(number);
        return store.set(lamps[at], lamps[at + 1], lamps[at + 2]);
    }

    /** Moves a light to a finite place in world space. */
    public void setPosition(int number, Vector3f position) {
        Checks.given("position", position);
        write(start(number), position.x, position.y, position.z, "position");
    }

    /** Gives a light a finite, linear colour. A black light costs next to nothing. */
    public void setColor(int number, ColorRGBA color) {
        Checks.given("color", color);
        write(start(number) + LampRecord.COLOR, color.r, color.g, color.b, "color");
    }

    /** Removes a light. The others keep their numbers. */
    public void remove(int number) {
        lamps[start(number) + LampRecord.RADIUS] = 0;
        gaps = Growth.atLeast(gaps, gapCount + 1);
        gaps[gapCount++] = number;
    }

    /** Removes every light. Numbers then start from 0 again. */
    public void clear() {
        slots = 0;
        gapCount = 0;
    }

    /** Returns how many lights there are. */
    public int size() {
        return slots - gapCount;
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        exporter.getCapsule(this).write(Arrays.copyOf(lamps, slots * FLOATS), "Lamps", null);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        float[] saved = importer.getCapsule(this).readFloatArray("Lamps", new float[0]);
        if (saved.length % FLOATS != 0 || saved.length / FLOATS > AfterlightFilter.MAX_LIGHTS) {
            throw new IOException("Saved BulkLights are damaged: they hold " + saved.length + " numbers");
        }
        clear();
        lamps = saved;
        slots = saved.length / FLOATS;
        for (int number = slots - 1; number >= 0; number--) {
            if (!(lamps[number * FLOATS + LampRecord.RADIUS] > 0)) {
                gaps = Growth.atLeast(gaps, gapCount + 1);
                gaps[gapCount++] = number;
            } else if (!LampRecord.isUsable(lamps, number * FLOATS)) {
                throw new IOException("Saved BulkLights are damaged: light " + number + " is not finite");
            }
        }
    }

    void addTo(LampSink sink, float factor) {
        sink.addAll(lamps, slots, factor);
    }

    private void pack(Light light) {
        LampRecord.requireLamp("BulkLights", light);
        if (!LampRecord.pack(light, packed, 0)) {
            throw new IllegalArgumentException("BulkLights cannot take a light that holds " + LightSet.UNUSABLE);
        }
    }

    private int start(int number) {
        if (number < 0 || number >= slots || !(lamps[number * FLOATS + LampRecord.RADIUS] > 0)) {
            throw new IllegalArgumentException("There is no light number " + number + " in these BulkLights");
        }
        return number * FLOATS;
    }

    private void write(int at, float x, float y, float z, String name) {
        if (!Float.isFinite(x + y + z)) {
            throw new IllegalArgumentException(name + " must be finite, but was " + x + ", " + y + ", " + z);
        }
        lamps[at] = x;
        lamps[at + 1] = y;
        lamps[at + 2] = z;
    }
}
