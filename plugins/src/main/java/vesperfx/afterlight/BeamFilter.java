package vesperfx.afterlight;

import static java.util.Objects.requireNonNull;

import com.jme3.light.Light;
import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Caps;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import vesperfx.core.Environment;
import vesperfx.core.Quality;
import vesperfx.core.internal.Dial;
import vesperfx.core.internal.Dials;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.Rects;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;
import vesperfx.core.internal.setting.BooleanSetting;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.ChoiceSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.surface.internal.CoarseGrid;
import vesperfx.surface.internal.Input;
import vesperfx.surface.internal.SurfaceFilter;

/**
 * Shows lamps in the air: a beam for a spot light, a glow around a point light, and glare at the lamp itself. It finds
 * the lights of the scene graph and of any {@link AfterlightFilter} in the same viewport by itself.
 *
 * <p>The light that the air scatters is integrated along each view ray, from the camera to the opaque scene. A lamp
 * that has a shadow or a picture from a {@code LampShadowFilter} has it in the air too. The filter only adds light;
 * it does not fog the scene. It belongs after shadows, water and fog, and before bloom.
 */
public final class BeamFilter extends SurfaceFilter {
    private static final String FOLDER = "VesperFX/MatDefs/afterlight/";
    private static final Range SIZE = Range.between(0.001f, 1000).in("world units");
    /** The mist's pattern repeats after this many of its cells, so that its offset can wrap. */
    private static final double MIST_PERIOD = 2 * Math.PI * 10;

    private static final float MIST_CELL = 1.2f;

    private final FloatSetting density = settings.number(
            "Density", 0.006f, Range.between(0, 1).slidingTo(0.1f).in("per world unit"));
    private final FloatSetting forwardScatter = settings.number("ForwardScatter", 0.3f, Range.between(0, 0.8f));
    private final FloatSetting mist = settings.number("Mist", 0.4f, Range.between(0, 1));
    private final FloatSetting reach = settings.number("Reach", 40, SIZE.slidingTo(100));
    private final FloatSetting sourceRadius = settings.number("SourceRadius", 0.3f, SIZE.slidingTo(2));
    private final FloatSetting glare = settings.number("Glare", 1, Range.atLeast(0, 8));
    private final FloatSetting glareRadius = settings.number("GlareRadius", 1, SIZE.slidingTo(5));
    private final BooleanSetting includeBulk = settings.flag("IncludeBulk", true);
    private final ChoiceSetting<Quality> quality = settings.choice("Quality", Quality.MEDIUM);
    private final Target air = own(new Target(Format.Depth24, Format.RGBA16F));
    private final Target softened = own(new Target(null, Format.RGBA16F));
    private final Rects rects = own(new Rects());
    private final Vector3f wind = new Vector3f();
    private final Vector3f mistOffset = new Vector3f();
    private final double[] drift = new double[3];
    private Predicate<Light> chosen = light -> true;
    private @Nullable BeamRecords records;
    private @Nullable Material beams;
    private @Nullable Material glares;
    private @Nullable Material softening;

    /** Makes a filter that shows every lamp, in a light haze. */
    public BeamFilter() {
        super("BeamFilter", Stage.BEAMS, FOLDER + "Air.j3md", Input.DEPTH);
        own(() -> records = null);
    }

    /** Returns the test of which lights show. */
    public Predicate<Light> getChosen() {
        return chosen;
    }

    /** Shows only the lights that pass a test (default all). It is asked in every frame, and is not saved. */
    public void setChosen(Predicate<Light> test) {
        chosen = Checks.given("Chosen", test);
    }

    /** Returns the density of the air. */
    public float getDensity() {
        return density.peek();
    }

    /** Sets the share of light that a world unit of air scatters (0 to 1, default 0.006). The environment's fog density
     * is added to it. */
    public void setDensity(float perWorldUnit) {
        density.set(perWorldUnit);
    }

    /** Returns how much light is scattered forward. */
    public float getForwardScatter() {
        return forwardScatter.peek();
    }

    /** Sets how much brighter a beam is when it points at the camera (0 to 0.8, default 0.3). */
    public void setForwardScatter(float anisotropy) {
        forwardScatter.set(anisotropy);
    }

    /** Returns how uneven the air is. */
    public float getMist() {
        return mist.peek();
    }

    /** Sets how uneven the air is (0 to 1, default 0.4). The patches drift with the wind. */
    public void setMist(float share) {
        mist.set(share);
    }

    /** Returns the greatest radius of a glow. */
    public float getReach() {
        return reach.peek();
    }

    /** Sets the radius to which a lamp that reaches farther is cut (0.001 to 1000 world units, default 40). */
    public void setReach(float worldUnits) {
        reach.set(worldUnits);
    }

