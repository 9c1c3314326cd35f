package vesperfx.surface.internal;

import com.jme3.light.LightList;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.material.TechniqueDef.LightMode;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.queue.GeometryList;
import com.jme3.scene.Geometry;
import com.jme3.texture.FrameBuffer;
import java.util.ArrayList;
import java.util.List;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.View;

/** Draws geometries into the surface buffer, each in the way that its material allows. */
final class SurfacePass implements GpuResource {
    private final View view;
    private final Materials materials;
    private final DepthSurfaces fromDepth;
    private final LightList noLights = new LightList(null);
    private final List<Geometry> understood = new ArrayList<>();
    private final List<Geometry> litByDepth = new ArrayList<>();
    private final List<Geometry> unlitByDepth = new ArrayList<>();
    private boolean skewedFrames;

    SurfacePass(View view, Materials materials) {
        this.view = view;
        this.materials = materials;
        this.fromDepth = new DepthSurfaces(view);
    }

    /** Queues geometries. They are drawn in this order, so that ties in depth end as they do in the colour pass. */
    void add(GeometryList geometries) {
        for (int i = 0; i < geometries.size(); i++) {
            Geometry geometry = geometries.get(i);
            geometry.queueDistance = Float.NEGATIVE_INFINITY; // the sort's cache, which each user must reset
            Material material = geometry.getMaterial();
            RenderState state = materials.stateOf(material);
            BlendMode blend = state.getBlendMode();
            if (blend != BlendMode.Off && !(blend == BlendMode.Alpha && state.isDepthWrite())) {
                continue; // what lies behind shows through, and stays the surface of these pixels
            }
            if (!state.isColorWrite()) {
                unlitByDepth.add(geometry);
            } else if (materials.understands(material)) {
                understood.add(geometry);
                StandIn standIn = materials.standInFor(material);
                skewedFrames |= standIn != null && standIn.isSkewed(geometry, materials.lightModeOf(material));
            } else {
                boolean lit = materials.lightModeOf(material) != LightMode.Disable;
                materials.reportUnknown(material, lit);
                (lit ? litByDepth : unlitByDepth).add(geometry);
            }
        }
    }

    /** Whether a queued geometry needs the target for tangent frames. */
    boolean hasSkewedFrames() {
        return skewedFrames;
    }

    /** Draws what was queued, and forgets it. */
    void draw(FrameBuffer buffer) {
        RenderManager renderManager = view.renderManager();
        Material forcedMaterial = renderManager.getForcedMaterial();
        String forcedTechnique = renderManager.getForcedTechnique();
        RenderState forcedState = renderManager.getForcedRenderState();
        try {
            renderManager.setForcedMaterial(null);
            renderManager.setForcedTechnique(null);
            view.bind(buffer);
            // A depth of 1 means "no surface", so the colour targets need no clearing.
            renderManager.getRenderer().clearBuffers(false, true, false);
            fromDepth.draw(litByDepth, true, buffer);
            fromDepth.draw(unlitByDepth, false, buffer);
            for (int i = 0; i < understood.size(); i++) {
                renderManager.setForcedRenderState(forcedState);
                draw(understood.get(i), renderManager);
            }
        } finally {
            renderManager.setForcedMaterial(forcedMaterial);
            renderManager.setForcedTechnique(forcedTechnique);
            renderManager.setForcedRenderState(forcedState);
            understood.clear();
            litByDepth.clear();
            unlitByDepth.clear();
            skewedFrames = false;
        }
    }

    @Override
    public void release() {
        fromDepth.release();
    }

    private void draw(Geometry geometry, RenderManager renderManager) {
        Material material = geometry.getMaterial();
        RenderState state = materials.stateOf(material);
        StandIn standIn = materials.standInFor(material);
        if (standIn == null) {
            renderManager.setForcedMaterial(null);
            renderManager.setForcedTechnique(Materials.TECHNIQUE);
        } else {
            boolean skewed = standIn.isSkewed(geometry, materials.lightModeOf(material));
            renderManager.setForcedMaterial(standIn.follow(material, state.getBlendMode() != BlendMode.Off, skewed));
            renderManager.setForcedTechnique(null);
        }
        state.setBlendMode(BlendMode.Off);
        renderManager.setForcedRenderState(state);
        renderManager.renderGeometry(geometry, noLights);
    }
}
