package vesperfx.testapps.shell;

import com.jme3.app.Application;
import com.jme3.math.ColorRGBA;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.Insets3f;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.component.QuadBackgroundComponent;
import com.simsilica.lemur.focus.FocusNavigationState;
import com.simsilica.lemur.style.Styles;
import java.util.List;
import java.util.function.Consumer;

/** The look of the panels, and the gallery. The style is set in code because Lemur's own need Groovy. */
final class Widgets {
    private static final String STYLE = "vesper";

    private Widgets() {}

    static void initialize(Application application) {
        GuiGlobals.initialize(application);
        // Otherwise the space bar would also press the widget that was clicked last.
        application.getStateManager().getState(FocusNavigationState.class).setEnabled(false);
        Styles styles = GuiGlobals.getInstance().getStyles();
        styles.setDefaultStyle(STYLE);
        styles.getSelector(STYLE).set("color", new ColorRGBA(0.85f, 0.85f, 0.9f, 1));
        styles.getSelector("label", STYLE).set("insets", new Insets3f(3, 0, 3, 0));
        styles.getSelector("button", STYLE).set("background", plate(0.07f, 0.09f, 0.2f, 1, 6, 2));
        styles.getSelector("button", STYLE).set("focusColor", new ColorRGBA(0.85f, 0.85f, 0.9f, 1));
        styles.getSelector("slider", STYLE).set("background", plate(0.02f, 0.025f, 0.05f, 1, 0, 0));
        styles.getSelector("slider.thumb.button", STYLE).set("text", " ");
        styles.getSelector("slider.thumb.button", STYLE).set("background", plate(0.9f, 0.5f, 0.15f, 1, 4, 2));
        styles.getSelector("slider.left.button", STYLE).set("text", "-");
        styles.getSelector("slider.right.button", STYLE).set("text", "+");
    }

    static Container panel(String title) {
        Container panel = new Container();
        panel.setBackground(plate(0.005f, 0.006f, 0.014f, 0.9f, 12, 8));
        Label heading = panel.addChild(new Label(title));
        heading.setFontSize(22);
        heading.setColor(new ColorRGBA(1, 0.6f, 0.2f, 1));
        return panel;
    }

    @SuppressWarnings("unchecked") // Lemur takes its commands as generic varargs
    static Button button(String text, Runnable action) {
        Button button = new Button(text);
        button.addClickCommands(source -> action.run());
        return button;
    }

    static Container gallery(List<TestApp.Entry> catalog, Consumer<TestApp.Entry> open) {
        Container gallery = panel("VesperFX test apps");
        for (TestApp.Entry entry : catalog) {
            gallery.addChild(button(entry.name(), () -> open.accept(entry))).setInsets(new Insets3f(3, 0, 3, 12));
            gallery.addChild(new Label(entry.description()), 1);
        }
        gallery.addChild(new Label("Esc quits."));
        return gallery;
    }

    private static QuadBackgroundComponent plate(float r, float g, float b, float a, float marginX, float marginY) {
        return new QuadBackgroundComponent(new ColorRGBA(r, g, b, a), marginX, marginY);
    }
}
