package vesperfx.core.internal.setting;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.material.Material;
import java.io.IOException;

/** A number in a range. */
public final class FloatSetting extends Setting<Float> {
    private final Range range;

    FloatSetting(String name, float defaultValue, Range range) {
        super(name, defaultValue);
        this.range = range;
    }

    public Range range() {
        return range;
    }

    /** Like the other {@code set}, with no garbage while the number stays the same. */
    public void set(float number) {
        if (number != peek()) {
            set(Float.valueOf(number));
        }
    }

    @Override
    public String rule() {
        return range.toString();
    }

    @Override
    boolean accepts(Float candidate) {
        return range.contains(candidate);
    }

    @Override
    Float fromText(String text) {
        return Float.valueOf(text);
    }

    @Override
    void applyTo(Material material) {
        material.setFloat(name(), peek());
    }

    @Override
    void write(OutputCapsule capsule) throws IOException {
        capsule.write(peek().floatValue(), name(), Float.NaN);
    }

    @Override
    Float read(InputCapsule capsule) throws IOException {
        return capsule.readFloat(name(), defaultValue());
    }
}
