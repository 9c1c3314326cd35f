package vesperfx.core.internal.setting;

import org.jspecify.annotations.Nullable;

/** Checks of arguments that are not settings, worded like theirs. */
public final class Checks {
    private Checks() {}

    /** Returns the value, or throws {@link IllegalArgumentException} for null. */
    public static <T> T given(String name, @Nullable T value) {
        if (value == null) {
            throw new IllegalArgumentException(name + " must not be null");
        }
        return value;
    }
}
