package vesperfx.camera;

import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Caps;
import com.jme3.shader.VarType;
import com.jme3.texture.Texture;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.SceneFilter;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.View;
import vesperfx.core.internal.setting.BooleanSetting;
import vesperfx.core.internal.setting.ChoiceSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;

/**
 * Takes the scene's light to the screen: exposure, glow, a tone curve, a colour grade and dithering, in one full-size
 * pass. It belongs after bloom and the lens, and before FXAA. A {@link ToneZoneControl} changes it by place.
 *
 * <p>Exposures are in stops: 0 leaves the light as it is, and each stop more doubles it. Automatic exposure is metered
 * and kept on the GPU, so a game cannot read it.
 */
public final class ToneFilter extends SceneFilter {
    static final Range STOPS = Range.between(-24, 24).in("stops").sliding(-10, 10);

    private static final Range SPEED = Range.between(0, 1000).in("per second").slidingTo(10);
    private static final Range SHARE = Range.between(0, 1);
    private static final float[] FILM = {0, 0, 0.18f, 0.2f, 1.2f, 0.78f, 8, 1};

    private final BooleanSetting autoExposure = settings.flag("AutoExposure", true);
    private final FloatSetting compensation = settings.number("Compensation", 0, STOPS.sliding(-4, 4));
    private final FloatSetting minExposure = settings.number("MinExposure", -10, STOPS);
    private final FloatSetting maxExposure = settings.number("MaxExposure", 2, STOPS);
    private final FloatSetting speedUp = settings.number("SpeedUp", 1, SPEED);
    private final FloatSetting speedDown = settings.number("SpeedDown", 3, SPEED);
    private final FloatSetting key = settings.number("Key", 0.22f, Range.between(0.001f, 1));
    private final FloatSetting leeway =
            settings.number("Leeway", 1.5f, Range.between(0, 24).in("stops").slidingTo(4));
    private final FloatSetting meterFrom = settings.number("MeterFrom", 0.2f, SHARE);
    private final FloatSetting meterTo = settings.number("MeterTo", 0.9f, SHARE);
    private final ChoiceSetting<ToneCurve> curve = settings.choice("Curve", ToneCurve.NEUTRAL);
    private final FloatSetting white =
            settings.number("White", 4, Range.between(0.1f, 10_000).slidingTo(16));
    private final FloatSetting glow =
            settings.number("Glow", 0.15f, Range.between(0, 10).slidingTo(1));
    private final FloatSetting glowThreshold =
            settings.number("GlowThreshold", 1, Range.between(0, 1000).slidingTo(8));
    private final FloatSetting gradeStrength = settings.number("GradeStrength", 1, SHARE);
    private final BooleanSetting dither = settings.flag("Dither", true);
    private final BooleanSetting showHistogram = settings.flag("ShowHistogram", false);

    private final Histogram histogram = own(new Histogram());
    private final Adaptation adaptation = own(new Adaptation());
    private final Glow halo = own(new Glow());
    private final Grades grades = own(new Grades());
    private final ToneZones zones = own(new ToneZones());
    private final Passes passes = own(new Passes());
    private final Consumer<Material> picture = this::bindInputs;
    private final Consumer<Material> exposedPicture = picture.andThen(this::bindExposure);
    private final Vector2f limits = new Vector2f();
    private final Vector4f factors = new Vector4f();
    private MonotoneSpline spline = splineOf(FILM);
    private Vector4f[] pieces = piecesOf(spline);
    private @Nullable ColorTable grade;
    private @Nullable Texture adapted;

    /** Makes a filter with automatic exposure, the neutral curve, a little glow and no grade. */
    public ToneFilter() {
        super("ToneFilter", Stage.GRADE, Passes.path("Tone"));
        own(() -> adapted = null);
    }

    /** Returns whether the exposure follows the picture. */
    public boolean isAutoExposure() {
        return autoExposure.peek();
    }

    /** Sets whether the exposure follows the picture (default true). If not, it is the compensation alone. */
    public void setAutoExposure(boolean value) {
        autoExposure.set(value);
    }

    /** Returns the stops added to the exposure. */
    public float getCompensation() {
        return compensation.peek();
    }

    /** Sets the stops added to the exposure (-24 to 24, default 0). They act at once, and beyond the limits. */
    public void setCompensation(float value) {
        compensation.set(value);
    }

