package vesperfx.testapps.doctor;

import com.jme3.app.Application;
import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.asset.AssetManager;
import com.jme3.material.TechniqueDef.LightMode;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Node;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import org.lwjgl.opengl.GL11;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.scenes.Street;

/** A game of its own in the doctor's window, so that one that breaks in mid-frame leaves the next a clean start. */
final class Rehearsal extends SimpleApplication {
    static final int WIDTH = 160;
    static final int HEIGHT = 120;

    private static final int FRAMES = 3;
    private static final float TPF = 1 / 60f;

    Rehearsal(Application host, Node street) {
        super(new AppState[0]);
        assetManager = host.getAssetManager();
        renderer = host.getRenderer();
        renderManager = new RenderManager(renderer);
        renderManager.setTimer(host.getTimer());
        renderManager.setPreferredLightMode(LightMode.SinglePass);
        cam = new Camera(WIDTH, HEIGHT);
        cam.setFrustumPerspective(60, WIDTH / (float) HEIGHT, 0.1f, 300);
        cam.setLocation(Street.EYE);
        cam.lookAt(new Vector3f(0.8f, 0.8f, 8), Vector3f.UNIT_Y);
        viewPort = renderManager.createMainView("rehearsal", cam);
        viewPort.setClearFlags(true, true, true);
        viewPort.attachScene(rootNode);
        rootNode.attachChild(street.clone(true));
        Outdoors.DUSK.surround(assetManager, rootNode);
    }

    @Override
    public void simpleInitApp() {}

    AssetManager assets() {
        return assetManager;
    }

    void add(Filter filter) {
        FilterPostProcessor filters = new FilterPostProcessor(assetManager);
        filters.addFilter(filter);
        viewPort.addProcessor(filters);
    }

    /** Draws a few frames, and returns the last as RGBA. */
    ByteBuffer picture() {
        try {
            for (int frame = 0; frame < FRAMES; frame++) {
                step();
            }
            ByteBuffer pixels = BufferUtils.createByteBuffer(4 * WIDTH * HEIGHT);
            renderer.readFrameBuffer(null, pixels);
            return pixels;
        } finally {
            stateManager.cleanup();
            renderer.setDepthRange(0, 1);
        }
    }

    private void step() {
        stateManager.update(TPF);
        rootNode.updateLogicalState(TPF);
        rootNode.updateGeometricState();
        stateManager.render(renderManager);
        renderManager.render(TPF, true);
        stateManager.postRender();
        renderer.postFrame();
        int error = GL11.glGetError();
        if (error != GL11.GL_NO_ERROR) {
            throw new IllegalStateException("OpenGL error 0x" + Integer.toHexString(error));
        }
    }
}
