package vesperfx.material;

import com.jme3.renderer.ViewPort;
import vesperfx.core.internal.FilterState;
import vesperfx.core.internal.SceneFilter;
import vesperfx.core.internal.setting.Checks;

/** Keeps a {@link SkinFilter} and a {@link TranslucencyFilter} in a viewport's processor, or in one that it adds. */
public final class SubsurfaceState extends FilterState {
    private final SkinFilter skin = new SkinFilter();
    private final TranslucencyFilter translucency = new TranslucencyFilter();

    /** Makes a state for the application's main viewport. */
    public SubsurfaceState() {
        super(null);
    }

    /** Makes a state for another viewport, such as one half of a split screen. */
    public SubsurfaceState(ViewPort viewPort) {
        super(Checks.given("ViewPort", viewPort));
    }

    /** Returns the filter for {@link Skins}. */
    public SkinFilter getSkin() {
        return skin;
    }

    /** Returns the filter for each {@link TranslucencyControl}. */
    public TranslucencyFilter getTranslucency() {
        return translucency;
    }

    @Override
    protected SceneFilter[] filters() {
        return new SceneFilter[] {skin, translucency};
    }
}
