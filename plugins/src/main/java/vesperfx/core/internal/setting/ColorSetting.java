package vesperfx.core.internal.setting;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A linear colour whose channels may pass 1. */
public final class ColorSetting extends Setting<ColorRGBA> {
    private static final Range CHANNEL = Range.atLeast(0, 1);

    ColorSetting(String name, ColorRGBA defaultValue) {
        super(name, defaultValue.clone());
    }

    @Override
    public String rule() {
        return "a colour R,G,B with each channel " + CHANNEL;
    }

    @Override
    boolean accepts(ColorRGBA color) {
        return CHANNEL.contains(color.r)
                && CHANNEL.contains(color.g)
                && CHANNEL.contains(color.b)
                && CHANNEL.contains(color.a);
    }

    @Override
    ColorRGBA copy(ColorRGBA original) {
        return original.clone();
    }

    @Override
    ColorRGBA replace(ColorRGBA old, ColorRGBA original) {
        return old.set(original);
    }

    @Override
    @Nullable
    ColorRGBA fromText(String text) {
        float[] rgb = parseTriple(text);
        return rgb == null ? null : new ColorRGBA(rgb[0], rgb[1], rgb[2], 1);
    }

    @Override
    void applyTo(Material material) {
        material.setColor(name(), peek());
    }

    @Override
    void write(OutputCapsule capsule) throws IOException {
        capsule.write(peek(), name(), null);
    }

    @Override
    ColorRGBA read(InputCapsule capsule) throws IOException {
        return (ColorRGBA) capsule.readSavable(name(), defaultValue());
    }
}
