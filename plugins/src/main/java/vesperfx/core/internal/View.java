package vesperfx.core.internal;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.post.SceneProcessor;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.GeometryList;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.shadow.AbstractShadowRenderer;
import com.jme3.texture.FrameBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.light.ViewLights;

/** One viewport as its filters share it: the camera, the order of the frame, the shared parts and the drawing. */
public final class View {
    private final RenderManager renderManager;
    private final ViewPort viewPort;
    private final AssetManager assetManager;
    private final FrameClock clock;
    private final ViewCamera camera = new ViewCamera();
    private final MeshPass screenPass = MeshPass.ofScreen();
    private final ViewLights lights;
    private final SceneHook hook;
    private final Meter meter;
    private final HeldQueue held = new HeldQueue();
    private final Scratch scratch = new Scratch();
    private final List<ViewPart> parts = new ArrayList<>();

    /** This frame's filters, by stage. It is filled anew each frame, since a filter can be removed with no notice. */
    private final List<SceneFilter> filters = new ArrayList<>();

    private @Nullable FrameBuffer boundForScene;
    private FrameBuffer.@Nullable RenderBuffer depthTarget;
    private boolean begun;

    /** The first of the filters whose turn in the scene has been put off until the chain, or -1. */
    private int postponed = -1;

    private int users;
    private int width;
    private int height;

    View(RenderManager renderManager, ViewPort viewPort, AssetManager assetManager, SharedState shared) {
        this.renderManager = renderManager;
        this.viewPort = viewPort;
        this.assetManager = assetManager;
        this.clock = shared.clock();
        this.meter = shared.meter();
        this.lights = new ViewLights(viewPort);
        this.hook = new SceneHook(assetManager, this::afterOpaque);
    }

    public RenderManager renderManager() {
        return renderManager;
    }

    public ViewPort viewPort() {
        return viewPort;
    }

    public AssetManager assetManager() {
        return assetManager;
    }

    public ViewCamera camera() {
        return camera;
    }

    public FrameClock clock() {
        return clock;
    }

