package vesperfx.core.internal;

import static java.util.Objects.requireNonNull;

import com.jme3.app.Application;
import com.jme3.asset.AssetManager;
import com.jme3.post.FilterPostProcessor;
import com.jme3.post.SceneProcessor;
import com.jme3.renderer.Limits;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.system.JmeContext;
import com.jme3.texture.FrameBuffer;
import org.jspecify.annotations.Nullable;

/** Keeps an AppState's filters in a viewport's {@link FilterPostProcessor}, or in one that it adds if there is none. */
public final class FilterHost {
    private final Application application;
    private final ViewPort viewPort;
    private final SceneFilter[] filters;
    private @Nullable FilterPostProcessor current;

    public FilterHost(Application application, ViewPort viewPort, SceneFilter... filters) {
        this.application = application;
        this.viewPort = viewPort;
        this.filters = filters.clone();
    }

    /** Call it just before each frame: a game may add a processor of its own at any time, and two do not work. */
    public void install() {
        FilterPostProcessor best = null;
        for (SceneProcessor processor : viewPort.getProcessors().getArray()) {
            if (processor instanceof FilterPostProcessor && (best == null || best instanceof Added)) {
                best = (FilterPostProcessor) processor;
            }
        }
        if (best != null && best == current) {
            return;
        }
        remove();
        if (best == null) {
            best = new Added(application.getAssetManager());
            best.setNumSamples(samples());
            viewPort.addProcessor(best);
        }
        FilterOrder.insert(best, filters);
        current = best;
    }

    /** Takes the filters out, and the processor too if it was added for them and has no others. */
    public void remove() {
        FilterPostProcessor processor = current;
        if (processor == null) {
            return;
        }
        current = null;
        for (SceneFilter filter : filters) {
            if (processor.getFilterList().contains(filter)) {
                processor.removeFilter(filter);
            }
        }
        if (processor instanceof Added && processor.getFilterList().isEmpty()) {
            viewPort.removeProcessor(processor);
        }
    }

    /** The game keeps the antialiasing that it had. */
    private int samples() {
        FrameBuffer output = viewPort.getOutputFrameBuffer();
        JmeContext context = application.getContext();
        int wanted = output != null
                ? output.getSamples()
                : context != null ? context.getSettings().getSamples() : 1;
        Integer most = application.getRenderManager().getRenderer().getLimits().get(Limits.ColorTextureSamples);
        return Math.max(1, most == null ? wanted : Math.min(wanted, most));
    }

    /** With a plain processor, the translucent bucket would lose the scene's depth and show through walls. */
    private static final class Added extends FilterPostProcessor {
        private @Nullable RenderManager manager;
        private @Nullable ViewPort view;

        Added(AssetManager assetManager) {
            super(assetManager);
        }

        @Override
        public void initialize(RenderManager renderManager, ViewPort viewPort) {
            super.initialize(renderManager, viewPort);
            manager = renderManager;
            view = viewPort;
        }

        @Override
        public void postFrame(FrameBuffer out) {
            requireNonNull(manager).renderTranslucentQueue(requireNonNull(view));
            super.postFrame(out);
        }
    }
}
