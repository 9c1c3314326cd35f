package vesperfx.core.internal.setting;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.material.Material;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One constant of an enum. Files hold its name, and shaders get its ordinal. */
public final class ChoiceSetting<E extends Enum<E>> extends Setting<E> {
    private final List<E> options;

    ChoiceSetting(String name, E defaultValue) {
        super(name, defaultValue);
        options = Arrays.asList(defaultValue.getDeclaringClass().getEnumConstants());
    }

    /** The option after the present one, and the first after the last. */
    public E next() {
        return options.get((options.indexOf(peek()) + 1) % options.size());
    }

    @Override
    public String rule() {
        return "one of " + options;
    }

    @Override
    @Nullable
    E fromText(String text) {
        return options.stream()
                .filter(option -> option.name().equalsIgnoreCase(text))
                .findFirst()
                .orElse(null);
    }

    @Override
    void applyTo(Material material) {
        material.setInt(name(), options.indexOf(peek()));
    }

    @Override
    void write(OutputCapsule capsule) throws IOException {
        capsule.write(peek().name(), name(), null);
    }

    @Override
    @Nullable
    E read(InputCapsule capsule) throws IOException {
        return fromText(capsule.readString(name(), defaultValue().name()));
    }
}
