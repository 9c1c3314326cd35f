package vesperfx.camera;

import com.jme3.material.Material;
import com.jme3.renderer.Caps;
import com.jme3.texture.Texture;
import java.util.function.Consumer;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.View;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.surface.internal.Input;
import vesperfx.surface.internal.SurfaceFilter;

/**
 * Blurs what moves on the screen while the shutter is open, whether the camera moves or the object. It belongs after
 * depth of field and before tone mapping, and costs no pass in a frame in which nothing moves.
 *
 * <p>It follows the transforms of opaque geometries. Limbs, morphs and single instances blur only with their whole
 * geometry. A sudden jump is taken for a cut or a teleport, and is not blurred.
 */
public final class MotionBlurFilter extends SurfaceFilter {
    private final FloatSetting shutterTime = settings.number(
            "ShutterTime", 1 / 120f, Range.between(0, 1).in("seconds").slidingTo(0.05f));
    private final FloatSetting maxBlur =
            settings.number("MaxBlur", 0.08f, Range.between(0, 0.5f).slidingTo(0.2f));

    private final Motions motions = own(new Motions());
    private final Velocities velocities = own(new Velocities());
    private final Tiles tiles = own(new Tiles(true));
    private final Consumer<Material> inputs = this::bindInputs;

    /** Makes a shutter of 1/120 s. */
    public MotionBlurFilter() {
        super("MotionBlurFilter", Stage.MOTION, Passes.path("MotionBlur"), Input.DEPTH);
    }

    /** Makes a shutter that is open for so many seconds. */
    public MotionBlurFilter(float shutterTime) {
        this();
        setShutterTime(shutterTime);
    }

    /** Returns how long the shutter is open. */
    public float getShutterTime() {
        return shutterTime.peek();
    }

    /** Sets how long the shutter is open (0 to 1 second, default 1/120). Film has 1/48. */
    public void setShutterTime(float value) {
        shutterTime.set(value);
    }

    /** Returns the longest streak, as a share of the picture's height. */
    public float getMaxBlur() {
        return maxBlur.peek();
    }

    /** Sets the longest streak, as a share of the picture's height (0 to 0.5, default 0.08). */
    public void setMaxBlur(float value) {
        maxBlur.set(value);
    }

    /** Leaves the next frame sharp. It is for a cut so small, or amid such speed, that it passes for motion. */
    public void cut() {
        motions.cut();
    }

    @Override
    public void setEnabled(boolean enabled) {
        super.setEnabled(enabled);
        if (!enabled) {
            motions.release();
        }
    }

    @Override
    protected void attach(View view) {
        super.attach(view);
        Gpu.require(view.renderManager().getRenderer(), getName(), Caps.FloatColorBufferRGBA);
    }

    @Override
    protected boolean hasWork(View view) {
        return motions.follow(view) && shutterTime.peek() > 0 && maxBlur.peek() > 0;
    }

    @Override
    protected void draw(View view, Material effect) {
        float reach = maxBlur.peek() * view.height() / 2;
        Texture blurs = velocities.draw(
                view, motions, inputs, shutterTime.peek() / view.clock().realStep(), reach);
        effect.setTexture("Velocities", blurs);
        effect.setTexture("Tiles", tiles.draw(view, blurs, reach));
    }
}
