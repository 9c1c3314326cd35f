package vesperfx.wet;

import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.shader.VarType;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import java.util.Arrays;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.TargetPair;
import vesperfx.core.internal.View;

/** A water surface on the GPU that wraps at its borders: the wave equation, by leapfrog steps. */
final class Membrane implements GpuResource {
    /** {@code Membrane.frag} has the same number. */
    static final int MOST_STAMPS = 16;

    private final View view;
    private final int size;
    private final Material stepPass;
    private final Material slopePass;
    private final Vector2f rain = new Vector2f();
    private final Target slopes = new Target(null, Format.RGBA8).mipmapped().repeating();
    private final Vector4f[] stamps = new Vector4f[MOST_STAMPS];
    private final Vector3f window = new Vector3f();

    // Red is the height, and green the one before. Half floats would lose ripples to rounding.
    private final TargetPair heights = new TargetPair(Format.RGBA32F);
    private int stampCount;
    private int steps;

    /**
     * Makes a flat surface.
     *
     * @param size texels on a side, a power of two from 16
     * @param speed of its waves, in texels a step; under the root of (1 + damping) / 4 it is stable
     * @param damping the share of its velocity that a texel keeps in a step
     */
    Membrane(View view, int size, float speed, float damping) {
        this.view = view;
        this.size = size;
        stepPass = new Material(view.assetManager(), "VesperFX/MatDefs/wet/Membrane.j3md");
        slopePass = new Material(view.assetManager(), "VesperFX/MatDefs/wet/Slopes.j3md");
        stepPass.setVector2("Wave", new Vector2f(speed * speed, damping));
        Arrays.setAll(stamps, i -> new Vector4f());
    }

    /** False before the first {@link #flatten}, and when the GPU has lost it. */
    boolean isIntact() {
        return heights.now().isIntact();
    }

    void flatten() {
        view.bindCleared(heights());
        steps = 0;
    }

    /** Has the next step dent it, all in texels. Returns false if that step can take no more. */
    boolean stamp(float x, float y, float radius, float depth) {
        if (stampCount == MOST_STAMPS) {
            return false;
        }
        stamps[stampCount++].set(x, y, radius, depth);
        return true;
    }

    /** Has waves die at the lines half its size from a texel, so that none wraps round to the far side of that. */
    void centerOn(float x, float y) {
        stepPass.setVector3("Window", window.set(x, y, 1));
    }

    /** Takes a step in which each square of 16 texels gets a drop with some chance. */
    void step(float chance) {
        stepPass.setTexture("Heights", heights.now().color(0));
        stepPass.setVector2("Rain", rain.set(chance, (float) (steps++ & 0xFFFFFF)));
        stepPass.setInt("StampCount", stampCount);
        stepPass.setParam("Stamps", VarType.Vector4Array, stamps);
        view.draw(stepPass, heights.advance().sized(size, size));
        stampCount = 0;
    }

    /** Brings {@link #slopes} up to date. */
    void findSlopes() {
        slopePass.setTexture("Heights", heights.now().color(0));
        view.draw(slopePass, slopes.sized(size, size));
    }

    /** In x and y the rise for each texel; in z and w the slopes of a fixed, uneven ground. */
    Texture slopes() {
        return slopes.color(0);
    }

    FrameBuffer heights() {
        return heights.now().sized(size, size);
    }

    @Override
    public void release() {
        heights.release();
        slopes.release();
    }
}
