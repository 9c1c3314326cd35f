package vesperfx.fog;

import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.ViewPort;
import vesperfx.core.Environment;
import vesperfx.core.internal.FilterState;
import vesperfx.core.internal.SceneFilter;
import vesperfx.core.internal.setting.Checks;

/**
 * Keeps a {@link HeightFogFilter} at its place in a viewport's {@link FilterPostProcessor}, or in one that it adds. It
 * writes the fog's density at the camera to the {@link Environment}, so that beams show in it, and puts the old value
 * back when it is disabled.
 */
public final class FogState extends FilterState {
    /** The environment boxes its values, so it is told only of a change by more than this share. */
    private static final float LEAST_CHANGE = 0.01f;

    private final HeightFogFilter filter = new HeightFogFilter();
    private float densityBefore;

    /** Makes a state for the application's main viewport. */
    public FogState() {
        super(null);
    }

    /** Makes a state for another viewport, such as one half of a split screen. */
    public FogState(ViewPort viewPort) {
        super(Checks.given("ViewPort", viewPort));
    }

    /** Returns the filter, which has the settings. */
    public HeightFogFilter getFilter() {
        return filter;
    }

    @Override
    protected SceneFilter[] filters() {
        return new SceneFilter[] {filter};
    }

    @Override
    protected boolean isNeeded(ViewPort viewPort) {
        float density =
                filter.isEnabled() ? filter.getDensityAt(viewPort.getCamera().getLocation().y) : 0;
        if (Math.abs(density - environment().getFogDensity()) > LEAST_CHANGE * density) {
            environment().setFogDensity(density);
        }
        return true;
    }

    @Override
    protected void onEnable() {
        densityBefore = environment().getFogDensity();
    }

    @Override
    protected void onDisable() {
        super.onDisable();
        environment().setFogDensity(densityBefore);
    }
}
