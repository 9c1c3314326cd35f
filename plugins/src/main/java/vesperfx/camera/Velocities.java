package vesperfx.camera;

import com.jme3.light.LightList;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.material.RenderState.FaceCullMode;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector2f;
import com.jme3.renderer.RenderManager;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import java.util.function.Consumer;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;

/** Draws how far each pixel moves while the shutter is open. {@code Velocity.glsllib} describes the result. */
final class Velocities implements GpuResource {
    private final Target target = new Target(null, Format.RGBA16F);
    private final Passes passes = new Passes();
    private final LightList noLights = new LightList(null);
    private final RenderState state = new RenderState();
    private final Matrix4f now = new Matrix4f();
    private final Matrix4f before = new Matrix4f();
    private final Vector2f shutter = new Vector2f();

    Velocities() {
        state.setDepthTest(false);
        state.setDepthWrite(false);
        state.setFaceCullMode(FaceCullMode.Off);
    }

    /** The shutter is open for so many frames, and no pixel goes further than {@code reach} to each side. */
    Texture draw(View view, Motions motions, Consumer<Material> inputs, float frames, float reach) {
        shutter.set(frames, reach);
        Material pass = passes.get(view, "CameraVelocity");
        inputs.accept(pass);
        pass.setVector2("Shutter", shutter);
        pass.setMatrix4("Before", motions.lastViewFromView(before));
        FrameBuffer buffer = target.borrowed(view, 1);
        view.draw(pass, buffer);
        if (!motions.moving.isEmpty()) {
            view.bindWithCamera(buffer);
            pass = passes.get(view, "ObjectVelocity");
            inputs.accept(pass);
            pass.setVector2("Shutter", shutter);
            drawObjects(view.renderManager(), motions, pass);
        }
        return target.color(0);
    }

    @Override
    public void release() {
        target.release();
        passes.release();
    }

    /** The bones of a skinned mesh reach the material as the geometry's overrides. */
    private void drawObjects(RenderManager renderManager, Motions motions, Material pass) {
        RenderState forced = renderManager.getForcedRenderState();
        renderManager.setForcedRenderState(state);
        try {
            for (int i = 0; i < motions.moving.size(); i++) {
                motions.viewsOf(motions.moving.get(i), now, before);
                pass.setMatrix4("Now", now);
                pass.setMatrix4("Before", before);
                pass.render(motions.moving.get(i), noLights, renderManager);
            }
        } finally {
            renderManager.setForcedRenderState(forced);
        }
    }
}
