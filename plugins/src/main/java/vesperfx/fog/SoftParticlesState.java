package vesperfx.fog;

import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.ViewPort;
import vesperfx.core.internal.FilterState;
import vesperfx.core.internal.SceneFilter;
import vesperfx.core.internal.setting.Checks;

/** Keeps a {@link SoftParticlesFilter} in a viewport's {@link FilterPostProcessor}, or in one that it adds. */
public final class SoftParticlesState extends FilterState {
    private final SoftParticlesFilter filter = new SoftParticlesFilter();

    /** Makes a state for the application's main viewport. */
    public SoftParticlesState() {
        super(null);
    }

    /** Makes a state for another viewport, such as one half of a split screen. */
    public SoftParticlesState(ViewPort viewPort) {
        super(Checks.given("ViewPort", viewPort));
    }

    /** Returns the filter, which has the settings. */
    public SoftParticlesFilter getFilter() {
        return filter;
    }

    @Override
    protected SceneFilter[] filters() {
        return new SceneFilter[] {filter};
    }
}
