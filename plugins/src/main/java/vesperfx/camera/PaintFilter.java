package vesperfx.camera;

import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.renderer.Caps;
import com.jme3.shader.VarType;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image.Format;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.SceneFilter;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.IntSetting;
import vesperfx.core.internal.setting.Range;

/**
 * Makes the picture look painted or drawn. It smooths along the picture's own strokes, flattens the shading into bands
 * and inks long, coherent lines. It reads colours alone, and belongs after tone mapping.
 */
public final class PaintFilter extends SceneFilter {
    private static final float LINES = 400;
    private static final Range SHARE = Range.between(0, 1);

    private final IntSetting scale =
            settings.count("Scale", 0, Range.between(0, 8).in("pixels"));
    private final IntSetting rounds = settings.count("Rounds", 2, Range.between(0, 8));
    private final FloatSetting brush =
            settings.number("Brush", 3, Range.between(0.5f, 12).in("texels"));
    private final FloatSetting streaks = settings.number("Streaks", 0, SHARE);
    private final FloatSetting tolerance =
            settings.number("Tolerance", 0.0425f, Range.between(0.001f, 1).slidingTo(0.3f));
    private final IntSetting bands =
            settings.count("Bands", 8, Range.between(0, 64).slidingTo(20));
    private final FloatSetting bandSharpness =
            settings.number("BandSharpness", 1.5f, Range.between(0.1f, 20).slidingTo(6));
    private final FloatSetting ink = settings.number("Ink", 0.9f, SHARE);
    private final FloatSetting lineWidth =
            settings.number("LineWidth", 1, Range.between(0.5f, 4).in("texels"));
    private final FloatSetting lineLength =
            settings.number("LineLength", 3, Range.between(0.5f, 12).in("texels"));
    private final FloatSetting lineSharpness =
            settings.number("LineSharpness", 2, Range.between(0.1f, 50).slidingTo(10));
    private final FloatSetting saturation =
            settings.number("Saturation", 1.25f, Range.between(0, 4).slidingTo(2));
    private final FloatSetting paper = settings.number("Paper", 0, SHARE);

    private final Target colors = own(new Target(null, Format.RGBA16F).smooth());
    private final Target spare = own(new Target(null, Format.RGBA16F).smooth());
    private final Target flow = own(new Target(null, Format.RGBA16F));
    private final Target lines = own(new Target(null, Format.RGBA16F).smooth());
    private final Passes passes = own(new Passes());
    private final Vector2f extent = new Vector2f();

    /** A whole set of values for the settings, but for the scale. */
    public enum Preset {
        /** Flat bands, strong colours and black lines. */
        CARTOON,
        /** Long strokes of a brush, with hardly any lines. */
        PAINTING,
        /** Pale washes with faint lines. */
        WATERCOLOR,
        /** Ink on nearly white paper. */
        SKETCH
    }

    /** Makes the cartoon look. */
    public PaintFilter() {
        super("PaintFilter", Stage.PAINT, Passes.path("Paint"));
    }

    /** Makes the look of a preset. */
    public PaintFilter(Preset preset) {
        this();
        apply(preset);
    }

    /** Gives every setting but the scale the value of a preset. */
    public void apply(Preset preset) {
        Checks.given("preset", preset);
        int keptScale = getScale();
        settings.copy(new PaintFilter().settings);
        setScale(keptScale);
        if (preset == Preset.PAINTING) {
            setBrush(4);
            setStreaks(0.85f);
            setTolerance(0.14f);
            setBands(14);
            setBandSharpness(2);
            setInk(0.2f);
            setSaturation(1.6f);
        } else if (preset == Preset.WATERCOLOR) {
            setBrush(2);
            setBands(6);
            setBandSharpness(1);
            setInk(0.4f);
            setSaturation(2.2f);
            setPaper(0.25f);
        } else if (preset == Preset.SKETCH) {
            setRounds(1);
            setBands(5);
            setLineWidth(0.8f);
            setLineLength(4);
            setLineSharpness(4);
            setSaturation(0);
            setPaper(0.78f);
        }
    }

    /** Returns the pixels along a texel of the picture that is painted. */
    public int getScale() {
        return scale.peek();
    }

    /**
     * Sets the pixels along a texel of the picture that is painted (0 to 8, default 0). Twice as many give
     * strokes twice as large, for a quarter of the work. 0 paints about 400 lines at any size.
     */
    public void setScale(int value) {
        scale.set(value);
    }

    /** Returns how often the picture is smoothed. */
    public int getRounds() {
        return rounds.peek();
    }

    /** Sets how often the picture is smoothed (0 to 8, default 2). */
    public void setRounds(int value) {
        rounds.set(value);
    }

    /** Returns the standard deviation of a round of smoothing. */
    public float getBrush() {
        return brush.peek();
    }

