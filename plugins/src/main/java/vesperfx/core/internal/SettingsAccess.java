package vesperfx.core.internal;

import vesperfx.core.internal.setting.Settings;

/** Lets the test apps and the contract suite reach settings that are not part of an object's public face. */
public final class SettingsAccess {
    private SettingsAccess() {}

    public static Settings of(SceneFilter filter) {
        return filter.settings;
    }
}
