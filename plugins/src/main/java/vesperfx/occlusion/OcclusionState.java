package vesperfx.occlusion;

import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.ViewPort;
import vesperfx.core.internal.FilterState;
import vesperfx.core.internal.SceneFilter;
import vesperfx.core.internal.setting.Checks;

/** Keeps an {@link OcclusionFilter} in a viewport's {@link FilterPostProcessor}, or in one that it adds. */
public final class OcclusionState extends FilterState {
    private final OcclusionFilter filter = new OcclusionFilter();

    /** Makes a state for the application's main viewport. */
    public OcclusionState() {
        super(null);
    }

    /** Makes a state for another viewport, such as one half of a split screen. */
    public OcclusionState(ViewPort viewPort) {
        super(Checks.given("ViewPort", viewPort));
    }

    /** Returns the filter, which has the settings. */
    public OcclusionFilter getFilter() {
        return filter;
    }

    @Override
    protected SceneFilter[] filters() {
        return new SceneFilter[] {filter};
    }
}