    public ViewLights lights() {
        return lights;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The pixels of a unit at a distance of 1, or anywhere in a parallel view. */
    public float focalPixels() {
        return Math.abs(camera.projection().m11) * (float) height / 2;
    }

    /** Returns this viewport's one part of a type, made on first use and released with the last filter. */
    public <T extends ViewPart> T part(Class<T> type, Function<View, T> factory) {
        for (int i = 0; i < parts.size(); i++) {
            if (type.isInstance(parts.get(i))) {
                return type.cast(parts.get(i));
            }
        }
        T part = factory.apply(this);
        parts.add(part);
        return part;
    }

    /** Puts a list in the order in which the engine would draw it, and returns it. */
    public GeometryList sorted(GeometryList geometries) {
        geometries.setCamera(viewPort.getCamera());
        geometries.sort();
        for (int i = 0; i < geometries.size(); i++) {
            geometries.get(i).queueDistance = Float.NEGATIVE_INFINITY; // the sort's cache, which each user must reset
        }
        return geometries;
    }

    /** Directs drawing to the whole of a frame buffer. */
    public void bind(FrameBuffer buffer) {
        Gpu.bind(renderManager.getRenderer(), buffer);
    }

    /** Directs drawing to a frame buffer, and makes all its colours zero. */
    public void bindCleared(FrameBuffer buffer) {
        bindCleared(buffer, ColorRGBA.BlackNoAlpha);
    }

    /** The same with another colour. */
    public void bindCleared(FrameBuffer buffer, ColorRGBA color) {
        bind(buffer);
        renderManager.getRenderer().setBackgroundColor(color);
        renderManager.getRenderer().clearBuffers(true, false, false);
    }

    /** Copies depth between frame buffers of one size and depth format. The copy stays bound. */
    public void copyDepth(FrameBuffer from, FrameBuffer to) {
        bind(to); // a copy into a buffer that was never bound upsets the renderer's cache
        renderManager.getRenderer().copyFrameBuffer(from, to, false, true);
    }

    /** Directs drawing to the scene again, with its camera. */
    public void resumeScene() {
        renderManager.setCamera(viewPort.getCamera(), false);
        bind(viewPort.getOutputFrameBuffer());
    }

    /** Directs drawing to a frame buffer of the viewport's size, with the scene's camera, in the scene or the chain. */
    public void bindWithCamera(FrameBuffer buffer) {
        restoreCamera();
        bind(buffer);
    }

    /** Whether a filter takes part in this frame. A removed one may not have been told. */
    public boolean runs(SceneFilter filter) {
        return filters.contains(filter);
    }

    /** Draws a full-screen material into a frame buffer, which stays bound. */
    public void draw(Material material, FrameBuffer buffer) {
        bind(buffer);
        drawOverCurrent(material);
    }

    /** Whether the scene's own frame buffer is bound, and not that of another processor that draws the queue. */
    public boolean isDrawingScene() {
        return renderManager.getRenderer().getCurrentFrameBuffer() == boundForScene;
    }

    /** Whether effects will get their turn within the scene, which a game's debugging aids can prevent. */
    public boolean canDrawInScene() {
        Predicate<Geometry> allowed = renderManager.getRenderFilter();
        return renderManager.getForcedMaterial() == null
                && renderManager.getForcedTechnique() == null
                && (allowed == null || allowed.test(hook));
    }

    public void drawOverCurrent(Material material) {
        camera.applyTo(material);
        screenPass.draw(renderManager, material, 1);
    }

    Scratch scratch() {
        return scratch;
    }

    /** Begins the turn of a filter or a part, and returns it. */
    <T> T turnOf(T worker) {
        scratch.nextTurn();
        meter.enter(worker);
        return worker;
    }

    void attach() {
        users++;
    }

    void resize(int newWidth, int newHeight) {
        width = newWidth;
        height = newHeight;
    }

    void detach(SceneFilter filter) {
        filters.remove(filter);
        if (--users == 0) {
            parts.forEach(ViewPart::release);
            parts.clear();
            lights.clear();
            screenPass.release();
        }
    }

    void enlist(SceneFilter filter, float tpf) {
        clock.tick(tpf);
        followDepthTarget();
        if (begun) {
            filters.clear();
            begun = false;
        }
        int index = filters.size();
        while (index > 0 && filters.get(index - 1).stage().compareTo(filter.stage()) > 0) {
            index--;
        }
        filters.add(index, filter);
    }

    /** Does the work that precedes the scene, on the first call of a frame. */
    void begin(RenderQueue queue) {
        if (begun) {
            return;
        }
        begun = true;
        postponed = -1;
        boolean sees = camera.capture(viewPort.getCamera());
        lights.clear();
        for (int i = 0; i < parts.size(); i++) {
            parts.get(i).beforeFilters();
        }
        for (int i = 0; i < filters.size(); i++) {
            filters.get(i).announce(this);
        }
        boolean anyWork = false;
        for (int i = 0; i < filters.size(); i++) {
            anyWork |= turnOf(filters.get(i)).startFrame(sees);
        }
        meter.enter(Meter.GAME);
        if (!anyWork) {
            return;
        }
        Gpu.primeBlending(renderManager.getRenderer());
        renderManager.setCamera(viewPort.getCamera(), false);
        for (int i = 0; i < parts.size(); i++) {
            turnOf(parts.get(i)).beforeOpaque(queue);
        }
        bind(viewPort.getOutputFrameBuffer());
        boundForScene = renderManager.getRenderer().getCurrentFrameBuffer();
        queue.addToQueue(hook, Bucket.Sky);
        meter.enter(Meter.GAME);
    }

    /**
     * After a processor this bucket has no depth and shows through walls. A game whose processor only our filters have
     * woken must not see that.
     */
    void drawTranslucent(FrameBuffer scene) {
        if (!isPostponed() && !viewPort.getQueue().isQueueEmpty(Bucket.Translucent)) {
            renderManager.setCamera(viewPort.getCamera(), false);
            bind(scene);
            renderManager.renderTranslucentQueue(viewPort);
        }
    }

    public boolean hasStockShadows() {
        for (SceneProcessor processor : viewPort.getProcessors().getArray()) {
            if (processor instanceof AbstractShadowRenderer) {
                return true;
            }
        }
        return false;
    }

    boolean isPostponed() {
        return postponed >= 0;
    }

    /** Puts the chain's picture back into the scene, and draws over it all that was put off. */
    void finishScene(FrameBuffer picture, Material copy) {
        FrameBuffer scene = viewPort.getOutputFrameBuffer();
        Camera real = viewPort.getCamera();
        restoreCamera();
        if (picture != scene) {
            ScenePicture.bind(copy, picture.getColorTarget().getTexture());
            copy.getAdditionalRenderState().setDepthTest(false);
            copy.getAdditionalRenderState().setDepthWrite(false);
            draw(copy, scene);
        }
        int first = postponed;
        postponed = -1;
        held.giveBack(viewPort.getQueue());
        drawFrom(first);
        viewPort.getQueue().renderQueue(Bucket.Transparent, renderManager, real, true);
    }

    void afterScene() {
        for (int i = 0; i < parts.size() && !isPostponed(); i++) {
            parts.get(i).afterScene();
        }
    }

    /**
     * A stock filter that needs depth gives the scene a new depth target, which the engine overlooks once it has drawn
     * there. Since our filters make it draw, shadows that a game adds later would not show.
     */
    private void followDepthTarget() {
        FrameBuffer scene = viewPort.getOutputFrameBuffer();
        if (scene != null && scene.getDepthTarget() != depthTarget) {
            depthTarget = scene.getDepthTarget();
            scene.setUpdateNeeded();
        }
    }

    /** A pass of the chain leaves it at its own size. */
    private void restoreCamera() {
        Camera real = viewPort.getCamera();
        if (real.getWidth() != width || real.getHeight() != height) {
            real.resize(width, height, false);
        }
        real.setViewPort(0, 1, 0, 1);
        renderManager.setCamera(real, false);
    }

    private void afterOpaque() {
        if (!isDrawingScene()) {
            return;
        }
        Renderer renderer = renderManager.getRenderer();
        renderer.setDepthRange(0, 1);
        for (int i = 0; i < parts.size(); i++) {
            turnOf(parts.get(i)).afterOpaque(viewPort.getQueue());
        }
        for (int i = 0; i < parts.size(); i++) {
            turnOf(parts.get(i)).beforeEffects();
        }
        offerChainToLast();
        int first = 0;
        while (first < filters.size() && !filters.get(first).waitsForStock()) {
            turnOf(filters.get(first++)).drawInScene();
        }
        if (first < filters.size()
                && viewPort.getOutputFrameBuffer().getColorTarget().getTexture() != null) {
            postponed = first;
            held.take(viewPort.getQueue());
            bind(viewPort.getOutputFrameBuffer());
            meter.enter(Meter.GAME);
        } else {
            drawFrom(first);
        }
        renderer.setDepthRange(1, 1); // as the sky bucket had it
    }

    private void offerChainToLast() {
        RenderQueue queue = viewPort.getQueue();
        if (queue.isQueueEmpty(Bucket.Transparent) && queue.isQueueEmpty(Bucket.Translucent)) {
            for (int i = filters.size() - 1; i >= 0; i--) {
                if (filters.get(i).hasWorkInScene()) {
                    filters.get(i).offerChain();
                    return;
                }
            }
        }
    }

    private void drawFrom(int first) {
        for (int i = first; i < filters.size(); i++) {
            turnOf(filters.get(i)).drawInScene();
        }
        bind(viewPort.getOutputFrameBuffer());
        for (int i = 0; i < parts.size(); i++) {
            // Not a new turn, since glass reads what the last filter has drawn.
            meter.enter(parts.get(i));
            parts.get(i).beforeTransparent(viewPort.getQueue());
        }
        meter.enter(Meter.GAME);
    }
}
