package vesperfx.camera;

import com.jme3.material.Material;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Renderer;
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
    /** Up to this reach, the weights 1, 2, 1 are blur enough, and need no pass of their own. */
    private static final float THIN_REACH = 1.5f;

    /** Up to this reach the blur is steep enough for 8 bits. */
    private static final float COARSE_REACH = 3;

    private static final Format[] COARSE = {Format.RGBA8};
    private static final Format[] FINE = {Format.RGBA16F};

    private final Target marks = new Target(null, Format.RGBA8).smooth();
    private final Target blurred = new Target(null, Format.RGBA8).smooth();
    private final Passes passes = new Passes();
    private final Vector3f pen = new Vector3f();
    private Vector2f[] reads = new Vector2f[0];

    /**
     * Draws marks with one material and readies another to stroke them, so many pixels to each side. A mark has the
     * length of line within its pixel in red, and that times its opacity in green; both are halved. All marks lie in
     * the area: left, bottom, right and top, from 0 to 1.
     */
    void draw(View view, Material marker, float reach, float[] area, Material stroke) {
        if (reach != pen.x) {
            weigh(reach);
        }
        view.bindCleared(marks.borrowed(view, 1));
        drawWithin(view, area, marker);
        Target source = marks;
        if (reads.length > 0) {
            Material pass = passes.get(view, "BlurMarks");
            bind(pass, marks);
            source = blurred.inFormats(null, reach > COARSE_REACH ? FINE : COARSE, 1);
            view.bindCleared(source.borrowed(view, 1));
            drawWithin(view, area, pass);
        }
        bind(stroke, source);
        stroke.setVector3("Pen", pen);
    }

    /** Draws into the frame buffer that is bound, as far around an area as strokes reach. */
    void drawWithin(View view, float[] area, Material material) {
        int margin = 2 * reads.length + 3;
        int left = Math.max(0, (int) (area[0] * view.width()) - margin);
        int bottom = Math.max(0, (int) (area[1] * view.height()) - margin);
        int width = (int) (Math.min(area[2], 1) * view.width()) + margin - left;
        int height = (int) (Math.min(area[3], 1) * view.height()) + margin - bottom;
        Renderer renderer = view.renderManager().getRenderer();
        renderer.setClipRect(left, bottom, Math.max(0, width), Math.max(0, height));
        view.drawOverCurrent(material);
        renderer.setClipRect(0, 0, view.width(), view.height());
    }

    @Override
    public void release() {
        marks.release();
        blurred.release();
        passes.release();
    }

    private void bind(Material material, Target source) {
        material.setTexture("Marks", source.color(0));
        Parameters.set(material, "ReadCount", VarType.Int, reads.length > 0 ? reads.length : null);
        Parameters.set(material, "Reads", VarType.Vector2Array, reads);
    }

    /** Each bilinear read, at an offset and with a weight, stands for two texels. The middle one has the weight 1. */
    private void weigh(float reach) {
        boolean isThin = reach <= THIN_REACH;
        float deviation = isThin ? FastMath.sqrt(0.5f) : reach / 1.5f;
        float variance = deviation * deviation + 0.25f; // a mark's two pixels add to it
        pen.set(reach, 2 * FastMath.sqrt(FastMath.TWO_PI * variance), -2 * variance * FastMath.log(2));
        reads = new Vector2f[isThin ? 0 : (int) Math.ceil((1.25f * reach + 0.6f) / 2)];
        for (int i = 0; i < reads.length; i++) {
            float inner = FastMath.exp(-0.5f * FastMath.sqr((2 * i + 1) / deviation));
            float outer = FastMath.exp(-0.5f * FastMath.sqr((2 * i + 2) / deviation));
            reads[i] = new Vector2f(2 * i + 1 + outer / (inner + outer), inner + outer);
        }
    }
}
