package vesperfx.sky;

import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.ViewPort;
import vesperfx.core.internal.FilterState;
import vesperfx.core.internal.SceneFilter;
import vesperfx.core.internal.setting.Checks;

/** Keeps a {@link CloudFilter} in a viewport's {@link FilterPostProcessor}, or in one that it adds. */
public final class CloudState extends FilterState {
    private final CloudFilter filter = new CloudFilter();

    /** Makes a state for the application's main viewport. */
    public CloudState() {
        super(null);
    }

    /** Makes a state for another viewport, such as one half of a split screen. */
    public CloudState(ViewPort viewPort) {
        super(Checks.given("ViewPort", viewPort));
    }

    /** Returns the filter, which has the settings. */
    public CloudFilter getFilter() {
        return filter;
    }

    @Override
    protected SceneFilter[] filters() {
        return new SceneFilter[] {filter};
    }
}
