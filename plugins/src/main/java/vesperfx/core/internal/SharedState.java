package vesperfx.core.internal;

import com.jme3.asset.AssetManager;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.pipeline.PipelineContext;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;

/** All that the library keeps for one application. It lives in the render manager's contexts, so none is static. */
public final class SharedState implements PipelineContext {
    private final RenderManager renderManager;
    private final FrameClock clock;
    private final Meter meter = new Meter();
    private final Map<Class<?>, Object> parts = new HashMap<>();

    /** A view belongs to its filters: when a game drops those without cleanup, the collector can still free it. */
    private final Map<ViewPort, WeakReference<View>> views = new WeakHashMap<>();

    private SharedState(RenderManager renderManager) {
        this.renderManager = renderManager;
        this.clock = new FrameClock(renderManager);
    }

    public static SharedState of(RenderManager renderManager) {
        SharedState state = renderManager.getContext(SharedState.class);
        if (state == null) {
            state = new SharedState(renderManager);
            renderManager.registerContext(SharedState.class, state);
        }
        return state;
    }

    public FrameClock clock() {
        return clock;
    }

    public Meter meter() {
        return meter;
    }

    /** Returns the application's one object of a type, made on first use. */
    public <T> T get(Class<T> type, Function<RenderManager, T> factory) {
        Object part = parts.get(type);
        if (part == null) {
            part = factory.apply(renderManager);
            parts.put(type, part);
        }
        return type.cast(part);
    }

    View view(ViewPort viewPort, AssetManager assetManager) {
        WeakReference<View> known = views.get(viewPort);
        View view = known == null ? null : known.get();
        if (view == null) {
            view = new View(renderManager, viewPort, assetManager, this);
            views.put(viewPort, new WeakReference<>(view));
        }
        return view;
    }

    @Override
    public boolean startViewPortRender(RenderManager rm, ViewPort vp) {
        return true;
    }

    @Override
    public void endViewPortRender(RenderManager rm, ViewPort vp) {}

    @Override
    public void endContextRenderFrame(RenderManager rm) {}
}
