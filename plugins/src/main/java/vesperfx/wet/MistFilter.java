package vesperfx.wet;

import static java.util.Objects.requireNonNull;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Caps;
import com.jme3.shader.VarType;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;
import vesperfx.core.internal.air.FogLayer;
import vesperfx.core.internal.air.SharedSky;
import vesperfx.core.internal.light.Daylight;
import vesperfx.core.internal.setting.BooleanSetting;
import vesperfx.core.internal.setting.ColorSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.surface.internal.Input;
import vesperfx.weather.Shelter;
import vesperfx.weather.WeatherFilter;

/**
 * The mist of a rainy night: the height fog, but with bright things shining through, and a glow around them. It fogs by
 * the opaque scene's depth, and belongs after the rain and before bloom and tone mapping.
 *
 * <p>The glow is found on the screen, from what is bright there. For lamps that light the air, see {@code BeamFilter}.
 */
public final class MistFilter extends WeatherFilter {
    /** The glow is made at about this many lines, so that its size is the same share of any picture. */
    private static final float LINES = 144;

    private final FogLayer layer = new FogLayer(settings, 0.008f, 0.002f);
    private final FloatSetting fog = settings.number("Fog", 0.5f, Range.between(0, 1));
    private final ColorSetting color = settings.color("Color", ColorRGBA.White);
    private final FloatSetting piercing =
            settings.number("Piercing", 2, Range.between(0.01f, 1000).slidingTo(16));
    private final FloatSetting glow =
            settings.number("Glow", 0.6f, Range.between(0, 100).slidingTo(3));
    private final FloatSetting glowThreshold =
            settings.number("GlowThreshold", 0.6f, Range.between(0, 1000).slidingTo(4));

    private final BooleanSetting outdoorsOnly = settings.flag("OutdoorsOnly", false);

    private final Target first = own(new Target(null, Format.RGBA16F).smooth());
    private final Target second = own(new Target(null, Format.RGBA16F).smooth());
    private final Sky sky = new Sky();
    private final Vector3f sunlight = new Vector3f();
    private final Vector2f axis = new Vector2f();
    private @Nullable Material gather;
    private @Nullable Material blur;

    /** Makes a light mist. */
    public MistFilter() {
        super("MistFilter", Stage.MIST, "wet/Mist.j3md", Input.DEPTH);
    }

    /** Returns the extinction at the base height. */
    public float getDensity() {
        return layer.density.peek();
    }

    /** Sets the extinction at the base height (0 to 100 per world unit, default 0.008). */
    public void setDensity(float density) {
        layer.density.set(density);
    }

    /** Returns how fast it thins with height. */
    public float getFalloff() {
        return layer.falloff.peek();
    }

    /** Sets how fast it thins with height (0 to 100 per world unit, default 0.002). */
    public void setFalloff(float falloff) {
        layer.falloff.set(falloff);
    }

    /** Returns the height at which it has its density. */
    public float getBaseHeight() {
        return layer.baseHeight.peek();
    }

    /** Sets the height at which it has its density (within 1,000,000 world units of 0, default 0). */
    public void setBaseHeight(float baseHeight) {
        layer.baseHeight.set(baseHeight);
    }

    /** Returns the most of a pixel that the fog takes. */
    public float getFog() {
        return fog.peek();
    }

    /** Sets the most of a pixel that the fog takes (0 to 1, default 0.5). */
    public void setFog(float share) {
        fog.set(share);
    }

    /** Returns the factor on the light from all around that gives the fog's colour. */
    public ColorRGBA getColor() {
        return color.get();
    }

    /**
     * Sets the factor on the light from all around that gives the fog's colour (channels at least 0, default white).
     */
    public void setColor(ColorRGBA tint) {
        color.set(tint);
    }

    /** Returns the luminance that no fog dims. */
    public float getPiercing() {
        return piercing.peek();
    }

    /** Sets the luminance that no fog dims (0.01 to 1,000, default 2). With tone mapping, try 10. */
    public void setPiercing(float luminance) {
        piercing.set(luminance);
    }

    /** Returns the factor on the glow. */
    public float getGlow() {
        return glow.peek();
    }

    /** Sets the factor on the glow (0 to 100, default 0.6). 0 saves its passes, unless the mist is outdoors only. */
    public void setGlow(float factor) {
        glow.set(factor);
    }

    /** Returns the brightness from which things glow at night. */
    public float getGlowThreshold() {
        return glowThreshold.peek();
    }

    /**
     * Sets the brightness from which things glow at night (0 to 1,000, default 0.6). The scene's daylight is added to
     * it.
     */
    public void setGlowThreshold(float brightness) {
        glowThreshold.set(brightness);
    }

    /** Returns whether there is no mist under {@link Shelter}. */
    public boolean isOutdoorsOnly() {
        return outdoorsOnly.peek();
    }

    /** Sets whether there is no mist under {@link Shelter} (default false, and true for that of a {@link WetState}). */
    public void setOutdoorsOnly(boolean only) {
        outdoorsOnly.set(only);
    }

    @Override
    protected void attach(View view) {
        super.attach(view);
        Gpu.require(view.renderManager().getRenderer(), getName(), Caps.FloatColorBufferRGBA);
        gather = new Material(view.assetManager(), "VesperFX/MatDefs/wet/Bright.j3md");
        blur = new Material(view.assetManager(), "VesperFX/MatDefs/wet/Spread.j3md");
    }

    @Override
    protected boolean passesBehindGlass() {
        return true;
    }

    @Override
    protected boolean hasWork(View view) {
        boolean shows = fog.peek() > 0 || glow.peek() > 0;
        if (shows && outdoorsOnly.peek()) {
            expectGroundCover();
        }
        return shows;
    }

    @Override
    protected void draw(View view, Material effect) {
        bindRainHaze(effect);
        Parameters.set(
                effect, "Mist", VarType.Vector3, layer.seenFrom(view.camera().location().y));
        SharedSky.of(view.renderManager()).applyTo(effect, true);
        effect.setVector3("Sky", sky.light(view, Daylight.SUN_SHARE));
        Parameters.set(
                effect, "Halo", VarType.Texture2D, glow.peek() > 0 || outdoorsOnly.peek() ? drawGlow(view) : null);
    }

    private Texture drawGlow(View view) {
        int shrink = Math.max(1, Math.round((float) view.height() / LINES));
        int width = (view.width() + shrink - 1) / shrink;
        int height = (view.height() + shrink - 1) / shrink;
        Material pass = requireNonNull(gather);
        bindInputs(pass);
        // A white wall in the sun is no lamp.
        view.lights().daylight().surroundings(1, sunlight);
        pass.setVector3("Daylight", view.lights().isUnlit() ? sunlight.set(1, 1, 1) : sunlight);
        Parameters.set(
                pass, "Mist", VarType.Vector3, layer.seenFrom(view.camera().location().y));
        pass.setInt("Shrink", shrink);
        if (outdoorsOnly.peek()) {
            bindGroundCover(pass, "Cover", "CoverPlace", "CoverLean");
        } else {
            pass.clearParam("Cover");
        }
        view.draw(pass, first.borrowed(view, width, height));
        pass = requireNonNull(blur);
        pass.setTexture("Source", first.color(0));
        pass.setVector2("Axis", axis.set(1, 0));
        view.draw(pass, second.borrowed(view, width, height));
        pass.setTexture("Source", second.color(0));
        pass.setVector2("Axis", axis.set(0, 1));
        view.draw(pass, first.borrowed(view, width, height));
        return first.color(0);
    }
}
