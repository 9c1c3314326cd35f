package vesperfx.core.internal;

import com.jme3.app.Application;
import com.jme3.app.state.AppState;
import com.jme3.app.state.AppStateManager;
import com.jme3.app.state.BaseAppState;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import org.jspecify.annotations.Nullable;
import vesperfx.core.Environment;

/** The base of an AppState that keeps filters in one viewport while it is enabled. */
public abstract class FilterState extends BaseAppState {
    private final @Nullable ViewPort chosen;
    private @Nullable FilterHost host;
    private @Nullable Thread renderThread;

    /** Takes the viewport, or null for the application's main one. */
    protected FilterState(@Nullable ViewPort viewPort) {
        this.chosen = viewPort;
    }

    /** The filters, which are the same on each call. */
    protected abstract SceneFilter[] filters();

    /** Runs just before each frame. Until it first returns true, the viewport is left without them. */
    protected boolean isNeeded(ViewPort viewPort) {
        return true;
    }

    protected final ViewPort viewPort() {
        return chosen != null ? chosen : getApplication().getViewPort();
    }

    /** Whether another state, if it is one of these, keeps its filters in the same viewport. */
    protected final boolean sharesViewPortWith(@Nullable AppState other) {
        if (!(other instanceof FilterState)) {
            return false;
        }
        ViewPort its = ((FilterState) other).chosen;
        return (its != null ? its : getApplication().getViewPort()) == viewPort();
    }

    protected final Environment environment() {
        return Environment.of(getApplication().getRenderManager());
    }

    @Override
    public void render(RenderManager renderManager) {
        if (isNeeded(viewPort()) && host == null) {
            host = new FilterHost(getApplication(), viewPort(), filters());
        }
        if (host != null) {
            host.install();
        }
    }

    @Override
    public void stateDetached(AppStateManager manager) {
        // The engine cleans up only in the next frame, and a processor that the game adds meanwhile would meet ours.
        if (Thread.currentThread() == renderThread) {
            removeFilters();
        }
    }

    @Override
    protected void initialize(Application application) {
        renderThread = Thread.currentThread();
    }

    @Override
    protected void cleanup(Application application) {}

    @Override
    protected void onEnable() {}

    @Override
    protected void onDisable() {
        removeFilters();
    }

    /** Takes the filters out, until {@link #isNeeded} next returns true. */
    protected final void removeFilters() {
        if (host != null) {
            host.remove();
            host = null;
        }
    }
}
