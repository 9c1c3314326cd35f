package vesperfx.afterlight;

import com.jme3.light.Light;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.logging.Logger;
import vesperfx.core.internal.light.LampRecord;
import vesperfx.core.internal.light.LampSink;
import vesperfx.core.internal.light.LightScopes;

/** A filter's lights. Adding and removing take constant time, and so do not keep the order. */
final class LightSet {
    private static final Logger LOGGER = Logger.getLogger(AfterlightFilter.class.getName());

    static final String UNUSABLE = "a NaN, an infinite position or colour, or a direction of zero";

    private final List<Light> lights = new ArrayList<>();
    private final IdentityHashMap<Light, Integer> places = new IdentityHashMap<>();
    private final Set<Light> reported = Collections.newSetFromMap(new IdentityHashMap<>());

    void add(Light light) {
        LampRecord.requireLamp("AfterlightFilter", light);
        if (places.containsKey(light)) {
            return;
        }
        if (lights.size() == AfterlightFilter.MAX_LIGHTS) {
            throw new IllegalStateException(
                    "AfterlightFilter takes at most " + AfterlightFilter.MAX_LIGHTS + " lights");
        }
        places.put(light, lights.size());
        lights.add(light);
    }

    void remove(Light light) {
        Integer place = places.remove(light);
        if (place != null) {
            Light last = lights.remove(lights.size() - 1);
            if (last != light) {
                lights.set(place, last);
                places.put(last, place);
            }
            reported.remove(light);
        }
    }

    void clear() {
        lights.clear();
        places.clear();
        reported.clear();
    }

    /** Hands over the enabled lights. One that cannot be used is skipped, with a warning the first time. */
    void addTo(LampSink sink, float factor) {
        for (int i = 0; i < lights.size(); i++) {
            Light light = lights.get(i);
            if (light.isEnabled() && !sink.add(light, factor, LightScopes.EVERYWHERE) && reported.add(light)) {
                LOGGER.warning("AfterlightFilter skips " + LampRecord.describe(light) + " while it holds " + UNUSABLE);
            }
        }
    }

    boolean isEmpty() {
        return lights.isEmpty();
    }

    List<Light> copy() {
        return new ArrayList<>(lights);
    }
}
