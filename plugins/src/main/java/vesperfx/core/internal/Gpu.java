package vesperfx.core.internal;

import com.jme3.material.RenderState;
import com.jme3.post.FilterPostProcessor;
import com.jme3.post.SceneProcessor;
import com.jme3.renderer.Camera;
import com.jme3.renderer.Caps;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.ViewPort;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture2D;
import com.jme3.util.NativeObject;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks of what the GPU can do, and prompt release of what it holds. */
public final class Gpu {
    private static final RenderState BLENDED = new RenderState();

    static {
        BLENDED.setBlendMode(RenderState.BlendMode.Alpha);
    }

    private Gpu() {}

    /** A new renderer believes that its blending adds, while OpenGL's replaces. Any other blend sets that right. */
    static void primeBlending(Renderer renderer) {
        renderer.applyRenderState(BLENDED);
    }

    /** Throws {@link UnsupportedOperationException}, naming the first capability that is missing. */
    public static void require(Renderer renderer, String user, Caps... needed) {
        Set<Caps> caps = renderer.getCaps();
        if (!caps.contains(Caps.GLSL150) && !caps.contains(Caps.GLSL300)) {
            throw missing(user, "GLSL150 (OpenGL 3.2) or GLSL300 (OpenGL ES 3.0)");
        }
        for (Caps cap : needed) {
            if (!caps.contains(cap)) {
                throw missing(user, cap.name());
            }
        }
    }

    /** Directs drawing to the whole of a frame buffer. */
    public static void bind(Renderer renderer, FrameBuffer buffer) {
        renderer.setFrameBuffer(buffer);
        renderer.setViewPort(0, 0, buffer.getWidth(), buffer.getHeight());
        renderer.setClipRect(0, 0, buffer.getWidth(), buffer.getHeight());
    }

    /** Runs a pass that may come at any time, even between frames, and puts back what was bound. */
    public static void aside(RenderManager renderManager, Runnable pass) {
        FrameBuffer bound = renderManager.getRenderer().getCurrentFrameBuffer();
        Camera current = renderManager.getCurrentCamera();
        pass.run();
        renderManager.getRenderer().setFrameBuffer(bound);
        if (current != null) {
            current.onViewPortChange(); // or the render manager would take its viewport for still set
            renderManager.setCamera(current, false);
        }
    }

    /** Whether a viewport has a processor with the default format, whose floats have 10 and 11 bits. */
    public static boolean packsFloats(ViewPort viewPort) {
        for (SceneProcessor processor : viewPort.getProcessors().getArray()) {
            if (processor instanceof FilterPostProcessor) {
                return ((FilterPostProcessor) processor).getDefaultPassTextureFormat() == Format.RGB111110F;
            }
        }
        return false;
    }

    /** Frees an object at the end of this frame. One that was never uploaded, or lost in a restart, is left alone. */
    public static void free(@Nullable NativeObject object) {
        if (object != null && object.getId() != NativeObject.INVALID_ID) {
            object.dispose();
        }
    }

    /** Frees a texture's image, and leaves the texture ready to be uploaded again. */
    public static void free(Texture2D texture) {
        Image image = texture.getImage();
        free(image);
        // The renderer goes on believing that a deleted image is bound, and would upload it to no texture.
        texture.setImage(new Image(
                image.getFormat(), image.getWidth(), image.getHeight(), image.getData(0), image.getColorSpace()));
    }

    /**
     * Gives an unused frame buffer a texture for its depth. The engine never deletes a render buffer,
     * so a processor's would stay on the GPU after each resize. Returns the texture, or null if none was needed.
     */
    public static @Nullable Texture2D avoidRenderBuffer(FrameBuffer buffer) {
        FrameBuffer.RenderBuffer depth = buffer.getDepthTarget();
        if (depth == null || depth.getTexture() != null || buffer.getSamples() > 1) {
            return null;
        }
        Texture2D texture = new Texture2D(buffer.getWidth(), buffer.getHeight(), depth.getFormat());
        buffer.setDepthTarget(FrameBuffer.FrameBufferTarget.newTarget(texture));
        return texture;
    }

    private static UnsupportedOperationException missing(String user, String capability) {
        return new UnsupportedOperationException(
                user + " needs the capability " + capability + ", which this GPU or renderer setting lacks");
    }
}
