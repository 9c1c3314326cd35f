package vesperfx.surface.internal;

import static java.util.Objects.requireNonNull;

import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Caps;
import com.jme3.shader.VarType;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import vesperfx.core.Quality;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;

/**
 * The passes of an effect that is smooth and costly. It is worked out for one pixel in several, with neighbours sharing
 * the work; averaged along each surface; and enlarged again. {@code Grid.glsllib} describes the pictures.
 */
public final class CoarseGrid implements GpuResource {
    private final Consumer<Material> inputs;
    private final Target guide = new Target(null, Format.RGBA16F);
    private final Target noisy = new Target(null, Format.RGBA16F);
    private final Target rows = new Target(null, Format.RGBA16F);
    private final Vector3f grid = new Vector3f();
    private final Vector2f axis = new Vector2f();
    private @Nullable Material guidePass;
    private @Nullable Material smoothPass;
    private int spacing = 1;

    /** Takes what gives a material its filter's settings and the surface. */
    public CoarseGrid(Consumer<Material> inputs) {
        this.inputs = inputs;
    }

    /** The pixels that a texel has on a side. */
    public static int spacingAt(Quality quality) {
        return quality == Quality.HIGH ? 1 : quality == Quality.MEDIUM ? 2 : 4;
    }

    /** With {@code byNormals}, nothing is averaged across a crease. */
    public void attach(View view, String user, boolean byNormals) {
        Gpu.require(view.renderManager().getRenderer(), user, Caps.FloatColorBufferRGBA);
        guidePass = new Material(view.assetManager(), "VesperFX/MatDefs/surface/Guide.j3md");
        smoothPass = new Material(view.assetManager(), "VesperFX/MatDefs/surface/Smooth.j3md");
        smoothPass.setBoolean("ByNormals", byNormals);
    }

    /** Draws the guide, with normals from depth or from the surface buffer. */
    public void begin(View view, int pixelsOnASide, boolean shadingNormals) {
        spacing = pixelsOnASide;
        float width = (float) spacing / view.focalPixels();
        boolean parallel = view.camera().isParallel();
        grid.set((float) spacing, parallel ? 0 : width, parallel ? width : 0);
        Material pass = requireNonNull(guidePass);
        inputs.accept(pass);
        pass.setBoolean("ShadingNormals", shadingNormals);
        Parameters.set(pass, "Grid", VarType.Vector3, grid);
        view.draw(pass, guide.borrowed(view, spacing));
    }

    /** Gives a material the filter's inputs and those of {@code Grid.glsllib}. */
    public void bind(Material pass) {
        inputs.accept(pass);
        Parameters.set(pass, "Grid", VarType.Vector3, grid);
        Parameters.set(pass, "Guide", VarType.Texture2D, guide.color(0));
    }

    /** Borrows a target of the grid's size. */
    public FrameBuffer borrow(View view, Target target) {
        return target.borrowed(view, spacing);
    }

    /** Draws an interleaved pass, and returns it averaged along rows, for {@code Smooth.glsllib} to finish. */
    public Texture gatherRows(View view, Material pass) {
        bind(pass);
        view.draw(pass, borrow(view, noisy));
        smooth(view, noisy, rows, 1, 0);
        noisy.giveBack();
        return rows.color(0);
    }

    /**
     * Draws an interleaved pass, averages it once or twice, and gives it to a material that has {@code
     * Enlarge.glsllib}.
     */
    public void gather(View view, Material pass, boolean twice, Material reader) {
        gatherRows(view, pass);
        smooth(view, rows, noisy, 0, 1);
        if (twice) {
            smooth(view, noisy, rows, 2, 0);
            smooth(view, rows, noisy, 0, 2);
        }
        bind(reader);
        Parameters.set(reader, "Coarse", VarType.Texture2D, noisy.color(0));
    }

    @Override
    public void release() {
        guide.release();
        noisy.release();
        rows.release();
    }

    private void smooth(View view, Target from, Target to, float across, float up) {
        Material pass = requireNonNull(smoothPass);
        bind(pass);
        Parameters.set(pass, "Noisy", VarType.Texture2D, from.color(0));
        Parameters.set(pass, "Axis", VarType.Vector2, axis.set(across, up));
        view.draw(pass, borrow(view, to));
    }
}
