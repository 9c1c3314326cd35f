package vesperfx.testapps.apps;

import com.jme3.app.Application;
import com.jme3.app.state.BaseAppState;
import com.jme3.asset.AssetManager;
import com.jme3.post.FilterPostProcessor;
import com.jme3.post.ssao.SSAOFilter;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Node;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.FrameBuffer.FrameBufferTarget;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture2D;
import com.jme3.ui.Picture;
import org.jspecify.annotations.Nullable;
import vesperfx.occlusion.OcclusionFilter;

/** Draws the scene again with stock's filter, and shows the right half of that. */
final class StockBeside extends BaseAppState {
    private final OcclusionFilter ours;
    private final SSAOFilter stock = new SSAOFilter(1.2f, 5, 2.3f, 0.12f);
    private final Picture half = new Picture("stock");
    private final Node overlay = new Node("overlay");
    private @Nullable ViewPort view;

    StockBeside(OcclusionFilter ours) {
        this.ours = ours;
    }

    @Override
    public void render(RenderManager renderManager) {
        Camera camera = getApplication().getCamera();
        if (view != null
                && view.getCamera().getWidth() * view.getCamera().getHeight()
                        != camera.getWidth() * camera.getHeight()) {
            onDisable();
        }
        if (view == null) {
            view = open(renderManager, camera);
        }
        view.getCamera().copyFrom(camera);
        stock.setUseOnlyAo(ours.isShowAlone());
    }

    private ViewPort open(RenderManager renderManager, Camera camera) {
        AssetManager assets = getApplication().getAssetManager();
        Texture2D picture = new Texture2D(camera.getWidth(), camera.getHeight(), Format.RGBA16F);
        FrameBuffer buffer = new FrameBuffer(camera.getWidth(), camera.getHeight(), 1);
        buffer.addColorTarget(FrameBufferTarget.newTarget(picture));
        ViewPort made = renderManager.createPreView("stock", camera.clone());
        made.setOutputFrameBuffer(buffer);
        made.setClearFlags(true, true, true);
        getApplication().getViewPort().getScenes().forEach(made::attachScene);
        FilterPostProcessor filters = new FilterPostProcessor(assets);
        filters.addFilter(stock);
        made.addProcessor(filters);

        half.setTexture(assets, picture, false);
        half.getMesh().setBuffer(VertexBuffer.Type.TexCoord, 2, new float[] {0.5f, 0, 1, 0, 1, 1, 0.5f, 1});
        half.setWidth((float) camera.getWidth() / 2);
        half.setHeight((float) camera.getHeight());
        half.setLocalTranslation((float) camera.getWidth() / 2, 0, -1);
        overlay.attachChild(half);
        overlay.setQueueBucket(Bucket.Gui);
        overlay.updateGeometricState();
        getApplication().getGuiViewPort().attachScene(overlay);
        return made;
    }

    @Override
    protected void initialize(Application application) {}

    @Override
    protected void cleanup(Application application) {}

    @Override
    protected void onEnable() {}

    @Override
    protected void onDisable() {
        if (view != null) {
            view.clearProcessors();
            getApplication().getRenderManager().removePreView(view);
            getApplication().getGuiViewPort().detachScene(overlay);
            view = null;
        }
    }
}
