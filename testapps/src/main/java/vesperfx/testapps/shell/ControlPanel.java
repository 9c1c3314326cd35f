package vesperfx.testapps.shell;

import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Spatial;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.DefaultRangedValueModel;
import com.simsilica.lemur.Insets3f;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Slider;
import com.simsilica.lemur.core.VersionedReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import vesperfx.core.internal.setting.BooleanSetting;
import vesperfx.core.internal.setting.ChoiceSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.IntSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.core.internal.setting.Setting;

/** A test app's frame time, keys and sliders. The sliders follow from the settings' declarations. */
final class ControlPanel {
    private static final float AVERAGING_SECONDS = 0.5f;
    private static final int BUTTONS_A_ROW = 4;

    private final Container widget;
    private final Container sliders;
    private final Label status;
    private final Show show;
    private final List<Runnable> rows = new ArrayList<>();
    private float seconds;
    private int frames;
    private float milliseconds;

    ControlPanel(String title, Show show, RenderManager renderManager) {
        this.show = show;
        widget = Widgets.panel(title);
        status = widget.addChild(new Label(""));
        for (Supplier<String> report : show.reports()) {
            Label line = widget.addChild(new Label(""));
            rows.add(() -> line.setText(report.get()));
        }
        show.plots().forEach(plot -> rows.add(plot.addTo(widget)));
        if (!show.switchboard().parts().isEmpty()) {
            rows.add(show.switchboard().addTo(widget, renderManager));
            show.attach(show.switchboard());
        }
        widget.addChild(new Label("Space: on/off    H: hide    G: gallery\nDrag to look, W A S D Q Z to move"));
        if (show.tour() != null) {
            widget.addChild(new Label("T: back to the tour"));
        }
        if (show.keyJob() != null) {
            widget.addChild(new Label("C: " + show.keyJob()));
        }
        if (show.hasBrush()) {
            widget.addChild(new Label("Right, middle button: " + show.brushJobs()));
        }
        show.choices().forEach(this::addButtons);
        sliders = widget.addChild(new Container());
        show.settings().forEach(this::addRow);
    }

    Spatial widget() {
        return widget;
    }

    void update(float tpf) {
        seconds += tpf;
        frames++;
        if (seconds >= AVERAGING_SECONDS) {
            milliseconds = 1000 * seconds / frames;
            seconds = 0;
            frames = 0;
        }
        status.setText(String.format(Locale.ROOT, "%s, %.1f ms a frame", show.isOn() ? "On" : "Off", milliseconds));
        rows.forEach(Runnable::run);
    }

    private void addButtons(Choice choice) {
        Container grid = widget.addChild(new Container());
        for (int i = 0; i < choice.options.size(); i++) {
            String option = choice.options.get(i);
            Button button = grid.addChild(
                    Widgets.button(option, () -> choice.choose(option)), i / BUTTONS_A_ROW, i % BUTTONS_A_ROW);
            button.setInsets(new Insets3f(2, 0, 2, 4));
            rows.add(() -> button.setText(option.equals(choice.chosen()) ? "[" + option + "]" : option));
        }
    }

    private void addRow(Setting<?> setting) {
        if (setting instanceof FloatSetting number) {
            addSlider(number, number.range(), number::set);
        } else if (setting instanceof IntSetting count) {
            addSlider(count, count.range(), value -> count.set(Math.round(value)));
        } else if (setting instanceof BooleanSetting flag) {
            addButton(flag, () -> !flag.get());
        } else if (setting instanceof ChoiceSetting<?> choice) {
            addChoice(choice);
        } else {
            Label value = new Label("");
            sliders.addChild(new Label(setting.name()));
            sliders.addChild(value, 1);
            rows.add(() -> value.setText(setting.get().toString().replaceAll("(\\.\\d\\d)\\d+|Color", "$1")));
        }
    }

    private <E extends Enum<E>> void addChoice(ChoiceSetting<E> choice) {
        addButton(choice, choice::next);
    }

    private <T> void addButton(Setting<T> setting, Supplier<T> next) {
        Button button = sliders.addChild(Widgets.button("", () -> {
            setting.set(next.get());
            show.edited(setting);
        }));
        button.setInsets(new Insets3f(8, 0, 4, 0));
        rows.add(() -> button.setText(setting.name() + ": " + setting.get()));
    }

    private void addSlider(Setting<? extends Number> number, Range range, Consumer<Float> set) {
        float first = number.get().floatValue();
        float top = Math.max(range.sliderMax(), first);
        Label label = sliders.addChild(new Label(""));
        label.setPreferredSize(new Vector3f(185, 25, 0));
        Slider slider = sliders.addChild(new Slider(new DefaultRangedValueModel(range.sliderMin(), top, first)), 1);
        slider.setPreferredSize(new Vector3f(150, 25, 0));
        slider.setDelta((top - range.sliderMin()) / 32);
        VersionedReference<Double> value = slider.getModel().createReference();
        rows.add(() -> {
            if (value.update()) {
                set.accept(value.get().floatValue());
                show.edited(number);
            } else if (value.get().floatValue() != number.get().floatValue()) {
                slider.getModel().setValue(number.get().floatValue()); // the app has changed it
                value.update();
            }
            String format = number instanceof IntSetting
                    ? "%s: %d"
                    : number.get().floatValue() < 1000 ? "%s: %.3g" : "%s: %.0f";
            label.setText(String.format(Locale.ROOT, format, number.name(), number.get()));
        });
    }
}
