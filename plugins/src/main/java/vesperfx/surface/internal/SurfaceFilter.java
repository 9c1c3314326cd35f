package vesperfx.surface.internal;

import static java.util.Objects.requireNonNull;

import com.jme3.material.Material;
import com.jme3.renderer.Caps;
import com.jme3.renderer.Renderer;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.SceneFilter;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.View;

/** A filter that reads the surface buffer, through {@code SurfaceInput.glsllib}. */
public abstract class SurfaceFilter extends SceneFilter {
    private final Input input;
    private @Nullable SurfaceBuffer buffer;

    protected SurfaceFilter(String name, Stage stage, String definition, Input input) {
        super(name, stage, definition);
        this.input = input;
        own(() -> buffer = null);
    }

    /** Runs each frame before the scene is drawn. Returns false if there is nothing to draw, which costs no pass. */
    protected boolean hasWork(View view) {
        return true;
    }

    @Override
    protected void attach(View view) {
        Renderer renderer = view.renderManager().getRenderer();
        if (input == Input.DEPTH) {
            Gpu.require(renderer, getName(), Caps.DepthTexture, Caps.FrameBufferBlit);
        } else {
            Gpu.require(renderer, getName(), Caps.DepthTexture, Caps.FrameBufferMRT, Caps.FloatColorBufferRGBA);
        }
    }

    @Override
    protected final boolean prepare(View view) {
        if (!hasWork(view)) {
            return false;
        }
        buffer = view.part(SurfaceBuffer.class, SurfaceBuffer::new);
        buffer.request(input);
        return true;
    }

    @Override
    protected final void bindInputs(Material target) {
        super.bindInputs(target);
        requireNonNull(buffer).applyTo(target);
    }
}
