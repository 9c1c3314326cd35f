package vesperfx.camera;

import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.shader.VarType;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.TargetPair;
import vesperfx.core.internal.View;

/** A number that follows a target from frame to frame and stays on the GPU, so that nothing waits for it. */
final class Adaptation implements GpuResource {
    // A half float would stop short of its target, once a frame's step is less than its precision.
    private final TargetPair targets = new TargetPair(Format.RGBA32F);
    private final Vector3f steps = new Vector3f();

    private int width;
    private int height;
    private boolean continues;

    /** Has the next frame start at its target. */
    void cut() {
        continues = false;
    }

    void cutUnless(boolean goesOn) {
        continues &= goesOn;
    }

    /** Draws a pass that imports {@code Adaptation.glsllib}, at rates per second, and returns its one texel. */
    Texture advance(View view, Material pass, float rateUp, float rateDown) {
        boolean eased = continues && targets.now().isIntact() && width == view.width() && height == view.height();
        double seconds = view.clock().realStep(); // a camera goes on working while the world is paused
        steps.set((float) -Math.expm1(-rateUp * seconds), (float) -Math.expm1(-rateDown * seconds), eased ? 1 : 0);
        targets.now().sized(1, 1);
        Parameters.set(pass, "Before", VarType.Texture2D, targets.now().color(0));
        Parameters.set(pass, "Steps", VarType.Vector3, steps);
        view.draw(pass, targets.advance().sized(1, 1));
        continues = true;
        width = view.width();
        height = view.height();
        return targets.now().color(0);
    }

    @Override
    public void release() {
        targets.release();
    }
}
