package vesperfx.testapps.bench;

import com.jme3.app.state.AppStateManager;
import com.jme3.material.TechniqueDef.LightMode;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.opengl.GL11;

/** One way to draw a scene, with its own viewport, light mode and batch size. */
final class Contestant {
    private static final float TPF = 1 / 60f;

    private final RenderManager renderManager;
    private final Node root = new Node("root");
    private final ViewPort viewPort;
    private LightMode lightMode = LightMode.SinglePass;
    private int batchSize = 1;
    private final List<Runnable> chores = new ArrayList<>();
    private final List<AppStateManager> states = new ArrayList<>();

    Contestant(RenderManager renderManager, ViewPort viewPort, Spatial scene) {
        this.renderManager = renderManager;
        root.attachChild(scene);
        this.viewPort = viewPort;
        viewPort.setClearFlags(true, true, true);
        viewPort.attachScene(root);
        viewPort.setEnabled(false);
    }

    Node root() {
        return root;
    }

    ViewPort viewPort() {
        return viewPort;
    }

    /** The mode counts only before the first frame. */
    Contestant lighting(LightMode mode, int batch) {
        lightMode = mode;
        batchSize = batch;
        return this;
    }

    void eachFrame(Runnable chore) {
        chores.add(chore);
    }

    void run(AppStateManager manager) {
        states.add(manager);
    }

    /** Updates and draws one whole frame, waits for the GPU, and returns the milliseconds. */
    double frame() {
        renderManager.setPreferredLightMode(lightMode);
        renderManager.setSinglePassLightBatchSize(batchSize);
        viewPort.setEnabled(true);
        GL11.glFinish();
        long start = System.nanoTime();
        chores.forEach(Runnable::run);
        states.forEach(manager -> manager.update(TPF));
        root.updateLogicalState(TPF);
        root.updateGeometricState();
        states.forEach(manager -> manager.render(renderManager));
        renderManager.render(TPF, true);
        states.forEach(AppStateManager::postRender);
        renderManager.getRenderer().postFrame();
        GL11.glFinish();
        double milliseconds = (System.nanoTime() - start) / 1e6;
        viewPort.setEnabled(false);
        return milliseconds;
    }

    void close() {
        states.forEach(AppStateManager::cleanup);
        viewPort.clearProcessors();
        renderManager.removeMainView(viewPort);
    }

    @Override
    public String toString() {
        return "in " + lightMode + " mode with a batch size of " + batchSize;
    }
}
