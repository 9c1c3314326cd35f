package vesperfx.material;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector4f;
import com.jme3.scene.Spatial;
import vesperfx.core.internal.Scenes;
import vesperfx.core.internal.SettingsControl;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.ColorSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;

/**
 * Makes its spatial one body that light passes through, by its real thickness, in viewports that have a {@link
 * TranslucencyFilter}. Its materials stay as they are. Give each body a control of its own.
 */
public final class TranslucencyControl extends SettingsControl {
    private static final String BONE = "VesperBone";

    private final ColorSetting color = settings.color("Color", new ColorRGBA(0.5f, 0.12f, 0.05f, 1));
    private final FloatSetting colorDistance = settings.number(
            "ColorDistance",
            0.008f,
            Range.between(1e-6f, 1e6f).sliding(0.001f, 0.3f).in("world units"));
    private final FloatSetting strength =
            settings.number("Strength", 1, Range.between(0, 100).slidingTo(3));
    private final FloatSetting blur = settings.number("Blur", 0.3f, Range.between(0, 2));
    private final FloatSetting wrap = settings.number("Wrap", 0.15f, Range.between(0, 1));
    private final FloatSetting halo =
            settings.number("Halo", 0.5f, Range.between(0, 10).slidingTo(4));
    private final FloatSetting surfaceTint = settings.number("SurfaceTint", 1, Range.between(0, 1));
    private final FloatSetting clarity = settings.number("Clarity", 0, Range.between(0, 1));
    private final FloatSetting refractiveIndex = settings.number("RefractiveIndex", 1.5f, Range.between(1, 3));

    /** Makes one for flesh, where a world unit is a metre. */
    public TranslucencyControl() {}

    /** Makes one that leaves a linear colour of white light after a distance in world units. */
    public TranslucencyControl(ColorRGBA color, float distance) {
        setColor(color);
        setColorDistance(distance);
    }

    /** Returns one for wax, which glows through a few centimetres. */
    public static TranslucencyControl wax() {
        TranslucencyControl wax = new TranslucencyControl(new ColorRGBA(0.62f, 0.38f, 0.14f, 1), 0.03f);
        wax.setWrap(0.6f);
        wax.setStrength(0.7f);
        return wax;
    }

    /** Returns one for jade, which can be seen into. */
    public static TranslucencyControl jade() {
        TranslucencyControl jade = new TranslucencyControl(new ColorRGBA(0.2f, 0.7f, 0.3f, 1), 0.03f);
        jade.setWrap(0.6f);
        jade.setClarity(0.65f);
        jade.setStrength(1.6f);
        return jade;
    }

    /** Returns one for a plant whose leaves are single faces, which shade each other within about half a metre. */
    public static TranslucencyControl leaves() {
        TranslucencyControl leaves = new TranslucencyControl(new ColorRGBA(0.45f, 0.55f, 0.1f, 1), 0.5f);
        leaves.setWrap(0);
        leaves.setHalo(1.5f);
        return leaves;
    }

    /**
     * Says whether a spatial within a body blocks its light, as a bone does (by default none does). It is saved as user
     * data.
     */
    public static void setBone(Spatial inner, boolean blocks) {
        Checks.given("inner", inner).setUserData(BONE, blocks);
    }

    static boolean isBone(Spatial spatial) {
        return Scenes.says(spatial, BONE, false);
    }

    /** Returns what is left of white light after the distance. */
    public ColorRGBA getColor() {
        return color.peek().clone();
    }

    /** Sets what is left of white light after the distance (linear, 0 to 1, default 0.5, 0.12, 0.05). */
    public void setColor(ColorRGBA value) {
        ColorRGBA old = getColor();
        color.set(value);
        if (Math.max(value.r, Math.max(value.g, value.b)) > 1) {
            color.set(old);
            throw new IllegalArgumentException(
                    "Color is a share of the light, from 0 to 1 in each channel, not " + value);
        }
    }

    /** Returns the thickness that leaves that colour. */
    public float getColorDistance() {
        return colorDistance.peek();
    }

    /** Sets the thickness that leaves that colour (0.000001 to 1,000,000 world units, default 0.008). */
    public void setColorDistance(float value) {
        colorDistance.set(value);
    }

    /** Returns the factor on the light that comes through. */
    public float getStrength() {
        return strength.peek();
    }

    /** Sets the factor on the light that comes through (0 to 100, default 1). */
    public void setStrength(float value) {
        strength.set(value);
    }

    /** Returns how far light spreads sideways, as a share of the thickness. */
    public float getBlur() {
        return blur.peek();
    }

    /** Sets how far light spreads sideways, as a share of the thickness (0 to 2, default 0.3). */
    public void setBlur(float value) {
        blur.set(value);
    }

    /** Returns how far the glow reaches onto the lit side. */
    public float getWrap() {
        return wrap.peek();
    }

    /** Sets how far the glow reaches onto the lit side (0 to 1, default 0.15). */
    public void setWrap(float value) {
        wrap.set(value);
    }

    /** Returns how much more shows when the light is straight behind. */
    public float getHalo() {
        return halo.peek();
    }

    /** Sets how much more shows when the light is straight behind (0 to 10, default 0.5). */
    public void setHalo(float value) {
        halo.set(value);
    }

    /** Returns how much the material's own colour and map tint the glow. */
    public float getSurfaceTint() {
        return surfaceTint.peek();
    }

    /** Sets how much the material's own colour and map tint the glow (0 to 1, default 1). */
    public void setSurfaceTint(float value) {
        surfaceTint.set(value);
    }

    /** Returns the share of the glow that is scattered once, and so has depth. */
    public float getClarity() {
        return clarity.peek();
    }

    /** Sets the share of the glow that is scattered once, and so has depth (0 to 1, default 0). */
    public void setClarity(float value) {
        clarity.set(value);
    }

    /** Returns the index by which the view into a clear body bends. */
    public float getRefractiveIndex() {
        return refractiveIndex.peek();
    }

    /** Sets the index by which the view into a clear body bends (1 to 3, default 1.5). */
    public void setRefractiveIndex(float value) {
        refractiveIndex.set(value);
    }

    /** The extinction of each colour over a length, and the strength. */
    Vector4f extinction(float length, float fade, Vector4f store) {
        ColorRGBA left = color.peek();
        return store.set(lossOf(left.r), lossOf(left.g), lossOf(left.b), 0)
                .multLocal(length / getColorDistance())
                .setW(getStrength() * fade);
    }

    @Override
    protected SettingsControl another() {
        return new TranslucencyControl();
    }

    private static float lossOf(float left) {
        return -FastMath.log(FastMath.clamp(left, 1e-6f, 1));
    }
}
