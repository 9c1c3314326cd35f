package vesperfx.surface.internal;

import com.jme3.material.Material;
import com.jme3.scene.Geometry;
import com.jme3.shader.VarType;
import com.jme3.texture.Texture;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.View;

/**
 * Lets a filter that darkens the picture spare what glows, and ask for no more of the surface buffer than that takes.
 */
public final class GlowGuard {
    private final Surfaces surfaces;
    private boolean spares;
    private boolean multisampled;

    public GlowGuard(View view) {
        surfaces = new Surfaces(view);
    }

    /** Looks at a frame whose queue is full. */
    public void survey(View view, boolean wanted) {
        multisampled = view.viewPort().getOutputFrameBuffer().getSamples() > 1;
        spares = wanted && surfaces.anyGlows(view.viewPort().getQueue());
    }

    /** Whether anything has to be spared. */
    public boolean spares() {
        return spares;
    }

    public boolean isMultisampled() {
        return multisampled;
    }

    /** Multisampled depth comes only with the buffer, even if nothing is drawn into that. */
    public boolean needsDepthAlone() {
        return !spares && !multisampled;
    }

    public boolean wantsSurfaceOf(Geometry geometry) {
        return spares && surfaces.mayGlow(geometry);
    }

    /** Readies a material of {@code Loss.frag} to take a coarse picture's shares from the scene or the chain. */
    public void bindLoss(View view, Material effect, Texture loss, boolean inChain) {
        Parameters.set(effect, "Coarse", VarType.Texture2D, loss);
        Parameters.setFloat(effect, "PackedFloats", Gpu.packsFloats(view.viewPort()) ? 1 : 0);
        effect.setBoolean("Spares", spares && !view.lights().isUnlit());
        effect.setBoolean("InChain", inChain);
    }
}
