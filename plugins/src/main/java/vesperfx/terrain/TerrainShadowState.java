package vesperfx.terrain;

import com.jme3.renderer.ViewPort;
import vesperfx.core.internal.FilterState;
import vesperfx.core.internal.SceneFilter;
import vesperfx.core.internal.setting.Checks;

/** Keeps a {@link TerrainShadowFilter} in a viewport's {@code FilterPostProcessor}, and adds one if there is none. */
public final class TerrainShadowState extends FilterState {
    private final TerrainShadowFilter filter = new TerrainShadowFilter();

    /** Makes one for the application's main viewport. */
    public TerrainShadowState() {
        super(null);
    }

    /** Makes one for a viewport. */
    public TerrainShadowState(ViewPort viewPort) {
        super(Checks.given("ViewPort", viewPort));
    }

    /** Returns the filter, which has the settings. */
    public TerrainShadowFilter getFilter() {
        return filter;
    }

    @Override
    protected SceneFilter[] filters() {
        return new SceneFilter[] {filter};
    }
}
