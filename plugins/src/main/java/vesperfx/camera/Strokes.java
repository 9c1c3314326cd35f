package vesperfx.camera;

import com.jme3.material.Material;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.shader.VarType;
import com.jme3.texture.Image.Format;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;

/**
 * Widens thin marks into smooth strokes. A Gaussian blur of a line falls off in a known way, so its logarithm gives the
 * distance to the line, without the pixels' steps. {@code Stroke.frag} does the blur's second axis and draws.
 */
final class Strokes implements GpuResource {
    /** Up to this reach the blur is steep enough for 8 bits. */
    private static final float COARSE_REACH = 3;

    private static final Format[] COARSE = {Format.RGBA8};
    private static final Format[] FINE = {Format.RGBA16F};

    private final Target marks = new Target(null, Format.RGBA8).smooth();
    private final Target blurred = new Target(null, Format.RGBA8).smooth();
    private final Passes passes = new Passes();
    private final Vector2f pen = new Vector2f();
    private Vector2f[] reads = new Vector2f[0];

    /**
     * Draws marks with one material and readies another to stroke them, so many pixels to each side. A mark has the
     * length of line within its pixel in red, and that times its opacity in green; both are halved.
     */
    void draw(View view, Material marker, float reach, Material stroke) {
        if (reach != pen.x) {
            weigh(reach);
        }
        view.draw(marker, marks.borrowed(view, 1));
        Material pass = passes.get(view, "BlurMarks");
        bind(pass, marks);
        view.draw(
                pass,
                blurred.inFormats(null, reach > COARSE_REACH ? FINE : COARSE, 1).borrowed(view, 1));
        bind(stroke, blurred);
        stroke.setVector2("Pen", pen);
    }

    @Override
    public void release() {
        marks.release();
        blurred.release();
        passes.release();
    }

    private void bind(Material material, Target source) {
        material.setTexture("Marks", source.color(0));
        material.setInt("ReadCount", reads.length);
        Parameters.set(material, "Reads", VarType.Vector2Array, reads);
    }

    /** Each bilinear read, at an offset and with a weight, stands for two texels. The middle one has the weight 1. */
    private void weigh(float reach) {
        float deviation = Math.max(0.8f, reach / 1.5f);
        pen.set(reach, deviation);
        reads = new Vector2f[(int) Math.ceil((1.25f * reach + 0.6f) / 2)];
        for (int i = 0; i < reads.length; i++) {
            float inner = FastMath.exp(-0.5f * FastMath.sqr((2 * i + 1) / deviation));
            float outer = FastMath.exp(-0.5f * FastMath.sqr((2 * i + 2) / deviation));
            reads[i] = new Vector2f(2 * i + 1 + outer / (inner + outer), inner + outer);
        }
    }
}