    /** Returns the least automatic exposure. */
    public float getMinExposure() {
        return minExposure.peek();
    }

    /** Sets the least automatic exposure (-24 to 24 stops, default -10). */
    public void setMinExposure(float value) {
        minExposure.set(value);
    }

    /** Returns the greatest automatic exposure. */
    public float getMaxExposure() {
        return maxExposure.peek();
    }

    /**
     * Sets the greatest automatic exposure (-24 to 24 stops, default 2). It keeps night dark, and overrules the least.
     */
    public void setMaxExposure(float value) {
        maxExposure.set(value);
    }

    /** Returns how fast the exposure rises in the dark. */
    public float getSpeedUp() {
        return speedUp.peek();
    }

    /** Sets how fast the exposure rises in the dark (0 to 1,000 per second, default 1): 63% of the way in 1 / it. */
    public void setSpeedUp(float value) {
        speedUp.set(value);
    }

    /** Returns how fast the exposure falls in bright light. */
    public float getSpeedDown() {
        return speedDown.peek();
    }

    /** Sets how fast the exposure falls in bright light (0 to 1,000 per second, default 3). */
    public void setSpeedDown(float value) {
        speedDown.set(value);
    }

    /** Returns the luminance to which the metered pixels are exposed. */
    public float getKey() {
        return key.peek();
    }

    /** Sets the luminance to which the metered pixels are exposed (0.001 to 1, default 0.22). */
    public void setKey(float value) {
        key.set(value);
    }

    /** Returns how far the picture may be from the key. */
    public float getLeeway() {
        return leeway.peek();
    }

    /** Sets how far the picture may be from the key (0 to 24 stops, default 1.5). Only the rest is corrected. */
    public void setLeeway(float value) {
        leeway.set(value);
    }

    /** Returns the share of the pixels, from the darkest, at which metering starts. */
    public float getMeterFrom() {
        return meterFrom.peek();
    }

    /** Sets the share of the pixels, from the darkest, at which metering starts (0 to 1, default 0.2). */
    public void setMeterFrom(float value) {
        meterFrom.set(value);
    }

    /** Returns the share of the pixels, from the darkest, at which metering ends. */
    public float getMeterTo() {
        return meterTo.peek();
    }

    /** Sets the share of the pixels, from the darkest, at which metering ends (0 to 1, default 0.9). */
    public void setMeterTo(float value) {
        meterTo.set(value);
    }

    /** Returns the tone curve. */
    public ToneCurve getCurve() {
        return curve.peek();
    }

    /** Sets the tone curve (default {@code NEUTRAL}). */
    public void setCurve(ToneCurve value) {
        curve.set(value);
    }

    /** Returns the exposed luminance that the photographic curve makes white. */
    public float getWhite() {
        return white.peek();
    }

    /** Sets the exposed luminance that the photographic curve makes white (0.1 to 10,000, default 4). */
    public void setWhite(float value) {
        white.set(value);
    }

    /** Returns how much of the light above the threshold is added as glow. */
    public float getGlow() {
        return glow.peek();
    }

    /** Sets how much of the light above the threshold is added as glow (0 to 10, default 0.15). 0 saves its passes. */
    public void setGlow(float value) {
        glow.set(value);
    }

    /** Returns the exposed brightness from which things glow. */
    public float getGlowThreshold() {
        return glowThreshold.peek();
    }

    /** Sets the exposed brightness from which things glow (0 to 1,000, default 1). */
    public void setGlowThreshold(float value) {
        glowThreshold.set(value);
    }

    /** Returns how far the grade is applied, that of zones too. */
    public float getGradeStrength() {
        return gradeStrength.peek();
    }

    /** Sets how far the grade is applied, that of zones too (0 to 1, default 1). */
    public void setGradeStrength(float value) {
        gradeStrength.set(value);
    }

    /** Returns whether noise of one step hides the screen's bands. */
    public boolean isDither() {
        return dither.peek();
    }

    /** Sets whether noise of one step hides the screen's bands (default true). */
    public void setDither(boolean value) {
        dither.set(value);
    }

    /** Returns whether the meter's histogram is drawn in a corner. */
    public boolean isShowHistogram() {
        return showHistogram.peek();
    }

