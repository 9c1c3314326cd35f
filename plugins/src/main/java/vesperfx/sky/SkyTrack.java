package vesperfx.sky;

import com.jme3.export.InputCapsule;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.OutputCapsule;
import com.jme3.export.Savable;
import com.jme3.math.ColorRGBA;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.setting.Checks;

/**
 * The course of a day, as {@link SkyKey}s at some hours. The sun goes the shortest way from each to the next, and the
 * last leads to the first. It can be saved as a {@code .j3o}, and edited while a {@link SkyState} shows it.
 */
public final class SkyTrack implements Savable {
    private static final int VERSION = 1;

    /** The hour, the sun's elevation and azimuth, haze and ozone. The sun lingers at the horizon, in thicker air. */
    private static final float[][] DAY = {
        {0, -42, 0, 0.12f, 1},
        {3.5f, -18, 52, 0.12f, 1},
        {5.2f, -4.5f, 74, 0.1f, 1.1f},
        {6, 0, 80, 0.12f, 0.9f},
        {6.4f, 2.5f, 83, 0.15f, 0.9f},
        {7.3f, 11, 92, 0.15f, 1},
        {9.5f, 42, 124, 0.12f, 1},
        {12, 58, 180, 0.1f, 1},
        {14.5f, 42, 236, 0.12f, 1},
        {16.7f, 11, 268, 0.2f, 0.9f},
        {17.6f, 2.5f, 277, 0.25f, 0.7f},
        {18, 0, 280, 0.22f, 0.7f},
        {18.8f, -4.5f, 286, 0.14f, 1},
        {20.5f, -18, 308, 0.12f, 1}
    };

    final Timeline<SkyKey> keys = new Timeline<>();

    /** Makes a clear day from 6 to 18, with the lamps on from 17.6 to 6.4. */
    public SkyTrack() {
        for (float[] values : DAY) {
            SkyKey key = new SkyKey();
            key.setSunElevation(values[1]);
            key.setSunAzimuth(values[2]);
            key.setHaze(values[3]);
            key.setOzone(values[4]);
            // A player has to see where the sun does not reach.
            key.setAmbientTint(
                    values[1] < 3
                            ? new ColorRGBA(1.3f, 1.45f, 1.75f, 1)
                                    .multLocal(values[1] < -10 ? 1.7f : 1)
                                    .setAlpha(1)
                            : ColorRGBA.White);
            key.setLampsOn(values[0] < 6.4f || values[0] >= 17.6f);
            keys.put(values[0], key);
        }
    }

    /** Makes a track of one key, at hour 0. Until it has more, the sun stands still. */
    public SkyTrack(SkyKey only) {
        keys.put(0, Checks.given("Key", only));
    }

    /** Returns the hours that have keys, in order. */
    public float[] getHours() {
        return keys.hours();
    }

    /** Returns the key of an hour (0 to 24), which may be edited in place; or null if there is none. */
    public @Nullable SkyKey getKey(float hour) {
        int index = keys.indexOf(hour);
        return index < 0 ? null : keys.get(index);
    }

    /** Puts a key at an hour (0 to 24), in place of any that was there. It is not copied. */
    public void setKey(float hour, SkyKey key) {
        keys.put(hour, Checks.given("Key", key));
    }

    /**
     * Removes the key of an hour, and returns whether there was one.
     *
     * @throws IllegalStateException if it is the only key
     */
    public boolean removeKey(float hour) {
        if (keys.size() == 1 && keys.indexOf(hour) == 0) {
            throw new IllegalStateException("A SkyTrack must keep one key");
        }
        return keys.remove(hour);
    }

    /** Returns a new key with the blend at an hour (0 to 24): the start for one that is to go there. */
    public SkyKey sample(float hour) {
        Moment moment = new Moment();
        moment.blend(this, Timeline.wrapped(hour));
        return moment.toKey();
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        OutputCapsule capsule = exporter.getCapsule(this);
        capsule.write(VERSION, "Version", 0);
        capsule.write(keys.hours(), "Hours", null);
        Savable[] all = new Savable[keys.size()];
        Arrays.setAll(all, keys::get);
        capsule.write(all, "Keys", null);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        InputCapsule capsule = importer.getCapsule(this);
        Timeline.checkVersion(capsule, VERSION, "SkyTrack");
        float[] hours = capsule.readFloatArray("Hours", new float[0]);
        Savable[] all = capsule.readSavableArray("Keys", new Savable[0]);
        if (all.length == 0 || all.length != hours.length || !Arrays.stream(all).allMatch(SkyKey.class::isInstance)) {
            throw new IOException("The saved SkyTrack is damaged: its keys are missing or invalid");
        }
        keys.clear();
        for (int i = 0; i < all.length; i++) {
            keys.put(hours[i], (SkyKey) all[i]);
        }
    }
}
