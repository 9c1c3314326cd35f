package vesperfx.core.internal;

import static java.util.Objects.requireNonNull;

import com.jme3.app.Application;
import com.jme3.asset.AssetManager;
import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import com.jme3.post.SceneProcessor;
import com.jme3.renderer.Caps;
import com.jme3.renderer.Limits;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.system.JmeContext;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image.Format;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps an AppState's filters in a viewport's {@link FilterPostProcessor}, or in one that it adds if there is none. */
public final class FilterHost {
    private final Application application;
    private final ViewPort viewPort;
    private final SceneFilter[] filters;
    private @Nullable FilterPostProcessor current;
    private List<Filter> chain = Collections.emptyList();

    public FilterHost(Application application, ViewPort viewPort, SceneFilter... filters) {
        this.application = application;
        this.viewPort = viewPort;
        this.filters = filters.clone();
    }

    /**
     * Call it just before each frame. A game may at any time add a processor of its own, and two do not work; or add a
     * filter or a shadow renderer that has to run first; or clear its filters.
     */
    public void install() {
        FilterPostProcessor best = null;
        for (SceneProcessor processor : viewPort.getProcessors().getArray()) {
            if (processor instanceof FilterPostProcessor && (best == null || best instanceof Added)) {
                best = (FilterPostProcessor) processor;
            }
        }
        List<SceneProcessor> processors = viewPort.getProcessors();
        if (best instanceof Added && processors.get(processors.size() - 1) != best) {
            viewPort.removeProcessor(best);
            viewPort.addProcessor(best);
        }
        if (best != null && best == current && areInPlace()) {
            return;
        }
        if (best == current) {
            takeOut();
        } else {
            remove();
        }
        if (best == null) {
            best = new Added(application.getAssetManager());
            best.setNumSamples(samples());
            if (application.getRenderManager().getRenderer().getCaps().contains(Caps.FloatColorBufferRGBA)) {
                // The default format has no alpha, and rounds away a twentieth of the lights that stock adds one by
                // one.
                best.setFrameBufferFormat(Format.RGBA16F);
            }
            viewPort.addProcessor(best);
        }
        FilterOrder.insert(best, filters);
        current = best;
        chain = best.getFilterList();
    }

    /** Takes the filters out, and the processor too if it was added for them and has no others. */
    public void remove() {
        takeOut();
        if (current instanceof Added && chain.isEmpty()) {
            viewPort.removeProcessor(current);
        }
        current = null;
    }

    private void takeOut() {
        for (SceneFilter filter : filters) {
            if (current != null && chain.contains(filter)) {
                current.removeFilter(filter);
            }
        }
    }

    private boolean areInPlace() {
        for (SceneFilter filter : filters) {
            if (!chain.contains(filter) || FilterOrder.complaint(chain, filter) != null) {
                return false;
            }
        }
        return true;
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

        /** For the importer. Files name this class, so its name must stay. */
        @SuppressWarnings("UnusedMethod")
        Added() {}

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
