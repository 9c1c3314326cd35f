package vesperfx.decal;

import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.ViewPort;
import vesperfx.core.internal.FilterState;
import vesperfx.core.internal.SceneFilter;
import vesperfx.core.internal.setting.Checks;

/**
 * Keeps a {@link DecalFilter} in a viewport's {@link FilterPostProcessor}, or in one that it adds. With it attached,
 * {@link DecalControl}s and {@link BlobShadowControl}s show, and {@link #getFilter} takes decals.
 */
public final class DecalState extends FilterState {
    private final DecalFilter filter = new DecalFilter();

    /** Makes a state for the application's main viewport. */
    public DecalState() {
        super(null);
    }

    /** Makes a state for another viewport, such as one half of a split screen. */
    public DecalState(ViewPort viewPort) {
        super(Checks.given("ViewPort", viewPort));
    }

    /** Returns the filter, which holds the pool. */
    public DecalFilter getFilter() {
        return filter;
    }

    @Override
    protected SceneFilter[] filters() {
        return new SceneFilter[] {filter};
    }
}
