package vesperfx.surface.internal;

import com.jme3.effect.ParticleEmitter;
import com.jme3.light.LightList;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.material.RenderState.BlendFunc;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.ColorRGBA;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.queue.GeometryList;
import com.jme3.scene.Geometry;
import com.jme3.shader.VarType;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image.Format;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;

/**
 * The surface buffer's part for glass: the depth of the nearest pane, and how much the panes let through. It lets what
 * is drawn after them pass behind them. Particles are left out, since a game's smoke would cost twice.
 */
final class Veil implements GpuResource {
    private final View view;
    private final Materials materials;
    private final LightList noLights = new LightList(null);
    private final Target target = new Target(Format.Depth24, Format.RGBA8);
    private boolean drawn;

    Veil(View view, Materials materials) {
        this.view = view;
        this.materials = materials;
    }

    /** With no glass in the list, it draws nothing. */
    void draw(GeometryList transparent) {
        RenderManager renderManager = view.renderManager();
        RenderState forced = renderManager.getForcedRenderState();
        view.sorted(transparent);
        for (int i = 0; i < transparent.size(); i++) {
            Geometry geometry = transparent.get(i);
            RenderState state = materials.stateOf(geometry.getMaterial());
            if (geometry instanceof ParticleEmitter || !state.isDepthTest() || !dims(state.getBlendMode())) {
                continue;
            }
            if (!drawn) {
                begin();
            }
            state.setDepthWrite(true);
            state.setBlendMode(BlendMode.Custom);
            boolean sprayed = (SurfaceTags.of(view).flagsOf(geometry) & SurfaceTags.SPRAYED) != 0;
            state.setCustomBlendFactors(
                    BlendFunc.Zero,
                    BlendFunc.One_Minus_Src_Alpha,
                    BlendFunc.Zero,
                    sprayed ? BlendFunc.Zero : BlendFunc.One);
            renderManager.setForcedRenderState(state);
            try {
                renderManager.renderGeometry(geometry, noLights);
            } finally {
                renderManager.setForcedRenderState(forced);
            }
        }
        view.bind(view.viewPort().getOutputFrameBuffer());
    }

    /** Sets the parameters of {@code Veil.glsllib}, if the material declares {@code Veil}. */
    void applyTo(Material material) {
        if (material.getMaterialDef().getMaterialParam("Veil") != null) {
            Parameters.set(material, "Veil", VarType.Texture2D, drawn ? target.color(0) : null);
            Parameters.set(material, "VeilDepth", VarType.Texture2D, drawn ? target.depth() : null);
        }
    }

    void clear() {
        drawn = false;
    }

    @Override
    public void release() {
        target.release();
    }

    private static boolean dims(BlendMode mode) {
        return mode == BlendMode.Alpha || mode == BlendMode.PremultAlpha || mode == BlendMode.AlphaSumA;
    }

    private void begin() {
        drawn = true;
        FrameBuffer scene = view.viewPort().getOutputFrameBuffer();
        FrameBuffer buffer =
                target.withDepth(scene.getDepthTarget().getFormat()).sized(view.width(), view.height());
        view.copyDepth(scene, buffer);
        view.bindCleared(buffer, ColorRGBA.White);
    }
}
