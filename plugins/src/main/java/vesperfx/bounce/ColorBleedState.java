package vesperfx.bounce;

import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.ViewPort;
import vesperfx.core.internal.FilterState;
import vesperfx.core.internal.SceneFilter;
import vesperfx.core.internal.setting.Checks;

/** Keeps a {@link ColorBleedFilter} in a viewport's {@link FilterPostProcessor}, or in one that it adds. */
public final class ColorBleedState extends FilterState {
    private final ColorBleedFilter filter = new ColorBleedFilter();

    /** Makes a state for the application's main viewport. */
    public ColorBleedState() {
        super(null);
    }

    /** Makes a state for another viewport, such as one half of a split screen. */
    public ColorBleedState(ViewPort viewPort) {
        super(Checks.given("ViewPort", viewPort));
    }

    /** Returns the filter, which has the settings. */
    public ColorBleedFilter getFilter() {
        return filter;
    }

    @Override
    protected SceneFilter[] filters() {
        return new SceneFilter[] {filter};
    }
}
