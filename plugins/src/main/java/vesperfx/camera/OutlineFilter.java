package vesperfx.camera;

import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Caps;
import com.jme3.scene.Spatial;
import com.jme3.shader.VarType;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.Scenes;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.View;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.ColorSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.surface.internal.Input;
import vesperfx.surface.internal.Silhouettes;
import vesperfx.surface.internal.SurfaceFilter;

/**
 * Draws thick, smooth ink along the silhouettes and creases of the opaque scene, under glass and particles. It finds
 * them in the depth alone, so it draws no mesh again, suits any material, and leaves normal maps and flat floors alone.
 */
public final class OutlineFilter extends SurfaceFilter {
    /** Files hold it, so it must stay. */
    private static final String OUTLINED = "VesperOutlined";

    private static final float[] EVERYWHERE = {0, 0, 1, 1};
    private static final Range DISTANCE = Range.atLeast(0, 300).in("world units");

    private final FloatSetting width =
            settings.number("Width", 2.5f, Range.between(1, 16).in("pixels"));
    private final ColorSetting color = settings.color("Color", ColorRGBA.Black);
    private final FloatSetting creaseAngle =
            settings.number("CreaseAngle", 40, Range.between(1, 180).in("degrees"));
    private final FloatSetting depthStep = settings.number(
            "DepthStep", 1.5f, Range.between(0.1f, 1000).in("pixels").slidingTo(20));
    private final FloatSetting fadeStart = settings.number("FadeStart", 20, DISTANCE);
    private final FloatSetting fadeEnd = settings.number("FadeEnd", 120, DISTANCE);

    private final Strokes strokes = own(new Strokes());
    private final Silhouettes spared = own(new Silhouettes());
    private final Passes passes = own(new Passes());
    private final Vector2f pixel = new Vector2f();
    private final Vector4f ramps = new Vector4f();
    private final Vector2f fade = new Vector2f();

    /** Makes black lines, 2.5 pixels wide. */
    public OutlineFilter() {
        super("OutlineFilter", Stage.INK, Passes.path("Stroke"), Input.DEPTH);
    }

    /**
     * Says whether a spatial and those under it are outlined; the nearest word counts, and without any they are. It is
     * saved with the spatial. Each mesh that is spared is drawn once more.
     */
    public static void setOutlined(Spatial spatial, boolean outlined) {
        Checks.given("spatial", spatial).setUserData(OUTLINED, outlined);
    }

    /** Returns the width of a line. */
    public float getWidth() {
        return width.peek();
    }

    /** Sets the width of a line (1 to 16 pixels, default 2.5). */
    public void setWidth(float value) {
        width.set(value);
    }

    /** Returns the ink's colour and opacity. */
    public ColorRGBA getColor() {
        return color.get();
    }

    /** Sets the ink's colour and opacity (channels at least 0, default black). */
    public void setColor(ColorRGBA value) {
        color.set(value);
    }

    /** Returns the bend from which a crease gets a line. */
    public float getCreaseAngle() {
        return creaseAngle.peek();
    }

    /** Sets the bend from which a crease gets a line (1 to 180 degrees, default 40). 180 leaves only silhouettes. */
    public void setCreaseAngle(float value) {
        creaseAngle.set(value);
    }

    /** Returns how far a thing must stand off from what is behind it to get a line. */
    public float getDepthStep() {
        return depthStep.peek();
    }

    /** Sets how far a thing must stand off from what is behind it to get a line (0.1 to 1,000 pixels, default 1.5). */
    public void setDepthStep(float value) {
        depthStep.set(value);
    }

    /** Returns the depth from which lines grow thin and faint. */
    public float getFadeStart() {
        return fadeStart.peek();
    }

    /** Sets the depth from which lines grow thin and faint (at least 0 world units, default 20). */
    public void setFadeStart(float value) {
        fadeStart.set(value);
    }

    /** Returns the depth at which lines are gone. */
    public float getFadeEnd() {
        return fadeEnd.peek();
    }

    /** Sets the depth at which lines are gone (at least 0 world units, default 120). */
    public void setFadeEnd(float value) {
        fadeEnd.set(value);
    }

    @Override
    protected void attach(View view) {
        super.attach(view);
        Gpu.require(view.renderManager().getRenderer(), getName(), Caps.FloatColorBufferRGBA);
    }

    @Override
    protected boolean hasWork(View view) {
        spared.choose(view, geometry -> !Scenes.says(geometry, OUTLINED, true));
        return color.peek().a > 0;
    }

    @Override
    protected boolean mayMoveToChain() {
        return true;
    }

    @Override
    protected void draw(View view, Material effect) {
        Material edges = passes.get(view, "Edges");
        bindInputs(edges);
        edges.setVector2("Pixel", pixel.set(1f / view.width(), 1f / view.height()));
        bindThresholds(edges);
        Parameters.set(edges, "Spared", VarType.Texture2D, spared.draw(view));
        effect.setBoolean("InChain", true);
        strokes.draw(
                view, edges, width.peek() / 2, EVERYWHERE, hasMovedToChain() ? effect : passes.get(view, "Stroke"));
    }

    @Override
    protected void blend(View view, Material effect) {
        Material overlay = passes.get(view, "Stroke");
        settings.applyTo(overlay);
        overlay.getAdditionalRenderState().setBlendMode(BlendMode.AlphaSumA);
        super.blend(view, overlay);
    }

    /** A line sets in over a range about each threshold, so that it does not flicker there. */
    private void bindThresholds(Material edges) {
        float angle = creaseAngle.peek() * FastMath.DEG_TO_RAD;
        float none = FastMath.cos(0.9f * angle);
        float perCosine = creaseAngle.peek() < 180 ? 1 / (FastMath.cos(Math.min(1.1f * angle, FastMath.PI)) - none) : 0;
        edges.setVector4("Ramps", ramps.set(perCosine, -none * perCosine, 2 / depthStep.peek(), -1.5f));
        float perUnit = 1 / Math.max(fadeEnd.peek() - fadeStart.peek(), 1e-3f * fadeEnd.peek() + 1e-6f);
        edges.setVector2("Fade", fade.set(perUnit, fadeEnd.peek() * perUnit));
    }
}
