package vesperfx.material;

import static java.util.Objects.requireNonNull;

import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Caps;
import com.jme3.shader.VarType;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import vesperfx.core.Quality;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;
import vesperfx.core.internal.setting.ChoiceSetting;
import vesperfx.surface.internal.Input;
import vesperfx.surface.internal.SurfaceFilter;

/**
 * Diffuses the light under the {@link Skins} in view, red the farthest, and leaves their colour and highlights sharp.
 * It blurs on the screen, so it needs no unique UVs, and its blur costs no more for more heads.
 *
 * <p>It runs between the opaque and the transparent objects, after the library's shadows and afterlights, wherever it
 * stands in its processor. Stock shadows come later, and stay sharp. With no skin near enough, it draws nothing.
 */
public final class SkinFilter extends SurfaceFilter {
    private static final String DEFINITION = "VesperFX/MatDefs/material/Diffusion.j3md";

    private final ChoiceSetting<Quality> quality = settings.choice("Quality", Quality.MEDIUM);

    private final Target entered = own(new Target(Format.Depth24, Format.RGBA16F, Format.RGBA8));
    private final Target blurred = own(new Target(null, Format.RGBA16F));
    private Vector4f[] kernel = new Vector4f[0];
    private @Nullable SkinPass pass;
    private @Nullable Material rows;

    /** Makes the filter. How far light goes is each material's own. */
    public SkinFilter() {
        super("SkinFilter", Stage.SKIN, DEFINITION, Input.DEPTH);
        own(() -> {
            requireNonNull(pass).release();
            pass = null;
            rows = null;
        });
    }

    /** Returns the quality of the blur. */
    public Quality getQuality() {
        return quality.peek();
    }

    /**
     * Sets the quality of the blur (default {@code MEDIUM}, with 11 reads each way). {@code LOW} has 7, and {@code
     * HIGH} 21.
     */
    public void setQuality(Quality value) {
        quality.set(value);
    }

    @Override
    protected void attach(View view) {
        super.attach(view);
        Gpu.require(
                view.renderManager().getRenderer(),
                getName(),
                Caps.FrameBufferMRT,
                Caps.FloatColorBufferRGBA,
                Caps.FloatTexture);
        pass = new SkinPass(view);
        rows = new Material(view.assetManager(), DEFINITION);
    }

    @Override
    protected boolean hasWork(View view) {
        return view.canDrawInScene() && requireNonNull(pass).find();
    }

    @Override
    protected void draw(View view, Material effect) {
        requireNonNull(pass).prepare();
        FrameBuffer target = entered.withDepth(
                        view.viewPort().getOutputFrameBuffer().getDepthTarget().getFormat())
                .borrowed(view, 1);
        bindWithDepth(view, target, 1);
        pass.draw(target);

        bindInputs(requireNonNull(rows));
        bindBlur(view, rows, entered.color(0));
        view.draw(rows, blurred.borrowed(view, 1));
        bindBlur(view, effect, blurred.color(0));
        effect.setTexture("Skin", entered.color(1));
        effect.getAdditionalRenderState().setBlendMode(BlendMode.PremultAlpha);
    }

    private void bindBlur(View view, Material blur, Texture light) {
        int pairs = getQuality() == Quality.LOW ? 3 : getQuality() == Quality.MEDIUM ? 5 : 10;
        if (kernel.length != pairs + 1) {
            kernel = Arrays.stream(DiffusionProfile.kernel(pairs))
                    .map(tap -> new Vector4f(tap[0], tap[1], tap[2], tap[3]))
                    .toArray(Vector4f[]::new);
        }
        blur.setInt("Taps", pairs);
        blur.setParam("Kernel", VarType.Vector4Array, kernel);
        blur.setBoolean("Parallel", view.camera().isParallel());
        blur.setTexture("Light", light);
    }
}