    /** Sets whether the meter's histogram is drawn in a corner (default false), as an aid to tuning. */
    public void setShowHistogram(boolean value) {
        showHistogram.set(value);
    }

    /** Returns the spline's points, each as an input and an output. */
    public float[] getSpline() {
        return spline.points();
    }

    /**
     * Sets the points of the curve {@link ToneCurve#SPLINE}: 2 to 16, each an exposed input (0 to 1,000, rising) and a
     * linear output (0 to 1). The default is 0, 0; 0.18, 0.2; 1.2, 0.78; 8, 1.
     */
    public void setSpline(float... points) {
        spline = splineOf(points);
        pieces = piecesOf(spline);
    }

    /** Returns the colour grade outside all zones, or null. */
    public @Nullable ColorTable getGrade() {
        return grade;
    }

    /** Sets the colour grade outside all zones, or none with null, the default. */
    public void setGrade(@Nullable ColorTable table) {
        grade = table;
    }

    /** Has the next frame start adapted, as after a camera cut or a change of level. */
    public void cut() {
        adaptation.cut();
    }

    @Override
    public void setEnabled(boolean enabled) {
        super.setEnabled(enabled);
        adaptation.cutUnless(enabled);
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        exporter.getCapsule(this).write(spline.points(), "Spline", null);
        exporter.getCapsule(this).write(grade, "Grade", null);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        grade = ColorTable.savedIn(importer.getCapsule(this));
        try {
            setSpline(importer.getCapsule(this).readFloatArray("Spline", FILM));
        } catch (IllegalArgumentException e) {
            throw new IOException("Saved setting is invalid: " + e.getMessage(), e);
        }
    }

    @Override
    protected void attach(View view) {
        Gpu.require(view.renderManager().getRenderer(), getName(), Caps.FloatColorBufferRGBA);
    }

    @Override
    protected void draw(View view, Material effect) {
        zones.blend(view, this, grades);
        factors.set(zones.compensation, zones.glow, spline.output(0), isRoundedAgain(view) ? 1 : 0);
        Texture bins = autoExposure.peek() || showHistogram.peek() ? histogram.draw(view, picture) : null;
        adaptation.cutUnless(autoExposure.peek());
        adapted = null;
        if (autoExposure.peek()) {
            Material pass = passes.get(view, "Adapt");
            pass.setTexture("Bins", bins);
            pass.setVector2("Limits", limits.set(zones.minExposure, zones.maxExposure));
            settings.applyTo(pass);
            adapted = adaptation.advance(view, pass, speedUp.peek(), speedDown.peek());
        }
        bindExposure(effect);
        Parameters.set(effect, "Bins", VarType.Texture2D, showHistogram.peek() ? bins : null);
        if (zones.glow > 0) {
            halo.draw(view, exposedPicture, effect);
        } else {
            effect.clearParam("Halo");
        }
        Parameters.set(effect, "Pieces", VarType.Vector4Array, pieces);
        Parameters.set(effect, "PieceCount", VarType.Int, curve.peek() == ToneCurve.SPLINE ? spline.pieces() : null);
        grades.applyTo(effect);
    }

    private void bindExposure(Material material) {
        Parameters.set(material, "Adapted", VarType.Texture2D, adapted);
        material.setVector4("Factors", factors);
    }

    /** Whether the result goes through the processor's coarse default format on its way to the screen. */
    private boolean isRoundedAgain(View view) {
        int last = chain().size() - 1;
        while (last > 0 && !chain().get(last).isEnabled()) {
            last--;
        }
        return chain().get(last) != this && Gpu.packsFloats(view.viewPort());
    }

    private static MonotoneSpline splineOf(float[] points) {
        return new MonotoneSpline("Spline", points, Range.between(0, 1000), SHARE);
    }

    /** For each piece, its start and the inverse of its width; and then its coefficients. */
    private static Vector4f[] piecesOf(MonotoneSpline spline) {
        Vector4f[] pieces = new Vector4f[2 * spline.pieces()];
        for (int i = 0; i < spline.pieces(); i++) {
            pieces[2 * i] = new Vector4f(spline.input(i), 1 / spline.width(i), 0, 0);
            pieces[2 * i + 1] =
                    new Vector4f(spline.coefficient(i, 1), spline.coefficient(i, 2), spline.coefficient(i, 3), 0);
        }
        return pieces;
    }
}
