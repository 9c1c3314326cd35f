package vesperfx.surface.internal;

import com.jme3.light.LightList;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.material.RenderState.TestFunction;
import com.jme3.material.TechniqueDef.LightMode;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.queue.GeometryList;
import com.jme3.scene.Geometry;
import com.jme3.texture.FrameBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Overrides;
import vesperfx.core.internal.View;

/** Draws geometries into the surface buffer, each in the way that its material allows. */
final class SurfacePass implements GpuResource {
    /** Two shader programs may differ by this many steps of the depth buffer on the same vertices. */
    private static final float DEPTH_SLACK = 2;

    private final View view;
    private final Materials materials;
    private final DepthSurfaces fromDepth;
    private final LightList noLights = new LightList(null);
    private final List<Geometry> understood = new ArrayList<>();
    private final List<Geometry> litByDepth = new ArrayList<>();
    private final List<Geometry> unlitByDepth = new ArrayList<>();
    private final List<Predicate<Geometry>> wishes = new ArrayList<>();
    private final SurfaceTags tags;
    private final Overrides tag;
    private boolean skewedFrames;
    private boolean irregular;

    SurfacePass(View view, Materials materials) {
        this.view = view;
        this.materials = materials;
        this.fromDepth = new DepthSurfaces(view);
        this.tags = SurfaceTags.of(view);
        this.tag = new Overrides(view);
    }

    /** Queues geometries. They are drawn in this order, so that ties in depth end as they do in the colour pass. */
    void add(GeometryList geometries) {
        for (int i = 0; i < geometries.size(); i++) {
            Geometry geometry = geometries.get(i);
            Material material = geometry.getMaterial();
            RenderState state = materials.stateOf(material);
            BlendMode blend = state.getBlendMode();
            irregular |= state.getDepthFunc() != TestFunction.LessOrEqual || state.isStencilTest();
            if (blend != BlendMode.Off && !(blend == BlendMode.Alpha && state.isDepthWrite())) {
                irregular |= state.isDepthWrite();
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

    void want(Predicate<Geometry> geometries) {
        wishes.add(geometries);
    }

    /** Whether a queued geometry needs the target for tangent frames. */
    boolean hasSkewedFrames() {
        return skewedFrames;
    }

    /** Whether the queued geometries end at the depth that the colour pass left, so that they can start from it. */
    boolean endsAtSceneDepth() {
        return !irregular && litByDepth.isEmpty() && unlitByDepth.isEmpty();
    }

    /** Draws what was queued, and forgets it. With the scene's depth in the buffer, hidden surfaces cost nothing. */
    void draw(FrameBuffer buffer, boolean hasSceneDepth) {
        RenderManager renderManager = view.renderManager();
        Material forcedMaterial = renderManager.getForcedMaterial();
        String forcedTechnique = renderManager.getForcedTechnique();
        RenderState forcedState = renderManager.getForcedRenderState();
        try {
            renderManager.setForcedMaterial(null);
            renderManager.setForcedTechnique(null);
            view.bindCleared(buffer);
            if (!hasSceneDepth) {
                renderManager.getRenderer().clearBuffers(false, true, false);
            }
            fromDepth.draw(litByDepth, true, buffer);
            fromDepth.draw(unlitByDepth, false, buffer);
            for (int i = 0; i < understood.size(); i++) {
                renderManager.setForcedRenderState(forcedState);
                if (!hasSceneDepth || isWanted(understood.get(i))) {
                    draw(understood.get(i), hasSceneDepth, renderManager);
                }
            }
        } finally {
            renderManager.setForcedMaterial(forcedMaterial);
            renderManager.setForcedTechnique(forcedTechnique);
            renderManager.setForcedRenderState(forcedState);
            tag.lift();
            clear();
        }
    }

    void clear() {
        wishes.clear();
        understood.clear();
        litByDepth.clear();
        unlitByDepth.clear();
        skewedFrames = false;
        irregular = false;
    }

    @Override
    public void release() {
        fromDepth.release();
    }

    private boolean isWanted(Geometry geometry) {
        for (int i = 0; i < wishes.size(); i++) {
            if (wishes.get(i).test(geometry)) {
                return true;
            }
        }
        // What is lifted off another surface by an offset must still cover it.
        RenderState state = materials.stateOf(geometry.getMaterial());
        return state.getPolyOffsetUnits() != 0
                || state.getPolyOffsetFactor() != 0
                || !state.isDepthTest()
                || !state.isDepthWrite();
    }

    private void draw(Geometry geometry, boolean hasSceneDepth, RenderManager renderManager) {
        Material material = geometry.getMaterial();
        RenderState state = materials.stateOf(material);
        StandIn standIn = materials.standInFor(material);
        Material drawn = standIn == null
                ? material
                : standIn.follow(
                        material,
                        state.getBlendMode() != BlendMode.Off,
                        standIn.isSkewed(geometry, materials.lightModeOf(material)));
        renderManager.setForcedMaterial(standIn == null ? null : drawn);
        renderManager.setForcedTechnique(standIn == null ? Materials.TECHNIQUE : null);
        tags.applyTo(tag.values(), geometry);
        tag.force(drawn.getMaterialDef());
        if (hasSceneDepth) {
            state.setPolyOffset(state.getPolyOffsetFactor(), state.getPolyOffsetUnits() - DEPTH_SLACK);
        }
        state.setBlendMode(BlendMode.Off);
        renderManager.setForcedRenderState(state);
        renderManager.renderGeometry(geometry, noLights);
    }
}
