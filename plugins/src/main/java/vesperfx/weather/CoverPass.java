package vesperfx.weather;

import com.jme3.light.LightList;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.material.RenderState.FaceCullMode;
import com.jme3.math.Matrix4f;
import com.jme3.math.Quaternion;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.texture.FrameBuffer;
import java.util.List;
import java.util.function.Predicate;
import vesperfx.core.internal.ShadowTechnique;
import vesperfx.core.internal.View;

/** Draws covers from above: their depth, and a colour that is black for those that the player cannot see. */
final class CoverPass {
    private final View view;
    private final Material plain;
    private final RenderState state = new RenderState();
    private final Camera camera = new Camera(1, 1);
    private final Matrix4f projection = new Matrix4f();
    private final LightList noLights = new LightList(null);

    CoverPass(View view) {
        this.view = view;
        this.plain = new Material(view.assetManager(), "VesperFX/MatDefs/weather/Cover.j3md");
        state.setFaceCullMode(FaceCullMode.Off);
        camera.setRotation(new Quaternion(0, 1, 0, 0));
    }

    /** Adds the chosen covers to a frame buffer, and then gives the renderer back to the scene. */
    void draw(List<Cover> covers, Predicate<Cover> chosen, Column column, FrameBuffer buffer) {
        RenderManager renderManager = view.renderManager();
        RenderState forcedState = renderManager.getForcedRenderState();
        camera.setLocation(column.origin);
        camera.setProjectionMatrix(column.projection(projection));
        try {
            renderManager.setForcedRenderState(state);
            renderManager.setCamera(camera, false);
            view.bind(buffer);
            for (int i = 0; i < covers.size(); i++) {
                Cover cover = covers.get(i);
                if (chosen.test(cover) && column.touches(cover.bound)) {
                    draw(cover, renderManager);
                }
            }
        } finally {
            renderManager.setForcedRenderState(forcedState);
            view.resumeScene();
        }
    }

    private void draw(Cover cover, RenderManager renderManager) {
        renderManager.setWorldMatrix(cover.world);
        Material own = cover.shape.getMaterial();
        if (own == null || !shapesItsOwnShadow(cover, own)) {
            plain.setBoolean("Hidden", cover.hidden);
            plain.render(cover.shape, noLights, renderManager);
            return;
        }
        String before = ShadowTechnique.enter(own, renderManager);
        own.render(cover.shape, noLights, renderManager);
        own.selectTechnique(before, renderManager);
    }

    /** A cut-out has holes, and a game's own shader may move vertices. Other stock materials are plain meshes. */
    private static boolean shapesItsOwnShadow(Cover cover, Material material) {
        if (cover.hidden || cover.shape.isGrouped() || cover.isGlass() || !ShadowTechnique.isIn(material)) {
            return false;
        }
        return cover.hasRoughMesh() || ShadowTechnique.isCutOut(material) || ShadowTechnique.isCustom(material);
    }
}
