package vesperfx.core.internal.setting;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.material.Material;
import java.io.IOException;

/** A whole number in a range. */
public final class IntSetting extends Setting<Integer> {
    private final Range range;

    IntSetting(String name, int defaultValue, Range range) {
        super(name, defaultValue);
        this.range = range;
    }

    public Range range() {
        return range;
    }

    @Override
    public String rule() {
        return "a whole number " + range;
    }

    @Override
    boolean accepts(Integer candidate) {
        // As a float, a large number could round into the range.
        return candidate.doubleValue() >= range.min() && candidate.doubleValue() <= range.max();
    }

    @Override
    Integer fromText(String text) {
        return Integer.valueOf(text);
    }

    @Override
    void applyTo(Material material) {
        material.setInt(name(), peek());
    }

    @Override
    void write(OutputCapsule capsule) throws IOException {
        capsule.write(peek().intValue(), name(), Integer.MIN_VALUE);
    }

    @Override
    Integer read(InputCapsule capsule) throws IOException {
        return capsule.readInt(name(), defaultValue());
    }
}
