package vesperfx.surface.internal;

import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.renderer.queue.GeometryList;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image.Format;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.SharedState;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;
import vesperfx.core.internal.ViewPart;

/**
 * One viewport's surface buffer. It is filled at most once a frame, with the targets that the filters ask for.
 * {@code SurfaceLayout.glsllib} describes them.
 */
final class SurfaceBuffer implements ViewPart {
    private static final Format[] FORMATS = {Format.RGBA16F, Format.RGBA8, Format.RGBA8, Format.RGBA32F};
    private static final String[] PARAMETERS = {"SurfaceNormal", "SurfaceDiffuse", "SurfaceSpecular", "SurfaceFrame"};

    private final View view;
    private final SurfacePass pass;
    private final CutOuts cutOuts;
    // Apart, so that a filter that needs materials now and then, as lightning does, remakes neither.
    private Target drawn = new Target(Format.Depth24);
    private Target copied = new Target(Format.Depth24);
    private @Nullable Input requested;
    private @Nullable Input current;

    /** Stays set once it is, so that an object that comes and goes does not remake the targets each time. */
    private boolean storesFrames;

    SurfaceBuffer(View view) {
        this.view = view;
        Materials materials = SharedState.of(view.renderManager()).get(Materials.class, Materials::new);
        this.pass = new SurfacePass(view, materials);
        this.cutOuts = new CutOuts(materials);
    }

    void request(Input input) {
        if (requested == null || input.compareTo(requested) > 0) {
            requested = input;
        }
    }

    /** Sets those parameters of {@code SurfaceInput.glsllib} that the material declares. */
    void applyTo(Material material) {
        MaterialDef definition = material.getMaterialDef();
        Target target = current == Input.DEPTH ? copied : drawn;
        if (definition.getMaterialParam("SurfaceDepth") != null) {
            material.setTexture("SurfaceDepth", target.depth());
        }
        for (int i = 0; i < PARAMETERS.length; i++) {
            if (definition.getMaterialParam(PARAMETERS[i]) != null) {
                material.setTexture(PARAMETERS[i], i < target.colorCount() ? target.color(i) : null);
            }
        }
    }

    @Override
    public void beforeOpaque(RenderQueue queue) {
        current = requested;
        requested = null;
        if (current == null || current == Input.DEPTH) {
            return;
        }
        GeometryList opaque = queue.getList(Bucket.Opaque);
        opaque.setCamera(view.viewPort().getCamera());
        opaque.sort();
        pass.add(opaque);
        pass.add(cutOuts.find(queue, view.viewPort().getCamera()));
        cutOuts.clear();

        storesFrames |= pass.hasSkewedFrames();
        int targets = current == Input.MATERIAL && storesFrames ? FORMATS.length : current.targets;
        drawn = laidOut(drawn, Format.Depth24, targets);
        pass.draw(drawn.sized(view.width(), view.height()));
    }

    @Override
    public void afterOpaque(RenderQueue queue) {
        if (current == null) {
            return;
        }
        cutOuts.drawNow(queue, view.renderManager(), view.viewPort().getCamera());
        if (current == Input.DEPTH) {
            FrameBuffer scene = view.viewPort().getOutputFrameBuffer();
            copied = laidOut(copied, scene.getDepthTarget().getFormat(), 0);
            FrameBuffer copy = copied.sized(view.width(), view.height());
            view.bind(copy); // a copy into a buffer that was never bound upsets the renderer's cache
            view.renderManager().getRenderer().copyFrameBuffer(scene, copy, false, true);
            view.bind(scene);
        }
    }

    @Override
    public void release() {
        drawn.release();
        copied.release();
        pass.release();
    }

    private static Target laidOut(Target target, Format depthFormat, int targets) {
        if (target.depthFormat() == depthFormat && target.colorCount() == targets) {
            return target;
        }
        target.release();
        return new Target(depthFormat, Arrays.copyOf(FORMATS, targets));
    }
}
