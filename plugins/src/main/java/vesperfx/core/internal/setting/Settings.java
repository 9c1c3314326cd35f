package vesperfx.core.internal.setting;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The settings of one object, in the order of their declaration. */
public final class Settings {
    private final List<Setting<?>> all = new ArrayList<>();

    public FloatSetting number(String name, float defaultValue, Range range) {
        return add(new FloatSetting(name, defaultValue, range));
    }

    public IntSetting count(String name, int defaultValue, Range range) {
        return add(new IntSetting(name, defaultValue, range));
    }

    public <E extends Enum<E>> ChoiceSetting<E> choice(String name, E defaultValue) {
        return add(new ChoiceSetting<>(name, defaultValue));
    }

    public BooleanSetting flag(String name, boolean defaultValue) {
        return add(new BooleanSetting(name, defaultValue));
    }

    public ColorSetting color(String name, ColorRGBA defaultValue) {
        return add(new ColorSetting(name, defaultValue));
    }

    public VectorSetting vector(String name, Vector3f defaultValue, String unit) {
        return add(new VectorSetting(name, defaultValue, unit, false));
    }

    public VectorSetting direction(String name, Vector3f defaultValue) {
        return add(new VectorSetting(name, defaultValue, "", true));
    }

    public List<Setting<?>> list() {
        return Collections.unmodifiableList(all);
    }

    /** Takes the values of another object of the same class. */
    public void copy(Settings original) {
        for (int i = 0; i < all.size(); i++) {
            all.get(i).copyValue(original.all.get(i));
        }
    }

    /** Sets each parameter of the material that has a setting's name. */
    public void applyTo(Material material) {
        for (int i = 0; i < all.size(); i++) {
            Setting<?> setting = all.get(i);
            if (material.getMaterialDef().getMaterialParam(setting.name()) != null) {
                setting.applyTo(material);
            }
        }
    }

    public void write(OutputCapsule capsule) throws IOException {
        for (Setting<?> setting : all) {
            setting.write(capsule);
        }
    }

    /** Reads every setting; one that the file lacks gets its default. */
    public void read(InputCapsule capsule) throws IOException {
        for (Setting<?> setting : all) {
            read(setting, capsule);
        }
    }

    private static <T> void read(Setting<T> setting, InputCapsule capsule) throws IOException {
        try {
            setting.set(setting.read(capsule));
        } catch (IllegalArgumentException e) {
            throw new IOException("Saved setting is invalid: " + e.getMessage(), e);
        }
    }

    private <S extends Setting<?>> S add(S setting) {
        all.add(setting);
        return setting;
    }
}
