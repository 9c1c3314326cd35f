package vesperfx.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.app.LegacyApplication;
import com.jme3.app.state.AppStateManager;
import com.jme3.asset.AssetManager;
import com.jme3.material.TechniqueDef.LightMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.Statistics;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Node;
import com.jme3.system.NanoTimer;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.FrameBuffer.FrameBufferTarget;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture2D;
import java.util.Arrays;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL30;

/** A small game on the shared context: a render manager, a camera and a scene, stepped by hand. */
public final class Rig {
    public static final float TPF = 1 / 60f;

    /**
     * The engine holds the last draw's buffers weakly. If an instanced one is collected before the next draw, its
     * divisor stays set, and later tests draw nothing.
     */
    private static Rig lastDrawn;

    public final boolean gamma;
    public final AssetManager assets;
    public final Renderer renderer = Gl.renderer();
    public final RenderManager renderManager = new RenderManager(renderer);
    public final Node root = new Node("root");
    public final Camera camera;
    public final ViewPort viewPort;
    public final AppStateManager states = new AppStateManager(new Game());
    private FrameBuffer output;
    private int width;
    private int height;

    private Rig(int width, int height, boolean gamma) {
        this.width = width;
        this.height = height;
        this.gamma = gamma;
        assets = Gl.assets(gamma);
        renderManager.setTimer(new NanoTimer());
        renderManager.setPreferredLightMode(LightMode.SinglePass);
        camera = new Camera(width, height);
        camera.setFrustumPerspective(50, width / (float) height, 0.2f, 200);
        viewPort = addView(camera);
    }

    /** Draws into a float buffer, and reads linear colours. */
    public static Rig offscreen(int width, int height, boolean gamma) {
        Rig rig = new Rig(width, height, gamma);
        rig.output = new FrameBuffer(width, height, 1);
        rig.output.addColorTarget(FrameBufferTarget.newTarget(new Texture2D(width, height, Format.RGBA32F)));
        rig.output.setDepthTarget(FrameBufferTarget.newTarget(Format.Depth24));
        rig.viewPort.setOutputFrameBuffer(rig.output);
        return rig;
    }

    /** Draws into the window, and reads what a player would see. */
    public static Rig window(int width, int height, boolean gamma) {
        return new Rig(width, height, gamma);
    }

    /** Lets the collector have the rig that drew last. */
    public static void forgetLast() {
        lastDrawn = null;
    }

    public ViewPort addView(Camera viewCamera) {
        ViewPort view = renderManager.createMainView("view", viewCamera);
        view.setClearFlags(true, true, true);
        view.setBackgroundColor(ColorRGBA.Black);
        view.attachScene(root);
        return view;
    }

    public Rig look(Vector3f from, Vector3f at) {
        camera.setLocation(from);
        camera.lookAt(at, Vector3f.UNIT_Y);
        return this;
    }

    public void parallel(float halfHeight) {
        float halfWidth = halfHeight * width / height;
        camera.setParallelProjection(true);
        camera.setFrustum(0.2f, 200, -halfWidth, halfWidth, halfHeight, -halfHeight);
    }

    /** Adds a processor as a game would make it. */
    public FilterPostProcessor filters(Filter... filters) {
        return filters(viewPort, filters);
    }

    public FilterPostProcessor filters(ViewPort view, Filter... filters) {
        FilterPostProcessor processor = new FilterPostProcessor(assets);
        Arrays.stream(filters).forEach(processor::addFilter);
        view.addProcessor(processor);
        return processor;
    }

    /** Adds a processor whose buffers do not round. */
    public FilterPostProcessor exactFilters(Filter... filters) {
        FilterPostProcessor processor = filters(filters);
        processor.setFrameBufferFormat(Format.RGBA32F);
        return processor;
    }

    public void resize(int newWidth, int newHeight) {
        width = newWidth;
        height = newHeight;
        renderManager.notifyReshape(width, height);
    }

    /** Runs one frame, and fails on a GL error. */
    public void step(float tpf) {
        renderer.setLinearizeSrgbImages(gamma);
        renderer.setMainFrameBufferSrgb(gamma);
        renderer.getStatistics().setEnabled(true);
        renderer.getStatistics().clearFrame();
        states.update(tpf);
        root.updateLogicalState(tpf);
        root.updateGeometricState();
        states.render(renderManager);
        renderManager.render(tpf, true);
        states.postRender();
        renderer.postFrame();
        lastDrawn = this;
        assertThat(GL11.glGetError()).as("GL error").isZero();
    }

    /** Runs a frame that makes every GL call and fills no pixel, which is much faster. */
    public void stepBlindly(float tpf) {
        GL11.glEnable(GL30.GL_RASTERIZER_DISCARD);
        try {
            step(tpf);
        } finally {
            GL11.glDisable(GL30.GL_RASTERIZER_DISCARD);
        }
    }

    public Pixels frame() {
        return frame(TPF);
    }

    public Pixels frame(float tpf) {
        step(tpf);
        renderer.setFrameBuffer(output);
        float[] rgb = new float[3 * width * height];
        GL11.glReadPixels(0, 0, width, height, GL11.GL_RGB, GL11.GL_FLOAT, rgb);
        return new Pixels(width, height, rgb);
    }

    /** The number of meshes drawn in the last frame. */
    public int draws() {
        return statistic("Objects");
    }

    public int statistic(String label) {
        Statistics statistics = renderer.getStatistics();
        int[] values = new int[statistics.getLabels().length];
        statistics.getData(values);
        return values[Arrays.asList(statistics.getLabels()).indexOf(label)];
    }

    /** What an AppState sees of the rig. */
    private final class Game extends LegacyApplication {
        @Override
        public AssetManager getAssetManager() {
            return assets;
        }

        @Override
        public RenderManager getRenderManager() {
            return Rig.this.renderManager;
        }

        @Override
        public ViewPort getViewPort() {
            return Rig.this.viewPort;
        }
    }
}
