package vesperfx.testapps.shell;

import com.jme3.app.state.AbstractAppState;
import com.jme3.renderer.RenderManager;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.HAlignment;
import com.simsilica.lemur.Insets3f;
import com.simsilica.lemur.Label;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The switches of an app's {@link Part}s. Attached as a state, it keeps their costs up to date. */
final class Switchboard extends AbstractAppState {
    /** The governor leaves the longest frame out of each run of this many. */
    private static final int FRAMES_BETWEEN = 8;

    private static final float SECONDS_BETWEEN = 1;

    private final List<Part> parts = new ArrayList<>();
    private final Set<Part> off = new HashSet<>();
    private final List<Label> figures = new ArrayList<>();
    private @Nullable Costs costs;
    private boolean powered = true;
    private boolean measuring;
    private int frames;
    private float seconds;

    void add(Part part) {
        parts.add(part);
    }

    List<Part> parts() {
        return parts;
    }

    boolean isPowered() {
        return powered;
    }

    /** Switches all, and remembers which were off by themselves. */
    void setPowered(boolean on) {
        powered = on;
        parts.forEach(part -> set(part, !off.contains(part)));
    }

    void set(Part part, boolean on) {
        if (on) {
            off.remove(part);
        } else {
            off.add(part);
        }
        part.turn().accept(on && powered);
    }

    /** Returns what has to run in each frame. */
    Runnable addTo(Container panel, RenderManager renderManager) {
        costs = new Costs(renderManager, parts);
        Container table = panel.addChild(new Container());
        List<Button> buttons = new ArrayList<>();
        for (String name : costs.names()) {
            if (buttons.size() < parts.size()) {
                Part part = parts.get(buttons.size());
                Button button = table.addChild(Widgets.button("", () -> set(part, off.contains(part))));
                button.setInsets(new Insets3f(1, 0, 1, 0));
                buttons.add(button);
            } else {
                table.addChild(new Label(name));
            }
            Label figure = table.addChild(new Label("..."), 1);
            figure.setTextHAlignment(HAlignment.Right);
            figures.add(figure);
        }
        return () -> {
            for (int i = 0; i < parts.size(); i++) {
                buttons.get(i).setText(parts.get(i).name() + (off.contains(parts.get(i)) ? ": off" : ": on"));
            }
        };
    }

    @Override
    public void update(float tpf) {
        frames++;
        seconds += tpf;
    }

    @Override
    public void render(RenderManager renderManager) {
        measuring = frames >= FRAMES_BETWEEN && seconds >= SECONDS_BETWEEN;
        if (measuring && costs != null) {
            frames = 0;
            seconds = 0;
            costs.begin();
        }
    }

    @Override
    public void postRender() {
        if (measuring && costs != null) {
            double[] milliseconds = costs.end();
            for (int i = 0; i < figures.size(); i++) {
                figures.get(i).setText(String.format(Locale.ROOT, "%.1f ms", milliseconds[i]));
            }
        }
    }
}
