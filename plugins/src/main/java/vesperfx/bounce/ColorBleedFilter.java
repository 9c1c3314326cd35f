package vesperfx.bounce;

import static java.util.Objects.requireNonNull;

import com.jme3.material.Material;
import com.jme3.shader.VarType;
import com.jme3.texture.Image.Format;
import org.jspecify.annotations.Nullable;
import vesperfx.core.Quality;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.ScenePicture;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;
import vesperfx.core.internal.setting.ChoiceSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.surface.internal.CoarseGrid;
import vesperfx.surface.internal.Input;
import vesperfx.surface.internal.SurfaceFilter;

/**
 * Lets the lit and glowing surfaces on the screen light those near them, so that a red wall tints the floor. It needs
 * no set-up and follows anything that moves, but what leaves the screen stops giving light.
 *
 * <p>It runs between the opaque and the transparent objects, after afterlights, wherever it stands in its processor. It
 * reads the surface buffer, so the scene is drawn once more unless another effect has that done already.
 */
public final class ColorBleedFilter extends SurfaceFilter {
    private final FloatSetting strength =
            settings.number("Strength", 1, Range.between(0, 100).slidingTo(4));
    private final FloatSetting radius = settings.number(
            "Radius", 5, Range.between(0.001f, 10_000).slidingTo(15).in("world units"));
    private final ChoiceSetting<Quality> quality = settings.choice("Quality", Quality.MEDIUM);
    private final FloatSetting maxBrightness =
            settings.number("MaxBrightness", 4, Range.between(0, 10_000).slidingTo(20));

    private final CoarseGrid grid = own(new CoarseGrid(this::bindInputs));
    private final ScenePicture picture = own(new ScenePicture());
    private final Target sources = own(new Target(null, Format.RGBA16F));
    private @Nullable Material sourcePass;
    private @Nullable Material bleedPass;

    /** Makes a filter with a radius of 5. */
    public ColorBleedFilter() {
        super("ColorBleedFilter", Stage.BLEED, "VesperFX/MatDefs/bounce/Bounce.j3md", Input.MATERIAL);
    }

    /** Returns the factor on the light that is passed on. */
    public float getStrength() {
        return strength.peek();
    }

    /** Sets a factor on the light that is passed on (0 to 100, default 1, which is true to life). */
    public void setStrength(float value) {
        strength.set(value);
    }

    /** Returns how far light is passed on. */
    public float getRadius() {
        return radius.peek();
    }

    /** Sets how far light is passed on (0.001 to 10,000 world units, default 5). It fades out towards that. */
    public void setRadius(float value) {
        radius.set(value);
    }

    /** Returns the quality. */
    public Quality getQuality() {
        return quality.peek();
    }

    /**
     * Sets the quality (default {@code MEDIUM}, which works on one pixel in nine). {@code LOW} takes one in 25, and
     * {@code HIGH} one in four.
     */
    public void setQuality(Quality value) {
        quality.set(value);
    }

    /** Returns the most that a pixel passes on. */
    public float getMaxBrightness() {
        return maxBrightness.peek();
    }

    /** Sets the most that a pixel passes on, where white is 1 (0 to 10,000, default 4). */
    public void setMaxBrightness(float value) {
        maxBrightness.set(value);
    }

    @Override
    protected void attach(View view) {
        super.attach(view);
        grid.attach(view, getName(), true);
        sourcePass = new Material(view.assetManager(), "VesperFX/MatDefs/bounce/Sources.j3md");
        bleedPass = new Material(view.assetManager(), "VesperFX/MatDefs/bounce/Bleed.j3md");
    }

    @Override
    protected boolean hasWork(View view) {
        return getStrength() * getMaxBrightness() > 0;
    }

    @Override
    protected void draw(View view, Material effect) {
        grid.begin(view, Spacing.of(view, getQuality()), false);
        Material pass = requireNonNull(sourcePass);
        grid.bind(pass);
        picture.applyTo(view, pass);
        view.draw(pass, grid.borrow(view, sources));
        Parameters.set(requireNonNull(bleedPass), "Sources", VarType.Texture2D, sources.color(0));
        grid.gather(view, bleedPass, true, effect);
    }
}
