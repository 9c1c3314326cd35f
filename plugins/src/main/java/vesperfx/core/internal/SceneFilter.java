package vesperfx.core.internal;

import static java.util.Objects.requireNonNull;

import com.jme3.asset.AssetManager;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.material.Material;
import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Texture2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.air.ViewFog;
import vesperfx.core.internal.light.ViewShadows;
import vesperfx.core.internal.setting.Settings;

/**
 * The base of every VesperFX filter. It owns what {@link FilterPostProcessor} makes hard: freeing, resizing,
 * multisampling, the camera, the place in the frame and saving.
 *
 * <p>A subclass names its stage and its material. At an in-scene stage that material is blended onto the scene; at a
 * later one it is the filter's pass in the chain, and reads the picture through {@code Scene.glsllib}. Settings and
 * camera matrices reach the parameters of the same names.
 */
public abstract class SceneFilter extends Filter {
    private static final Logger LOGGER = Logger.getLogger(SceneFilter.class.getName());

    /** Where a subclass declares its settings. */
    protected final Settings settings = new Settings();

    private final Stage stage;
    private final String definition;
    private final List<GpuResource> resources = new ArrayList<>();
    private final Set<String> warnings = new HashSet<>();
    private @Nullable Attachment attachment;
    private @Nullable FrameBuffer output;
    private @Nullable Texture2D source;
    private @Nullable SceneFilter forwardsTo;
    private @Nullable FrameBuffer forwarded;
    private boolean active;
    private boolean moved;
    private boolean warned;

    protected SceneFilter(String name, Stage stage, String definition) {
        super(name);
        this.stage = stage;
        this.definition = definition;
    }

    /** Has a target or another resource freed when the filter is removed. */
    protected final <R extends GpuResource> R own(R resource) {
        resources.add(resource);
        return resource;
    }

    /** The filters of its processor, while it is in one that is initialised. */
    protected final List<Filter> chain() {
        return attached().chain;
    }

    /** Logs a warning, unless this filter has given it before. */
    protected final void warnOnce(String message) {
        if (warnings.add(message)) {
            LOGGER.warning(message);
        }
    }

    /** Runs once when the filter joins a viewport: the place to check capabilities and load further materials. */
    protected void attach(View view) {}

    /** Runs each frame before any filter prepares: the place to publish lights. */
    protected void announce(View view) {}

    /** Runs each frame before the scene is drawn. Returns false if there is nothing to draw, which costs no pass. */
    protected boolean prepare(View view) {
        return true;
    }

    /** Runs at the filter's stage, with its material's inputs bound: the place for passes and further parameters. */
    protected void draw(View view, Material effect) {}

    /** Lets an in-scene filter blend its material at its place in the chain instead. */
    protected boolean waitsForChain() {
        return false;
    }

    /**
     * Lets an in-scene filter's material be its pass in the chain, and read the picture there, in a frame in which
     * nothing would be drawn over it. That one pass does the work of a blend and a copy.
     */
    protected boolean mayMoveToChain() {
        return false;
    }

    /** Whether that is so in this frame. It is settled before {@link #draw}. */
    protected final boolean hasMovedToChain() {
        return moved;
    }

    /**
     * Makes a filter in the chain one that only adds to the picture. Its {@link #draw} finds the picture's own frame
     * buffer bound and draws the material itself, which saves a pass over the screen.
     */
    protected boolean isOverlay() {
        return false;
    }

    /** Blends an in-scene filter's material onto the frame buffer that is bound. */
    protected void blend(View view, Material effect) {
        view.drawOverCurrent(effect);
    }

    /** Gives a material the settings, the camera and, in the chain, the picture so far. */
    protected void bindInputs(Material target) {
        settings.applyTo(target);
        attached().view.camera().applyTo(target);
        bindSource(target);
        if (target.getMaterialDef().getMaterialParam("VesperFog") != null) {
            ViewFog.of(attached().view).applyTo(target);
        }
        ViewShadows.of(attached().view).applyTo(target);
    }

    private void bindSource(Material target) {
        if (source != null && target.getMaterialDef().getMaterialParam("Texture") != null) {
            ScenePicture.bind(target, source);
        }
    }

    @Override
    protected final void initFilter(AssetManager assets, RenderManager renderManager, ViewPort viewPort, int w, int h) {
        // On a resize the processor calls this again, with no cleanup between.
        if (attachment != null && (attachment.view.viewPort() != viewPort || attachment.processor != processor)) {
            if (attachment.chain.contains(this)) {
                throw new IllegalStateException(
                        getName() + " is in two FilterPostProcessors; give each viewport a filter of its own");
            }
            detach();
        }
        if (attachment == null) {
            Gpu.require(renderManager.getRenderer(), getName());
            View view = SharedState.of(renderManager).view(viewPort, assets);
            attach(view);
            attachment = new Attachment(view, processor, definition);
            view.attach();
        }
        attachment.view.resize(w, h);
        // The processor misses a setEnabled that comes before its first frame, and would then show nothing.
        setEnabled(isEnabled());
    }

    @Override
    protected final void cleanUpFilter(Renderer renderer) {
        detach();
    }

    @Override
    protected final void preFrame(float tpf) {
        Attachment a = attached();
        a.view.enlist(this, tpf);
        String complaint = warned ? null : FilterOrder.complaint(a.chain, this);
        if (complaint != null) {
            warned = true;
            LOGGER.warning(complaint);
        }
    }

    @Override
    protected final void postQueue(RenderQueue queue) {
        attached().view.begin(queue);
    }

