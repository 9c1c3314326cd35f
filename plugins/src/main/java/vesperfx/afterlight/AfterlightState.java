package vesperfx.afterlight;

import com.jme3.light.Light;
import com.jme3.light.LightList;
import com.jme3.post.FilterPostProcessor;
import com.jme3.post.SceneProcessor;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import java.util.List;
import java.util.function.Predicate;
import vesperfx.core.internal.FilterState;
import vesperfx.core.internal.SceneFilter;
import vesperfx.core.internal.light.LampRecord;
import vesperfx.core.internal.setting.Checks;

/**
 * Makes the point and spot lights of a scene cheap, with no change to the scene: {@code stateManager.attach(new
 * AfterlightState())}. The picture stays the one that stock jME gives in single-pass mode.
 *
 * <p>Each frame it takes the lamps that are in the viewport's scene graph out of the colour pass, and adds them
 * afterwards to the subtrees that they hang on. A material that it cannot light alike keeps its lamps. It uses the
 * viewport's {@link FilterPostProcessor}, or adds one when the first lamp appears. For a handful of lamps, stock is
 * faster.
 */
public final class AfterlightState extends FilterState {
    private final AfterlightFilter filter = new AfterlightFilter();
    private Predicate<Light> keptForward = light -> false;

    /** Makes a state for the application's main viewport. */
    public AfterlightState() {
        super(null);
    }

    /** Makes a state for another viewport, such as one half of a split screen. */
    public AfterlightState(ViewPort viewPort) {
        super(Checks.given("ViewPort", viewPort));
    }

    /** Returns the filter that draws the lamps, for its settings and for further lights. The state switches it. */
    public AfterlightFilter getFilter() {
        return filter;
    }

    /** Returns the test of which lights are left to stock jME. */
    public Predicate<Light> getKeptForward() {
        return keptForward;
    }

    /** Leaves the point and spot lights that pass a test to stock jME (default none). It is asked in every frame. */
    public void setKeptForward(Predicate<Light> test) {
        keptForward = Checks.given("KeptForward", test);
    }

    @Override
    protected SceneFilter[] filters() {
        return new SceneFilter[] {filter};
    }

    @Override
    protected boolean isNeeded(ViewPort viewPort) {
        boolean needed = filter.hasLights() || (bearsAProcessor(viewPort) && offersLamp(viewPort));
        filter.adoptAllBut(keptForward);
        // A processor with no enabled filter draws straight to the screen, and keeps its buffers for the next lamp.
        filter.setEnabled(needed);
        return needed;
    }

    /** A processor covers all that was drawn before, which a viewport that does not clear means to keep. */
    private static boolean bearsAProcessor(ViewPort viewPort) {
        boolean bears = viewPort.isClearColor();
        for (SceneProcessor processor : viewPort.getProcessors().getArray()) {
            bears |= processor instanceof FilterPostProcessor;
        }
        return bears;
    }

    private boolean offersLamp(ViewPort viewPort) {
        boolean found = false;
        for (Spatial scene : viewPort.getScenes().getArray()) {
            for (Spatial above = scene.getParent(); above != null && !found; above = above.getParent()) {
                found = offersLamp(above.getLocalLightList());
            }
            found = found || offersLamp(scene);
        }
        return found;
    }

    private boolean offersLamp(Spatial spatial) {
        if (spatial.getLocalCullHint() == CullHint.Always) {
            return false;
        }
        boolean found = offersLamp(spatial.getLocalLightList());
        if (spatial instanceof Node) {
            List<Spatial> children = ((Node) spatial).getChildren();
            for (int i = 0; i < children.size() && !found; i++) {
                found = offersLamp(children.get(i));
            }
        }
        return found;
    }

    private boolean offersLamp(LightList lights) {
        for (int i = 0; i < lights.size(); i++) {
            Light light = lights.get(i);
            if (light.isEnabled() && LampRecord.isLamp(light) && !keptForward.test(light)) {
                return true;
            }
        }
        return false;
    }
}
