package vesperfx.afterlight;

import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.ViewLights;

/** A filter's lights. Adding and removing take constant time, and so do not keep the order. */
final class LightSet {
    private static final Logger LOGGER = Logger.getLogger(AfterlightFilter.class.getName());

    private final List<Light> lights = new ArrayList<>();
    private final IdentityHashMap<Light, Integer> places = new IdentityHashMap<>();
    private final Set<Light> reported = Collections.newSetFromMap(new IdentityHashMap<>());

    void add(@Nullable Light light) {
        if (!(light instanceof PointLight || light instanceof SpotLight)) {
            throw new IllegalArgumentException("AfterlightFilter takes a PointLight or a SpotLight, not "
                    + (light == null ? "null" : describe(light) + "; add that to the scene"));
        }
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

    int size() {
        return lights.size();
    }

    Light get(int index) {
        return lights.get(index);
    }

    void publishTo(ViewLights all, float factor) {
        all.publish(lights, factor);
    }

    List<Light> copy() {
        return new ArrayList<>(lights);
    }

    /** Warns that a light is being skipped, the first time only. */
    void reportUnusable(Light light) {
        if (reported.add(light)) {
            LOGGER.warning("AfterlightFilter skips " + describe(light)
                    + " while it holds a NaN, an infinite position or colour, or a direction of zero");
        }
    }

    private static String describe(Light light) {
        String kind = light.getClass().isAnonymousClass()
                ? light.getType() + " light"
                : light.getClass().getSimpleName();
        return light.getName() == null ? kind : kind + " '" + light.getName() + "'";
    }
}
