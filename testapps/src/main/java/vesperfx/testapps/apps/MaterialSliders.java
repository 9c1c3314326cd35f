package vesperfx.testapps.apps;

import com.jme3.material.Material;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import vesperfx.core.internal.setting.BooleanSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.IntSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.core.internal.setting.Settings;
import vesperfx.testapps.shell.Show;

/** Sliders for the parameters of some materials, which start at the first one's values. */
final class MaterialSliders {
    private final Settings settings = new Settings();
    private final List<Material> materials;
    private final List<Consumer<Material>> writers = new ArrayList<>();

    MaterialSliders(List<Material> materials) {
        this.materials = materials;
    }

    MaterialSliders number(String name, float least, float most) {
        float first = materials.get(0).getParamValue(name);
        FloatSetting setting =
                settings.number(name, first, Range.between(Math.min(least, first), Math.max(most, first)));
        writers.add(material -> material.setFloat(name, setting.peek()));
        return this;
    }

    MaterialSliders count(String name, int least, int most) {
        IntSetting setting = settings.count(name, materials.get(0).getParamValue(name), Range.between(least, most));
        writers.add(material -> material.setInt(name, setting.peek()));
        return this;
    }

    MaterialSliders flag(String name) {
        BooleanSetting setting =
                settings.flag(name, Boolean.TRUE.equals(materials.get(0).getParamValue(name)));
        writers.add(material -> material.setBoolean(name, setting.peek()));
        return this;
    }

    void offer(Show show) {
        show.offer(
                settings.list(),
                () -> materials.forEach(material -> writers.forEach(writer -> writer.accept(material))));
    }
}