    @Override
    protected final void postFrame(RenderManager manager, ViewPort viewPort, FrameBuffer previous, FrameBuffer scene) {
        Attachment a = attached();
        FrameBuffer picture = forwarded != null ? forwarded : previous;
        if (stage.followsStock() && a.view.isPostponed()) {
            a.view.finishScene(picture, a.copy);
            picture = scene;
            if (!FilterOrder.precedesLater(a.chain, this)) {
                a.view.drawTranslucent(scene); // a TranslucentBucketFilter may have had its turn
            }
        }
        if (!hasStockFilter(a.chain)) {
            a.view.drawTranslucent(scene);
        }
        a.view.afterScene();
        a.view.turnOf(this);
        source = (Texture2D) picture.getColorTarget().getTexture();
        forwarded = null;
        boolean idle = !active || drawsInScene();
        if (!idle) {
            bindInputs(a.effect);
            if (isOverlay()) {
                a.view.bind(picture);
            }
            draw(a.view, a.effect);
        }
        bindSource(a.copy);
        // A filter with no work in the chain hands the picture on untouched. A stock filter might use the frame
        // buffer before it, so only one of ours can take the picture that way; the last of a run makes a copy.
        forwardsTo = idle || isOverlay() ? nextIfOurs(a.chain) : null;
        if (forwardsTo != null) {
            forwardsTo.forwarded = picture;
        }
        Relay relay = Relay.of(a.view);
        output = forwardsTo != null ? relay.sink() : relay.after(picture, getDefaultPassTextureFormat());
    }

    /** The picture is bound here, not by the processor, so that {@link #draw} can put another in its place. */
    @Override
    protected final boolean isRequiresSceneTexture() {
        return false;
    }

    @Override
    protected final Material getMaterial() {
        return active && (stage.isInScene() ? moved : !isOverlay()) ? attached().effect : attached().copy;
    }

    @Override
    protected final FrameBuffer getRenderFrameBuffer() {
        return requireNonNull(output);
    }

    @Override
    protected final Texture2D getRenderedTexture() {
        return forwardsTo != null
                ? requireNonNull(source)
                : (Texture2D) getRenderFrameBuffer().getColorTarget().getTexture();
    }

    @Override
    protected final void postFilter(Renderer renderer, FrameBuffer buffer) {
        if (active && stage.isInScene() && waitsForChain()) {
            blend(attached().view, attached().effect);
        }
        if (moved) {
            // The processor has turned these on, and in the scene they would wipe out its depth.
            attached().effect.getAdditionalRenderState().setDepthTest(false);
            attached().effect.getAdditionalRenderState().setDepthWrite(false);
        }
        moved = false;
        attached().view.turnOf(Meter.GAME);
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        settings.write(exporter.getCapsule(this));
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        settings.read(importer.getCapsule(this));
    }

    final Stage stage() {
        return stage;
    }

    /** Whether its place in the processor makes no difference. */
    final boolean drawsInScene() {
        return stage.isInScene() && !waitsForChain() && !moved;
    }

    /** Whether its place in the processor can make one. */
    final boolean hasPlace() {
        return !drawsInScene() || stage.followsStock();
    }

    final boolean hasWorkInScene() {
        return active && drawsInScene();
    }

    /** Whether it has to let passes of the chain go first. */
    final boolean waitsForStock() {
        return hasWorkInScene()
                && stage.followsStock()
                && (FilterOrder.hasEarlier(attached().chain, stage)
                        || attached().view.hasStockShadows());
    }

    final void offerChain() {
        moved = mayMoveToChain()
                && attached().view.viewPort().getOutputFrameBuffer().getSamples() <= 1
                && FilterOrder.precedesLater(attached().chain, this);
    }

    final boolean startFrame(boolean cameraSees) {
        source = null;
        forwarded = null;
        moved = false;
        active = cameraSees && prepare(attached().view);
        return active;
    }

    final void drawInScene() {
        if (hasWorkInScene()) {
            Attachment a = attached();
            bindInputs(a.effect);
            draw(a.view, a.effect);
            a.view.bind(a.view.viewPort().getOutputFrameBuffer());
            blend(a.view, a.effect);
        }
    }

    private static boolean hasStockFilter(List<Filter> chain) {
        for (int i = 0; i < chain.size(); i++) {
            if (chain.get(i).isEnabled() && !(chain.get(i) instanceof SceneFilter)) {
                return true;
            }
        }
        return false;
    }

    private @Nullable SceneFilter nextIfOurs(List<Filter> chain) {
        for (int i = chain.indexOf(this) + 1; i < chain.size(); i++) {
            Filter next = chain.get(i);
            if (next.isEnabled()) {
                return next instanceof SceneFilter ? (SceneFilter) next : null;
            }
        }
        return null;
    }

    private Attachment attached() {
        return requireNonNull(attachment, "the filter is not initialised");
    }

    private void detach() {
        if (attachment != null) {
            resources.forEach(GpuResource::release);
            attachment.view.detach(this);
            attachment = null;
            source = null;
            forwardsTo = null;
            output = null;
        }
    }

    /** What exists only while the filter is in an initialised processor. */
    private static final class Attachment {
        final View view;
        final FilterPostProcessor processor;
        final List<Filter> chain;
        final Material effect;
        final Material copy;

        Attachment(View view, FilterPostProcessor processor, String definition) {
            this.view = view;
            this.processor = processor;
            this.chain = processor.getFilterList();
            this.effect = new Material(view.assetManager(), definition);
            this.copy = new Material(view.assetManager(), "VesperFX/MatDefs/core/Copy.j3md");
        }
    }
}
