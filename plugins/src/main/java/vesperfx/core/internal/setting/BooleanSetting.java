package vesperfx.core.internal.setting;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.material.Material;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A switch. */
public final class BooleanSetting extends Setting<Boolean> {
    BooleanSetting(String name, boolean defaultValue) {
        super(name, defaultValue);
    }

    @Override
    public String rule() {
        return "true or false";
    }

    @Override
    @Nullable
    Boolean fromText(String text) {
        return text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false") ? Boolean.valueOf(text) : null;
    }

    @Override
    void applyTo(Material material) {
        material.setBoolean(name(), peek());
    }

    @Override
    void write(OutputCapsule capsule) throws IOException {
        capsule.write(peek().booleanValue(), name(), !peek());
    }

    @Override
    Boolean read(InputCapsule capsule) throws IOException {
        return capsule.readBoolean(name(), defaultValue());
    }
}
