package vesperfx.core.internal.light;

import com.jme3.light.Light;
import com.jme3.light.LightList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A spatial that has lights of its own and some geometry in view. It is valid for one frame. */
public final class LightScope {
    /** Its point and spot lights that are left out of the colour pass, to be added afterwards. */
    public final List<Light> adopted = new ArrayList<>();
    /** All its other enabled lights. */
    public final List<Light> kept = new ArrayList<>();

    @Nullable
    LightScope parent;

    int lamps;
    int geometries;
    boolean hasGroup;
    /** Its group, or that of the nearest scope above it that has one. */
    int group;
    /** How many groups it and the scopes under it have. */
    int span;
    /** The first group that no scope under it has taken yet. */
    int next;

    LightScope() {}

    public @Nullable LightScope parent() {
        return parent;
    }

    /** The keys of the surfaces under it that have given up their adopted lamps, or of those that keep them. */
    public float keys(boolean keepers) {
        LightScope holder = this;
        while (holder != null && !holder.hasGroup) {
            holder = holder.parent;
        }
        int first = (holder == null ? 0 : holder.group) + (keepers ? LightScopes.GROUPS : 0);
        return LightScopes.keys(first, first + (holder == null ? LightScopes.GROUPS : holder.span) - 1);
    }

    void reset(LightList lights, @Nullable LightScope above) {
        parent = above;
        lamps = 0;
        geometries = 0;
        span = 0;
        for (int i = 0; i < lights.size(); i++) {
            if (lights.get(i).isEnabled()) {
                kept.add(lights.get(i));
                lamps += LampRecord.isLamp(lights.get(i)) ? 1 : 0;
            }
        }
    }

    /** What its lamps would cost in the colour pass. */
    float weight() {
        return (float) lamps * (float) geometries;
    }

    void adopt(Predicate<Light> stays) {
        int size = 0;
        for (int i = 0; i < kept.size(); i++) {
            Light light = kept.get(i);
            if (LampRecord.isLamp(light) && !stays.test(light)) {
                adopted.add(light);
            } else {
                kept.set(size++, light);
            }
        }
        while (kept.size() > size) {
            kept.remove(kept.size() - 1);
        }
    }
}
