package vesperfx.core.internal;

import static java.util.Objects.requireNonNull;

import com.jme3.app.Application;
import com.jme3.asset.AssetManager;
import com.jme3.post.FilterPostProcessor;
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
import org.jspecify.annotations.Nullable;

/**
 * The processor that a viewport gets if it has none. With a plain one, the translucent bucket would lose the scene's
 * depth and show through walls, and the camera would be given the viewport's aspect whenever filters start or stop.
 */
final class AddedProcessor extends FilterPostProcessor {
    private @Nullable RenderManager manager;
    private @Nullable ViewPort view;
    private @Nullable Texture depth;
    private float frustumLeft;
    private float frustumRight;

    /** For the importer. Files name this class, so its name must stay. */
    AddedProcessor() {}

    AddedProcessor(AssetManager assetManager) {
        super(assetManager);
    }

    /** The game keeps the antialiasing and the stencil that it had. */
    static FilterPostProcessor likeTheOutput(Application application, ViewPort viewPort) {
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
        FilterPostProcessor added = new AddedProcessor(application.getAssetManager());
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
