package vesperfx.surface.internal;

import static java.util.Objects.requireNonNull;

import com.jme3.material.Material;
import com.jme3.renderer.Caps;
import com.jme3.renderer.Renderer;
import com.jme3.scene.Geometry;
import com.jme3.texture.FrameBuffer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.SceneFilter;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;

/** A filter that reads the surface buffer, through {@code SurfaceInput.glsllib}. */
public abstract class SurfaceFilter extends SceneFilter {
    private final Input input;
    private final boolean stageIsInScene;
    private final boolean makesEdits;
    private final Predicate<Geometry> wanted = this::wantsSurfaceOf;
    private @Nullable SurfaceBuffer buffer;
    private @Nullable Material depthCopy;

    protected SurfaceFilter(String name, Stage stage, String definition, Input input) {
        super(name, stage, definition);
        this.input = input;
        this.stageIsInScene = stage.isInScene();
        this.makesEdits = stage == Stage.SURFACE_EDITS;
        own(() -> {
            buffer = null;
            depthCopy = null;
        });
    }

    /** Runs each frame before the scene is drawn. Returns false if there is nothing to draw, which costs no pass. */
    protected boolean hasWork(View view) {
        return true;
    }

    /** Lets the buffer leave out a geometry, whose pixels then have its depth and are unlit. */
    protected boolean wantsSurfaceOf(Geometry geometry) {
        return true;
    }

    /** Lets a filter read less than it was made for, in a frame that does not need it all. */
    protected boolean needsDepthAlone() {
        return false;
    }

    /** Lets a filter that reads depth have a pass that reads more, bound by {@link #bindFullInputs}. */
    protected Input inputOfPasses() {
        return presentInput();
    }

    /** Has {@code Veil.glsllib} filled for a filter in the chain. */
    protected boolean passesBehindGlass() {
        return false;
    }

    @Override
    protected void attach(View view) {
        Renderer renderer = view.renderManager().getRenderer();
        Gpu.require(renderer, getName(), Caps.DepthTexture, Caps.FrameBufferBlit);
        if (input != Input.DEPTH) {
            Gpu.require(renderer, getName(), Caps.FrameBufferMRT, Caps.FloatColorBufferRGBA);
        }
    }

    @Override
    protected final boolean prepare(View view) {
        if (!hasWork(view)) {
            return false;
        }
        buffer = view.part(SurfaceBuffer.class, SurfaceBuffer::new);
        buffer.request(presentInput(), wanted);
        if (inputOfPasses() != presentInput()) {
            buffer.request(inputOfPasses(), wanted);
        }
        if (passesBehindGlass()) {
            buffer.requestVeil();
        }
        return true;
    }

    @Override
    protected final void bindInputs(Material target) {
        super.bindInputs(target);
        requireNonNull(buffer).applyTo(target, presentInput());
        if (presentInput() != Input.DEPTH && !makesEdits) {
            bindEdits(target);
        }
    }

    /** Gives a material the surface as {@link #inputOfPasses} asks for it. */
    protected final void bindFullInputs(Material target) {
        requireNonNull(buffer).applyTo(target, inputOfPasses());
    }

    /** A filter that edits the surface calls this itself, once it has. */
    protected final void bindEdits(Material target) {
        requireNonNull(buffer).applyEditsTo(target);
    }

    private Input presentInput() {
        return needsDepthAlone() ? Input.DEPTH : input;
    }

    /**
     * Binds a target, clears its colours, and gives it the surface's depth, so that a depth test can skip what is
     * hidden. Its texel n stands for pixel n times {@code spacing}.
     */
    protected final void bindWithDepth(View view, FrameBuffer target, int spacing) {
        if (depthCopy == null) {
            depthCopy = new Material(view.assetManager(), "VesperFX/MatDefs/surface/CoarseDepth.j3md");
        }
        view.bindCleared(target);
        FrameBuffer scene = view.viewPort().getOutputFrameBuffer();
        if (spacing == 1
                && stageIsInScene
                && scene.getSamples() == 1
                && scene.getDepthTarget().getFormat() == target.getDepthTarget().getFormat()) {
            view.copyDepth(scene, target);
            return;
        }
        view.renderManager().getRenderer().clearBuffers(false, true, false);
        bindInputs(depthCopy);
        depthCopy.setInt("Spacing", spacing);
        view.draw(depthCopy, target);
    }

    /** Lays edits over the surface for the rest of the frame, or none. {@code SurfaceLayout.glsllib} describes them. */
    protected final void editSurface(@Nullable Target layers) {
        requireNonNull(buffer).edit(layers);
    }

    /** Draws a material, which must not read the surface, into the buffer for the filters that follow. */
    protected final void paintSurface(Material material) {
        requireNonNull(buffer).paint(material);
    }
}