    /** Returns the size of a lamp. */
    public float getSourceRadius() {
        return sourceRadius.peek();
    }

    /** Sets the size of a lamp (0.001 to 1000 world units, default 0.3). Within that the glow grows no brighter, and
     * nothing hides the glare. */
    public void setSourceRadius(float worldUnits) {
        sourceRadius.set(worldUnits);
    }

    /** Returns the brightness of the glare. */
    public float getGlare() {
        return glare.peek();
    }

    /** Sets the glare's brightness at its middle, as a factor on the lamp's colour (at least 0, default 1). */
    public void setGlare(float factor) {
        glare.set(factor);
    }

    /** Returns the size of the glare. */
    public float getGlareRadius() {
        return glareRadius.peek();
    }

    /** Sets the radius of the glare (0.001 to 1000 world units, default 1). */
    public void setGlareRadius(float worldUnits) {
        glareRadius.set(worldUnits);
    }

    /** Returns whether bulk lights show. */
    public boolean isIncludeBulk() {
        return includeBulk.peek();
    }

    /** Sets whether the lights of {@link BulkLights} show (default true). */
    public void setIncludeBulk(boolean shown) {
        includeBulk.set(shown);
    }

    /** Returns the quality. */
    public Quality getQuality() {
        return quality.peek();
    }

    /** Sets the resolution of the glow: full at {@code HIGH}, half at the default {@code MEDIUM}, or a quarter. */
    public void setQuality(Quality level) {
        quality.set(level);
    }

    @Override
    protected void attach(View view) {
        super.attach(view);
        Gpu.require(
                view.renderManager().getRenderer(),
                getName(),
                Caps.FloatTexture,
                Caps.FloatColorBufferRGBA,
                Caps.MeshInstancing);
        records = new BeamRecords(view);
        beams = new Material(view.assetManager(), FOLDER + "Beam.j3md");
        glares = new Material(view.assetManager(), FOLDER + "Glare.j3md");
        softening = new Material(view.assetManager(), FOLDER + "Air.j3md");
        softening.setBoolean("Softens", true);
        softening.getAdditionalRenderState().setBlendMode(BlendMode.Off);
    }

    @Override
    protected boolean isOverlay() {
        return true;
    }

    @Override
    protected boolean hasWork(View view) {
        Environment.of(view.renderManager()).getWind(wind);
        for (int axis = 0; axis < 3; axis++) {
            drift[axis] = (drift[axis] + wind.get(axis) * view.clock().step() / MIST_CELL) % MIST_PERIOD;
            double eye = (double) view.camera().location().get(axis) / MIST_CELL;
            mistOffset.set(axis, (float) ((eye - drift[axis]) % MIST_PERIOD));
        }
        if (extinction(view) == 0 && glare.peek() == 0) {
            return false;
        }
        requireNonNull(records).gather(chosen, includeBulk.peek(), reach.peek());
        return requireNonNull(records).count() > 0;
    }

    @Override
    protected void draw(View view, Material effect) {
        requireNonNull(records).uploadTo(rects);
        if (extinction(view) > 0) {
            FrameBuffer picture = view.renderManager().getRenderer().getCurrentFrameBuffer();
            Quality allowed = Dials.of(view.renderManager()).cap(Dial.LIGHT_QUALITY, quality.peek());
            int spacing = CoarseGrid.spacingAt(allowed);
            // Hundreds of faint glows would be lost if each were added to the processor's 11-bit buffer.
            bindWithDepth(view, air.borrowed(view, spacing), spacing);
            Material pass = requireNonNull(beams);
            pass.setInt("Spacing", spacing);
            pass.setVector3("MistOffset", mistOffset);
            pass.setBoolean("Misty", mist.peek() > 0);
            drawLamps(view, pass);
            effect.setInt("Spacing", spacing);
            effect.setTexture("Air", requireNonNull(records).anyIsShadowed() ? soften(view, spacing) : air.color(0));
            view.draw(effect, picture);
        }
        if (glare.peek() > 0) {
            drawLamps(view, requireNonNull(glares));
        }
    }

    /** Averages the steps of neighbouring pixels. */
    private Texture soften(View view, int spacing) {
        Material pass = requireNonNull(softening);
        bindInputs(pass);
        pass.setInt("Spacing", spacing);
        pass.setTexture("Air", air.color(0));
        view.draw(pass, softened.borrowed(view, spacing));
        return softened.color(0);
    }

    private void drawLamps(View view, Material material) {
        bindInputs(material);
        Parameters.setFloat(material, "Extinction", extinction(view));
        rects.select(material, 0, requireNonNull(records).count());
        rects.draw(view.renderManager(), material);
    }

    private float extinction(View view) {
        return density.peek() + Environment.of(view.renderManager()).getFogDensity();
    }
}
