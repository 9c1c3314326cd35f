package vesperfx.sky;

import com.jme3.export.InputCapsule;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import vesperfx.core.internal.setting.Range;

/** Things at hours of the day, in a ring that closes at midnight. */
final class Timeline<T> {
    static final Range HOURS = Range.between(0, 24).in("hours");

    private final List<Float> hours = new ArrayList<>();
    private final List<T> things = new ArrayList<>();

    /** Checks an hour, and takes 24 as 0. */
    static float wrapped(float hour) {
        return Math.abs(HOURS.check("Hour", hour) % 24);
    }

    static void checkVersion(InputCapsule capsule, int known, String what) throws IOException {
        int version = capsule.readInt("Version", 0);
        if (version < 1 || version > known) {
            throw new IOException(
                    "The saved " + what + " has version " + version + ", and this VesperFX reads up to " + known);
        }
    }

    int size() {
        return things.size();
    }

    /** The index of what stands at an hour; or, as a search gives it, less than 0. */
    int indexOf(float hour) {
        return Collections.binarySearch(hours, wrapped(hour));
    }

    void put(float hour, T thing) {
        remove(hour);
        int index = -1 - indexOf(hour);
        hours.add(index, wrapped(hour));
        things.add(index, thing);
    }

    boolean remove(float hour) {
        int index = indexOf(hour);
        if (index >= 0) {
            hours.remove(index);
            things.remove(index);
        }
        return index >= 0;
    }

    void clear() {
        hours.clear();
        things.clear();
    }

    float[] hours() {
        float[] all = new float[size()];
        for (int i = 0; i < all.length; i++) {
            all[i] = hours.get(i);
        }
        return all;
    }

    /** Any index will do: they go round. */
    T get(int index) {
        return things.get(Math.floorMod(index, size()));
    }

    /** The index of the last at or before an hour, which is -1 for yesterday's. */
    int before(double hour) {
        int index = size() - 1;
        while (index >= 0 && hours.get(index) > hour) {
            index--;
        }
        return index;
    }

    /** How far an hour has come from the last towards the next. */
    float progress(double hour) {
        int index = before(hour);
        double from = index < 0 ? hours.get(size() - 1) - 24.0 : hours.get(index);
        double to = index == size() - 1 ? hours.get(0) + 24.0 : hours.get(index + 1);
        return (float) ((hour - from) / (to - from));
    }
}