    /** Sets the standard deviation of a round of smoothing (0.5 to 12 texels, default 3). */
    public void setBrush(float value) {
        brush.set(value);
    }

    /** Returns how far smoothing keeps to the direction of the strokes. */
    public float getStreaks() {
        return streaks.peek();
    }

    /** Sets how far smoothing keeps to the direction of the strokes (0 to 1, default 0). */
    public void setStreaks(float value) {
        streaks.set(value);
    }

    /** Returns the difference of colour that smoothing evens out. */
    public float getTolerance() {
        return tolerance.peek();
    }

    /** Sets the difference of colour that smoothing evens out (0.001 to 1, default 0.0425). */
    public void setTolerance(float value) {
        tolerance.set(value);
    }

    /** Returns the number of bands of brightness. */
    public int getBands() {
        return bands.peek();
    }

    /** Sets the number of bands of brightness (0 to 64, default 8). With 0 the shading stays smooth. */
    public void setBands(int value) {
        bands.set(value);
    }

    /** Returns how abruptly one band gives way to the next. */
    public float getBandSharpness() {
        return bandSharpness.peek();
    }

    /** Sets how abruptly one band gives way to the next (0.1 to 20, default 1.5). */
    public void setBandSharpness(float value) {
        bandSharpness.set(value);
    }

    /** Returns the opacity of the lines. */
    public float getInk() {
        return ink.peek();
    }

    /** Sets the opacity of the lines (0 to 1, default 0.9). 0 saves their passes. */
    public void setInk(float value) {
        ink.set(value);
    }

    /** Returns the size of the detail that gets a line. */
    public float getLineWidth() {
        return lineWidth.peek();
    }

    /** Sets the size of the detail that gets a line (0.5 to 4 texels, default 1). */
    public void setLineWidth(float value) {
        lineWidth.set(value);
    }

    /** Returns how far a line is smoothed along itself. */
    public float getLineLength() {
        return lineLength.peek();
    }

    /** Sets how far a line is smoothed along itself (0.5 to 12 texels, default 3). */
    public void setLineLength(float value) {
        lineLength.set(value);
    }

    /** Returns how soon a faint edge gets full ink. */
    public float getLineSharpness() {
        return lineSharpness.peek();
    }

    /** Sets how soon a faint edge gets full ink (0.1 to 50, default 2). */
    public void setLineSharpness(float value) {
        lineSharpness.set(value);
    }

    /** Returns the factor on the colours' strength. */
    public float getSaturation() {
        return saturation.peek();
    }

    /** Sets the factor on the colours' strength (0 to 4, default 1.25). */
    public void setSaturation(float value) {
        saturation.set(value);
    }

    /** Returns how far white paper shows through the colours. */
    public float getPaper() {
        return paper.peek();
    }

    /** Sets how far white paper shows through the colours (0 to 1, default 0). */
    public void setPaper(float value) {
        paper.set(value);
    }

    @Override
    protected void attach(View view) {
        Gpu.require(view.renderManager().getRenderer(), getName(), Caps.FloatColorBufferRGBA);
    }

    @Override
    protected void draw(View view, Material effect) {
        Material first = passes.get(view, "PaintColors");
        bindInputs(first);
        first.setInt("Shrink", spacing(view));
        FrameBuffer buffer = colors.borrowed(view, spacing(view));
        view.draw(first, buffer);
        run(view, passes.get(view, "Structure"), colors, spare);
        run(view, passes.get(view, "Flow"), spare, flow);
        // Lines are found after one round: it takes the noise, and more would take detail too.
        smooth(view, Math.min(1, rounds.peek()));
        if (ink.peek() > 0) {
            run(view, guided(view, "LinesAcross"), colors, spare);
            run(view, guided(view, "LinesAlong"), spare, lines);
        }
        smooth(view, rounds.peek() - 1);
        effect.setTexture("Colors", colors.color(0));
        Parameters.set(effect, "Lines", VarType.Texture2D, ink.peek() > 0 ? lines.color(0) : null);
        effect.setVector2("Extent", Passes.extentOf(view, buffer, spacing(view), extent));
    }

    private int spacing(View view) {
        return scale.peek() > 0 ? scale.peek() : Math.max(1, Math.round(view.height() / LINES));
    }

    private void smooth(View view, int times) {
        for (int i = 0; i < times; i++) {
            Material pass = guided(view, "Bilateral");
            pass.setBoolean("Along", false);
            run(view, pass, colors, spare);
            pass.setBoolean("Along", true);
            run(view, pass, spare, colors);
        }
    }

    private Material guided(View view, String name) {
        Material pass = passes.get(view, name);
        settings.applyTo(pass);
        pass.setTexture("Flow", flow.color(0));
        return pass;
    }

    private void run(View view, Material pass, Target from, Target to) {
        pass.setTexture("Source", from.color(0));
        view.draw(pass, to.borrowed(view, spacing(view)));
    }
}
