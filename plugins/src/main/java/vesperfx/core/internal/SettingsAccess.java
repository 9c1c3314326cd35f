package vesperfx.core.internal;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import vesperfx.core.internal.setting.Settings;

/** Lets the test apps and the contract suite reach settings that are not part of an object's public face. */
public final class SettingsAccess {
    /** It keeps no owner alive, and none of them overrides {@code equals}. */
    private static final Map<Object, Settings> OWNERS = Collections.synchronizedMap(new WeakHashMap<>());

    private SettingsAccess() {}

    public static void register(Object owner, Settings settings) {
        OWNERS.put(owner, settings);
    }

    public static boolean has(Object owner) {
        return owner instanceof SceneFilter || OWNERS.containsKey(owner);
    }

    public static Settings of(Object owner) {
        return owner instanceof SceneFilter ? ((SceneFilter) owner).settings : requireNonNull(OWNERS.get(owner));
    }
}
