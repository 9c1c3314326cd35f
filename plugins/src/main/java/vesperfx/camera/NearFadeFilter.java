package vesperfx.camera;

import static java.util.Objects.requireNonNull;

import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.renderer.Caps;
import com.jme3.scene.Geometry;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image.Format;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;
import vesperfx.surface.internal.Input;
import vesperfx.surface.internal.SurfaceFilter;

/**
 * Draws the spatials that have a {@link NearFadeControl} see-through while they are near this viewport's camera. Each
 * fades as one solid thing, with its own materials and no inner faces. It belongs after motion blur and before tone
 * mapping, and costs no pass while nothing is fading.
 *
 * <p>A fading spatial has its lights, but no effect that reads the surface or the depth reaches it.
 */
public final class NearFadeFilter extends SurfaceFilter {
    private final Target layer = own(new Target(Format.Depth24, Format.RGBA16F));
    private final Passes passes = own(new Passes());
    private final Vector2f opacity = new Vector2f();
    private @Nullable Fading fading;

    /** Makes the filter. The distances are each control's own. */
    public NearFadeFilter() {
        super("NearFadeFilter", Stage.FADE, Passes.path("Faded"), Input.DEPTH);
        own(() -> {
            requireNonNull(fading).serve(null);
            fading = null;
        });
    }

    @Override
    protected void attach(View view) {
        super.attach(view);
        Gpu.require(view.renderManager().getRenderer(), getName(), Caps.FloatColorBufferRGBA);
        fading = view.part(Fading.class, Fading::new);
        fading.serve(() -> view.runs(this));
    }

    @Override
    protected boolean hasWork(View view) {
        Fading found = requireNonNull(fading);
        for (int i = 0; i < found.layerCount(); i++) {
            if (!found.geometriesOf(i).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    @Override
    protected boolean isOverlay() {
        return true;
    }

    @Override
    protected void draw(View view, Material effect) {
        Fading found = requireNonNull(fading);
        FrameBuffer picture = view.renderManager().getRenderer().getCurrentFrameBuffer();
        for (int i = found.layerCount() - 1; i >= 0; i--) {
            List<Geometry> geometries = found.geometriesOf(i);
            if (!geometries.isEmpty()) {
                drawOverCopy(view, geometries);
                effect.setTexture("Layer", layer.color(0));
                effect.setVector2("Opacity", opacity.set(found.opacityOf(i), 0));
                view.draw(effect, picture);
            }
        }
    }

    private void drawOverCopy(View view, List<Geometry> geometries) {
        FrameBuffer buffer = layer.borrowed(view, 1);
        Material copy = passes.get(view, "Backdrop");
        bindInputs(copy);
        view.draw(copy, buffer);
        view.bindWithCamera(buffer);
        for (int i = 0; i < geometries.size(); i++) {
            view.renderManager().renderGeometry(geometries.get(i));
        }
    }
}
