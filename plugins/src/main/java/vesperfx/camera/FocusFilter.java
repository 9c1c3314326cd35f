package vesperfx.camera;

import com.jme3.bounding.BoundingVolume;
import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Caps;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;
import vesperfx.core.internal.setting.BooleanSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.surface.internal.Input;
import vesperfx.surface.internal.SurfaceFilter;

/**
 * Depth of field, as a thin lens makes it. What is sharp does not bleed, a blurred foreground spreads over what is
 * behind it, and lamps become discs. It belongs after bloom and before tone mapping.
 *
 * <p>It blurs by the opaque scene's depth, so glass and particles take the blur of what is behind them.
 */
public final class FocusFilter extends SurfaceFilter {
    private static final Range DISTANCE =
            Range.between(0.01f, 1e6f).in("world units").sliding(0.2f, 40);

    /** The blur is made at no more than this many lines, and at most at half size. */
    private static final float LINES = 600;

    private final FloatSetting focusDistance = settings.number("FocusDistance", 5, DISTANCE);
    private final FloatSetting fNumber =
            settings.number("FNumber", 2, Range.between(0.1f, 128).sliding(0.5f, 16));
    private final FloatSetting focalLength = settings.number(
            "FocalLength",
            85,
            Range.between(1, 1e6f).in("thousandths of a world unit").slidingTo(400));
    private final BooleanSetting autoFocus = settings.flag("AutoFocus", false);
    private final FloatSetting focusSpeed = settings.number(
            "FocusSpeed", 6, Range.between(0, 1000).in("per second").slidingTo(20));
    private final FloatSetting maxBlur =
            settings.number("MaxBlur", 0.02f, Range.between(0, 0.1f).slidingTo(0.05f));

    private final Adaptation adaptation = own(new Adaptation());
    private final Target small = own(new Target(null, Format.RGBA16F));
    private final Target layers = own(new Target(null, Format.RGBA16F, Format.RGBA16F).smooth());
    private final Target filled = own(new Target(null, Format.RGBA16F, Format.RGBA16F).smooth());
    private final Tiles tiles = own(new Tiles(false));
    private final Passes passes = own(new Passes());
    private final Vector4f lens = new Vector4f();
    private final Vector3f point = new Vector3f();
    private final Vector2f extent = new Vector2f();
    private @Nullable Spatial target;

    /** Makes a lens of 85 mm at f/2, focused at 5 m. */
    public FocusFilter() {
        super("FocusFilter", Stage.FOCUS, Passes.path("Focus"), Input.DEPTH);
    }

    /** Makes a lens of 85 mm. */
    public FocusFilter(float focusDistance, float fNumber) {
        this();
        setFocusDistance(focusDistance);
        setFNumber(fNumber);
    }

    /** Returns the depth that is sharp. */
    public float getFocusDistance() {
        return focusDistance.peek();
    }

    /** Sets the depth that is sharp (0.01 to 1,000,000 world units, default 5), unless it focuses by itself. */
    public void setFocusDistance(float value) {
        focusDistance.set(value);
    }

    /** Returns the f-number. */
    public float getFNumber() {
        return fNumber.peek();
    }

    /** Sets the f-number (0.1 to 128, default 2). Half of it gives twice the blur. */
    public void setFNumber(float value) {
        fNumber.set(value);
    }

    /** Returns the length that the f-number divides to give the opening. */
    public float getFocalLength() {
        return focalLength.peek();
    }

    /**
     * Sets the length that the f-number divides to give the opening (1 to 1,000,000 thousandths of a world unit,
     * default 85). It does not change the field of view.
     */
    public void setFocalLength(float value) {
        focalLength.set(value);
    }

    /** Returns whether it focuses on the middle of the screen while it has no target. */
    public boolean isAutoFocus() {
        return autoFocus.peek();
    }

    /** Sets whether it focuses on the middle of the screen while it has no target (default false). */
    public void setAutoFocus(boolean value) {
        adaptation.cutUnless(value == autoFocus.peek());
        autoFocus.set(value);
    }

    /** Returns how fast it follows its target or the middle of the screen. */
    public float getFocusSpeed() {
        return focusSpeed.peek();
    }

