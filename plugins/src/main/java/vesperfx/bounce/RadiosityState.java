package vesperfx.bounce;

import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.ViewPort;
import vesperfx.core.internal.FilterState;
import vesperfx.core.internal.SceneFilter;
import vesperfx.core.internal.setting.Checks;

/** Keeps a {@link RadiosityFilter} in a viewport's {@link FilterPostProcessor}, or in one that it adds. */
public final class RadiosityState extends FilterState {
    private final RadiosityFilter filter = new RadiosityFilter();

    /** Makes a state for the application's main viewport. */
    public RadiosityState() {
        super(null);
    }

    /** Makes a state for another viewport, such as one half of a split screen. */
    public RadiosityState(ViewPort viewPort) {
        super(Checks.given("ViewPort", viewPort));
    }

    /** Returns the filter, which has the settings. */
    public RadiosityFilter getFilter() {
        return filter;
    }

    @Override
    protected SceneFilter[] filters() {
        return new SceneFilter[] {filter};
    }
}
