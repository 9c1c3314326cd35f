package vesperfx.core.internal;

import static java.util.Objects.requireNonNull;

import com.jme3.app.Application;
import com.jme3.asset.AssetManager;
import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import com.jme3.post.SceneProcessor;
import com.jme3.renderer.Camera;
import com.jme3.renderer.Caps;
import com.jme3.renderer.Limits;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.ViewPort;
import com.jme3.system.JmeContext;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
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
            best = likeTheOutput();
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

    /** The game keeps the antialiasing and the stencil that it had. */
    private FilterPostProcessor likeTheOutput() {
        FrameBuffer output = viewPort.getOutputFrameBuffer();
        JmeContext context = application.getContext();
        int samples = 1;
        boolean stencil = false;
        if (output != null) {
            samples = output.getSamples();
            stencil = output.getDepthTarget() != null && output.getDepthTarget().getFormat() == Format.Depth24Stencil8;
        } else if (context != null) {
            samples = context.getSettings().getSamples();
            stencil = context.getSettings().getStencilBits() > 0;
        }
        Renderer renderer = application.getRenderManager().getRenderer();
        FilterPostProcessor added = new Added(application.getAssetManager());
        added.setNumSamples(Math.max(
                1, Math.min(samples, renderer.getLimits().getOrDefault(Limits.ColorTextureSamples, samples))));
        if (stencil) {
            added.setFrameBufferDepthFormat(Format.Depth24Stencil8);
        }
        if (renderer.getCaps().contains(Caps.FloatColorBufferRGBA)) {
            // The default format has no alpha, and rounds away a twentieth of the lights that stock adds one by one.
            added.setFrameBufferFormat(Format.RGBA16F);
        }
        return added;
    }

    /**
     * With a plain processor, the translucent bucket would lose the scene's depth and show through walls, and the
     * camera would be given the viewport's aspect whenever filters start or stop.
     */
    private static final class Added extends FilterPostProcessor {
        private @Nullable RenderManager manager;
        private @Nullable ViewPort view;
        private @Nullable Texture depth;
        private float frustumLeft;
        private float frustumRight;

        /** For the importer. Files name this class, so its name must stay. */
        @SuppressWarnings("UnusedMethod")
        Added() {}

        Added(AssetManager assetManager) {
            super(assetManager);
        }

        @Override
        public void initialize(RenderManager renderManager, ViewPort viewPort) {
            manager = renderManager;
            view = viewPort;
            rememberAspect();
            super.initialize(renderManager, viewPort);
            restoreAspect();
        }

        @Override
        public void reshape(ViewPort viewPort, int width, int height) {
            freeDepth();
            super.reshape(viewPort, width, height);
            depth = Gpu.avoidRenderBuffer(viewPort.getOutputFrameBuffer());
        }

        private void freeDepth() {
            Gpu.free(depth == null ? null : depth.getImage());
            depth = null;
        }

        @Override
        public void preFrame(float tpf) {
            rememberAspect();
            super.preFrame(tpf);
            restoreAspect();
        }

        @Override
        public void cleanup() {
            if (view != null) {
                rememberAspect();
                super.cleanup();
                freeDepth();
                restoreAspect();
            }
        }

        private void rememberAspect() {
            frustumLeft = requireNonNull(view).getCamera().getFrustumLeft();
            frustumRight = requireNonNull(view).getCamera().getFrustumRight();
        }

        private void restoreAspect() {
            Camera camera = requireNonNull(view).getCamera();
            if (camera.getFrustumLeft() != frustumLeft || camera.getFrustumRight() != frustumRight) {
                camera.setFrustumLeft(frustumLeft);
                camera.setFrustumRight(frustumRight);
            }
        }

        @Override
        public void postFrame(FrameBuffer out) {
            requireNonNull(manager).renderTranslucentQueue(requireNonNull(view));
            super.postFrame(out);
        }
    }
}
