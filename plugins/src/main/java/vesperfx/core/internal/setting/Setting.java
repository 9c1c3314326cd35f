package vesperfx.core.internal.setting;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.material.Material;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * One named value with a default and a rule. The setter's check, saving, the shader parameter, the test apps' sliders
 * and {@code --set} all follow from it.
 */
public abstract class Setting<T> {
    private final String name;
    private final T defaultValue;
    private T value;

    Setting(String name, T defaultValue) {
        this.name = name;
        this.defaultValue = defaultValue;
        this.value = defaultValue;
    }

    /** The bean property's name, which is also the saved key and the material parameter. */
    public final String name() {
        return name;
    }

    /** The default, as a copy where the type is mutable. */
    public final T defaultValue() {
        return copy(defaultValue);
    }

    /** The value, as a copy where the type is mutable. */
    public final T get() {
        return copy(value);
    }

    /** The value itself, for code that runs every frame. The caller must not change it. */
    public final T peek() {
        return value;
    }

    /** Takes the value, or throws {@link IllegalArgumentException} and keeps the old one. */
    public final void set(@Nullable T newValue) {
        if (newValue == null || !accepts(newValue)) {
            throw refusal(newValue);
        }
        if (!newValue.equals(value)) {
            value = value == defaultValue ? copy(newValue) : replace(value, newValue);
        }
    }

    /** Like {@link #set}, from the text of a command line. */
    public final void parse(String text) {
        T parsed;
        try {
            parsed = fromText(text.trim());
        } catch (NumberFormatException e) {
            parsed = null;
        }
        if (parsed == null) {
            throw refusal("'" + text + "'");
        }
        set(parsed);
    }

    /** What is legal, as words that follow "must be". */
    public abstract String rule();

    @SuppressWarnings("unchecked") // the same declaration made both
    final void copyValue(Setting<?> original) {
        set((T) original.peek());
    }

    boolean accepts(T candidate) {
        return true;
    }

    T copy(T original) {
        return original;
    }

    /** A type that changes every frame can reuse its old value. */
    T replace(T old, T original) {
        return copy(original);
    }

    abstract @Nullable T fromText(String text);

    abstract void applyTo(Material material);

    /** Writes the value even when it is the default, so that a file keeps its look if a default changes. */
    abstract void write(OutputCapsule capsule) throws IOException;

    abstract @Nullable T read(InputCapsule capsule) throws IOException;

    private IllegalArgumentException refusal(@Nullable Object given) {
        return new IllegalArgumentException(name + " must be " + rule() + ", but was " + given);
    }

    static float @Nullable [] parseTriple(String text) {
        String[] parts = text.split(",", -1);
        if (parts.length != 3) {
            return null;
        }
        return new float[] {Float.parseFloat(parts[0]), Float.parseFloat(parts[1]), Float.parseFloat(parts[2])};
    }
}