    /** Sets how fast it follows its target or the middle of the screen (0 to 1,000 per second, default 6). */
    public void setFocusSpeed(float value) {
        focusSpeed.set(value);
    }

    /** Returns the greatest radius of blur, as a share of the picture's height. */
    public float getMaxBlur() {
        return maxBlur.peek();
    }

    /** Sets the greatest radius of blur, as a share of the picture's height (0 to 0.1, default 0.02). */
    public void setMaxBlur(float value) {
        maxBlur.set(value);
    }

    /** Returns the spatial on which it focuses, or null. */
    public @Nullable Spatial getTarget() {
        return target;
    }

    /**
     * Has it focus on the middle of a spatial's bound, or on the origin of an empty node; null, the default, ends that.
     * A target behind the camera counts as none. It is not saved.
     */
    public void setTarget(@Nullable Spatial spatial) {
        target = spatial;
    }

    /** Has the next frame start in focus, as after a camera cut. */
    public void cut() {
        adaptation.cut();
    }

    @Override
    public void setEnabled(boolean enabled) {
        super.setEnabled(enabled);
        adaptation.cutUnless(enabled);
    }

    @Override
    protected void attach(View view) {
        super.attach(view);
        Gpu.require(view.renderManager().getRenderer(), getName(), Caps.FloatColorBufferRGBA, Caps.FrameBufferMRT);
    }

    @Override
    protected boolean hasWork(View view) {
        return maxBlur.peek() > 0;
    }

    @Override
    protected void draw(View view, Material effect) {
        int shrink = Math.max(2, (int) Math.ceil(view.height() / LINES));
        float radius = 0.0005f * focalLength.peek() / fNumber.peek();
        float pixelsAUnit = view.focalPixels();
        lens.set(
                radius * pixelsAUnit,
                maxBlur.peek() * view.height(),
                shrink,
                view.camera().isParallel() ? 1 : 0);
        Texture focus = drawFocus(view);

        Material pass = passes.get(view, "FocusSmall");
        bindInputs(pass);
        bindLens(pass, focus);
        pass.setInt("Shrink", shrink);
        FrameBuffer buffer = small.borrowed(view, shrink);
        view.draw(pass, buffer);
        Texture nearBlurs = tiles.draw(view, small.color(0), lens.y / shrink);

        pass = passes.get(view, "FocusGather");
        pass.setTexture("Small", small.color(0));
        pass.setTexture("Tiles", nearBlurs);
        view.draw(pass, layers.borrowed(view, shrink));

        pass = passes.get(view, "FocusFill");
        pass.setTexture("Small", small.color(0));
        pass.setTexture("Tiles", nearBlurs);
        bindLayers(pass, layers);
        view.draw(pass, filled.borrowed(view, shrink));

        bindLens(effect, focus);
        bindLayers(effect, filled);
        effect.setVector2("Extent", Passes.extentOf(view, buffer, shrink, extent));
    }

    private Texture drawFocus(View view) {
        float depth = depthOfTarget(view);
        boolean follows = depth > 0 || autoFocus.peek();
        adaptation.cutUnless(follows);
        Material pass = passes.get(view, "FindFocus");
        bindInputs(pass);
        pass.setVector3("Wanted", point.set(follows ? depth : focusDistance.peek(), 0, 0));
        return adaptation.advance(view, pass, focusSpeed.peek(), focusSpeed.peek());
    }

    /** 0 for none. */
    private float depthOfTarget(View view) {
        if (target == null) {
            return 0;
        }
        BoundingVolume bound = target.getWorldBound();
        boolean isEmpty = bound == null || (target instanceof Node && ((Node) target).getQuantity() == 0);
        float depth = -view.camera().pointToView(isEmpty ? target.getWorldTranslation() : bound.getCenter(), point).z;
        return DISTANCE.contains(depth) ? depth : 0;
    }

    private void bindLens(Material material, Texture focus) {
        material.setTexture("Focus", focus);
        material.setVector4("Lens", lens);
    }

    private static void bindLayers(Material material, Target from) {
        material.setTexture("Whole", from.color(0));
        material.setTexture("Front", from.color(1));
    }
}
