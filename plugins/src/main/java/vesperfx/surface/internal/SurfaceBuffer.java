package vesperfx.surface.internal;

import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.renderer.Caps;
import com.jme3.renderer.Limits;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.shader.VarType;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image.Format;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Parameters;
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

    private static final String[] EDITS = {"SurfaceEdits", "SurfaceEditNormal", "SurfaceEditFinish"};
    /** {@code SurfaceSamples.glsllib} has a bit for each sample. */
    private static final int MOST_SAMPLES = 32;

    private final View view;
    private final SurfacePass pass;
    private final CutOuts cutOuts;
    private final Veil veil;
    // Apart, so that a filter that needs materials now and then, as lightning does, remakes neither.
    private final Target drawn = new Target(Format.Depth24);
    private final Target copied = new Target(Format.Depth24);
    private @Nullable Target edits;
    private int readers;
    private boolean wantsDepth;
    private boolean wantsVeil;
    private Input wanted = Input.DEPTH;
    private int samples = 1;
    /** Stays set once it is, so that an object that comes and goes does not remake the targets each time. */
    private boolean storesFrames;

    SurfaceBuffer(View view) {
        this.view = view;
        Materials materials = SharedState.of(view.renderManager()).get(Materials.class, Materials::new);
        this.pass = new SurfacePass(view, materials);
        this.cutOuts = new CutOuts(view, materials);
        this.veil = new Veil(view, materials);
    }

    void request(Input input, Predicate<Geometry> geometries) {
        if (input != Input.DEPTH) {
            pass.want(geometries);
            readers++;
        }
        wantsDepth |= input == Input.DEPTH;
        wanted = input.compareTo(wanted) > 0 ? input : wanted;
    }

    void requestVeil() {
        wantsVeil = true;
    }

    /** Draws a full-screen material into its targets, unless only one filter reads them. */
    void paint(Material material) {
        if (readers > 1) {
            view.draw(material, drawn.sized(view.width(), view.height(), samples));
        }
    }

    /** Has the filters that follow in this frame read the surface with these edits. */
    void edit(@Nullable Target layers) {
        edits = layers;
    }

    /** Sets those parameters of {@code SurfaceInput.glsllib} that the material declares. */
    void applyTo(Material material, Input input) {
        MaterialDef definition = material.getMaterialDef();
        if (definition.getMaterialParam("SurfaceDepth") == null) {
            return;
        }
        veil.applyTo(material);
        if (input == Input.DEPTH) {
            material.setTexture("SurfaceDepth", (copiesDepth() ? copied : drawn).depth());
            Parameters.set(material, "SurfaceSamples", VarType.Int, null);
            return;
        }
        material.setTexture("SurfaceDepth", drawn.depth());
        Parameters.set(material, "SurfaceSamples", VarType.Int, samples > 1 ? samples : null);
        for (int i = 0; i < PARAMETERS.length; i++) {
            Parameters.set(material, PARAMETERS[i], VarType.Texture2D, i < drawn.colorCount() ? drawn.color(i) : null);
        }
    }

    /** Sets the parameters of the edits so far. */
    void applyEditsTo(Material material) {
        MaterialDef definition = material.getMaterialDef();
        if (definition.getMaterialParam("SurfaceDepth") == null) {
            return;
        }
        for (int i = 0; i < EDITS.length; i++) {
            Parameters.set(material, EDITS[i], VarType.Texture2D, edits == null ? null : edits.color(i));
        }
        if (definition.getMaterialParam("SurfaceEditGlow") != null) {
            material.setTexture(
                    "SurfaceEditGlow",
                    edits != null && edits.colorCount() > EDITS.length ? edits.color(EDITS.length) : null);
        }
    }

    @Override
    public void beforeFilters() {
        readers = 0;
        wantsDepth = false;
        wantsVeil = false;
        veil.clear();
        wanted = Input.DEPTH;
        edits = null;
        pass.clear();
    }

    @Override
    public void beforeOpaque(RenderQueue queue) {
        if (wanted != Input.DEPTH) {
            pass.add(view.sorted(queue.getList(Bucket.Opaque)));
            pass.add(cutOuts.find(queue));
            cutOuts.clear();
        }
        if (!view.canDrawInScene()) {
            fill(false); // for the filters in the chain
        }
    }

    @Override
    public void afterOpaque(RenderQueue queue) {
        if (wantsDepth || wanted != Input.DEPTH) {
            cutOuts.drawNow(queue);
            fill(true);
        }
        if (wantsVeil) {
            veil.draw(queue.getList(Bucket.Transparent));
        }
    }

    @Override
    public void release() {
        drawn.release();
        copied.release();
        pass.release();
        veil.release();
    }

    private void fill(boolean sceneIsDrawn) {
        FrameBuffer scene = view.viewPort().getOutputFrameBuffer();
        Format depthFormat = scene.getDepthTarget().getFormat();
        if (wanted != Input.DEPTH) {
            storesFrames |= pass.hasSkewedFrames();
            samples = samplesFor(scene);
            int targets = wanted == Input.MATERIAL && storesFrames ? FORMATS.length : wanted.targets;
            FrameBuffer buffer =
                    drawn.inFormats(depthFormat, FORMATS, targets).sized(view.width(), view.height(), samples);
            boolean fromScene = sceneIsDrawn && samples == scene.getSamples() && pass.endsAtSceneDepth();
            if (fromScene) {
                view.copyDepth(scene, buffer);
            }
            pass.draw(buffer, fromScene);
        }
        if (copiesDepth()) {
            view.copyDepth(scene, copied.withDepth(depthFormat).sized(view.width(), view.height()));
        }
        view.bind(scene);
    }

    /** A filter that reads only depth gets it with one sample. */
    private boolean copiesDepth() {
        return wantsDepth && (wanted == Input.DEPTH || samples > 1);
    }

    private int samplesFor(FrameBuffer scene) {
        Renderer renderer = view.renderManager().getRenderer();
        Set<Caps> caps = renderer.getCaps();
        if (!caps.contains(Caps.TextureMultisample) || !caps.contains(Caps.GLSL150)) {
            return 1;
        }
        int most = Math.min(
                renderer.getLimits().getOrDefault(Limits.ColorTextureSamples, 1),
                renderer.getLimits().getOrDefault(Limits.DepthTextureSamples, 1));
        return Math.max(1, Math.min(scene.getSamples(), Math.min(most, MOST_SAMPLES)));
    }
}
