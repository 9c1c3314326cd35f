package vesperfx.weather;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.View;
import vesperfx.core.internal.air.SharedSky;
import vesperfx.core.internal.setting.ColorSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.surface.internal.Input;

/** The base of the filters that draw drops, which all take the light in the same way. */
public abstract class DropFilter extends WeatherFilter {
    /** The share of a flash's light that falls on the rain. */
    static final float FLASH_SHARE = 0.8f;

    private final ColorSetting color = settings.color("Color", ColorRGBA.White);
    private final FloatSetting opacity = settings.number("Opacity", 0.5f, Ranges.SHARE);
    private final FloatSetting backlight = settings.number("Backlight", 5, Range.atLeast(0, 20));
    private final Vector4f dropLight = new Vector4f();
    private final Vector4f screen = new Vector4f();
    private final Vector3f travel = new Vector3f();
    private final Vector3f turn = new Vector3f();

    DropFilter(String name, String definition) {
        this(name, Stage.RAIN, "weather/" + definition);
    }

    /** For the library's own features. The definition's path starts at their folders. */
    protected DropFilter(String name, Stage stage, String definition) {
        super(name, stage, definition, Input.DEPTH);
    }

    /** Returns the tint. */
    public ColorRGBA getColor() {
        return color.get();
    }

    /** Sets a linear factor on the light that drops show (channels at least 0, default white). */
    public void setColor(ColorRGBA tint) {
        color.set(tint);
    }

    /** Returns the opacity. */
    public float getOpacity() {
        return opacity.peek();
    }

    /** Sets the opacity at the middle of a near drop (0 to 1, default 0.5). A full flash of lightning halves it. */
    public void setOpacity(float share) {
        opacity.set(share);
    }

    /** Returns the factor on light from behind. */
    public float getBacklight() {
        return backlight.peek();
    }

    /**
     * Sets how much more of a lamp's light a drop shows when it is straight behind (a factor, at least 0, default 5).
     */
    public void setBacklight(float factor) {
        backlight.set(factor);
    }

    @Override
    protected final boolean passesBehindGlass() {
        return true;
    }

    /** Has the light up to a distance gathered for this frame, and the map of where rain falls. */
    protected final void expectRain(float reach) {
        weather().expectDrops(reach, true);
    }

    /** Sets the parameters of {@code DropLight.glsllib} and {@code RainCover.glsllib}. */
    protected final void bindRain(Material material) {
        weather().rainMap().applyTo(material, "CoverDepth", "CoverPlace", "CoverLean");
        bindLight(material);
    }

    /** Sets the parameters of {@code DropLight.glsllib}. */
    final void bindLight(Material material) {
        WeatherView weather = weather();
        float lightning = weather.environment.getLightning();
        float flash = FLASH_SHARE * lightning;
        Vector3f ambient = weather.light.ambient;
        Vector3f glare = SharedSky.of(weather.view.renderManager()).flashColor;
        dropLight.set(
                ambient.x + flash * glare.x,
                ambient.y + flash * glare.y,
                ambient.z + flash * glare.z,
                opacity.peek() * (1 - lightning / 2));
        material.setVector4("DropLight", dropLight);
        if (material.getMaterialDef().getMaterialParam("LightLayout") != null) {
            weather.light.lamps.applyTo(material);
        }
    }

    /** Sets the parameters of {@code Streak.glsllib}, with the camera's travel over a number of seconds. */
    final void bindStreaks(Material material, float seconds) {
        View view = weather().view;
        CameraMotion motion = weather().motion;
        float parallel = view.camera().isParallel() ? 1 : 0;
        material.setVector4(
                "Screen",
                screen.set(
                        view.width() / 2f, view.height() / 2f, parallel, Streaks.speedFade(motion.velocity.length())));
        material.setVector3("CameraTravel", travel.set(motion.velocity).multLocal(seconds));
        material.setVector3("CameraTurn", turn.set(motion.spin).multLocal(Math.min(seconds, Streaks.TURN_SECONDS)));
    }
}
