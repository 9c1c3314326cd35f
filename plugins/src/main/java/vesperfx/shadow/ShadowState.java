package vesperfx.shadow;

import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.ViewPort;
import vesperfx.core.internal.FilterState;
import vesperfx.core.internal.SceneFilter;
import vesperfx.core.internal.setting.Checks;

/**
 * Keeps the shadow filters in a viewport's {@link FilterPostProcessor}, or in one that it adds. The sun's and the
 * lamps' are on. The sky's shadows and the sun's shafts wait for their {@code setEnabled(true)}.
 */
public final class ShadowState extends FilterState {
    private final SunShadowFilter sun = new SunShadowFilter();
    private final LampShadowFilter lamps = new LampShadowFilter();
    private final SkyShadowFilter sky = new SkyShadowFilter();
    private final LightShaftFilter shafts = new LightShaftFilter();

    {
        sky.setEnabled(false);
        shafts.setEnabled(false);
    }

    /** Makes a state for the application's main viewport. */
    public ShadowState() {
        super(null);
    }

    /** Makes a state for another viewport, such as one half of a split screen. */
    public ShadowState(ViewPort viewPort) {
        super(Checks.given("ViewPort", viewPort));
    }

    /** Returns the filter of the sun's shadows. */
    public SunShadowFilter getSun() {
        return sun;
    }

    /** Returns the filter of the lamps' shadows, in which lamps are marked. */
    public LampShadowFilter getLamps() {
        return lamps;
    }

    /** Returns the filter of the sky's shadows, which starts disabled. */
    public SkyShadowFilter getSky() {
        return sky;
    }

    /** Returns the filter of the sun's shafts, which starts disabled. */
    public LightShaftFilter getShafts() {
        return shafts;
    }

    @Override
    protected SceneFilter[] filters() {
        return new SceneFilter[] {sun, lamps, sky, shafts};
    }
}
